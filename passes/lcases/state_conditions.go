package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
	"albsc/passes/pass"
)

// StateConditions turns assumptions into conditions.
var StateConditions = pass.New(pass.Info{
	Name: "state-conditions", From: lcases.Justified, To: lcases.Conditioned,
	Summary: "Make each assumed claim a condition of its definition, and drop the reasons",
	Purpose: `
What a polymorphic definition assumes, each of its uses must prove. So the claim moves from the body
to the nearest signature with type variables, unless the program has written it there:

    (define show (for-all (A) () ...) (proven (global print A) (assumed CLAIM)))
    =>
    (define show (for-all (A) (CLAIM) ...) (global print A))

A claim that was proven asks nothing of anyone. The types at a use are enough for monomorphise to
choose the same theorem again, and to choose one for each assumption in each copy.`,
	Example: pass.Lcases(`
show : A => IO
  = x => print(x)

main : IO
  = show(true)`),
}, stateConditions)

func stateConditions(p *lcases.Program) *lcases.Program {
	var assumed []*lcases.Claim // in the polymorphic definition that is being visited
	var visit func(form.Node) form.Node
	define := func(signature lcases.Type, body lcases.Expr) (lcases.Type, lcases.Expr) {
		if len(lcases.SchemeOf(signature).Vars) == 0 {
			return signature, visit(body).(lcases.Expr)
		}
		outer := assumed
		assumed = nil
		body = visit(body).(lcases.Expr)
		signature, assumed = logic.WithConditions(signature, assumed), outer
		return signature, body
	}
	visit = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *lcases.Definition:
			n = form.Copy(n)
			n.Type, n.Body = define(n.Type, n.Body)
			return n
		case *lcases.Local:
			n = form.Copy(n)
			n.Type, n.Body = define(n.Type, n.Body)
			return n
		case *lcases.Proven:
			for _, reason := range n.Reasons {
				if assumption, ok := reason.(*lcases.Assumed); ok {
					assumed = append(assumed, assumption.Claim)
				}
			}
			return visit(n.Value)
		}
		return form.MapChildren(n, visit)
	}
	return form.MapChildren(p, visit)
}
