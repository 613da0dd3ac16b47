; after impose-calling-conventions, language x86-conventional, source albs, format 1
(program
  (registers %rax %rcx %rdx %rsi %rdi %r8 %r9 %rbx %r12 %r13 %r14 %r15 %xmm0 %xmm1 %xmm2 %xmm3 %xmm4
    %xmm5 %xmm6 %xmm7 %xmm8 %xmm9 %xmm10 %xmm11 %xmm12 %xmm13 %xmm14)

  (function swap
    (variables (b.1 general) (a.1 general) (n.1 general) (n.2 general) (a.2 general) (b.2 general)
      (difference.1 general) (saved.1 general))
    (block start.1
      (receive %rdi %rsi %rdx)
      (movq %rdi n.1)
      (movq %rsi a.1)
      (movq %rdx b.1)
      (movq n.1 n.2)
      (movq a.1 a.2)
      (movq b.1 b.2)
      (jump loop.1))
    (block loop.1
      (cmpl $0 n.2)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (movq a.2 %rax)
      (return %rax))
    (block else.1
      (movq n.2 %rdi)
      (call (symbol code print/int 0) (%rdi) ())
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
      (movq $1 %rdi)
      (movq $2 %rsi)
      (movq $3 %rdx)
      (call (symbol code swap 0) (%rdi %rsi %rdx) (%rax))
      (movq %rax result.1)
      (movq result.1 %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (movq $0 %rax)
      (return %rax)))

  ; library code
  (function print/int
    (variables (value.1 general))
    (block start.1
      (receive %rdi)
      (movq %rdi value.1)
      (movq value.1 %rdi)
      (call (symbol external albsc_write_int 0) (%rdi) ())
      (movq $10 %rdi)
      (call (symbol external albsc_write_byte 0) (%rdi) ())
      (return)))

  (function program-end
    (variables)
    (block start.1
      (receive)
      (return))))
