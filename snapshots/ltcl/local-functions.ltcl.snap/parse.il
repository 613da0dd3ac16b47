; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def collatz (start)
      (block
        (def steps (n)
          (if (? (name @3:22 n) (name @3:26 goal))
            0
            (+ @3:47 1
              (call @3:49 (name @3:54 steps) (call @3:60 (name @3:65 next) (name @3:70 n))))))
        (var goal (/ @4:20 (name @4:14 start) (name @4:22 start)))
        (def next (n)
          (if (? 0 (% @5:27 (name @5:25 n) 2))
            (/ @5:36 (name @5:34 n) 2)
            (+ @5:51 1 (* @5:55 3 (name @5:57 n)))))
        (call @6:3 (name @6:8 steps) (name @6:14 start))))
    (call @8:1 (name @8:6 println) (call @8:14 (name @8:19 collatz) 6))))
