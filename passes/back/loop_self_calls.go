// Package back makes control explicit, and builds the LLVM module.
package back

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// LoopSelfCalls turns tail recursion into loops.
var LoopSelfCalls = pass.New(pass.Info{
	Name: "loop-self-calls", From: core.Fused, To: core.Fused, Optimises: true,
	Summary: "Turn a function's tail calls to itself into jumps",
	Purpose: `
A function that ends by calling itself is a loop:

    (function count ((n.1 int)) unit ... (call count n.2))
    =>
    (function count ((n.1 int)) unit
      (join (jump loop.1 n.1)
        (point loop.1 ((n.2 int)) ... (jump loop.1 n.3))))

The tail call already ran in constant stack, but a jump has no limit on its arguments, so they all
stay in registers. This comes after insert-refcounts so that a loop can borrow, as functions do.`,
	Example: pass.ALBS(`
{int : void} count = n [
    if n > 0 [ print n; count (n - 1); ]
]
count 3;`),
}, func(p *core.Program) *core.Program {
	functions := make([]*core.Function, len(p.Functions))
	for i, f := range p.Functions {
		functions[i] = loopSelfCalls(f)
	}
	return p.WithFunctions(functions)
})

// loopSelfCalls hands the parameters over to the loop, and gives the function fresh ones.
func loopSelfCalls(f *core.Function) *core.Function {
	loop := core.NewLabel("loop")
	body := core.MapExits(f.Body, func(exit core.Expr) core.Expr {
		if call, ok := exit.(*core.Call); ok && call.Func == f.Name {
			return &core.Jump{Label: loop, Args: call.Args}
		}
		return exit
	})
	if body == f.Body {
		return f
	}
	params, _ := core.FreshVars(f.Params)
	join := form.At(f.Body.Span(), &core.Join{
		Body:  &core.Jump{Label: loop, Args: core.Uses(params)},
		Point: &core.Point{Label: loop, Params: f.Params, Body: body},
	})
	return form.At(f.Span(), &core.Function{Name: f.Name, Params: params, Result: f.Result, Body: join})
}
