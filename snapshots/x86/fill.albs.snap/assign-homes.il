; after assign-homes, language x86-homed, source albs, format 1
(program
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function fill
    (block start.1
      (receive %rdi %rsi %rdx %rcx)
      (movq %rdi %r8)
      (jump loop.1))
    (block loop.1
      (cmpl $0 %r8)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (movq %rsi %rax)
      (return %rax %rdx %rcx))
    (block else.1
      (movq %r8 %rdi)
      (subl $1 %rdi)
      (movq %rdx %rax)
      (addl %rcx %rax)
      (movl (at 12 %rsi) %r9)
      (cmpl %rax (at 16 %rsi))
      (jump-if le else.2)
      (jump then.2))
    (block then.2
      (cmpl %r9 %rax)
      (jump-if ne else.3)
      (jump then.3))
    (block then.3
      (jump then.4))
    (block else.3
      (cmpl $1 (at 0 %rsi))
      (jump-if ne else.4)
      (jump then.4))
    (block else.2 cold
      (jump else.4))
    (block then.4
      (addl $1 %rax)
      (movl %rax (at 12 %rsi))
      (jump after.1))
    (block else.4 cold
      (movq %rdi (slot 0))
      (movq %rcx (slot 1))
      (movq %r8 (slot 2))
      (movq %rsi %rdi)
      (movq %rdx %rsi)
      (movq %rcx %rdx)
      (call (symbol external albsc_push_back 0) (%rdi %rsi %rdx) (%rax %rdx))
      (movq %rax %rsi)
      (movq (slot 0) %rdi)
      (movq (slot 1) %rcx)
      (movq (slot 2) %r8)
      (movl %rdx %rdx)
      (jump after.1))
    (block after.1
      (movq %rdx %rax)
      (addl %rcx %rax)
      (movl %r8 (at 24 %rsi (times %rax 4)))
      (addl $1 %rcx)
      (movq %rdi %r8)
      (jump loop.1)))

  (function program-start
    (block start.1
      (receive)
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
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (jump then.2))
    (block then.2
      (movq %rbx (symbol data program-start/buffer 8))
      (jump after.1))
    (block else.2
      (movl %rbx %rax)
      (movq %rbx %rdx)
      (shrq $32 %rdx)
      (movq %rsi %rdi)
      (movq %rax %rsi)
      (call (symbol external albsc_reclaim 0) (%rdi %rsi %rdx) ())
      (jump after.1))
    (block else.1
      (jump after.1))
    (block after.1
      (cmpl $1 (at 0 %r14))
      (jump-if ne else.3)
      (jump then.3))
    (block then.3 cold
      (movq %r14 %rdi)
      (call (symbol external albsc_free_flat 0) (%rdi) ())
      (jump after.2))
    (block else.3
      (subl $1 (at 0 %r14))
      (jump after.2))
    (block after.2
      (cmpl %r12 (symbol data program-start/buffer 0))
      (jump-if ne else.4)
      (jump then.4))
    (block then.4
      (jump then.5))
    (block then.5
      (movq %rbx (symbol data program-start/buffer 8))
      (jump after.3))
    (block else.5
      (movl %rbx %rax)
      (shrq $32 %rbx)
      (movq %rsi %rdi)
      (movq %rax %rsi)
      (movq %rbx %rdx)
      (call (symbol external albsc_reclaim 0) (%rdi %rsi %rdx) ())
      (jump after.3))
    (block else.4
      (jump after.3))
    (block after.3
      (movq %r13 %rdi)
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
