package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// InlineValues moves a where value that has one use to that use.
var InlineValues = pass.New(pass.Info{
	Name: "inline-values", From: lcases.Trees, To: lcases.Trees,
	Summary: "Move each where value that is used once to its use, and drop those never used",
	Purpose: `
A where value is evaluated on first use. If it has only one, it can simply stand there:

    (where (define tax.1 Int (apply (global rate) n.1)) (if due.1 tax.1 0))
    =>
    (if due.1 (apply (global rate) n.1) 0)

That is not so if the use is inside a function that the value is outside of: the function may run
many times, and the value must be evaluated at most once.`,
	Example: pass.Lcases(`
total : Int => Int
  = price => price + tax
  where
  tax : Int
    = div(price, 5)

main : IO
  = print(total(50))`),
}, inlineValues)

func inlineValues(p *lcases.Program) *lcases.Program {
	p = withStrictSwitches(p, lazyVars(p))
	in := inliner{values: map[*lcases.Var]*whereValue{}}
	in.count(p, 0)
	return form.MapChildren(p, in.inline)
}

type inliner struct{ values map[*lcases.Var]*whereValue }

type whereValue struct {
	*lcases.Local
	depth int // how many functions are around it
	uses  int // a use inside a further function counts as two, since it may run many times
}

func (v *whereValue) moves() bool { return v.uses == 1 && !lcases.IsFunction(v.Body) }

// count looks at the body of a value only once the value is used, so what only unused ones use is unused.
func (in inliner) count(n form.Node, depth int) {
	switch n := n.(type) {
	case *lcases.Var:
		if v := in.values[n]; v != nil {
			first := v.uses == 0
			if v.uses++; depth > v.depth {
				v.uses++
			}
			if first {
				in.count(v.Body, v.depth)
			}
		}
		return
	case *lcases.Where:
		for _, local := range n.Locals {
			in.values[local.Var] = &whereValue{Local: local, depth: depth}
		}
		in.count(n.Body, depth)
		return
	case *lcases.Lambda, *lcases.Thunk:
		depth++
	}
	form.EachChild(n, func(child form.Node) { in.count(child, depth) })
}

func (in inliner) inline(n form.Node) form.Node {
	switch e := n.(type) {
	case *lcases.Var:
		if v := in.values[e]; v != nil && v.moves() {
			return in.inline(v.Body)
		}
	case *lcases.Where:
		kept := slices.DeleteFunc(slices.Clone(e.Locals), func(l *lcases.Local) bool {
			return in.values[l.Var].uses == 0 || in.values[l.Var].moves()
		})
		if len(kept) == 0 {
			return in.inline(e.Body)
		}
		n = &lcases.Where{Locals: kept, Body: e.Body}
	}
	return form.MapChildren(n, in.inline)
}
