package memory

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// ledger knows who owns a count at one place in a function: every live variable does, unless one of
// its lenders is live too. Say that tree lends left, and left lends leaf. When tree and left end
// together and leaf lives on, the counts move down one level at a time:
//
//	(retain left) (release tree) (retain leaf) (release left)
//
// That lets fuse-refcounts take each level apart in one step.
type ledger struct {
	*core.Index
	loans
	live      varSet // kept only for lenders and what they lend; nil in code that is never reached
	immediate varSet // known to be immediates in the current arm, which need no counting
}

func (l *ledger) lend(loan *core.Lends) {
	if l.add(loan); l.live != nil {
		for _, v := range loan.Vars {
			l.live[v.(*core.Var)], l.live[l.lender[v.(*core.Var)]] = true, true
		}
	}
}

// assume notes that v is of the given case, until undo is called.
func (l *ledger) assume(v *core.Var, name form.Name) (undo func()) {
	was := l.immediate[v]
	l.immediate[v] = was || l.IsImmediate(v.Type.(*core.DataType).Name, name)
	return func() { l.immediate[v] = was }
}

// onLoan reports whether one of the lenders above v is live.
func (l *ledger) onLoan(v *core.Var, live varSet) bool {
	lender := l.lender[v]
	return lender != nil && (lender == outside || live[lender] || l.onLoan(lender, live))
}

// borrowers lists the nearest live variables that v has lent, directly or not.
func (l *ledger) borrowers(v *core.Var) (nearest []*core.Var) {
	for _, lent := range l.lent[v] {
		if l.live[lent] {
			nearest = append(nearest, lent)
		} else {
			nearest = append(nearest, l.borrowers(lent)...)
		}
	}
	return nearest
}

// end takes vars out of what is live, and returns those that owned a count.
func (l *ledger) end(vars []core.Expr) (owners []*core.Var) {
	for _, v := range vars {
		if !l.onLoan(v.(*core.Var), l.live) {
			owners = append(owners, v.(*core.Var))
		}
	}
	for _, v := range vars {
		delete(l.live, v.(*core.Var))
	}
	return owners
}

// drop ends vars, and releases those that owned a count.
func (l *ledger) drop(b *core.Builder, vars []core.Expr) {
	for _, owner := range l.end(vars) {
		l.release(b, owner)
	}
}

// release gives up the count of v, once what v has lent has counts of its own.
func (l *ledger) release(b *core.Builder, v *core.Var) {
	var between []*core.Var // ended, but on the way to a variable that is live
	for _, lent := range l.lent[v] {
		if l.live[lent] {
			l.retain(b, lent)
		} else if len(l.borrowers(lent)) > 0 {
			l.retain(b, lent)
			between = append(between, lent)
		}
	}
	if !l.immediate[v] {
		b.Add(&core.Release{Value: v})
	}
	for _, lent := range between {
		l.release(b, lent)
	}
}

func (l *ledger) retain(b *core.Builder, vars ...*core.Var) {
	for _, v := range vars {
		if !l.immediate[v] {
			b.Add(&core.Retain{Value: v})
		}
	}
}

// handOver provides a count for each operand that e takes over: an owner that is ending gives its own,
// once. It returns those of ending that e borrows, which have to outlast it.
func (l *ledger) handOver(b *core.Builder, e core.Expr, ending []core.Expr) (outlasting []core.Expr) {
	handedOver, borrowed := l.Ownership(e)
	var consumed []core.Expr
	for _, v := range ending {
		if slices.Contains(borrowed, v.(*core.Var)) {
			outlasting = append(outlasting, v)
		} else {
			consumed = append(consumed, v)
		}
	}
	giving := varSet{} // the owners whose count is still to be handed over
	for _, owner := range l.end(consumed) {
		giving[owner] = true
		l.retain(b, l.borrowers(owner)...)
	}
	for _, v := range handedOver {
		if !giving[v] {
			l.retain(b, v)
		}
		delete(giving, v)
	}
	return outlasting
}

// own makes the results of e owners. Only those of a read are not so already.
func (l *ledger) own(b *core.Builder, e core.Expr, results []*core.Var) {
	if isRead(e) {
		l.retain(b, l.CountedVars(core.Uses(results)...)...)
	}
}

// isRead reports whether e reads a reference out of something that goes on owning it.
func isRead(e core.Expr) bool {
	prim, isPrim := e.(*core.Prim)
	_, isGlobal := e.(*core.GetGlobal)
	return isGlobal || isPrim && prim.Op.Lends
}

// abandon ends all but the needed variables, and releases nothing: the program is about to stop.
func (l *ledger) abandon(b *core.Builder, needed []*core.Var) {
	if l.live == nil {
		return
	}
	kept := varSet{}
	for _, v := range needed {
		kept[v] = l.live[v]
	}
	for _, v := range needed {
		if l.onLoan(v, l.live) && !l.onLoan(v, kept) {
			l.retain(b, v)
		}
	}
	l.live = kept
}
