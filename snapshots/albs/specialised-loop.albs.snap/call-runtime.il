; after call-runtime, language runtime-calls, source albs, format 1
(program
  (function total<program-start/lambda> ((n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= n.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () 0)
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (result.1 int) (call total<program-start/lambda> difference.1))
          (int+ 2 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call total<program-start/lambda> 3))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
