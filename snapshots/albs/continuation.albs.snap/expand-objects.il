; after expand-objects, language machine, source albs, format 1
(program
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function sum/next ((self.1 address) (total.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (n.1 int) (load field int self.1 24))
          (let (then.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object then.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (sum.1 int) (int+ total.1 n.1))
          (let (code.1 address) (load field address then.1 8))
          (call-address int code.1 then.1 sum.1)))))

  (function sum ((n.1 int) (then.1 address)) int
    (blocks
      (point start.1 () (jump loop.1 n.1 then.1))
      (point loop.1 ((n.2 int) (then.2 address))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.3) (jump else.1))))
      (point then.3 ()
        (block
          (let (code.1 address) (load field address then.2 8))
          (call-address int code.1 then.2 0)))
      (point else.1 ()
        (block
          (let (next.1 address) (allocate 4 65000 1))
          (do (store field next.1 24 n.2))
          (do (store field next.1 16 then.2))
          (let (code.2 address) (function-ref sum/next))
          (do (store field next.1 8 code.2))
          (let (difference.1 int) (int- n.2 1))
          (jump loop.1 difference.1 next.1)))))

  (function same ((n.1 int)) int
    (blocks
      (point start.1 () n.1)))

  (function program-start/lambda ((self.1 address) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (do (release-object self.1))
          (call same n.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (lambda.1 address) (address-of program-start/closure))
          (do (retain-object lambda.1))
          (let (result.1 int) (call sum 4 lambda.1))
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
