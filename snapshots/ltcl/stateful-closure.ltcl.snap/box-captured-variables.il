; after box-captured-variables, language ltcl-boxed, source ltcl, format 1
(program
  (function adder (total.1)
    (block
      (let total.2 (box total.1))
      (lambda (n.1) (set-box total.2 (+ @2:41 (unbox total.2) n.1)))))

  (block
    (let add.1 (call @3:11 (function-ref adder) 3))
    (call @4:1 (builtin println) (call @4:14 add.1 4))))
