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
	firstCalls, stale := map[*Function][]Call{}, map[*Function]bool{}
	for queue := slices.Clone(group); len(queue) > 0; queue = queue[1:] {
		f := queue[0]
		stale[f] = false
		search := pathSearch{Graph: g, caller: f, suspects: suspects, reached: map[*core.Label]bool{}}
		if !search.passes(f.Body, true) && !search.fails {
			firstCalls[f] = search.calls
			continue
		}
		delete(suspects, f)
		delete(firstCalls, f)
		for _, caller := range callers[f] {
			if _, searched := firstCalls[caller]; searched && !stale[caller] {
				queue, stale[caller] = append(queue, caller), true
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

// passes reports whether some path gets to the end of n.
func (s *pathSearch) passes(n form.Node, isTail bool) bool {
	switch n := n.(type) {
	case *core.Var, *core.Const, *core.Lambda, *core.LetRec:
		return true
	case *core.Check:
		return s.passes(n.Cond, false)
	case *core.Fail:
		s.fails = true
		return false
	case *core.Block:
		for _, stmt := range n.Stmts {
			if !s.passes(stmt, false) {
				return false
			}
		}
		return s.passes(n.Result, isTail)
	case *core.If:
		return s.passes(n.Cond, false) && s.passesAny([]core.Expr{n.Then, n.Else}, isTail)
	case *core.Match:
		return s.passes(n.Value, false) && s.passesAny(branches(n), isTail)
	case *core.Join:
		direct := s.passes(n.Body, isTail)
		return s.reached[n.Point.Label] && s.passes(n.Point.Body, isTail) || direct
	}
	passed := true
	form.EachChild(n, func(operand form.Node) { passed = passed && s.passes(operand, false) })
	if jump, ok := n.(*core.Jump); ok && passed {
		s.reached[jump.Label] = true
		return false
	}
	if callee, _ := s.callee(n); passed && s.suspects[callee] {
		s.calls = append(s.calls, Call{s.caller, callee, n.Span(), isTail})
		return false
	}
	return passed
}

func (s *pathSearch) passesAny(branches []core.Expr, isTail bool) (passed bool) {
	for _, branch := range branches {
		passed = s.passes(branch, isTail) || passed
	}
	return passed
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
