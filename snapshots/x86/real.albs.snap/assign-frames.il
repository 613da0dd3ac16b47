; after assign-frames, language x86-framed, source albs, format 1
(program
  (function program-start
    (block start.1
      (pushq %rbp)
      (movq %rsp %rbp)
      (pushq %rbx)
      (subq $8 %rsp)
      (call (symbol external albsc_read_bytes 0) () (%rax))
      (movq %rax %rdi)
      (movl (at 12 %rdi) %rbx)
      (movl (at 0 %rdi) %rax)
      (cmpl $1 %rax)
      (jump-if ne else.1)
      (jump then.1))
    (block then.1
      (call (symbol external albsc_free_flat 0) (%rdi) ())
      (jump after.1))
    (block else.1
      (movl (at 0 %rdi) %rax)
      (subl $1 %rax)
      (movl %rax (at 0 %rdi))
      (jump after.1))
    (block after.1
      (cvtsi2ssl %rbx %xmm0)
      (movq $1069547520 %r11)
      (movq %r11 %xmm1)
      (mulss %xmm1 %xmm0)
      (call (symbol code print/flt 0) (%xmm0) ())
      (movq $0 %rax)
      (movq (at -8 %rbp) %rbx)
      (leave)
      (return %rax)))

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
