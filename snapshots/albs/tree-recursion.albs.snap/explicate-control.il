; after explicate-control, language flow, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (less.1 bool) (int< n.1 2))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 () 1)
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (less.2 bool) (int< difference.1 2))
          (if less.2 (jump then.2) (jump else.2))))
      (point then.2 () (jump after.1 1))
      (point else.2 ()
        (block
          (let (difference.2 int) (int- difference.1 1))
          (let (less.3 bool) (int< difference.2 2))
          (if less.3 (jump then.3) (jump else.3))))
      (point then.3 () (jump after.2 1))
      (point else.3 ()
        (block
          (let (difference.3 int) (int- difference.2 1))
          (let (result.1 int) (call stairs difference.3))
          (let (difference.4 int) (int- difference.2 2))
          (let (result.2 int) (call stairs difference.4))
          (let (result.3 int) (int+ result.1 result.2))
          (jump after.2 result.3)))
      (point after.2 ((result.4 int))
        (block
          (let (difference.5 int) (int- difference.1 2))
          (let (less.4 bool) (int< difference.5 2))
          (if less.4 (jump then.4) (jump else.4))))
      (point then.4 () (jump after.3 1))
      (point else.4 ()
        (block
          (let (difference.6 int) (int- difference.5 1))
          (let (result.5 int) (call stairs difference.6))
          (let (difference.7 int) (int- difference.5 2))
          (let (result.6 int) (call stairs difference.7))
          (let (result.7 int) (int+ result.5 result.6))
          (jump after.3 result.7)))
      (point after.3 ((result.8 int))
        (block
          (let (result.9 int) (int+ result.4 result.8))
          (jump after.1 result.9)))
      (point after.1 ((result.10 int))
        (block
          (let (difference.8 int) (int- n.1 2))
          (let (less.5 bool) (int< difference.8 2))
          (if less.5 (jump then.5) (jump else.5))))
      (point then.5 () (jump after.4 1))
      (point else.5 ()
        (block
          (let (difference.9 int) (int- difference.8 1))
          (let (less.6 bool) (int< difference.9 2))
          (if less.6 (jump then.6) (jump else.6))))
      (point then.6 () (jump after.5 1))
      (point else.6 ()
        (block
          (let (difference.10 int) (int- difference.9 1))
          (let (result.11 int) (call stairs difference.10))
          (let (difference.11 int) (int- difference.9 2))
          (let (result.12 int) (call stairs difference.11))
          (let (result.13 int) (int+ result.11 result.12))
          (jump after.5 result.13)))
      (point after.5 ((result.14 int))
        (block
          (let (difference.12 int) (int- difference.8 2))
          (let (less.7 bool) (int< difference.12 2))
          (if less.7 (jump then.7) (jump else.7))))
      (point then.7 () (jump after.6 1))
      (point else.7 ()
        (block
          (let (difference.13 int) (int- difference.12 1))
          (let (result.15 int) (call stairs difference.13))
          (let (difference.14 int) (int- difference.12 2))
          (let (result.16 int) (call stairs difference.14))
          (let (result.17 int) (int+ result.15 result.16))
          (jump after.6 result.17)))
      (point after.6 ((result.18 int))
        (block
          (let (result.19 int) (int+ result.14 result.18))
          (jump after.4 result.19)))
      (point after.4 ((result.20 int)) (int+ result.10 result.20))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call stairs 5))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
