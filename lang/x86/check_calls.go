package x86

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// Passed lists what i hands to another function, and what it takes from one.
func Passed(i Instruction) (given, taken []Operand) {
	switch i := i.(type) {
	case *Receive:
		return nil, i.Params
	case *Call:
		return i.Args, i.Results
	case *TailCall:
		return i.Args, nil
	case *Return:
		return i.Results, nil
	}
	return nil, nil
}

// calleeOf gives nil unless i is a call or a tail call.
func calleeOf(i Instruction) Operand {
	switch i := i.(type) {
	case *Call:
		return i.Target
	case *TailCall:
		return i.Target
	}
	return nil
}

// assign-frames makes the frame in place of the receive, so that must run first, and once.
var startsByReceiving = form.NewInvariant("A function starts with its only receive, and nothing jumps to its first block.", func(p *Program, log *source.Log) {
	for _, f := range p.Functions {
		for n, b := range f.Blocks {
			for position, i := range b.Code {
				if _, receives := i.(*Receive); receives != (n == 0 && position == 0) {
					log.Errorf(i.Span(), "in %s: a function must start with its only receive", f.Name)
				} else if TargetOf(i) == f.Blocks[0].Label {
					log.Errorf(i.Span(), "in %s: nothing may jump to the first block", f.Name)
				}
			}
		}
	}
})

var valuesFitRegisters = eachInstruction("There is a register for each result, and for each argument but those of a variadic call.", func(i Instruction) string {
	arguments, results := Passed(i)
	switch i := i.(type) {
	case *Receive, *Return:
		arguments, results = results, arguments
	case *Call:
		if i.Variadic {
			arguments = nil
		}
	}
	if exceed(arguments, core.ArgumentRegisters) || exceed(results, core.ResultRegisters) {
		return "has more values than there are registers to pass them in"
	}
	return ""
})

func exceed(values []Operand, registers core.Capacity) bool {
	floats := 0
	for _, value := range values {
		if l, ok := value.(Location); ok && l.IsFloat() {
			floats++
		}
	}
	return floats > registers.Floats || len(values)-floats > registers.Integers
}

var sparesReservedRegisters = eachInstruction("No instruction names %rbp, %r10, %r11 or %xmm15.", func(i Instruction) string {
	reads, writes := Effects(i)
	for _, l := range append(reads, writes...) {
		if r, ok := l.(Register); ok && (r == RBP || slices.Contains(Scratch, r)) {
			return "cannot use " + r.Keyword() + ", which is kept for a later pass"
		}
	}
	return ""
})

// impose-calling-conventions moves the values one at a time, which could overwrite a register among them.
var passesNoRegister = eachInstruction("No argument, result or callee is a register.", func(i Instruction) string {
	given, taken := Passed(i)
	if slices.ContainsFunc(slices.Concat(given, taken, []Operand{calleeOf(i)}), isRegister) {
		return "cannot pass a register yet: move it to a variable"
	}
	return ""
})

func isRegister(o Operand) bool {
	_, ok := o.(Register)
	return ok
}

var followsConvention = eachInstruction("Arguments and results are registers, and a call by address takes that from %rax.", func(i Instruction) string {
	given, taken := Passed(i)
	if slices.ContainsFunc(slices.Concat(given, taken), func(o Operand) bool { return !isRegister(o) }) {
		return "must pass its values in registers"
	}
	callee := calleeOf(i)
	if _, byName := callee.(*Symbol); callee != nil && !byName && callee != RAX {
		return "must call a symbol or %rax"
	}
	return ""
})
