package x86

import (
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// AssignHomes carries out the allocation.
var AssignHomes = pass.New(pass.Info{
	Name: "assign-homes", From: x86.Allocated, To: x86.Homed,
	Summary: "Replace each variable by its home, and drop the moves that then do nothing",
	Purpose: `
With n.1 and sum.1 both at home in %rbx, and total.1 in the frame:

    (movq n.1 sum.1) (addl total.1 sum.1)  =>  (addl (slot 0) %rbx)`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program {
	out := x86.MapFunctions(p, assignHomes)
	out.Allowed = nil
	return out
})

func assignHomes(f *x86.Function) {
	homes := make(map[*x86.Var]x86.Operand, len(f.Homes))
	for _, home := range f.Homes {
		homes[home.Var] = home.Place
	}
	substitute(f, homes)
	f.Variables, f.Homes = nil, nil
	for _, b := range f.Blocks {
		b.Live = nil
	}
}

func substitute(f *x86.Function, places map[*x86.Var]x86.Operand) {
	var replace func(form.Node) form.Node
	replace = func(n form.Node) form.Node {
		if v, ok := n.(*x86.Var); ok {
			if slot, inFrame := places[v].(*x86.Slot); inFrame {
				return &x86.Slot{Number: slot.Number}
			} else if places[v] != nil {
				return places[v]
			}
		}
		return form.MapChildren(n, replace)
	}
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		i = form.MapChildren(i, replace)
		if move, ok := i.(*x86.Operation); ok && move.Op == x86.Move && samePlace(move.Operands[0], move.Operands[1]) {
			return code
		}
		return append(code, i)
	})
}

func samePlace(a, b x86.Operand) bool {
	first, aInFrame := a.(*x86.Slot)
	second, bInFrame := b.(*x86.Slot)
	return a == b || aInFrame && bInFrame && first.Number == second.Number
}
