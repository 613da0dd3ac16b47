package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// DesugarApplications removes the operators that no proposition defines.
var DesugarApplications = pass.New(pass.Info{
	Name: "desugar-applications", From: lcases.Filled, To: lcases.Untyped,
	Summary: "Turn arrows and composition into calls, and & and | into ifs",
	Purpose: `
These operators mean the same at every type, so they need no types to be taken away:

    x -> f, f <- x  =>  (call f x)
    f o> g          =>  (lambda (input.1) (call g (call f input.1)))
    a & b           =>  (if a b (global false))

Operands run from left to right, and once. Where a call would change that, a let names them first.`,
	Example: pass.Lcases(`
main : IO
  = "to be or not" -> (split_to_words o> length) -> print`),
}, desugarApplications)

func desugarApplications(p *lcases.Program) *lcases.Program {
	return rewriteEach(p, func(e *lcases.Operator) form.Node {
		var before lcases.Bindings
		name := func(operand lcases.Expr) lcases.Expr {
			if needsNoWork(operand) {
				return operand
			}
			return before.Name("operand", operand)
		}
		left, right := e.Left, e.Right
		switch e.Name {
		case "&":
			return &lcases.If{Cond: left, Then: right, Else: &lcases.Global{Name: lcases.False}}
		case "|":
			return &lcases.If{Cond: left, Then: &lcases.Global{Name: lcases.True}, Else: right}
		case "<-":
			return call(left, right)
		case "->":
			if !needsNoWork(right) {
				left = name(left)
			}
			return before.Around(call(right, left))
		case "o>", "<o":
			if left, right = name(left), name(right); e.Name == "<o" {
				left, right = right, left
			}
			input := lcases.NewVar("input")
			return before.Around(&lcases.Abstraction{Params: []*lcases.Var{input}, Body: call(right, call(left, input))})
		}
		return e
	})
}

func call(f, arg lcases.Expr) lcases.Expr { return &lcases.Call{Func: f, Args: []lcases.Expr{arg}} }

// needsNoWork reports whether e is a name, a literal or a function, and so may wait for its turn.
func needsNoWork(e lcases.Expr) bool {
	switch e.(type) {
	case *lcases.Var, *lcases.Use, *lcases.Global, *lcases.Abstraction, lcases.Literal, *lcases.Text:
		return true
	}
	return false
}
