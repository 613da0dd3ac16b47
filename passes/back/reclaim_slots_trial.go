package back

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
)

// trial follows the counts along one path, from the retain of a buffer that is then added to.
type trial struct {
	*reclaimer
	first core.Stmt // where the mark is taken
	start *core.Retain
	mark  []*core.Var
	steps *int
	added map[core.Expr]int  // the counts that each variable has gained since, if it may lead to the buffer
	lent  map[core.Expr]bool // the live lists that lend-slots has made since: they have slots but no count
}

func (t trial) buffer() core.Type { return t.TypeOf(t.start.Value) }

func (t trial) follow(stmts []core.Stmt, end core.Expr) {
	for _, stmt := range stmts {
		if *t.steps++; *t.steps > longestTrial || !t.step(stmt) {
			return
		}
	}
	form.Each(end, func(jump *core.Jump) {
		if point := t.entered[jump.Label]; point != nil {
			branch := t
			branch.added, branch.lent = maps.Clone(t.added), maps.Clone(t.lent)
			branch.follow(flat.Open(point))
		}
	})
}

// step accounts for stmt. It reports whether a longer list may still be alive, and every older owner is.
func (t trial) step(stmt core.Stmt) bool {
	if let, ok := stmt.(*core.Let); ok && startsLoan(let.Value) {
		t.lent[let.Vars[0]] = true
		return true
	} else if ok && endsLoan(let.Value) {
		longer := let.Value.(*core.Prim).Args[0]
		isNewer := t.lent[longer]
		delete(t.lent, longer)
		return isNewer // the marked bounds may include the slot of an older loan
	}
	if slices.ContainsFunc(t.emptied[stmt], func(item core.Type) bool { return t.holders().MayHold(item, t.buffer()) }) {
		return false // a slot that an earlier trial gives back may be an older owner
	}
	gained, lost, mayEnd := t.countsOf(stmt)
	endsList := false
	for _, v := range gained {
		t.added[v]++
	}
	for _, v := range lost {
		if t.holders().MayHold(t.TypeOf(v), t.buffer()) {
			if t.added[v]--; t.added[v] < 0 {
				return false
			}
			endsList = endsList || mayEnd && core.Equal(t.TypeOf(v), t.buffer())
		}
	}
	if endsList && len(t.lent) == 0 {
		uncounted := t.isUncounted(core.ElemOf(t.buffer()))
		mark := &core.Let{Vars: t.mark, Value: markBuffer.Of(t.start.Value)}
		undo := &core.Let{Value: reclaim.Of(t.start.Value, t.mark[0], t.mark[1], uncounted)}
		if !slices.ContainsFunc(t.before[t.first], func(s core.Stmt) bool { return s.(*core.Let).Vars[0] == t.mark[0] }) {
			t.before[t.first] = append(t.before[t.first], form.At(t.start.Span(), mark))
		}
		t.after[stmt] = append(t.after[stmt], form.At(stmt.Span(), undo))
		t.emptied[stmt] = append(t.emptied[stmt], core.ElemOf(t.buffer()))
	}
	for v, count := range t.added {
		if count > 0 && core.Equal(t.TypeOf(v), t.buffer()) {
			return true
		}
	}
	return false
}

// withoutBorrowed gives e, or if it is a call, a tuple of the arguments that its callee may take over.
func (r *reclaimer) withoutBorrowed(e core.Expr) core.Expr {
	call, ok := e.(*core.Call)
	if !ok {
		return e
	}
	taken := &core.Tuple{}
	for i, param := range r.Functions[call.Func].Params {
		if !r.escapes().isBorrowed(param) {
			taken.Items = append(taken.Items, call.Args[i])
		}
	}
	return taken
}

// countsOf lists the counts that stmt gives to variables and takes from them, and says whether it may end a list.
func (t trial) countsOf(stmt core.Stmt) (gained, lost []core.Expr, mayEnd bool) {
	switch s := stmt.(type) {
	case *core.Retain:
		return []core.Expr{s.Value}, nil, false
	case *core.Release:
		return nil, []core.Expr{s.Value}, true
	case *core.Dismantle:
		return s.Kept, []core.Expr{s.Value}, false
	case *core.Let:
		switch e := s.Value.(type) {
		case *core.Load, *core.AddressOf:
			return nil, nil, false
		case *core.Store:
			return nil, []core.Expr{e.Value}, false
		case *core.Call, *core.CallClosure:
			mayEnd = true
		}
		handedOver, _ := t.Ownership(t.withoutBorrowed(s.Value))
		if holder, _, _ := t.Holder(s); holder == nil {
			gained = core.Uses(t.CountedVars(core.Uses(s.Vars)...))
		}
		// Below layout, what a fast path does with a count is not declared.
		if prim, ok := s.Value.(*core.Prim); ok && prim.Op.Kind == core.FastPath {
			return nil, prim.Args, false
		}
		return gained, core.Uses(handedOver), mayEnd
	}
	return nil, nil, false
}
