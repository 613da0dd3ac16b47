package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/graph"
	"albsc/passes/pass"
)

// SortValues splits each where into its strongly connected components.
var SortValues = pass.New(pass.Info{
	Name: "sort-values", From: lcases.Trees, To: lcases.Sorted,
	Summary: "Nest the values of a where so that each comes after those that it uses",
	Purpose: `
Only values that need each other stay together. Each such group gets a where of its own:

    (where (define area.1 Int (apply (global f) side.1 side.1)) (define side.1 Int 3) E)
    =>
    (let side.1 3 (where (define area.1 Int (apply (global f) side.1 side.1)) E))

A value that takes a few steps and cannot fail gets a let at once: to evaluate it for nothing costs
less than to remember whether it has been.`,
	Example: pass.Lcases(`
tiles : Int => Int
  = rooms => area * area
  where
  area, side : all Int
    = rooms * side * side, 3

main : (Int)FromIO
  = wrap(tiles(2))`),
}, sortValues)

func sortValues(p *lcases.Program) *lcases.Program {
	lazy := lazyVars(p)
	return rewriteEach(p, func(e *lcases.Where) form.Node {
		uses := e.Uses()
		groups := graph.Components(e.Locals, func(l *lcases.Local) []*lcases.Local { return uses[l] })
		// What a value uses comes first, so one that uses only cheap values can be cheap itself.
		eager := map[*lcases.Local]bool{}
		for _, group := range groups {
			if local := group[0]; len(group) == 1 && isHarmless(local.Body, lazy) {
				eager[local], lazy[local.Var] = true, false
			}
		}
		body := e.Body
		for _, group := range slices.Backward(groups) {
			if local := group[0]; eager[local] {
				body = &lcases.Let{Var: local.Var, Value: local.Body, Body: body}
			} else {
				body = &lcases.Where{Locals: group, Body: body}
			}
		}
		return body
	})
}
