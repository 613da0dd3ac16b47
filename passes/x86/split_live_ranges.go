package x86

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// SplitLiveRanges keeps a call that seldom happens from costing the code around it its registers.
var SplitLiveRanges = pass.New(pass.Info{
	Name: "split-live-ranges", From: x86.Conventional, To: x86.Conventional, Optimises: true,
	Summary: "Keep variables in the frame during a call in a cold block, so that they are not live across it",
	Purpose: `
A variable that is live across a call can have only one of five registers. But most calls are slow
paths, such as the allocator's, which a loop may never take. There the variables wait in slots:

    (call refill (%rdi) (%rax))  =>  (movq n.1 (slot 0)) (call refill (%rdi) (%rax)) (movq (slot 0) n.1)

A variable that is live across some other call would gain nothing, and is left alone.`,
	Example: pass.ALBS(`
{int <int> : <int>} fill = n xs [
    if n == 0 [ rtn xs; ]
    rtn fill (n - 1) (listAdd n xs);
]
print fill 3 [];`),
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, splitLiveRanges) })

func splitLiveRanges(f *x86.Function) {
	if !slices.ContainsFunc(f.Blocks, func(b *x86.Block) bool { return b.Cold && x86.TargetOf(b.Code[len(b.Code)-1]) != nil }) {
		return
	}
	waiting, firstSlot := waitingAtColdCalls(f), f.SlotsNamed()
	var restores []x86.Instruction
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		if !takesResult(i) {
			code, restores = append(code, restores...), nil
		}
		arguments := len(code)
		for len(waiting[i]) > 0 && arguments > 0 && givesArgument(code[arguments-1]) {
			arguments--
		}
		for n, v := range waiting[i] {
			slot := firstSlot + int32(n)
			code = slices.Insert(code, arguments+n, x86.Instruction(form.At(i.Span(), x86.Move.Of(v, &x86.Slot{Number: slot}))))
			restores = append(restores, x86.Move.Of(&x86.Slot{Number: slot}, v))
		}
		return append(code, i)
	})
}

// waitingAtColdCalls gives the variables that are live across each, and across no call that is not cold.
func waitingAtColdCalls(f *x86.Function) map[x86.Instruction][]x86.Location {
	sets, waiting, acrossHotCall := solveLiveness(f), map[x86.Instruction][]x86.Location{}, map[x86.Location]bool{}
	for _, b := range f.Blocks {
		if !slices.ContainsFunc(b.Code, isCall) {
			continue
		}
		sets.Backwards(b, func(i x86.Instruction, _, liveAfter []x86.Location) {
			if isCall(i) && b.Cold {
				waiting[i] = slices.Clone(liveAfter)
			} else if isCall(i) {
				for _, l := range liveAfter {
					acrossHotCall[l] = true
				}
			}
		})
	}
	for call, live := range waiting {
		waiting[call] = slices.DeleteFunc(live, func(l x86.Location) bool { return isRegister(l) || acrossHotCall[l] })
	}
	return waiting
}

// The moves of the calling convention stay next to their call, so that no waiting variable meets their registers.
func givesArgument(i x86.Instruction) bool {
	move, ok := i.(*x86.Operation)
	return ok && move.Op == x86.Move && isRegister(move.Operands[1])
}

func takesResult(i x86.Instruction) bool {
	from, _, ok := x86.Copied(i)
	return ok && isRegister(from)
}

func isCall(i x86.Instruction) bool {
	_, ok := i.(*x86.Call)
	return ok
}

func isRegister(o x86.Operand) bool {
	_, ok := o.(x86.Register)
	return ok
}
