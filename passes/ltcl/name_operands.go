package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var nameOperands = pass.New(pass.Info{
	Name: "name-operands", From: ltcl.Boxed, To: ltcl.Named,
	Summary: "Give every operand a name, in the order of evaluation",
	Purpose: `
A set may hide in any operand. Naming the operands brings it out as a step of the block. A variable
that is assigned is copied first if more operands follow, since one of those might change it:

    (+ n.1 (set n.1 (* n.1 2)))    =>    (let n.2 n.1)
                                         (set n.1 (* n.1 2))
                                         (+ n.2 n.1)

With its test named, a when is just an if that gives the test when it fails.`,
	Example: pass.Ltcl(`
var n = 1
call println(n + (n = n * 2))`),
}, nameAllOperands)

func nameAllOperands(p *ltcl.Program) *ltcl.Program {
	n := namer{assigned: map[ltcl.Expr]bool{}}
	form.Each(p, func(set *ltcl.Set) { n.assigned[set.Var] = true })
	return mapBodies(p, n.body)
}

type namer struct{ assigned map[ltcl.Expr]bool }

func (n namer) body(e ltcl.Expr) ltcl.Expr { return inBlock(e, n.step) }

// step adds to b all that e does before its last step, and returns that step.
func (n namer) step(b *steps, e ltcl.Expr) ltcl.Expr {
	switch e := e.(type) {
	case *ltcl.Block:
		return b.open(e, n.step)
	case *ltcl.Let:
		return &ltcl.Let{Vars: e.Vars, Value: form.At(e.Value.Span(), n.step(b, e.Value))}
	case *ltcl.Set:
		b.add(e.Span(), &ltcl.Set{Var: e.Var, Value: form.At(e.Value.Span(), n.step(b, e.Value))})
		return e.Var
	case *ltcl.LetRec:
		return mapLocalBodies(e, n.body)
	case *ltcl.Lambda:
		return &ltcl.Lambda{Params: e.Params, Body: n.body(e.Body)}
	case *ltcl.If:
		return &ltcl.If{Cond: n.test(b, e.Cond), Then: n.body(e.Then), Else: n.body(e.Else)}
	case *ltcl.When:
		test := n.test(b, e.Cond)
		return &ltcl.If{Cond: test, Then: n.body(e.Then), Else: test}
	case *ltcl.While:
		return &ltcl.While{Cond: inBlock(e.Cond, n.test), Body: n.body(e.Body)}
	}
	pending := 0 // the operands to come that may do something
	form.EachChild(e, func(operand form.Node) {
		if !ltcl.IsAtom(operand) {
			pending++
		}
	})
	return form.MapChildren(e, func(operand form.Node) form.Node {
		if !ltcl.IsAtom(operand) {
			pending--
		}
		atom := n.atom(b, operand.(ltcl.Expr), nameFor(operand))
		if pending > 0 && n.assigned[atom] {
			return b.name(e.Span(), atom.(*ltcl.Var).Name, atom)
		}
		return atom
	})
}

func (n namer) test(b *steps, e ltcl.Expr) ltcl.Expr { return n.atom(b, e, "test") }

// atom adds e to b, and returns a variable or a constant that holds its value.
func (n namer) atom(b *steps, e ltcl.Expr, name string) ltcl.Expr {
	last := n.step(b, e)
	switch store := last.(type) { // each gives what it stores
	case *ltcl.SetBox:
		b.add(e.Span(), store)
		return store.Value
	case *ltcl.SetGlobal:
		b.add(e.Span(), store)
		return store.Value
	}
	if ltcl.IsAtom(last) {
		return last
	}
	return b.name(e.Span(), name, last)
}

var resultNames = map[ltcl.Operator]string{
	ltcl.Plus: "sum", ltcl.Minus: "difference", ltcl.Times: "product", ltcl.Divide: "quotient", ltcl.Modulo: "remainder",
	ltcl.Less: "less", ltcl.Greater: "greater", ltcl.Same: "same",
}

// nameFor names an operand after what it is.
func nameFor(operand form.Node) string {
	switch e := operand.(type) {
	case *ltcl.Binary:
		return resultNames[e.Op]
	case *ltcl.GetGlobal:
		return string(e.Name)
	case *ltcl.Unbox:
		return e.Box.Name
	case *ltcl.Lambda:
		return "closure"
	case *ltcl.Call:
		return "result"
	}
	return "value"
}
