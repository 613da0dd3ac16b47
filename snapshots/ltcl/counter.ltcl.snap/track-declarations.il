; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 counter.1)
    (block
      (set println.1 (builtin println))
      (set counter.1
        (lambda (count.1)
          (locals (tick.1)
            (block
              (set tick.1 (lambda () (set count.1 (+ @3:30 count.1 1))))
              (call @4:3 tick.1)))))
      (call @6:1 println.1 (call @6:14 counter.1 0)))))
