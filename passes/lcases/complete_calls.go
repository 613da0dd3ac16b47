package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// CompleteCalls gives every call one argument, or one hole, for each that its function takes.
var CompleteCalls = pass.New(pass.Info{
	Name: "complete-calls", From: lcases.Positional, To: lcases.Typed,
	Summary: "Give a call a hole for each argument that it lacks",
	Purpose: `
A call may leave out its last arguments, and may give the first few as one tuple. Both become a
partial application, which has the type of what is missing, and all arguments in their places:

    (short-call (Int Char) F 7)  =>  (partial Char F 7 (_))

    (spread-call (Int Int Char) 2 F PAIR)
    =>
    (let arguments.1 PAIR (partial Char F (item 1 arguments.1) (item 2 arguments.1) (_)))`,
	Example: pass.Lcases(`
main : IO
  = print(apply(max(3))to_all([1, 4]))`),
}, completeCalls)

func completeCalls(p *lcases.Program) *lcases.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch call := n.(type) {
		case *lcases.ShortCall:
			return withHoles(call)
		case *lcases.SpreadCall:
			tuple := lcases.NewVar("arguments")
			short := &lcases.ShortCall{Takes: call.Takes, Func: call.Func, Args: lcases.ItemsOf(tuple, call.Count)}
			return &lcases.Let{Var: tuple, Value: call.Tuple, Body: withHoles(short)}
		}
		return n
	})
}

func withHoles(call *lcases.ShortCall) *lcases.Partial {
	args := slices.Clone(call.Args)
	for len(args) < len(call.Takes) {
		args = append(args, &lcases.Hole{})
	}
	return &lcases.Partial{Missing: lcases.ProductOf(call.Missing()...), Func: call.Func, Args: args}
}
