package memory

import (
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// FindLoans is the first step of InsertRefcounts.
var FindLoans = pass.New(pass.Info{
	Name: "find-loans", From: core.Borrowing, To: core.Loans,
	Summary: "Say which variables are kept alive by the object that they were read from",
	Purpose: `
An object owns a count of all that it holds. So a field, an item or a captured value needs no count
of its own for as long as that object lives:

    (let (row.1 (buffer int)) ... (buffer-get rows.1 0))
    =>
    (let (row.1 (buffer int)) ... (buffer-get rows.1 0))
    (lends rows.1 row.1)

A cell, an array or a mutable global gives up what it held when it is written to. It lends only if
nothing can write a reference anywhere between the read and the last use of what was read.`,
	Example: pass.ALBS(`
{<<int>> : int} corner = rows [ rtn head (head rows); ]
print corner [[1, 2], [3]];`),
}, func(p *core.Program) *core.Program {
	return core.MapFunctions(p, newLoanFinder(p, core.NewIndex(p)).function)
})

// loanFinder puts its analyses off until they are needed: most programs read no reference out of a
// mutable slot.
type loanFinder struct {
	*core.Index
	writers func() writers
	stable  func() map[*core.Var]bool // the stable reads of the current function
}

func newLoanFinder(p *core.Program, index *core.Index) loanFinder {
	return loanFinder{Index: index, writers: sync.OnceValue(func() writers { return findWriters(p, index) })}
}

func (l loanFinder) function(f *core.Function) core.Expr {
	l.stable = sync.OnceValue(func() map[*core.Var]bool { return stableReads(f, l.Index, l.writers()) })
	return l.declare(f.Body).(core.Expr)
}

func (l loanFinder) declare(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Match:
		return form.MapChildren(n, func(child form.Node) form.Node {
			if arm, ok := child.(*core.Arm); ok {
				body := core.Prepend(l.loan(n.Value, arm.Fields), l.declare(arm.Body).(core.Expr))
				return &core.Arm{Case: arm.Case, Fields: arm.Fields, Body: form.At(arm.Body.Span(), body)}
			}
			return l.declare(child)
		})
	case *core.Block:
		block := form.MapChildren(n, l.declare)
		var b core.Builder
		for _, stmt := range block.Stmts {
			b.Add(stmt)
			holder, vars, mutable := l.Holder(stmt)
			for _, loan := range l.loan(holder, vars) {
				if !mutable || l.stable()[vars[0]] {
					b.Add(form.At(stmt.Span(), loan))
				}
			}
		}
		return b.Finish(block.Result)
	case *core.Let:
		if !core.IsControl(n.Value) {
			return n
		}
	}
	return form.MapChildren(n, l.declare)
}

// loan gives the statement that lends those of vars that are counted, if any is.
func (l loanFinder) loan(lender core.Expr, vars []*core.Var) []core.Stmt {
	if lent := l.CountedVars(core.Uses(vars)...); len(lent) > 0 {
		return []core.Stmt{&core.Lends{Lender: lender, Vars: core.Uses(lent)}}
	}
	return nil
}
