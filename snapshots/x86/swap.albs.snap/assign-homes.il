; after assign-homes, language x86-homed, source albs, format 1
(program
  (function swap
    (block start.1
      (receive %rdi %rsi %rdx)
      (movq %rdi %rbx)
      (movq %rsi %r12)
      (movq %rdx %r13)
      (jump loop.1))
    (block loop.1
      (cmpl $0 %rbx)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (movq %r12 %rax)
      (return %rax))
    (block else.1
      (movq %rbx %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (subl $1 %rbx)
      (movq %r12 %rax)
      (movq %r13 %r12)
      (movq %rax %r13)
      (jump loop.1)))

  (function program-start
    (block start.1
      (receive)
      (movq $1 %rdi)
      (movq $2 %rsi)
      (movq $3 %rdx)
      (call (symbol code swap 0) (%rdi %rsi %rdx) (%rax))
      (movq %rax %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (movq $0 %rax)
      (return %rax)))

  ; library code
  (function print/int
    (block start.1
      (receive %rdi)
      (call (symbol external albsc_write_int 0) (%rdi) ())
      (movq $10 %rdi)
      (call (symbol external albsc_write_byte 0) (%rdi) ())
      (return)))

  (function program-end
    (block start.1
      (receive)
      (return))))
