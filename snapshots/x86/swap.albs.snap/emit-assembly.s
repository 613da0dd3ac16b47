; after emit-assembly, language assembly, source albs, format 1
	.text

# function swap
	.p2align 4
	.type fn.swap, @function
fn.swap:
	.cfi_startproc
.Lstart:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	pushq %rbx
	pushq %r12
	pushq %r13
	subq $8, %rsp
	movq %rdi, %rbx
	movq %rsi, %r12
	movq %rdx, %r13
.Lloop:
	cmpl $0, %ebx
	je .Lthen
.Lelse:
	movq %rbx, %rdi
	call fn.print_int
	subl $1, %ebx
	movq %r12, %rax
	movq %r13, %r12
	movq %rax, %r13
	jmp .Lloop
.Lthen:
	movq %r12, %rax
	movq -8(%rbp), %rbx
	movq -16(%rbp), %r12
	movq -24(%rbp), %r13
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
	.cfi_endproc
	.size fn.swap, .-fn.swap

# function program-start
	.p2align 4
	.type fn.program_start, @function
fn.program_start:
	.cfi_startproc
.Lstart$2:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	movq $1, %rdi
	movq $2, %rsi
	movq $3, %rdx
	call fn.swap
	movq %rax, %rdi
	call fn.print_int
	movq $0, %rax
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
	.cfi_endproc
	.size fn.program_start, .-fn.program_start

# function print/int
	.p2align 4
	.type fn.print_int, @function
fn.print_int:
	.cfi_startproc
.Lstart$3:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	call albsc_write_int
	movq $10, %rdi
	call albsc_write_byte
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
	.cfi_endproc
	.size fn.print_int, .-fn.print_int

# function program-end
	.p2align 4
	.type fn.program_end, @function
fn.program_end:
	.cfi_startproc
.Lstart$4:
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
