package recursion

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/graph"
)

// withoutBaseCase finds, among functions that lead to each other, those that can never return.
//
// At first all are suspects. One is cleared if some path through it ends without calling a suspect,
// and that may clear its callers in turn:
//
//	even(n) = if n = 0 then true else odd(n - 1)     cleared by the path to true
//	odd(n)  = even(n - 1)                            cleared once even is
//
// Every path through a suspect that is left calls a suspect. Some only lead into a cycle of others,
// so just the cycles that nothing leads out of are reported.
func (g *Graph) withoutBaseCase(group []*Function) (cycles [][]Call) {
	suspects, callers := map[*Function]bool{}, map[*Function][]*Function{}
	for _, f := range group {
		suspects[f] = true
		for _, callee := range f.callees {
			callers[callee] = append(callers[callee], f)
		}
	}
	firstCalls, requeued := map[*Function][]Call{}, map[*Function]bool{}
	for queue := slices.Clone(group); len(queue) > 0; queue = queue[1:] {
		f := queue[0]
		requeued[f] = false
		search := pathSearch{Graph: g, caller: f, suspects: suspects, reached: map[*core.Label]bool{}}
		if !search.completes(f.Body, true) && !search.fails {
			firstCalls[f] = search.calls
			continue
		}
		delete(suspects, f)
		delete(firstCalls, f)
		for _, caller := range callers[f] {
			if _, searched := firstCalls[caller]; searched && !requeued[caller] {
				queue, requeued[caller] = append(queue, caller), true
			}
		}
	}

	callees := func(f *Function) (all []*Function) {
		for _, call := range firstCalls[f] {
			all = append(all, call.Callee)
		}
		return all
	}
	for _, cycle := range graph.Components(group, callees) {
		var calls []Call
		inCycle := map[*Function]bool{}
		for _, f := range cycle {
			calls, inCycle[f] = append(calls, firstCalls[f]...), true
		}
		leadsOut := slices.ContainsFunc(calls, func(c Call) bool { return !inCycle[c.Callee] })
		if len(calls) > 0 && !leadsOut && !isMainLoop(calls) {
			slices.SortStableFunc(calls, func(a, b Call) int { return a.Span.Start.Compare(b.Span.Start) })
			cycles = append(cycles, calls)
		}
	}
	return cycles
}

// isMainLoop reports whether calls make a loop that may be meant to go on until it is interrupted:
// one that may read or write, in constant stack.
func isMainLoop(calls []Call) bool {
	return !slices.ContainsFunc(calls, func(c Call) bool { return !c.InTailPosition || c.Caller.effect < unknown })
}

// pathSearch follows each path through a function as far as its first call of a suspect.
type pathSearch struct {
	*Graph
	caller   *Function
	suspects map[*Function]bool
	reached  map[*core.Label]bool
	calls    []Call // where paths met a suspect
	fails    bool   // a path stops the program, which is a way out too
}

// completes reports whether some path gets to the end of n without calling a suspect.
func (s *pathSearch) completes(n form.Node, isTail bool) bool {
	switch n := n.(type) {
	case *core.Var, *core.Const, *core.Lambda, *core.LetRec:
		return true
	case *core.Check:
		return s.completes(n.Cond, false)
	case *core.Fail:
		s.fails = true
		return false
	case *core.Block:
		for _, stmt := range n.Stmts {
			if !s.completes(stmt, false) {
				return false
			}
		}
		return s.completes(n.Result, isTail)
	case *core.If:
		return s.completes(n.Cond, false) && s.anyCompletes([]core.Expr{n.Then, n.Else}, isTail)
	case *core.Match:
		return s.completes(n.Value, false) && s.anyCompletes(branches(n), isTail)
	case *core.Join:
		direct := s.completes(n.Body, isTail)
		return s.reached[n.Point.Label] && s.completes(n.Point.Body, isTail) || direct
	}
	completed := true
	form.EachChild(n, func(operand form.Node) { completed = completed && s.completes(operand, false) })
	if jump, ok := n.(*core.Jump); ok && completed {
		s.reached[jump.Label] = true
		return false
	}
	if callee, _ := s.callee(n); completed && s.suspects[callee] {
		s.calls = append(s.calls, Call{s.caller, callee, n.Span(), isTail})
		return false
	}
	return completed
}

func (s *pathSearch) anyCompletes(branches []core.Expr, isTail bool) (completed bool) {
	for _, branch := range branches {
		completed = s.completes(branch, isTail) || completed
	}
	return completed
}

// branches lists the ways on from a match. A default that only fails is none: like a check, it is a
// guard that the front end has added.
func branches(match *core.Match) (ways []core.Expr) {
	for _, arm := range match.Arms {
		ways = append(ways, arm.Body)
	}
	for _, other := range match.Default {
		if _, fails := other.Body.(*core.Fail); !fails || len(ways) == 0 {
			ways = append(ways, other.Body)
		}
	}
	return ways
}
