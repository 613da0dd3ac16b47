; after build-interference, language x86-interference, source albs, format 1
(program
  (registers %rax %rcx %rdx %rsi %rdi %r8 %r9 %rbx %r12 %r13 %r14 %r15 %xmm0 %xmm1 %xmm2 %xmm3 %xmm4
    %xmm5 %xmm6 %xmm7 %xmm8 %xmm9 %xmm10 %xmm11 %xmm12 %xmm13 %xmm14)

  (function swap
    (variables (b.1 general) (a.1 general) (n.1 general) (n.2 general) (a.2 general) (b.2 general)
      (difference.1 general) (saved.1 general))
    (conflicts b.1 a.2 n.2 a.1 n.1)
    (conflicts a.1 n.2 b.1 n.1 %rdx)
    (conflicts n.1 b.1 a.1 %rdx %rsi)
    (conflicts n.2 b.2 a.2 b.1 a.1 saved.1 %rax %rcx %rdx %rsi %rdi %r8 %r9)
    (conflicts a.2 b.2 n.2 b.1 saved.1 difference.1 %rax %rcx %rdx %rsi %rdi %r8 %r9)
    (conflicts b.2 a.2 n.2 saved.1 difference.1 %rax %rcx %rdx %rsi %rdi %r8 %r9)
    (conflicts difference.1 b.2 a.2)
    (conflicts saved.1 a.2 n.2 b.2)
    (block start.1
      (live)
      (receive %rdi %rsi %rdx)
      (movq %rdi n.1)
      (movq %rsi a.1)
      (movq %rdx b.1)
      (movq n.1 n.2)
      (movq a.1 a.2)
      (movq b.1 b.2)
      (jump loop.1))
    (block loop.1
      (live a.2 b.2 n.2)
      (cmpl $0 n.2)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (live a.2)
      (movq a.2 %rax)
      (return %rax))
    (block else.1
      (live b.2 a.2 n.2)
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
    (conflicts result.1)
    (block start.1
      (live)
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
    (conflicts value.1)
    (block start.1
      (live)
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
      (live)
      (receive)
      (return))))
