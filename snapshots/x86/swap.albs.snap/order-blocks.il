; after order-blocks, language x86-linear, source albs, format 1
(program
  (function swap
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (pushq %rbx)
      (pushq %r12)
      (pushq %r13)
      (subq $8 %rsp)
      (movq %rdi %rbx)
      (movq %rsi %r12)
      (movq %rdx %r13))
    (block loop.1
      (cmpl $0 %rbx)
      (jump-if e then.1))
    (block else.1
      (movq %rbx %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (subl $1 %rbx)
      (movq %r12 %rax)
      (movq %r13 %r12)
      (movq %rax %r13)
      (jump loop.1))
    (block then.1
      (movq %r12 %rax)
      (movq (at -8 %rbp) %rbx)
      (movq (at -16 %rbp) %r12)
      (movq (at -24 %rbp) %r13)
      (leave)
      (return %rax)))

  (function program-start
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (movq $1 %rdi)
      (movq $2 %rsi)
      (movq $3 %rdx)
      (call (symbol code swap 0) (%rdi %rsi %rdx) (%rax))
      (movq %rax %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (movq $0 %rax)
      (leave)
      (return %rax)))

  ; library code
  (function print/int
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (call (symbol external albsc_write_int 0) (%rdi) ())
      (movq $10 %rdi)
      (call (symbol external albsc_write_byte 0) (%rdi) ())
      (leave)
      (return)))

  (function program-end
    (block start.1
      (return))))
