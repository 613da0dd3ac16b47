; after select-x86, language x86-selected, source albs, format 1
(program
  (function program-start
    (variables (buffer.1 general) (length.1 general) (literal.1 float) (converted.1 float)
      (product.1 float))
    (block start.1
      (receive)
      (call (symbol external albsc_read_bytes 0) () (buffer.1))
      (movl (at 12 buffer.1) length.1)
      (cmpl $1 (at 0 buffer.1))
      (jump-if ne else.1)
      (jump then.1))
    (block then.1 cold
      (call (symbol external albsc_free_flat 0) (buffer.1) ())
      (jump after.1))
    (block else.1
      (subl $1 (at 0 buffer.1))
      (jump after.1))
    (block after.1
      (cvtsi2ssl length.1 converted.1)
      (movq $1069547520 literal.1)
      (movq converted.1 product.1)
      (mulss literal.1 product.1)
      (call (symbol code print/flt 0) (product.1) ())
      (return $0)))

  ; library code
  (function print/flt
    (variables (value.1 float))
    (block start.1
      (receive value.1)
      (call (symbol external albsc_write_flt 0) (value.1) ())
      (call (symbol external albsc_write_byte 0) ($10) ())
      (return)))

  (function program-end
    (variables)
    (block start.1
      (receive)
      (return))))
