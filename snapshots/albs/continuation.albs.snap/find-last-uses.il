; after find-last-uses, language lifetimes, source albs, format 1
(program
  (constant program-start/closure (fn (int) int) (make-closure program-start/lambda))

  (function sum/next ((self.1 (fn (int) int)) (total.1 int)) int
    (block
      (open-closure self.1 (n.1 int) (then.1 (fn (int) int)))
      (lends self.1 then.1)
      (dead self.1)
      (let (sum.1 int) (int+ total.1 n.1))
      (last-use then.1)
      (call-closure then.1 sum.1)))

  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (block
          (last-use then.1)
          (call-closure then.1 0))
        (block
          (last-use then.1)
          (let (next.1 (fn (int) int)) (make-closure sum/next n.1 then.1))
          (let (difference.1 int) (int- n.1 1))
          (last-use next.1)
          (call sum difference.1 next.1)))))

  (function same ((n.1 int)) int
    n.1)

  (function program-start/lambda ((self.1 (fn (int) int)) (n.1 int)) int
    (block
      (dead self.1)
      (call same n.1)))

  (function program-start () int
    (block
      (let (lambda.1 (fn (int) int)) (global program-start/closure))
      (lends (global program-start/closure) lambda.1)
      (last-use lambda.1)
      (let (result.1 int) (call sum 4 lambda.1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
