; after sequence-moves, language x86-sequential, source albs, format 1
(program
  (function swap
    (variables (b.1 general) (a.1 general) (n.1 general) (n.2 general) (a.2 general) (b.2 general)
      (difference.1 general) (saved.1 general))
    (block start.1
      (receive n.1 a.1 b.1)
      (movq n.1 n.2)
      (movq a.1 a.2)
      (movq b.1 b.2)
      (jump loop.1))
    (block loop.1
      (cmpl $0 n.2)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (return a.2))
    (block else.1
      (call (symbol code print/int 0) (n.2) ())
      (movq n.2 difference.1)
      (subl $1 difference.1)
      (movq difference.1 n.2)
      (movq a.2 saved.1)
      (movq b.2 a.2)
      (movq saved.1 b.2)
      (jump loop.1)))

  (function program-start
    (variables (result.1 general))
    (block start.1
      (receive)
      (call (symbol code swap 0) ($1 $2 $3) (result.1))
      (call (symbol code print/int 0) (result.1) ())
      (return $0)))

  ; library code
  (function print/int
    (variables (value.1 general))
    (block start.1
      (receive value.1)
      (call (symbol external albsc_write_int 0) (value.1) ())
      (call (symbol external albsc_write_byte 0) ($10) ())
      (return)))

  (function program-end
    (variables)
    (block start.1
      (receive)
      (return))))
