; after sequence-moves, language x86-sequential, source albs, format 1
(program
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function fill
    (variables (xs-length.1 general) (xs-start.1 general) (xs-buffer.1 general) (n.1 general)
      (load.1 general) (end.1 general) (sum.1 general) (start.1 general) (buffer.1 general)
      (start.2 general) (buffer.2 general) (last.1 general) (xs-length.2 general)
      (xs-start.2 general) (xs-buffer.2 general) (n.2 general) (length.1 general) (start.3 general)
      (buffer.3 general) (difference.1 general))
    (block start.4
      (receive n.1 xs-buffer.1 xs-start.1 xs-length.1)
      (movq n.1 n.2)
      (movq xs-buffer.1 xs-buffer.2)
      (movq xs-start.1 xs-start.2)
      (movq xs-length.1 xs-length.2)
      (jump loop.1))
    (block loop.1
      (cmpl $0 n.2)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (return xs-buffer.2 xs-start.2 xs-length.2))
    (block else.1
      (movq n.2 difference.1)
      (subl $1 difference.1)
      (movq xs-start.2 end.1)
      (addl xs-length.2 end.1)
      (movl (at 12 xs-buffer.2) load.1)
      (cmpl end.1 (at 16 xs-buffer.2))
      (jump-if le else.2)
      (jump then.2))
    (block then.2
      (cmpl load.1 end.1)
      (jump-if ne else.3)
      (jump then.3))
    (block then.3
      (jump then.4))
    (block else.3
      (cmpl $1 (at 0 xs-buffer.2))
      (jump-if ne else.4)
      (jump then.4))
    (block else.2 cold
      (jump else.4))
    (block then.4
      (movq end.1 sum.1)
      (addl $1 sum.1)
      (movl sum.1 (at 12 xs-buffer.2))
      (movq xs-buffer.2 buffer.1)
      (movq xs-start.2 start.1)
      (movq buffer.1 buffer.3)
      (movq start.1 start.3)
      (jump after.1))
    (block else.4 cold
      (call (symbol external albsc_push_back 0) (xs-buffer.2 xs-start.2 xs-length.2)
        (buffer.2 start.2))
      (movl start.2 start.2)
      (movq buffer.2 buffer.3)
      (movq start.2 start.3)
      (jump after.1))
    (block after.1
      (movq start.3 last.1)
      (addl xs-length.2 last.1)
      (movl n.2 (at 24 buffer.3 (times last.1 4)))
      (movq xs-length.2 length.1)
      (addl $1 length.1)
      (movq difference.1 n.2)
      (movq buffer.3 xs-buffer.2)
      (movq start.3 xs-start.2)
      (movq length.1 xs-length.2)
      (jump loop.1)))

  (function program-start
    (variables (load.1 general) (load.2 general) (result-start.1 general) (half.1 general)
      (converted.1 general) (result-buffer.1 general) (count.1 general) (bounds.1 general)
      (half.2 general) (converted.2 general) (buffer.1 general) (result-length.1 general))
    (block start.1
      (receive)
      (leaq (symbol data program-start/buffer 0) buffer.1)
      (movl (symbol data program-start/buffer 0) load.2)
      (movq (symbol data program-start/buffer 8) load.1)
      (movq load.2 count.1)
      (movq load.1 bounds.1)
      (addl $1 (symbol data program-start/buffer 0))
      (call (symbol code fill 0) ($3 buffer.1 $0 $0)
        (result-buffer.1 result-start.1 result-length.1))
      (cmpl count.1 (symbol data program-start/buffer 0))
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (jump then.2))
    (block then.2
      (movq bounds.1 (symbol data program-start/buffer 8))
      (jump after.1))
    (block else.2
      (movl bounds.1 converted.1)
      (movq bounds.1 half.1)
      (shrq $32 half.1)
      (call (symbol external albsc_reclaim 0) (buffer.1 converted.1 half.1) ())
      (jump after.1))
    (block else.1
      (jump after.1))
    (block after.1
      (cmpl $1 (at 0 result-buffer.1))
      (jump-if ne else.3)
      (jump then.3))
    (block then.3 cold
      (call (symbol external albsc_free_flat 0) (result-buffer.1) ())
      (jump after.2))
    (block else.3
      (subl $1 (at 0 result-buffer.1))
      (jump after.2))
    (block after.2
      (cmpl count.1 (symbol data program-start/buffer 0))
      (jump-if ne else.4)
      (jump then.4))
    (block then.4
      (jump then.5))
    (block then.5
      (movq bounds.1 (symbol data program-start/buffer 8))
      (jump after.3))
    (block else.5
      (movl bounds.1 converted.2)
      (movq bounds.1 half.2)
      (shrq $32 half.2)
      (call (symbol external albsc_reclaim 0) (buffer.1 converted.2 half.2) ())
      (jump after.3))
    (block else.4
      (jump after.3))
    (block after.3
      (call (symbol code print/int 0) (result-length.1) ())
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
