package x86

import (
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// BuildInterference builds the interference graph.
var BuildInterference = pass.New(pass.Info{
	Name: "build-interference", From: x86.Lives, To: x86.Interfering,
	Summary: "List, for each variable, the variables and registers that it cannot share a home with",
	Purpose: `
Two locations of one class interfere if one is written while the other is live. The pass goes
backwards through each block from the live sets of its targets, and adds an edge for each such pair:

    (conflicts n.1 total.1 %rax %rcx)

A move's destination does not interfere with its source, since the two hold the same value. That is
what lets the allocator give them one register. A call writes every caller-saved register, so a
variable that is live across a call conflicts with them all.`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, buildInterference) })

func buildInterference(f *x86.Function) {
	conflicts := make(map[*x86.Var]*x86.Conflicts, len(f.Vars()))
	f.Graph = nil
	for _, v := range f.Vars() {
		conflicts[v] = &x86.Conflicts{Var: v}
		f.Graph = append(f.Graph, conflicts[v])
	}
	known := map[[2]x86.Location]bool{}
	add := func(from, to x86.Location) {
		if v, ok := from.(*x86.Var); ok && !known[[2]x86.Location{from, to}] {
			known[[2]x86.Location{from, to}], conflicts[v].Neighbours = true, append(conflicts[v].Neighbours, to)
		}
	}
	f.EachConflict(func(_ x86.Instruction, written, live x86.Location) {
		add(written, live)
		add(live, written)
	})
}
