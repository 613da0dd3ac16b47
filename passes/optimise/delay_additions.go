package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// DelayAdditions lets rival additions to a list take turns.
var DelayAdditions = pass.New(pass.Info{
	Name: "delay-additions", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Make each of two additions to the same list wait until its result is needed",
	Purpose: `
Only one longer list at a time can have the slot beside a list, and any other is a copy. If each is
made just before its first use, the one before it may have ended, and given the slot back:

    (let (p.1 ...) (list-push-front xs.1 1))        (let (p.1 ...) (list-push-front xs.1 1))
    (let (q.1 ...) (list-push-front xs.1 2))   =>   (let (m.1 int) (call look p.1))
    (let (m.1 int) (call look p.1))                 (let (q.1 ...) (list-push-front xs.1 2))
    (let (n.1 int) (call look q.1))                 (let (n.1 int) (call look q.1))

An addition to a list that is waiting waits too.`,
	Example: pass.ALBS(`
{int <int> : int} paths = n path [
    if n == 0 [ rtn head path; ]
    <int> left = [1] + path;
    <int> right = [2] + path;
    rtn paths (n - 1) left + paths (n - 1) right;
]
print paths 3 [];`),
}, func(p *core.Program) *core.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		if block, ok := n.(*core.Block); ok {
			return delayAdditions(block)
		}
		return n
	})
})

// listEnd is the front or the back of a list, by the operation that adds there.
type listEnd struct {
	list core.Expr
	op   *core.Op
}

// endAddedTo reports whether stmt adds an item to a list, and where.
func endAddedTo(stmt core.Stmt) (listEnd, bool) {
	if let, ok := stmt.(*core.Let); ok {
		if push, ok := let.Value.(*core.Prim); ok && (push.Op == core.ListPushFront || push.Op == core.ListPushBack) {
			return listEnd{push.Args[0], push.Op}, true
		}
	}
	return listEnd{}, false
}

func delayAdditions(block *core.Block) core.Expr {
	var additions map[listEnd]int
	hasRivals := false
	for _, stmt := range block.Stmts {
		if end, ok := endAddedTo(stmt); ok {
			if additions == nil {
				additions = map[listEnd]int{}
			}
			additions[end]++
			hasRivals = hasRivals || additions[end] > 1
		}
	}
	if !hasRivals {
		return block
	}
	var stmts []core.Stmt
	waiting := map[core.Expr]*core.Let{}
	var supply func(user form.Node)
	supply = func(user form.Node) {
		if len(waiting) == 0 {
			return
		}
		form.Each(user, func(v *core.Var) {
			if let := waiting[v]; let != nil {
				delete(waiting, v)
				supply(let.Value)
				stmts = append(stmts, let)
			}
		})
	}
	for _, stmt := range block.Stmts {
		if end, ok := endAddedTo(stmt); ok && (additions[end] > 1 || waiting[end.list] != nil) {
			waiting[stmt.(*core.Let).Vars[0]] = stmt.(*core.Let)
		} else {
			supply(stmt)
			stmts = append(stmts, stmt)
		}
	}
	if supply(block.Result); slices.Equal(stmts, block.Stmts) {
		return block
	}
	return core.Prepend(stmts, block.Result)
}
