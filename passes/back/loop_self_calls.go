// Package back makes control explicit, and builds the LLVM module.
package back

import (
	"slices"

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
stay in registers. A parameter that every such call passes on unchanged stays out of the loop. This
comes after insert-refcounts so that a loop can borrow, as functions do.`,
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

// loopSelfCalls hands the parameters that change over to the loop, and gives the function fresh ones.
func loopSelfCalls(f *core.Function) *core.Function {
	var selfCalls []*core.Call
	core.EachExit(f.Body, func(exit core.Expr) {
		if call, ok := exit.(*core.Call); ok && call.Func == f.Name {
			selfCalls = append(selfCalls, call)
		}
	})
	if len(selfCalls) == 0 {
		return f
	}
	params, loop := slices.Clone(f.Params), &core.Point{Label: core.NewLabel("loop")}
	var changing []int
	for i, param := range f.Params {
		if slices.ContainsFunc(selfCalls, func(call *core.Call) bool { return call.Args[i] != param }) {
			changing, params[i], loop.Params = append(changing, i), param.Fresh(), append(loop.Params, param)
		}
	}
	jump := func(args []core.Expr) core.Expr {
		jump := &core.Jump{Label: loop.Label}
		for _, i := range changing {
			jump.Args = append(jump.Args, args[i])
		}
		return jump
	}
	loop.Body = core.MapExits(f.Body, func(exit core.Expr) core.Expr {
		if call, ok := exit.(*core.Call); ok && call.Func == f.Name {
			return jump(call.Args)
		}
		return exit
	})
	body := form.At(f.Body.Span(), &core.Join{Body: jump(core.Uses(params)), Point: loop})
	return form.At(f.Span(), &core.Function{Name: f.Name, Params: params, Result: f.Result, Body: body})
}
