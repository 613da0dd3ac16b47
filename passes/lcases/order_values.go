package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/graph"
	"albsc/passes/pass"
)

// OrderValues evaluates where values at a fixed point of the code, wherever no one could tell.
var OrderValues = pass.New(pass.Info{
	Name: "order-values", From: lcases.Trees, To: lcases.Trees,
	Summary: "Evaluate a where value in a plain let wherever its first use is certain",
	Purpose: `
The values of a where are sorted by what they use, and each sinks to the smallest expression that
holds all its uses. If evaluating that is certain to reach a use, the value gets a let just before:

    (where (define half.1 Int E) (apply (global f) (apply (global g) n.1) half.1 half.1))
    =>
    (let earlier.1 (apply (global g) n.1) (let half.1 E (apply (global f) earlier.1 half.1 half.1)))

What ran before it still does, so errors keep their order. A value that is cheap and cannot fail
gets a let anyway, and a step of arithmetic is simply repeated. Only what is left stays lazy.`,
	Example: pass.Lcases(`
square_of_next : Int => Int
  = n => next * next
  where
  next : Int
    = n + 1

main : IO
  = print(square_of_next(4))`),
}, orderValues)

func orderValues(p *lcases.Program) *lcases.Program {
	const fuel = 100_000 // nodes that may be copied into branches
	o := &orderer{Index: lcases.NewIndex(p), lazy: lazyVars(p), fuel: fuel}
	return rewriteEach(withStrictSwitches(p), o.where)
}

type orderer struct {
	*lcases.Index
	lazy map[*lcases.Var]bool
	fuel int
}

func (o *orderer) where(e *lcases.Where) form.Node {
	locals, uses := map[*lcases.Var]*lcases.Local{}, map[*lcases.Local][]*lcases.Local{}
	for _, local := range e.Locals {
		locals[local.Var] = local
	}
	for _, local := range e.Locals {
		form.Each(local, func(v *lcases.Var) {
			if locals[v] != nil {
				uses[local] = append(uses[local], locals[v])
			}
		})
	}
	groups := graph.Components(e.Locals, func(l *lcases.Local) []*lcases.Local { return uses[l] })
	isPlain := func(group []*lcases.Local) bool {
		return len(group) == 1 && !lcases.IsFunction(group[0].Body) && !slices.Contains(uses[group[0]], group[0])
	}
	for _, group := range groups {
		if isPlain(group) && o.isCheap(group[0].Body, false) {
			o.lazy[group[0].Var] = false
		}
	}
	body, finder := e.Body, newFinder(groups)
	for _, group := range slices.Backward(groups) {
		switch first := group[0]; {
		case isPlain(group) && !o.lazy[first.Var]:
			body = &lcases.Let{Var: first.Var, Value: first.Body, Body: body}
		case isPlain(group):
			if p := (placement{o, first, finder}); p.uses(body) {
				body = p.sink(body).(lcases.Expr)
			}
		default:
			body = &lcases.Where{Locals: group, Body: body}
		}
	}
	return body
}

// isCheap reports whether e takes a few steps and binds nothing. It cannot fail either, unless it
// may, and then it allocates nothing.
func (o *orderer) isCheap(e lcases.Expr, mayFail bool) bool {
	const most = 12
	size, cheap := 0, true
	form.Walk(e, func(n form.Node) bool {
		switch n := n.(type) {
		case lcases.Literal, *lcases.Text, *lcases.Tuple, *lcases.Item:
		case *lcases.Var:
			cheap = cheap && !o.lazy[n]
		case *lcases.Make:
			cheap = cheap && (n.Payload == nil || !mayFail)
		case *lcases.MakeList:
			cheap = cheap && (len(n.Items) == 0 || !mayFail)
		case *lcases.Prim:
			p := lcases.Primitives[n.Name]
			cheap = cheap && p.OnScalars() && (mayFail || !p.Fails)
		default:
			cheap = false
		}
		size++
		return cheap && size <= most
	})
	return cheap && size <= most
}

// isInert reports whether evaluating e does nothing that could be seen.
func (o *orderer) isInert(e lcases.Expr) bool {
	if g, ok := e.(*lcases.Global); ok {
		e = o.Definitions[g.Name].Body
	}
	return lcases.IsFunction(e) || o.isCheap(e, false)
}
