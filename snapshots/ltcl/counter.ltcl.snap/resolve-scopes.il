; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 counter.1 next.1)
    (block
      (declare println.1 (builtin println))
      (declare counter.1
        (lambda (count.1 step.1)
          (lambda ()
            (update (lookup @2:34 count count.1)
              (+ @2:48 (lookup @2:42 count count.1) (lookup @2:50 step step.1))))))
      (declare next.1 (call @3:12 (lookup @3:17 counter counter.1) 0 5))
      (call @4:1 (lookup @4:6 next next.1))
      (call @5:1 (lookup @5:6 println println.1) (call @5:14 (lookup @5:19 next next.1))))))
