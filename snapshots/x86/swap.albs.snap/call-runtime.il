; after call-runtime, language runtime-calls, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (blocks
      (point start.1 () (jump loop.1 n.1 a.1 b.1))
      (point loop.1 ((n.2 int) (a.2 int) (b.2 int))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () a.2)
      (point else.1 ()
        (block
          (do (call print/int n.2))
          (let (difference.1 int) (int- n.2 1))
          (jump loop.1 difference.1 b.2 a.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call swap 1 2 3))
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
