// Package closures takes functions out of each other, until all are top-level and a function value
// is plain data.
package closures

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// FindKnownCalls calls top-level functions by name.
var FindKnownCalls = pass.New(pass.Info{
	Name: "find-known-calls", From: core.Core, To: core.KnownCalls,
	Summary: "Call top-level functions by name, and wrap those used as values",
	Purpose: `
A call whose callee is a top-level function needs no function value at all:

    (apply (function-ref twice) 4)  =>  (call twice 4)

Anywhere else the function is a value, and becomes a lambda that calls it:

    (function-ref twice)  =>  (lambda ((n.1 int)) int (call twice n.1))

So there is one kind of function value from here on, and a top-level function never has to suit the
calling convention of closures.`,
	Example: pass.ALBS(`
{int : int} twice = n [ rtn 2 * n; ]
{{int : int} : int} atFour = f [ rtn f 4; ]
print atFour twice;`),
}, findKnownCalls)

func findKnownCalls(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	var find func(form.Node) form.Node
	find = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Apply:
			if callee, ok := n.Func.(*core.FuncRef); ok {
				return form.MapChildren(&core.Call{Func: callee.Name, Args: n.Args}, find)
			}
		case *core.FuncRef:
			f := index.Functions[n.Name]
			return forwarder(n.Span(), f.Name, nil, f.Params, f.Result)
		}
		return form.MapChildren(n, find)
	}
	return form.MapChildren(p, find)
}

// forwarder makes a lambda that calls callee with its own parameters after the given first ones.
func forwarder(use source.Span, callee form.Name, first, like []*core.Var, result core.Type) *core.Lambda {
	params, _ := core.FreshVars(like)
	args := append(core.Uses(first), core.Uses(params)...)
	return &core.Lambda{Params: params, Result: result, Body: form.At(use.AsTailCall(), &core.Call{Func: callee, Args: args})}
}
