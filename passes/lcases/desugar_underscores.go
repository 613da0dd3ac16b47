package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// DesugarUnderscores turns expressions with holes into functions.
var DesugarUnderscores = pass.New(pass.Info{
	Name: "desugar-underscores", From: lcases.Plain, To: lcases.Filled,
	Summary: "Turn operators, tuples and fields with underscores into functions",
	Purpose: `
The underscores of one expression become the parameters of a function, from left to right:

    _ + "-" + _  =>  (lambda (hole.1 hole.2) (operator + (operator + hole.1 (text "-")) hole.2))

An underscore among the arguments of a call stays. Arguments may also be left out at the end, so
only the function's type can tell how many parameters the result has.`,
	Example: pass.Lcases(`
main : IO
  = print(filter([3, 8, 5])with(_ > 4))`),
}, desugarUnderscores)

func desugarUnderscores(p *lcases.Program) *lcases.Program {
	return rewriteEach(p, func(section *lcases.Section) form.Node {
		f := &lcases.Abstraction{}
		var fill func(form.Node) form.Node
		fill = func(n form.Node) form.Node {
			if _, ok := n.(*lcases.Hole); ok {
				f.Params = append(f.Params, form.At(n.Span(), lcases.NewVar("hole")))
				return f.Params[len(f.Params)-1]
			}
			if !lcases.ShowsHoles(n) {
				return n
			}
			return form.MapChildren(n, fill)
		}
		f.Body = fill(section.Body).(lcases.Expr)
		return f
	})
}
