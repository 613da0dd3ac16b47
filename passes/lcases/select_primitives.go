package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// SelectPrimitives gives each primitive all its operands.
var SelectPrimitives = pass.New(pass.Info{
	Name: "select-primitives", From: lcases.Derived, To: lcases.Ground,
	Summary: "Turn each call of a built-in function into an operation, and wrap any other use in a lambda",
	Purpose: `
A primitive has no code of its own that could be passed around, so where it is wanted as a value it
is eta-expanded:

    (apply (built-in %int_lt) a.1 b.1)  =>  (primitive %int_lt a.1 b.1)
    (built-in %int_lt)                  =>  (lambda (x.1 y.1) (x Int Int) (primitive %int_lt x.1 y.1))

The three that are polymorphic become forms: fail, thunk and run.`,
	Example: pass.Lcases(`
on_pair : (Int^2 => Int) => Int
  = f => f(7, 2)

main : (Int)FromIO
  = wrap(on_pair(div) + 1)`),
}, func(p *lcases.Program) *lcases.Program { return form.MapChildren(p, selectPrimitives) })

func selectPrimitives(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Apply:
		if f, ok := n.Func.(*lcases.BuiltIn); ok && (len(n.Args) > 1 || !takesTwo(f)) {
			args := form.MapChildren(&lcases.Tuple{Items: n.Args}, selectPrimitives).Items
			return operationOf(f, args)
		}
	case *lcases.BuiltIn:
		params := []*lcases.Var{lcases.NewVar("x")}
		if takesTwo(n) {
			params = append(params, lcases.NewVar("y"))
		}
		return &lcases.Lambda{Params: params, Input: n.Type().Input, Body: operationOf(n, lcases.Operands(params))}
	}
	return form.MapChildren(n, selectPrimitives)
}

func takesTwo(f *lcases.BuiltIn) bool {
	p := lcases.Primitives[f.Name]
	return p != nil && len(p.Params) == 2
}

func operationOf(f *lcases.BuiltIn, args []lcases.Expr) lcases.Expr {
	switch f.Name {
	case lcases.FailPrimitive:
		return &lcases.Fail{Place: f.Place, Type: f.Types[0], Message: lcases.TupleOf(args...)}
	case lcases.ThunkPrimitive:
		return &lcases.Thunk{Body: lcases.TupleOf(args...)}
	case lcases.RunPrimitive:
		return &lcases.Run{Thunk: lcases.TupleOf(args...)}
	}
	return &lcases.Prim{Name: f.Name, Place: f.Place, Args: args}
}
