package x86

import (
	"cmp"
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
A trace starts at the first block that has no place yet, and follows jumps for as long as they lead
to such blocks. At a branch it keeps away from a return, so that the body of a loop is in one piece.
Cold blocks wait until the end, out of the way of the instruction cache. A jump to a block that only
jumps goes straight on, and a branch over the next block is turned round:

    (jump-if e next.1) (jump other.1) next.1:  =>  (jump-if ne other.1) next.1:`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, orderBlocks) })

func orderBlocks(f *x86.Function) {
	skipEmptyBlocks(f)
	waiting := reachable(f.Blocks)
	var order []*x86.Block
	trace := func(b *x86.Block, evenIfCold bool) {
		for ; b != nil && (evenIfCold || !b.Cold || len(order) == 0); b = successor(b, waiting) {
			order = append(order, b)
			delete(waiting, b.Label)
		}
	}
	for _, evenIfCold := range []bool{false, true} {
		for _, b := range f.Blocks {
			trace(waiting[b.Label], evenIfCold)
		}
	}
	for n, next := range order[1:] {
		order[n].Code = fallInto(order[n].Code, next.Label)
	}
	f.Blocks = order
}

// skipEmptyBlocks sends each jump past the blocks that only jump.
func skipEmptyBlocks(f *x86.Function) {
	leadsTo := map[*core.Label]*core.Label{}
	for _, b := range slices.Backward(f.Blocks) {
		if jump, ok := b.Code[0].(*x86.Jump); ok {
			leadsTo[b.Label] = cmp.Or(leadsTo[jump.Target], jump.Target)
		}
	}
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		if target := leadsTo[x86.TargetOf(i)]; target != nil {
			i = form.MapChildren(i, func(form.Node) form.Node { return target })
		}
		return append(code, i)
	})
}

// reachable gives the blocks that some path from the first leads to.
func reachable(blocks []*x86.Block) map[*core.Label]*x86.Block {
	all, reached := map[*core.Label]*x86.Block{}, map[*core.Label]*x86.Block{blocks[0].Label: blocks[0]}
	for _, b := range blocks {
		all[b.Label] = b
	}
	for work := []*x86.Block{blocks[0]}; len(work) > 0; work = work[1:] {
		for _, i := range work[0].Code {
			if target := x86.TargetOf(i); target != nil && reached[target] == nil {
				reached[target], work = all[target], append(work, all[target])
			}
		}
	}
	return reached
}

// successor chooses the waiting block that should follow b, or gives nil.
func successor(b *x86.Block, waiting map[*core.Label]*x86.Block) *x86.Block {
	branch, jump := ending(b.Code)
	if jump == nil {
		return nil
	}
	usual := waiting[jump.Target]
	if branch == nil || waiting[branch.Target] == nil || waiting[branch.Target].Cold {
		return usual
	}
	if usual == nil || usual.Cold || leavesFunction(usual) && !leavesFunction(waiting[branch.Target]) {
		return waiting[branch.Target]
	}
	return usual
}

func leavesFunction(b *x86.Block) bool { return x86.TargetOf(b.Code[len(b.Code)-1]) == nil }

// ending gives the jump that ends code and the branch just before it, if it has them.
func ending(code []x86.Instruction) (branch *x86.JumpIf, jump *x86.Jump) {
	jump, _ = code[len(code)-1].(*x86.Jump)
	branch, _ = code[max(0, len(code)-2)].(*x86.JumpIf)
	return branch, jump
}

func fallInto(code []x86.Instruction, next *core.Label) []x86.Instruction {
	switch branch, jump := ending(code); {
	case jump != nil && jump.Target == next:
		return code[:len(code)-1]
	case jump != nil && branch != nil && branch.Target == next:
		return append(code[:len(code)-2], form.At(branch.Span(), &x86.JumpIf{Condition: branch.Condition.Not(), Target: jump.Target}))
	}
	return code
}
