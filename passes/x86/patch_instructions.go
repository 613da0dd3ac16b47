package x86

import (
	"slices"

	"albsc/lang/x86"
	"albsc/passes/pass"
)

// PatchInstructions mends what the processor cannot encode.
var PatchInstructions = pass.New(pass.Info{
	Name: "patch-instructions", From: x86.Homed, To: x86.Patched,
	Summary: "Pass through a scratch register each operand that its instruction cannot take",
	Purpose: `
An instruction has at most one operand in memory, an address is made of registers, and only movq
takes a number of more than 32 bits. %r10, %r11 and %xmm15 were kept from the allocator for this:

    (addq (slot 0) (slot 1))  =>  (movq (slot 0) %r11) (addq %r11 (slot 1))

So a spill needs no second round of allocation. The moves leave the flags alone. A slot is always
written whole, since to load 8 bytes just after storing 4 of them stalls the processor.`,
	Example: pass.ALBS(`print (flt) (listLength input) * 1.5;`),
}, func(p *x86.Program) *x86.Program {
	return x86.MapFunctions(p, func(f *x86.Function) {
		f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
			if operation, ok := i.(*x86.Operation); ok {
				return patch(code, operation)
			}
			return append(code, i)
		})
	})
})

// patch mends an address first, since that can need both scratch registers and leaves one free.
func patch(code []x86.Instruction, i *x86.Operation) []x86.Instruction {
	for n, o := range i.Operands {
		if memory, ok := o.(*x86.Memory); ok && !memory.IsOfRegisters() {
			code, memory = patchAddress(code, memory)
			return patchOperands(code, withOperand(i, n, memory), x86.R10)
		}
	}
	return patchOperands(code, i, x86.R11, x86.R10)
}

// patchAddress gives the same address in terms of registers, of which %r10 is none.
func patchAddress(code []x86.Instruction, m *x86.Memory) ([]x86.Instruction, *x86.Memory) {
	free := []x86.Register{x86.R11, x86.R10}
	load := func(part x86.Operand) x86.Operand {
		if !isRegister(part) {
			code, part, free = append(code, x86.Move.Of(part, free[0])), free[0], free[1:]
		}
		return part
	}
	patched := &x86.Memory{Offset: m.Offset, Base: load(m.Base)}
	for _, scaled := range m.Index {
		patched.Index = []*x86.Scaled{{Index: load(scaled.Index), Scale: scaled.Scale}}
	}
	if len(free) == 0 {
		return append(code, x86.LoadAddress.Of(patched, x86.R11)), &x86.Memory{Base: x86.R11}
	}
	return code, patched
}

// patchOperands loads the first operand that does not fit, mends the rest of i, and stores the result.
func patchOperands(code []x86.Instruction, i *x86.Operation, free ...x86.Register) []x86.Instruction {
	n := i.Misfit()
	if last := len(i.Operands) - 1; last >= 0 && writesPartOfSlot(i.Operands[last], i.Op.Params[last]) {
		n = last
	}
	if n < 0 {
		return append(code, i)
	}
	operand, param, scratch := i.Operands[n], i.Op.Params[n], free[0]
	if !param.General {
		scratch = x86.XMM15
	}
	if param.Reads {
		code = append(code, x86.Move.Of(operand, scratch))
	}
	if code = patchOperands(code, withOperand(i, n, scratch), free[1:]...); param.Writes {
		code = append(code, x86.Move.Of(scratch, operand))
	}
	return code
}

func writesPartOfSlot(o x86.Operand, param x86.Param) bool {
	_, isSlot := o.(*x86.Slot)
	return isSlot && param.Writes && param.Bytes < 8
}

func withOperand(i *x86.Operation, n int, o x86.Operand) *x86.Operation {
	changed := i.Op.Of(slices.Clone(i.Operands)...)
	changed.Operands[n] = o
	return changed
}
