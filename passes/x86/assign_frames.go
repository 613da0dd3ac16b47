package x86

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// AssignFrames adds the prologue and the epilogue.
var AssignFrames = pass.New(pass.Info{
	Name: "assign-frames", From: x86.Patched, To: x86.Framed,
	Summary: "Make each function's frame on entry, and take it down before each return and tail call",
	Purpose: `
%rbp points to the caller's %rbp, so the frames form a chain that a debugger can follow. Below it are
the callee-saved registers that the function uses, and then its slots:

    8(%rbp)    the return address
    0(%rbp)    the caller's %rbp
    -8(%rbp)   the caller's %rbx
    -16(%rbp)  (slot 0)

The frame is a multiple of 16 bytes, as C expects at a call. A tail call takes it down and then jumps,
so it needs no stack. A function that calls nothing and saves nothing has no frame at all.`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, assignFrame) })

// probeBytes is the most that the stack pointer moves at once, so that it cannot step over the stack's guard.
const probeBytes = 1 << 20

func assignFrame(f *x86.Function) {
	saved, calls := surveyRegisters(f)
	slots := f.SlotsNamed()
	word := func(n int32) x86.Operand { return &x86.Memory{Offset: -core.WordBytes * (n + 1), Base: x86.RBP} }
	hasFrame := calls || len(saved) > 0 || slots > 0
	inFrame := func(n form.Node) form.Node {
		if slot, ok := n.(*x86.Slot); ok {
			return word(int32(len(saved)) + slot.Number)
		}
		return n
	}
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		switch i.(type) {
		case *x86.Receive:
			if hasFrame {
				code = prologue(code, saved, slots)
			}
			return code
		case *x86.Return, *x86.TailCall:
			for n, r := range saved {
				code = append(code, x86.Move.Of(word(int32(n)), r))
			}
			if hasFrame {
				code = append(code, x86.OpNamed("leave").Of())
			}
		}
		return append(code, form.MapChildren(i, inFrame))
	})
}

// surveyRegisters gives the callee-saved registers that f writes, and reports whether it makes a call.
func surveyRegisters(f *x86.Function) (saved []x86.Register, calls bool) {
	var isWritten [x86.XMM15 + 1]bool
	var reads, writes []x86.Location
	for _, b := range f.Blocks {
		for _, i := range b.Code {
			calls = calls || isCall(i)
			reads, writes = x86.AppendEffects(reads[:0], writes[:0], i)
			for _, r := range writes {
				isWritten[r.(x86.Register)] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(x86.CalleeSaved), func(r x86.Register) bool { return !isWritten[r] }), calls
}

func prologue(code []x86.Instruction, saved []x86.Register, slots int32) []x86.Instruction {
	code = append(code, x86.Push.Of(x86.RBP), x86.Move.Of(x86.RSP, x86.RBP))
	for _, r := range saved {
		code = append(code, x86.Push.Of(r))
	}
	padding := (len(saved) + int(slots)) % 2
	for bytes := int64(core.WordBytes * (int(slots) + padding)); bytes > 0; bytes -= probeBytes {
		code = append(code, x86.OpNamed("subq").Of(number(min(bytes, probeBytes)), x86.RSP))
		if bytes > probeBytes { // touch the stack before going on
			code = append(code, x86.Move.Of(number(0), &x86.Memory{Base: x86.RSP}))
		}
	}
	return code
}
