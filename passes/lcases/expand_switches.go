package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// ExpandSwitches leaves a switch only where there is a tag to look at.
var ExpandSwitches = pass.New(pass.Info{
	Name: "expand-switches", From: lcases.Spread, To: lcases.Branching,
	Summary: "Turn each switch on a number, a character or a Bool into a chain of ifs",
	Purpose: `
These values will be Core's scalars, which have no cases to match:

    (switch n.1 (equal 0 A) (equal 1 B) C)
    =>
    (if (primitive %int_eq n.1 0) A (if (primitive %int_eq n.1 1) B C))

LLVM makes a jump table of such a chain where that pays. An if takes any expression, so a Bool that
had a name only for the sake of its switch loses it.`,
	Example: pass.Lcases(`
grade : Int => Char
  = cases
    10 => 'a'
    9 => 'b'
    ... => 'c'

main : IO
  = print_line([grade(9)])`),
}, expandSwitches)

func expandSwitches(p *lcases.Program) *lcases.Program {
	uses := map[*lcases.Var]int{} // complete for a let's variable by the time that the let is rewritten
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch e := n.(type) {
		case *lcases.Var:
			uses[e]++
		case *lcases.Switch:
			return chainOfIfs(e, uses)
		case *lcases.Let:
			if test, ok := e.Body.(*lcases.If); ok && test.Cond == lcases.Expr(e.Var) && uses[e.Var] == 1 {
				return &lcases.If{Cond: e.Value, Then: test.Then, Else: test.Else}
			}
		}
		return n
	})
}

// chainOfIfs builds from the last arm, which needs no test if there is no else.
func chainOfIfs(e *lcases.Switch, uses map[*lcases.Var]int) lcases.Expr {
	chain, tests := e.Else, 0
	for _, arm := range slices.Backward(e.Arms) {
		switch arm := arm.(type) {
		case *lcases.LiteralArm:
			equal := &lcases.Prim{Name: equalityOf(arm.Literal), Args: []lcases.Expr{e.Value, arm.Literal}}
			chain = &lcases.If{Cond: equal, Then: arm.Body, Else: chain}
		case *lcases.FieldsArm:
			switch {
			case !lcases.IsTruth(arm.Case):
				return e
			case chain == nil:
				chain = arm.Body
				continue
			case arm.Case == lcases.True:
				chain = &lcases.If{Cond: e.Value, Then: arm.Body, Else: chain}
			default:
				chain = &lcases.If{Cond: e.Value, Then: chain, Else: arm.Body}
			}
		}
		tests++
	}
	uses[e.Value] += tests - 1 // the tests take the place of the switch's one use
	return chain
}

func equalityOf(literal lcases.Literal) form.Name {
	switch literal.(type) {
	case *lcases.Integer:
		return "%int_eq"
	case *lcases.Decimal:
		return "%real_eq"
	}
	return "%char_eq"
}
