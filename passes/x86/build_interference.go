package x86

import (
	"slices"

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
	neighbours := make(map[*x86.Var][]x86.Location, len(f.Vars()))
	add := func(from, to x86.Location) {
		if v, ok := from.(*x86.Var); ok {
			neighbours[v] = append(neighbours[v], to)
		}
	}
	f.EachConflict(func(_ x86.Instruction, written, live x86.Location) {
		add(written, live)
		add(live, written)
	})
	f.Graph = nil
	listedFor := make(map[x86.Location]*x86.Var, len(f.Vars())) // to drop repeats
	for _, v := range f.Vars() {
		once := slices.DeleteFunc(neighbours[v], func(l x86.Location) bool {
			repeats := listedFor[l] == v
			listedFor[l] = v
			return repeats
		})
		f.Graph = append(f.Graph, &x86.Conflicts{Var: v, Neighbours: once})
	}
}
