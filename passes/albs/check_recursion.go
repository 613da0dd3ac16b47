package albs

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/recursion"
	"albsc/passes/pass"
)

// CheckRecursion warns of recursion that cannot end.
var CheckRecursion = pass.NewChecking(pass.Info{
	Name: "check-recursion", From: core.Core, To: core.Core, Added: true,
	Summary: "Warn of recursion that has no base case, or that makes no progress",
	Purpose: `
Two faults can be proved without running anything. A function may call itself on every path. Or it
may call itself with its own parameters before it has had any effect, and so take the same path again:

    (function skip ((i.1 int)) int (if (call blank i.1) (int+ (call skip i.1) 1) i.1))

A loop of tail calls that reads or writes may be meant to go on for ever, so it gets no warning. The
program is not changed. The analysis works on Core, and so serves all three source languages.`,
	Example: pass.ALBS(`
{int : int} factorial = n [
  if n == 0 [ rtn 1; ]
  rtn n * factorial n - 1;
]
print factorial 0;`),
}, checkRecursion)

func checkRecursion(p *core.Program, log *source.Log) *core.Program {
	found := recursion.NewGraph(p).Find()
	for _, calls := range found.NoBaseCase {
		recursion.WarnOfNoBaseCase(log, calls)
	}
	for _, call := range found.NoProgress {
		if d := recursion.WarnOfNoProgress(log, call); len(call.Caller.Params) > 0 && isBeforeOperator(call) {
			d.WithHint("an operator with spaces around it ends the call: f n - 1 means (f n) - 1, so write f (n - 1)")
		}
	}
	return p
}

// isBeforeOperator reports whether call starts an operation, or ends its left operand.
func isBeforeOperator(call recursion.Call) (found bool) {
	form.Each(call.Caller.Body, func(e *core.Prim) {
		found = found || len(e.Args) == 2 && (e.Span().Start == call.Span.Start || e.Args[0].Span().End == call.Span.End)
	})
	return found
}
