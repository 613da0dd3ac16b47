; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 counter.1)
    (block
      (declare println.1 (builtin println))
      (declare counter.1
        (lambda (count.1)
          (locals (tick.1)
            (block
              (declare tick.1
                (lambda ()
                  (update (lookup @3:16 count count.1) (+ @3:30 (lookup @3:24 count count.1) 1))))
              (call @4:3 (lookup @4:8 tick tick.1))))))
      (call @6:1 (lookup @6:6 println println.1) (call @6:14 (lookup @6:19 counter counter.1) 0)))))
