// Package memory makes a program manage its memory, by counting references.
package memory

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"sync"
)

// takes reports whether e takes over its operand at position i. If not, it only borrows the operand,
// which must stay alive until e is done. For a call it is the callee that decides, and not this.
func takes(e core.Expr, i int) bool {
	switch e := e.(type) {
	case *core.Prim:
		return e.Op.Takes == core.TakesAll || e.Op.Takes == core.TakesLast && i == len(e.Args)-1
	case *core.Fail:
		return false
	}
	return true
}

// operandsOf is core.Operands, with an atom as its own operand: giving a value hands it over.
func operandsOf(e core.Expr) []core.Expr {
	if core.IsAtom(e) {
		return []core.Expr{e}
	}
	return core.Operands(e)
}

// lends reports whether e reads a reference out of something that goes on owning it.
func lends(e core.Expr) bool {
	prim, isPrim := e.(*core.Prim)
	_, isGlobal := e.(*core.GetGlobal)
	return isGlobal || isPrim && prim.Op.Lends
}

// loans says which variables of a function point into something that is immutable, or that does not
// change while they are needed, and so stay valid for as long as that does.
type loans struct {
	lender  map[*core.Var]*core.Var
	lent    map[*core.Var][]*core.Var // the inverse of lender
	lasting map[*core.Var]bool        // valid throughout the call, whatever the function does
}

func findLoans(f *core.Function, index *core.Index, w func() writers) *loans {
	steady := sync.OnceValue(func() map[*core.Var]bool { return w().steadyReads(f, index) })
	l := &loans{map[*core.Var]*core.Var{}, map[*core.Var][]*core.Var{}, map[*core.Var]bool{}}
	lend := func(from core.Expr, vars []*core.Var) {
		lender := from.(*core.Var)
		for _, v := range vars {
			if index.IsCounted(v.Type) {
				l.lender[v], l.lent[lender], l.lasting[v] = lender, append(l.lent[lender], v), l.lasting[lender]
			}
		}
	}
	form.Walk(f.Body, func(n form.Node) bool {
		switch n := n.(type) {
		case *core.Borrows:
			for _, param := range n.Params {
				l.lasting[param.(*core.Var)] = true
			}
		case *core.OpenClosure:
			lend(n.Closure, n.Vars)
		case *core.Match:
			for _, arm := range n.Arms {
				lend(n.Value, arm.Fields)
			}
		case *core.Let:
			if get, ok := n.Value.(*core.Prim); ok && (get.Op == core.BufferGet || get.Op.Lends && steady()[n.Vars[0]]) {
				lend(get.Args[0], n.Vars)
			} else if get, ok := n.Value.(*core.GetGlobal); ok && (!index.Globals[get.Name].Mutable || steady()[n.Vars[0]]) {
				l.lasting[n.Vars[0]] = true
			}
			return core.IsControl(n.Value)
		}
		return true
	})
	return l
}

// root follows v's lenders to the one that has none.
func (l *loans) root(v *core.Var) *core.Var {
	for l.lender[v] != nil {
		v = l.lender[v]
	}
	return v
}
