; after emit-assembly, language assembly, source albs, format 1
	.text

# function fill
	.p2align 4
	.type fn.fill, @function
fn.fill:
	.cfi_startproc
.Lstart:
	pushq %rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq %rsp, %rbp
	.cfi_def_cfa_register %rbp
	subq $32, %rsp
	movq %rdi, %r8
.Lloop:
	cmpl $0, %r8d
	je .Lthen$3
.Lelse:
	movq %r8, %rdi
	subl $1, %edi
	movq %rdx, %rax
	addl %ecx, %eax
	movl 12(%rsi), %r9d
	cmpl %eax, 16(%rsi)
	jle .Lelse$3
.Lthen:
	cmpl %r9d, %eax
	jne .Lelse$2
.Lthen$2:
	addl $1, %eax
	movl %eax, 12(%rsi)
.Lafter:
	movq %rdx, %rax
	addl %ecx, %eax
	movl %r8d, 24(%rsi,%rax,4)
	addl $1, %ecx
	movq %rdi, %r8
	jmp .Lloop
.Lthen$3:
	movq %rsi, %rax
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
.Lelse$2:
	cmpl $1, 0(%rsi)
	je .Lthen$2
.Lelse$3:
	movq %rdi, -8(%rbp)
	movq %rcx, -16(%rbp)
	movq %r8, -24(%rbp)
	movq %rsi, %rdi
	movq %rdx, %rsi
	movq %rcx, %rdx
	call albsc_push_back
	movq %rax, %rsi
	movq -8(%rbp), %rdi
	movq -16(%rbp), %rcx
	movq -24(%rbp), %r8
	movl %edx, %edx
	jmp .Lafter
	.cfi_endproc
	.size fn.fill, .-fn.fill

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
	pushq %rbx
	pushq %r12
	pushq %r13
	pushq %r14
	leaq data.program_start_buffer(%rip), %rsi
	movl data.program_start_buffer(%rip), %r12d
	movq data.program_start_buffer+8(%rip), %rbx
	addl $1, data.program_start_buffer(%rip)
	movq $3, %rdi
	movq $0, %rdx
	movq $0, %rcx
	call fn.fill
	movq %rax, %r14
	movq %rcx, %r13
	cmpl %r12d, data.program_start_buffer(%rip)
	jne .Lafter$2
.Lthen$4:
	movq %rbx, data.program_start_buffer+8(%rip)
.Lafter$2:
	cmpl $1, 0(%r14)
	je .Lthen$6
.Lelse$4:
	subl $1, 0(%r14)
.Lafter$3:
	cmpl %r12d, data.program_start_buffer(%rip)
	jne .Lafter$4
.Lthen$5:
	movq %rbx, data.program_start_buffer+8(%rip)
.Lafter$4:
	movq %r13, %rdi
	call fn.print_int
	movq $0, %rax
	movq -8(%rbp), %rbx
	movq -16(%rbp), %r12
	movq -24(%rbp), %r13
	movq -32(%rbp), %r14
	leave
	.cfi_def_cfa %rsp, 8
	ret
	.cfi_def_cfa %rbp, 16
.Lthen$6:
	movq %r14, %rdi
	call albsc_free_flat
	jmp .Lafter$3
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
	.p2align 3
data.program_start_buffer:
	.long 268435456
	.long 65001
	.long 0
	.long 0
	.long 0
	.long 4

	.section .rodata
	.section .note.GNU-stack,"",@progbits
