// Package growth finds the lists and the buffers that may be added to. For those it matters who
// else holds them, since that decides between claiming a slot and copying.
package growth

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// Analysis follows each addition backward, through copies, tails, jumps and calls by name.
type Analysis struct {
	params  map[form.Name][]*core.Var
	sources map[core.Expr][]core.Expr
	grows   map[core.Expr]bool
}

// Find analyses functions whose operands are atoms.
func Find(functions []*core.Function) Analysis {
	a := Analysis{params: map[form.Name][]*core.Var{}, sources: map[core.Expr][]core.Expr{}}
	for _, f := range functions {
		a.params[f.Name] = f.Params
	}
	var addedTo []core.Expr
	flow := func(to []*core.Var, from []core.Expr) {
		for i, v := range to {
			if len(to) == len(from) && isSequence(v) {
				a.sources[v] = append(a.sources[v], from[i])
			}
		}
	}
	pointParams, jumps := map[*core.Label][]*core.Var{}, []*core.Jump(nil)
	for _, f := range functions {
		form.Walk(f.Body, func(n form.Node) bool {
			switch n := n.(type) {
			case *core.Prim:
				addedTo = append(addedTo, a.AddedTo(n)...)
				return false
			case *core.Call:
				flow(a.params[n.Func], n.Args)
				return false
			case *core.Point:
				pointParams[n.Label] = n.Params
			case *core.Jump:
				jumps = append(jumps, n)
				return false
			case *core.Let:
				if !slices.ContainsFunc(n.Vars, isSequence) {
					break
				}
				core.EachExit(n.Value, func(exit core.Expr) {
					if part, ok := exit.(*core.Prim); ok && part.Op == core.ListDrop {
						exit = part.Args[0]
					}
					flow(n.Vars, core.Items(exit))
				})
			}
			return !core.IsAtom(n)
		})
	}
	for _, jump := range jumps {
		flow(pointParams[jump.Label], jump.Args)
	}
	a.grows = a.Origins(addedTo)
	return a
}

// Origins gives the lists, and all that they may be copies or tails of.
func (a Analysis) Origins(lists []core.Expr) map[core.Expr]bool {
	found, pending := map[core.Expr]bool{}, slices.Clone(lists)
	for i := 0; i < len(pending); i++ {
		if v := pending[i]; !found[v] {
			found[v], pending = true, append(pending, a.sources[v]...)
		}
	}
	return found
}

func isSequence(v *core.Var) bool { return core.ElemOf(v.Type) != nil }

// AddedTo lists the operands that the operation or call e may add to.
func (a Analysis) AddedTo(e core.Expr) (operands []core.Expr) {
	switch e := e.(type) {
	case *core.Prim:
		switch e.Op {
		case core.ListPushFront, core.ListPushBack, core.BufferPushFront, core.BufferPushBack:
			return e.Args[:1]
		case core.ListConcat:
			return e.Args
		case core.BufferConcat:
			return []core.Expr{e.Args[0], e.Args[3]}
		}
	case *core.Call:
		for i, param := range a.params[e.Func] {
			if a.grows[param] {
				operands = append(operands, e.Args[i])
			}
		}
	}
	return operands
}
