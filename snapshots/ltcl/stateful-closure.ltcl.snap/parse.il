; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def adder (total)
      (# (n) (= @2:27 total (+ @2:41 (name @2:35 total) (name @2:43 n)))))
    (var add (call @3:11 (name @3:16 adder) 3))
    (call @4:1 (name @4:6 println) (call @4:14 (name @4:19 add) 4))))
