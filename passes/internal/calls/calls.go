// Package calls works out which functions of a Core program call which.
package calls

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/graph"
)

// AnyClosure stands in a Graph for the unknown callee of a call-closure. It leads to the code of
// every closure.
const AnyClosure form.Name = "(any closure)"

// MostCaptures is the most variables that are passed to a function in place of its closure. Without a
// limit, each in a chain of local functions would be passed the captures of all before it.
const MostCaptures = 16

// Graph is a call graph.
type Graph struct {
	// Groups are the sets of functions that lead to each other, callees first.
	Groups  [][]form.Name
	callees map[form.Name][]form.Name
	group   map[form.Name]int
}

// All returns the graph of all of p's calls.
func All(p *core.Program) *Graph {
	return newGraph(p.Functions, IsCode, func(body core.Expr, visit func(core.Expr)) { form.Each(body, visit) })
}

// Tail returns the graph of p's tail calls. Only those on a cycle of it can pile up.
func Tail(p *core.Program) *Graph { return TailAmong(p.Functions, IsCode) }

// TailAmong is Tail where types do not tell which functions are the code of a closure.
func TailAmong(functions []*core.Function, isCode func(*core.Function) bool) *Graph {
	return newGraph(functions, isCode, core.EachExit)
}

func newGraph(functions []*core.Function, isCode func(*core.Function) bool, each func(core.Expr, func(core.Expr))) *Graph {
	g := &Graph{callees: map[form.Name][]form.Name{}, group: map[form.Name]int{}}
	names := make([]form.Name, len(functions))
	for i, f := range functions {
		names[i] = f.Name
		if isCode(f) {
			g.callees[AnyClosure] = append(g.callees[AnyClosure], f.Name)
		}
		each(f.Body, func(e core.Expr) {
			if callee, ok := Callee(e); ok {
				g.callees[f.Name] = append(g.callees[f.Name], callee)
			}
		})
	}
	g.Groups = graph.Components(names, func(f form.Name) []form.Name { return g.callees[f] })
	for i, group := range g.Groups {
		for _, name := range group {
			g.group[name] = i + 1
		}
	}
	return g
}

// IsCode reports whether f has the signature of a closure's code: its first parameter is a function of
// the others.
func IsCode(f *core.Function) bool {
	if len(f.Params) == 0 {
		return false
	}
	self, ok := f.Params[0].Type.(*core.FuncType)
	return ok && core.Equal(self, &core.FuncType{Params: core.TypesOf(f.Params[1:]), Result: f.Result})
}

// Callee says what e calls, if it is any kind of call.
func Callee(e core.Expr) (name form.Name, isCall bool) {
	switch e := e.(type) {
	case *core.Call:
		return e.Func, true
	case *core.CallClosure, *core.CallAddress:
		return AnyClosure, true
	}
	return "", false
}

// OnCycle reports whether callee, which caller calls, can lead back to caller.
func (g *Graph) OnCycle(caller, callee form.Name) bool { return g.group[caller] == g.group[callee] }

// IsRecursive reports whether f can lead back to itself.
func (g *Graph) IsRecursive(f form.Name) bool {
	return g.group[f] > 0 && len(g.Groups[g.group[f]-1]) > 1 || slices.Contains(g.callees[f], f)
}
