; after order-blocks, language x86-linear, source albs, format 1
(program
  (function program-start
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (subq $16 %rsp)
      (call (symbol external albsc_read_bytes 0) () (%rax))
      (movl (at 12 %rax) %rcx)
      (cmpl $1 (at 0 %rax))
      (jump-if e then.1))
    (block else.1
      (subl $1 (at 0 %rax)))
    (block after.1
      (cvtsi2ssl %rcx %xmm0)
      (movq $1069547520 %r11)
      (movq %r11 %xmm1)
      (mulss %xmm1 %xmm0)
      (call (symbol code print/flt 0) (%xmm0) ())
      (movq $0 %rax)
      (leave)
      (return %rax))
    (block then.1 cold
      (movq %rcx (at -8 %rbp))
      (movq %rax %rdi)
      (call (symbol external albsc_free_flat 0) (%rdi) ())
      (movq (at -8 %rbp) %rcx)
      (jump after.1)))

  ; library code
  (function print/flt
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (call (symbol external albsc_write_flt 0) (%xmm0) ())
      (movq $10 %rdi)
      (call (symbol external albsc_write_byte 0) (%rdi) ())
      (leave)
      (return)))

  (function program-end
    (block start.1
      (return))))
