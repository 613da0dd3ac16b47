package x86

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// OrderBlocks lays the blocks out in traces.
var OrderBlocks = pass.New(pass.Info{
	Name: "order-blocks", From: x86.Framed, To: x86.Linear,
	Summary: "Put each block before the one that it jumps to, and drop that jump",
	Purpose: `
A trace starts at the first block that has no place yet, and follows final jumps for as long as they
lead to such blocks. Cold blocks wait until the end, out of the way of the instruction cache. A jump
to a block that only jumps goes straight on, and a branch over the next block is turned round:

    (jump-if e next.1) (jump other.1) next.1:  =>  (jump-if ne other.1) next.1:`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, orderBlocks) })

func orderBlocks(f *x86.Function) {
	reached := threadJumps(f)
	blocks := map[*core.Label]*x86.Block{}
	for _, b := range f.Blocks {
		if reached[b.Label] {
			blocks[b.Label] = b
		}
	}
	var order []*x86.Block
	for _, cold := range []bool{false, true} {
		for n, b := range f.Blocks {
			for b = blocks[b.Label]; b != nil && (cold || !b.Cold || n == 0 && len(order) == 0); b = blocks[x86.TargetOf(b.Code[len(b.Code)-1])] {
				order = append(order, b)
				delete(blocks, b.Label)
			}
		}
	}
	for n, next := range order[1:] {
		order[n].Code = fallInto(order[n].Code, next.Label)
	}
	f.Blocks = order
}

// threadJumps sends each jump past the blocks that only jump, and gives the blocks that are still jumped to.
func threadJumps(f *x86.Function) (reached map[*core.Label]bool) {
	leadsTo := map[form.Node]form.Node{}
	for _, b := range slices.Backward(f.Blocks) {
		if jump, ok := b.Code[0].(*x86.Jump); ok {
			if leadsTo[b.Label] = jump.Target; leadsTo[jump.Target] != nil {
				leadsTo[b.Label] = leadsTo[jump.Target]
			}
		}
	}
	reached = map[*core.Label]bool{f.Blocks[0].Label: true}
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		if target := leadsTo[x86.TargetOf(i)]; target != nil {
			i = form.MapChildren(i, func(form.Node) form.Node { return target })
		}
		return append(code, i)
	})
	byLabel := map[*core.Label]*x86.Block{}
	for _, b := range f.Blocks {
		byLabel[b.Label] = b
	}
	for work := f.Blocks[:1:1]; len(work) > 0; work = work[1:] {
		for _, i := range work[0].Code {
			if target := x86.TargetOf(i); target != nil && !reached[target] {
				reached[target], work = true, append(work, byLabel[target])
			}
		}
	}
	return reached
}

func fallInto(code []x86.Instruction, next *core.Label) []x86.Instruction {
	last := len(code) - 1
	jump, ok := code[last].(*x86.Jump)
	if !ok {
		return code
	}
	if jump.Target == next {
		return code[:last]
	}
	if branch, ok := code[max(0, last-1)].(*x86.JumpIf); ok && branch.Target == next {
		return append(code[:last-1], form.At(branch.Span(), &x86.JumpIf{Condition: branch.Condition.Not(), Target: jump.Target}))
	}
	return code
}
