; after expand-counts, language plain-counts, source albs, format 1
(program
  (closure-layout sum/next (record (bytes 32) (at 24 int) (at 16 (fn (int) int))))
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function sum/next ((self.1 (fn (int) int)) (total.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (n.1 int) (then.1 (fn (int) int)))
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
          (call-closure then.1 sum.1)))))

  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (blocks
      (point start.1 () (jump loop.1 n.1 then.1))
      (point loop.1 ((n.2 int) (then.2 (fn (int) int)))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.3) (jump else.1))))
      (point then.3 () (call-closure then.2 0))
      (point else.1 ()
        (block
          (let (next.1 (fn (int) int)) (make-closure sum/next n.2 then.2))
          (let (difference.1 int) (int- n.2 1))
          (jump loop.1 difference.1 next.1)))))

  (function same ((n.1 int)) int
    (blocks
      (point start.1 () n.1)))

  (function program-start/lambda ((self.1 (fn (int) int)) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (do (release-object self.1))
          (call same n.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (lambda.1 (fn (int) int)) (address-of program-start/closure))
          (do (retain-object lambda.1))
          (let (result.1 int) (call sum 4 lambda.1))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
