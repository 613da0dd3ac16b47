// Package recursion finds, in a program of Core, the recursion that cannot end. Each front end has a
// pass that puts the findings in the words of its own language.
//
// There are two kinds. Both are certain, so neither is ever a guess about a right program:
//
//	f(n) = n * f(n - 1)                  no base case: every path calls f (base_case.go)
//	f(n) = if n > 0 then f(n) else 0     no progress: the call starts f just as before (progress.go)
//
// Only the functions on a cycle of the call graph are looked into.
package recursion

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/graph"
)

// Function is a top-level or local function that has a name.
type Function struct {
	Name   string
	Span   source.Span
	Params []*core.Var
	Body   core.Expr
	// Pure is for a front end to set. It promises that the only effect of a call is the input and
	// output that the graph shows: mutation is invisible, and unknown functions do nothing.
	Pure bool

	callees []*Function
	effect  effect // the strongest that a call can have
}

// effect is what running some code can do, other than give a value.
type effect uint8

const (
	noEffect effect = iota
	mutation
	unknown // that of a call of an unknown function
	inputOutput
)

// possible gives e, or noEffect if f is Pure and so cannot have it.
func (f *Function) possible(e effect) effect {
	if f.Pure && e != inputOutput {
		return noEffect
	}
	return e
}

// Graph is the call graph of a program.
type Graph struct {
	Functions []*Function
	topLevel  map[form.Name]*Function
	local     map[*core.Var]*Function
}

// NewGraph finds the functions of p, and which calls which.
func NewGraph(p *core.Program) *Graph {
	g := &Graph{topLevel: map[form.Name]*Function{}, local: map[*core.Var]*Function{}}
	for _, f := range p.Functions {
		g.topLevel[f.Name] = g.add(string(f.Name), f.Span(), f.Params, f.Body)
	}
	for _, f := range p.Functions {
		g.scan(g.topLevel[f.Name], f.Body)
	}
	return g
}

func (g *Graph) add(name string, span source.Span, params []*core.Var, body core.Expr) *Function {
	f := &Function{Name: name, Span: span, Params: params, Body: body}
	g.Functions = append(g.Functions, f)
	return f
}

// scan notes the calls and the effects in a part of f, and adds the local functions there.
func (g *Graph) scan(f *Function, part form.Node) {
	addLocal := func(v *core.Var, lambda *core.Lambda) {
		g.local[v] = g.add(v.Name, lambda.Span(), lambda.Params, lambda.Body)
	}
	form.Walk(part, func(n form.Node) bool {
		switch n := n.(type) {
		case *core.Var, *core.Const, *core.Fail:
			return false
		case *core.Lambda: // what it does is no part of a call of f
			g.scan(&Function{}, n.Body)
			return false
		case *core.Let:
			if lambda, ok := n.Value.(*core.Lambda); ok && len(n.Vars) == 1 {
				addLocal(n.Vars[0], lambda)
				g.scan(g.local[n.Vars[0]], lambda.Body)
				return false
			}
		case *core.LetRec:
			for _, local := range n.Functions {
				addLocal(local.Var, local.Lambda)
			}
			for _, local := range n.Functions {
				g.scan(g.local[local.Var], local.Lambda.Body)
			}
			return false
		}
		if callee, _ := g.callee(n); callee != nil {
			f.callees = append(f.callees, callee)
		}
		f.effect = max(f.effect, g.effectOf(n))
		return true
	})
}

// callee gives the function that n calls and its arguments, if n is a call of a known function.
func (g *Graph) callee(n form.Node) (*Function, []core.Expr) {
	switch n := n.(type) {
	case *core.Call:
		return g.topLevel[n.Func], n.Args
	case *core.Apply:
		switch f := n.Func.(type) {
		case *core.FuncRef:
			return g.topLevel[f.Name], n.Args
		case *core.Var:
			return g.local[f], n.Args
		}
	}
	return nil, nil
}

// effectOf gives the effect of n itself, apart from that of its operands.
func (g *Graph) effectOf(n form.Node) effect {
	if callee, _ := g.callee(n); callee != nil {
		return callee.effect
	}
	switch n := n.(type) {
	case *core.Apply:
		return unknown
	case *core.SetGlobal:
		return mutation
	case *core.Prim:
		if n.Op == core.CellSet || n.Op == core.ArraySet {
			return mutation
		} else if n.Op.Effect == core.Changes {
			return inputOutput
		}
	}
	return noEffect
}

// Call is a call of a known function.
type Call struct {
	Caller, Callee *Function
	Span           source.Span
	InTailPosition bool
}

// Findings is the recursion in a program that cannot end.
type Findings struct {
	// NoBaseCase has groups of functions, in which every path through each calls one of the group.
	// A group is given by those calls, in the order of the text.
	NoBaseCase [][]Call
	// NoProgress has the other calls that start their own function just as it was started before.
	NoProgress []Call
}

// Find looks for endless recursion. It reports each place in the source once, however many copies
// of it a front end has made.
func (g *Graph) Find() Findings {
	var found Findings
	reported := map[source.Span]bool{}
	for _, group := range graph.Components(g.Functions, func(f *Function) []*Function { return f.callees }) {
		shareEffects(group)
		if len(group) == 1 && !slices.Contains(group[0].callees, group[0]) {
			continue
		}
		for _, calls := range g.withoutBaseCase(group) {
			if !reported[calls[0].Span] {
				found.NoBaseCase = append(found.NoBaseCase, calls)
			}
			for _, call := range calls {
				reported[call.Span] = true
			}
		}
		for _, f := range group {
			for _, call := range g.withoutProgress(f) {
				if !reported[call.Span] {
					found.NoProgress, reported[call.Span] = append(found.NoProgress, call), true
				}
			}
		}
	}
	return found
}

// shareEffects gives functions that lead to each other the effects of all that they call.
func shareEffects(group []*Function) {
	strongest := noEffect
	for _, f := range group {
		strongest = max(strongest, f.effect)
		for _, callee := range f.callees {
			strongest = max(strongest, callee.effect)
		}
	}
	for _, f := range group {
		f.effect = f.possible(strongest)
	}
}
