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

    (addl (slot 0) (slot 1))  =>  (movq (slot 0) %r11) (addl %r11 (slot 1))

So a spill needs no second round of allocation. The moves leave the flags alone.`,
	Example: pass.ALBS(`print (flt) (listLength input) * 1.5;`),
}, func(p *x86.Program) *x86.Program {
	return x86.MapFunctions(p, func(f *x86.Function) {
		f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
			if operation, ok := i.(*x86.Operation); ok {
				return patch(code, operation, x86.R11)
			}
			return append(code, i)
		})
	})
})

// patch mends one operand with the scratch register, and then the rest with the other.
func patch(code []x86.Instruction, i *x86.Operation, scratch x86.Register) []x86.Instruction {
	n := i.Misfit()
	if n < 0 {
		return append(code, i)
	}
	mended, other := i.Op.Of(slices.Clone(i.Operands)...), x86.R10+x86.R11-scratch
	if memory, ok := i.Operands[n].(*x86.Memory); ok && x86.LoadAddress.Of(memory, scratch).Misfit() == 0 {
		code, mended.Operands[n] = patchAddress(code, memory, scratch, other)
		return patch(code, mended, other)
	}
	param, register := i.Op.Params[n], scratch
	if !param.General {
		register = x86.XMM15
	}
	if param.Reads {
		code = patch(code, x86.Move.Of(i.Operands[n], register), scratch)
	}
	mended.Operands[n] = register
	if code = patch(code, mended, other); param.Writes {
		code = append(code, x86.Move.Of(register, i.Operands[n]))
	}
	return code
}

// patchAddress leaves the address in terms of scratch. It needs the other register only meanwhile.
func patchAddress(code []x86.Instruction, m *x86.Memory, scratch, other x86.Register) ([]x86.Instruction, *x86.Memory) {
	load := func(part x86.Operand, into x86.Register) x86.Operand {
		if r, ok := part.(x86.Register); ok {
			return r
		}
		code = append(code, x86.Move.Of(part, into))
		return into
	}
	patched := &x86.Memory{Offset: m.Offset, Base: load(m.Base, scratch)}
	if len(m.Index) == 0 {
		return code, patched
	}
	if patched.Base != scratch {
		other = scratch
	}
	patched.Index = []*x86.Scaled{{Index: load(m.Index[0].Index, other), Scale: m.Index[0].Scale}}
	if patched.Base == scratch && patched.Index[0].Index == other {
		return append(code, x86.LoadAddress.Of(patched, scratch)), &x86.Memory{Base: scratch}
	}
	return code, patched
}
