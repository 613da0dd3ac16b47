package memory

import (
	"maps"
	"slices"

	"albsc/lang/core"
)

// live is a set of the variables that are still needed at some point.
type live map[*core.Var]bool

// ledger turns changes in what is live into retains and releases, by one rule: a live variable owns
// a count, unless it was lent by something that is live too.
type ledger struct {
	*core.Index
	*loans
	order     map[*core.Var]int  // of first sight, so that the output does not depend on map order
	immediate map[*core.Var]bool // known to be an immediate in the current arm
}

func newLedger(index *core.Index, loans *loans) ledger {
	return ledger{Index: index, loans: loans, order: map[*core.Var]int{}, immediate: map[*core.Var]bool{}}
}

// tracked lists the variables among atoms whose counts the function has to keep.
func (l *ledger) tracked(atoms ...core.Expr) []*core.Var {
	var vars []*core.Var
	for _, atom := range atoms {
		if v, ok := atom.(*core.Var); ok && l.IsCounted(v.Type) && !l.lasting[v] {
			if l.order[v] == 0 {
				l.order[v] = len(l.order) + 1
			}
			vars = append(vars, v)
		}
	}
	return vars
}

// need makes vars live, and returns those that were not.
func (s live) need(vars []*core.Var) (added []*core.Var) {
	for _, v := range vars {
		if !s[v] {
			s[v] = true
			added = append(added, v)
		}
	}
	return added
}

func (s live) forget(vars []*core.Var) {
	for _, v := range vars {
		delete(s, v)
	}
}

// without lists the variables of s that are not in other.
func (l *ledger) without(s, other live) []*core.Var {
	vars := slices.DeleteFunc(slices.Collect(maps.Keys(s)), func(v *core.Var) bool { return other[v] })
	slices.SortFunc(vars, func(a, b *core.Var) int { return l.order[b] - l.order[a] })
	return vars
}

// onLoan reports whether something in s keeps v alive.
func (l *ledger) onLoan(v *core.Var, s live) bool {
	for lender := l.lender[v]; lender != nil; lender = l.lender[lender] {
		if s[lender] {
			return true
		}
	}
	return false
}

// heirs lists the nearest variables in s that v has lent, directly or not.
func (l *ledger) heirs(v *core.Var, s live) []*core.Var {
	var heirs []*core.Var
	for _, lent := range l.lent[v] {
		if s[lent] {
			heirs = append(heirs, lent)
		} else {
			heirs = append(heirs, l.heirs(lent, s)...)
		}
	}
	return heirs
}

// owners picks from dying, which are live for now besides s, those that own a count.
func (l *ledger) owners(dying []*core.Var, s live) []*core.Var {
	added := s.need(dying)
	owners := slices.DeleteFunc(slices.Clone(added), func(v *core.Var) bool { return l.onLoan(v, s) })
	s.forget(added)
	return owners
}

// settle gives up dying, where only s goes on living.
func (l *ledger) settle(dying []*core.Var, s live) []core.Stmt {
	var b core.Builder
	for _, v := range l.owners(dying, s) {
		l.release(&b, v, s)
	}
	return b.Stmts
}

// release gives up v, after retaining what it has lent and is still needed. It works down one level
// at a time, which lets fuse-refcounts take each level apart in one step.
func (l *ledger) release(b *core.Builder, v *core.Var, s live) {
	var needed []*core.Var
	for _, lent := range l.lent[v] {
		if s[lent] || len(l.heirs(lent, s)) > 0 {
			needed = append(needed, lent)
			l.retain(b, lent)
		}
	}
	if !l.immediate[v] {
		b.Add(&core.Release{Value: v})
	}
	for _, lent := range needed {
		if !s[lent] {
			l.release(b, lent, s)
		}
	}
}

func (l *ledger) retain(b *core.Builder, v *core.Var) {
	if !l.immediate[v] {
		b.Add(&core.Retain{Value: v})
	}
}

// handOver provides a count for each of given, where only s goes on living. The last use of an
// owner hands over its own count; every other needs a retain.
func (l *ledger) handOver(given []core.Expr, s live) []core.Stmt {
	var b core.Builder
	moved := live{}
	for _, v := range l.owners(l.tracked(given...), s) {
		moved[v] = true
		for _, heir := range l.heirs(v, s) {
			l.retain(&b, heir)
		}
	}
	for _, atom := range given {
		if v, ok := atom.(*core.Var); ok && moved[v] {
			delete(moved, v)
		} else if ok && l.IsCounted(v.Type) {
			l.retain(&b, v)
		}
	}
	return b.Stmts
}
