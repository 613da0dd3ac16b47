package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/source"
	"albsc/passes/internal/recursion"
	"albsc/passes/pass"
)

// CheckRecursion warns of recursion that cannot end.
var CheckRecursion = pass.NewChecking(pass.Info{
	Name: "check-recursion", From: core.Core, To: core.Core, Added: true,
	Summary: "Warn of recursion that has no base case, or that makes no progress",
	Purpose: `
A function never returns if it calls itself on every path. Nor does a call that gives a function its
own parameters before anything has been assigned, inserted or printed:

    (function halve ((n.1 (data value))) (data value) (if TEST (call halve n.1) n.1))

Failing a type check does not count as a base case. A loop of tail calls that prints may be meant to
go on for ever, so it gets no warning. The program is not changed.`,
	Example: pass.Ltcl(`
def halve(n) { if (n > 9) { call halve(n) / 2 } else { n } }
call println(call halve(4))`),
}, checkRecursion)

func checkRecursion(p *core.Program, log *source.Log) *core.Program {
	found := recursion.NewGraph(p).Find()
	for _, calls := range found.NoBaseCase {
		recursion.WarnOfNoBaseCase(log, calls)
	}
	for _, call := range found.NoProgress {
		recursion.WarnOfNoProgress(log, call)
	}
	return p
}
