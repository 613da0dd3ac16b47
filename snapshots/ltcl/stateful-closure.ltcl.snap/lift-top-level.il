; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function adder (total.1)
    (lambda (n.1) (set total.1 (+ @2:41 total.1 n.1))))

  (locals (add.1)
    (block
      (set add.1 (call @3:11 (function-ref adder) 3))
      (call @4:1 (builtin println) (call @4:14 add.1 4)))))
