; after build-interference, language x86-interference, source albs, format 1
(program
  (registers %rax %rcx %rdx %rsi %rdi %r8 %r9 %rbx %r12 %r13 %r14 %r15 %xmm0 %xmm1 %xmm2 %xmm3 %xmm4
    %xmm5 %xmm6 %xmm7 %xmm8 %xmm9 %xmm10 %xmm11 %xmm12 %xmm13 %xmm14)

  (function program-start
    (variables (buffer.1 general) (length.1 general) (literal.1 float) (converted.1 float)
      (product.1 float))
    (conflicts buffer.1 length.1)
    (conflicts length.1 buffer.1)
    (conflicts literal.1 product.1 converted.1)
    (conflicts converted.1 literal.1)
    (conflicts product.1 literal.1)
    (block start.1
      (live)
      (receive)
      (call (symbol external albsc_read_bytes 0) () (%rax))
      (movq %rax buffer.1)
      (movl (at 12 buffer.1) length.1)
      (cmpl $1 (at 0 buffer.1))
      (jump-if ne else.1)
      (jump then.1))
    (block then.1 cold
      (live buffer.1 length.1)
      (movq length.1 (slot 0))
      (movq buffer.1 %rdi)
      (call (symbol external albsc_free_flat 0) (%rdi) ())
      (movq (slot 0) length.1)
      (jump after.1))
    (block else.1
      (live length.1 buffer.1)
      (subl $1 (at 0 buffer.1))
      (jump after.1))
    (block after.1
      (live length.1)
      (cvtsi2ssl length.1 converted.1)
      (movq $1069547520 literal.1)
      (movq converted.1 product.1)
      (mulss literal.1 product.1)
      (movq product.1 %xmm0)
      (call (symbol code print/flt 0) (%xmm0) ())
      (movq $0 %rax)
      (return %rax)))

  ; library code
  (function print/flt
    (variables (value.1 float))
    (conflicts value.1)
    (block start.1
      (live)
      (receive %xmm0)
      (movq %xmm0 value.1)
      (movq value.1 %xmm0)
      (call (symbol external albsc_write_flt 0) (%xmm0) ())
      (movq $10 %rdi)
      (call (symbol external albsc_write_byte 0) (%rdi) ())
      (return)))

  (function program-end
    (variables)
    (block start.1
      (live)
      (receive)
      (return))))
