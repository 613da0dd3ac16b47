; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (function adder (total.1)
    (block
      (let total.2 (box total.1))
      (lambda (n.1)
        (block
          (let total.3 (unbox total.2))
          (let sum.1 (+ @2:41 total.3 n.1))
          (set-box total.2 sum.1)))))

  (block
    (let add.1 (call @3:11 (function-ref adder) 3))
    (let result.1 (call @4:14 add.1 4))
    (call @4:1 (builtin println) result.1)))
