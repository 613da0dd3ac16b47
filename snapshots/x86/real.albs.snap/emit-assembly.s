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
	pushq %rbx
	subq $8, %rsp
	call albsc_read_bytes
	movq %rax, %rdi
	movl 12(%rdi), %ebx
	movl 0(%rdi), %eax
	cmpl $1, %eax
	jne .Lelse
.Lthen:
	call albsc_free_flat
.Lafter:
	cvtsi2ssl %ebx, %xmm0
	movq $1069547520, %r11
	movq %r11, %xmm1
	mulss %xmm1, %xmm0
	call fn.print_flt
	movq $0, %rax
	movq -8(%rbp), %rbx
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
.Lelse:
	movl 0(%rdi), %eax
	subl $1, %eax
	movl %eax, 0(%rdi)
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
