package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExpandListCalls turns the call of a list into a loop.
var ExpandListCalls = pass.New(pass.Info{
	Name: "expand-list-calls", From: albs.Converted, To: albs.SingleCalls,
	Summary: "Replace each call of a list of functions by a loop over the list",
	Purpose: `
Calling a list calls each function in it, and gives the list of their results. A helper for the
list's type does that, from an index and the results so far:

    (apply-each fs.1 3)
    =>
    (apply (global call-each/<{int:int}>) fs.1 3 0 (list-of int))

The arguments become the helper's, so they are evaluated once, even if the list is empty. Where the
functions return void there are no results, and the last call is a tail call.`,
	Example: pass.ALBS(`
<{int int : int}> both = [(+), (*)];
print both 3 4;`),
}, expandListCalls)

func expandListCalls(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		if e, ok := n.(*albs.ApplyEach); ok {
			return x.callEach(e)
		}
		return n
	})
}

func (x *expander) callEach(e *albs.ApplyEach) albs.Expr {
	list := x.TypeOf(e.Funcs).(*albs.ListType)
	t, key := list.Elem.(*albs.FuncType), instance("call-each", list)
	fs, args, i := albs.NewVar("fs", list), newVars("arg", t.Params), albs.NewVar("i", albs.Int)
	unchanged := slices.Clip(append(vars(fs), args...))
	call := func() albs.Expr { return &albs.Apply{Func: item(fs, i), Args: uses(args)} }
	start := slices.Concat([]albs.Expr{e.Funcs}, e.Args, []albs.Expr{number(0)})

	if t.Result == albs.Void {
		return x.helper(key, append(unchanged, i), albs.Void, func(self caller) *albs.Block {
			return block(
				when(pastEnd(fs, i), rtn(albs.VoidLiteral())),
				when(pastEnd(fs, next(i)), rtn(call())),
				do(call()),
				rtn(self(append(uses(unchanged), next(i))...)))
		})(start...)
	}
	results := albs.NewVar("results", albs.ListOfType(t.Result))
	return x.helper(key, append(unchanged, i, results), results.Type, func(self caller) *albs.Block {
		return block(
			when(pastEnd(fs, i), rtn(results)),
			rtn(self(append(uses(unchanged), next(i), op(core.ListPushBack, results, call()))...)))
	})(append(start, &albs.ListOf{Elem: t.Result})...)
}
