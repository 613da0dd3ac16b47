; after emit-assembly, language assembly, source albs, format 1
	.text

# function program-start
	.p2align 4
	.type fn.program_start, @function
fn.program_start:
	.cfi_startproc
.Lstart:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	subq $16, %rsp
	call albsc_read_bytes
	movl 12(%rax), %ecx
	cmpl $1, 0(%rax)
	je .Lthen
.Lelse:
	subl $1, 0(%rax)
.Lafter:
	cvtsi2ssl %ecx, %xmm0
	movq $1069547520, %r11
	movq %r11, %xmm1
	mulss %xmm1, %xmm0
	call fn.print_flt
	movq $0, %rax
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
.Lthen:
	movq %rcx, -8(%rbp)
	movq %rax, %rdi
	call albsc_free_flat
	movq -8(%rbp), %rcx
	jmp .Lafter
	.cfi_endproc
	.size fn.program_start, .-fn.program_start

# function print/flt
	.p2align 4
	.type fn.print_flt, @function
fn.print_flt:
	.cfi_startproc
.Lstart$2:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	call albsc_write_flt
	movq $10, %rdi
	call albsc_write_byte
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
	.cfi_endproc
	.size fn.print_flt, .-fn.print_flt

# function program-end
	.p2align 4
	.type fn.program_end, @function
fn.program_end:
	.cfi_startproc
.Lstart$3:
	ret
	.cfi_endproc
	.size fn.program_end, .-fn.program_end

	.globl albsc_main, albsc_release_globals
albsc_main:
	jmp fn.program_start
albsc_release_globals:
	jmp fn.program_end

	.data

	.section .rodata
	.section .note.GNU-stack,"",@progbits
