; after order-blocks, language x86-linear, source albs, format 1
(program
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function fill
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (subq $32 %rsp)
      (movq %rdi %r8))
    (block loop.1
      (cmpl $0 %r8)
      (jump-if e then.1))
    (block else.1
      (movq %r8 %rdi)
      (subl $1 %rdi)
      (movq %rdx %rax)
      (addl %rcx %rax)
      (movl (at 12 %rsi) %r9)
      (cmpl %rax (at 16 %rsi))
      (jump-if le else.2))
    (block then.2
      (cmpl %r9 %rax)
      (jump-if ne else.3))
    (block then.3
      (addl $1 %rax)
      (movl %rax (at 12 %rsi)))
    (block after.1
      (movq %rdx %rax)
      (addl %rcx %rax)
      (movl %r8 (at 24 %rsi (times %rax 4)))
      (addl $1 %rcx)
      (movq %rdi %r8)
      (jump loop.1))
    (block then.1
      (movq %rsi %rax)
      (leave)
      (return %rax %rdx %rcx))
    (block else.3
      (cmpl $1 (at 0 %rsi))
      (jump-if e then.3))
    (block else.2 cold
      (movq %rdi (at -8 %rbp))
      (movq %rcx (at -16 %rbp))
      (movq %r8 (at -24 %rbp))
      (movq %rsi %rdi)
      (movq %rdx %rsi)
      (movq %rcx %rdx)
      (call (symbol external albsc_push_back 0) (%rdi %rsi %rdx) (%rax %rdx))
      (movq %rax %rsi)
      (movq (at -8 %rbp) %rdi)
      (movq (at -16 %rbp) %rcx)
      (movq (at -24 %rbp) %r8)
      (movl %rdx %rdx)
      (jump after.1)))

  (function program-start
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (pushq %rbx)
      (pushq %r12)
      (pushq %r13)
      (pushq %r14)
      (leaq (symbol data program-start/buffer 0) %rsi)
      (movl (symbol data program-start/buffer 0) %r12)
      (movq (symbol data program-start/buffer 8) %rbx)
      (addl $1 (symbol data program-start/buffer 0))
      (movq $3 %rdi)
      (movq $0 %rdx)
      (movq $0 %rcx)
      (call (symbol code fill 0) (%rdi %rsi %rdx %rcx) (%rax %rdx %rcx))
      (movq %rax %r14)
      (movq %rcx %r13)
      (cmpl %r12 (symbol data program-start/buffer 0))
      (jump-if ne after.1))
    (block then.1
      (movq %rbx (symbol data program-start/buffer 8)))
    (block after.1
      (cmpl $1 (at 0 %r14))
      (jump-if e then.2))
    (block else.1
      (subl $1 (at 0 %r14)))
    (block after.2
      (cmpl %r12 (symbol data program-start/buffer 0))
      (jump-if ne after.3))
    (block then.3
      (movq %rbx (symbol data program-start/buffer 8)))
    (block after.3
      (movq %r13 %rdi)
      (call (symbol code print/int 0) (%rdi) ())
      (movq $0 %rax)
      (movq (at -8 %rbp) %rbx)
      (movq (at -16 %rbp) %r12)
      (movq (at -24 %rbp) %r13)
      (movq (at -32 %rbp) %r14)
      (leave)
      (return %rax))
    (block then.2 cold
      (movq %r14 %rdi)
      (call (symbol external albsc_free_flat 0) (%rdi) ())
      (jump after.2)))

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
