package x86

import (
	"slices"

	"albsc/lang/x86"
	"albsc/passes/pass"
)

// ImposeCallingConventions says in which registers values cross a call.
var ImposeCallingConventions = pass.New(pass.Info{
	Name: "impose-calling-conventions", From: x86.Sequential, To: x86.Conventional,
	Summary: "Move arguments and results through the registers of the System V convention",
	Purpose: `
Arguments go in %rdi, %rsi, %rdx, %rcx, %r8 and %r9, results in %rax, %rdx and %rcx, and floats from
%xmm0 up. limit-arity has seen to it that they fit:

    (call f (n.1 $2) (x.1))  =>  (movq n.1 %rdi) (movq $2 %rsi) (call f (%rdi %rsi) (%rax)) (movq %rax x.1)

The allocator will make most of these moves vanish. Only albsc_fail can have more arguments. They go
on the stack, and since it never returns, nothing takes them off.`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program {
	out := x86.MapFunctions(p, func(f *x86.Function) { f.Expand(imposeConventions) })
	out.Allowed = []*x86.Allowed{{Registers: x86.Allocatable}}
	return out
})

const floatArguments = 8

func imposeConventions(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
	// inRegisters pairs values with registers, and gives the moves and the values that are left over.
	inRegisters := func(values []x86.Operand, general []x86.Register, move func(value, register x86.Operand) x86.Instruction) (registers, rest []x86.Operand, moves []x86.Instruction) {
		float := x86.XMM0
		for _, value := range values {
			switch isFloat := classOf(value) == x86.Float; {
			case isFloat && float < x86.XMM0+floatArguments:
				registers, float = append(registers, float), float+1
			case !isFloat && len(general) > 0:
				registers, general = append(registers, general[0]), general[1:]
			default:
				rest = append(rest, value)
				continue
			}
			moves = append(moves, move(value, registers[len(registers)-1]))
		}
		return registers, rest, moves
	}
	give := func(value, register x86.Operand) x86.Instruction { return x86.Move.Of(value, register) }
	take := func(value, register x86.Operand) x86.Instruction { return x86.Move.Of(register, value) }
	switch i := i.(type) {
	case *x86.Receive:
		params, _, moves := inRegisters(i.Params, x86.ArgumentRegisters, take)
		return append(append(code, &x86.Receive{Params: params}), moves...)
	case *x86.Return:
		results, _, moves := inRegisters(i.Results, x86.ResultRegisters, give)
		return append(append(code, moves...), &x86.Return{Results: results})
	case *x86.TailCall:
		args, _, moves := inRegisters(i.Args, x86.ArgumentRegisters, give)
		code, target := reach(append(code, moves...), i.Target)
		return append(code, &x86.TailCall{Target: target, Args: args})
	case *x86.Call:
		args, onStack, before := inRegisters(i.Args, x86.ArgumentRegisters, give)
		results, _, after := inRegisters(i.Results, x86.ResultRegisters, take)
		code, target := reach(append(push(code, onStack), before...), i.Target)
		if i.Variadic { // %rax says at most how many floats are in registers
			code, args = append(code, x86.Move.Of(number(floatArguments), x86.RAX)), append(args, x86.RAX)
		}
		return append(append(code, &x86.Call{Variadic: i.Variadic, Target: target, Args: args, Results: results}), after...)
	}
	return append(code, i)
}

// reach puts the address of an unknown callee where no argument is, and where a frame's end leaves it alone.
func reach(code []x86.Instruction, target x86.Operand) ([]x86.Instruction, x86.Operand) {
	if _, byName := target.(*x86.Symbol); byName {
		return code, target
	}
	return append(code, x86.Move.Of(target, x86.RAX)), x86.RAX
}

// push keeps the stack pointer a multiple of 16.
func push(code []x86.Instruction, values []x86.Operand) []x86.Instruction {
	if len(values)%2 == 1 {
		values = append(values, number(0))
	}
	for _, value := range slices.Backward(values) {
		code = append(code, x86.Move.Of(value, x86.RAX), x86.Push.Of(x86.RAX))
	}
	return code
}
