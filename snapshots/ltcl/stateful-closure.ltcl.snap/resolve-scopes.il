; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 adder.1 add.1)
    (block
      (declare println.1 (builtin println))
      (declare adder.1
        (lambda (total.1)
          (lambda (n.1)
            (update (lookup @2:27 total total.1)
              (+ @2:41 (lookup @2:35 total total.1) (lookup @2:43 n n.1))))))
      (declare add.1 (call @3:11 (lookup @3:16 adder adder.1) 3))
      (call @4:1 (lookup @4:6 println println.1) (call @4:14 (lookup @4:19 add add.1) 4)))))
