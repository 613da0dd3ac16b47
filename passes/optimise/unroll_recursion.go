package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// UnrollRecursion inlines a function into itself.
var UnrollRecursion = pass.New(pass.Info{
	Name: "unroll-recursion", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Inline a small function that branches into several calls of itself",
	Purpose: `
In a tree of calls most are leaves, which cost a frame only to find that there is nothing to do. A
copy of the body in place of each call deals with a leaf in its caller:

    (let (left.1 int) (call paths n.2))
    =>
    (let (less.2 bool) (int< n.2 2))
    (let (left.1 int) (if less.2 1 (block ... (call paths n.3) ...)))

LLVM never inlines a recursive function, so this is done here. A tail call stays, as it will be a
jump. So do calls of which only one can run: their chain has one leaf, and may yet become a loop.`,
	Example: pass.ALBS(`
{int : int} paths = n [
    if n < 2 [ rtn 1; ]
    rtn paths (n - 1) + paths (n - 3);
]
print paths 9;`),
}, func(p *core.Program) *core.Program { return core.MapFunctions(p, unrollRecursion) })

// The most nodes that unrolling may grow a body to: once, and then again, which gains less.
const (
	unrolledOnce  = 1000
	unrolledAgain = 300
)

func unrollRecursion(f *core.Function) core.Expr {
	size, body := form.Size(f.Body), f.Body
	for budget := unrolledOnce; size < budget; budget = unrolledAgain {
		calls := innerSelfCalls(f.Name, body)
		if len(calls) < 2 || form.Size(body)+len(calls)*size > budget || mostOnOnePath(body, calls, map[*core.Label]int{}) < 2 {
			break
		}
		var s *scan
		s = newScan(func(e core.Expr) core.Expr {
			if calls[e] {
				return instantiate(f, s.inside(e).(*core.Call))
			}
			return s.inside(e)
		})
		body = s.expr(body)
	}
	return body
}

// innerSelfCalls finds the calls of self in body that are neither tail calls nor in a lambda.
func innerSelfCalls(self form.Name, body core.Expr) map[core.Expr]bool {
	calls := map[core.Expr]bool{}
	form.Walk(body, func(n form.Node) bool {
		if call, ok := n.(*core.Call); ok && call.Func == self {
			calls[call] = true
		}
		_, isLambda := n.(*core.Lambda)
		return !isLambda
	})
	if len(calls) > 0 {
		core.EachExit(body, func(exit core.Expr) { delete(calls, exit) })
	}
	return calls
}

// mostOnOnePath says how many of the calls can be made by one run of e.
func mostOnOnePath(e core.Expr, calls map[core.Expr]bool, afterJump map[*core.Label]int) (most int) {
	switch e := e.(type) {
	case *core.Block:
		for _, stmt := range e.Stmts {
			if let, ok := stmt.(*core.Let); ok {
				most += mostOnOnePath(let.Value, calls, afterJump)
			}
		}
		return most + mostOnOnePath(e.Result, calls, afterJump)
	case *core.Join:
		afterJump[e.Point.Label] = mostOnOnePath(e.Point.Body, calls, afterJump)
		return mostOnOnePath(e.Body, calls, afterJump)
	case *core.Jump:
		return afterJump[e.Label]
	case *core.Call:
		return int(core.FromBool(calls[e]))
	}
	for _, path := range core.Tails(e) {
		most = max(most, mostOnOnePath(path, calls, afterJump))
	}
	return most
}
