package memory

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// FindLastUses is liveness analysis, the second step of InsertRefcounts.
var FindLastUses = pass.New(pass.Info{
	Name: "find-last-uses", From: core.Loans, To: core.Lifetimes,
	Summary: "Mark where each counted variable stops being needed",
	Purpose: `
A variable is live while some path ahead uses it. Walking backward, the first use that the pass meets
is the last one. What only another branch needs is dead as soon as this branch is taken:

    (if left.1        (if left.1
      xs.1        =>    (block (dead ys.1) (last-use xs.1) xs.1)
      ys.1)             (block (dead xs.1) (last-use ys.1) ys.1))

So each variable ends exactly once on every path. A branch that ends in a failure is let off, since
the program is about to stop.`,
	Example: pass.ALBS(`
{bln <int> <int> : <int>} pick = left xs ys [
    if left [ rtn xs; ]
    rtn ys;
]
print listLength (pick true [1] [2, 3]);`),
}, findLastUses)

func findLastUses(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		l := liveness{Index: index, loops: core.Loops(f.Body), atPoint: map[*core.Label]varSet{}, order: map[*core.Var]int{}}
		live := varSet{}
		body := l.expr(f.Body, live)
		return deadAtStart(l.bind(f.Params, live), body)
	})
}

type varSet map[*core.Var]bool

// liveness works backward. Each of its methods is given what is live after a piece of code, and
// leaves in that set what is live before it.
type liveness struct {
	*core.Index
	loops   map[*core.Label]bool
	atPoint map[*core.Label]varSet // what is live at each point, besides its parameters
	order   map[*core.Var]int      // of first sight, so that the output does not depend on map order
}

// use makes the counted variables among atoms live, and returns those that were not.
func (l *liveness) use(atoms []core.Expr, live varSet) (ending []core.Expr) {
	for _, v := range l.CountedVars(atoms...) {
		if l.order[v] == 0 {
			l.order[v] = len(l.order) + 1
		}
		if !live[v] {
			live[v], ending = true, append(ending, v)
		}
	}
	return ending
}

// bind goes back past the binding of vars, and returns the counted ones that nothing uses.
func (l *liveness) bind(vars []*core.Var, live varSet) (unused []core.Expr) {
	for _, v := range vars {
		if !live[v] && l.IsCounted(v.Type) {
			unused = append(unused, v)
		}
		delete(live, v)
	}
	return unused
}

// difference lists the variables of all that are not in some.
func (l *liveness) difference(all, some varSet) []core.Expr {
	var vars []*core.Var
	for v := range all {
		if !some[v] {
			vars = append(vars, v)
		}
	}
	slices.SortFunc(vars, func(a, b *core.Var) int { return l.order[b] - l.order[a] })
	return core.Uses(vars)
}

func (l *liveness) expr(e core.Expr, live varSet) core.Expr {
	switch e := e.(type) {
	case *core.Block:
		result := l.expr(e.Result, live)
		marked := make([][]core.Stmt, len(e.Stmts))
		for i, stmt := range slices.Backward(e.Stmts) {
			marked[i] = l.stmt(stmt, live)
		}
		return form.At(e.Span(), core.Prepend(slices.Concat(marked...), result))
	case *core.If, *core.Match:
		return l.branches(e, live)
	case *core.Join:
		return l.join(e, live)
	case *core.Jump:
		clear(live)
		maps.Copy(live, l.atPoint[e.Label])
	case *core.Fail:
		clear(live)
		l.use(e.Args, live)
		return e
	}
	if ending := l.use(core.Uses(slices.Concat(l.Ownership(e))), live); len(ending) > 0 {
		return form.At(e.Span(), core.Prepend([]core.Stmt{&core.LastUse{Vars: ending}}, e))
	}
	return e
}

func (l *liveness) stmt(stmt core.Stmt, live varSet) []core.Stmt {
	var b core.Builder
	var dead []core.Expr
	switch s := stmt.(type) {
	case *core.Let:
		dead = l.bind(s.Vars, live)
		value := l.expr(s.Value, live)
		if !core.IsControl(s.Value) {
			value = b.Open(value) // its last-use goes before the let
		}
		stmt = s.With(s.Vars, value)
	case *core.OpenClosure:
		dead = append(l.bind(s.Vars, live), l.use([]core.Expr{s.Closure}, live)...)
	case *core.Lends:
		dead = l.use(append([]core.Expr{s.Lender}, s.Vars...), live)
	case *core.Check:
		dead = l.use(s.Otherwise.Args, live)
	case *core.Borrows:
		dead = l.use(s.Params, live)
	}
	b.Add(stmt)
	if len(dead) > 0 {
		b.Add(form.At(stmt.Span(), &core.Dead{Vars: dead}))
	}
	return b.Stmts
}

// branches marks an if or a match. What is live before it is all that any branch needs.
func (l *liveness) branches(e core.Expr, live varSet) core.Expr {
	match, _ := e.(*core.Match)
	bodies := core.Tails(e)
	needs := make([]varSet, len(bodies))
	for i, body := range bodies {
		needs[i] = varSet{}
		if !core.EndsInFailure(body) {
			needs[i] = maps.Clone(live)
		}
		bodies[i] = l.expr(body, needs[i])
		if match != nil && i < len(match.Arms) {
			l.bind(match.Arms[i].Fields, needs[i]) // none is unused, since a lends mentions them
		}
	}
	clear(live)
	for _, needed := range needs {
		maps.Copy(live, needed)
	}
	l.use(core.Operands(e), live)
	i := -1
	return core.MapTails(e, func(core.Expr) core.Expr {
		if i++; core.EndsInFailure(bodies[i]) {
			return bodies[i]
		}
		return deadAtStart(l.difference(live, needs[i]), bodies[i])
	})
}

// join marks the point first, since each jump has to know what is live there.
func (l *liveness) join(e *core.Join, live varSet) core.Expr {
	point, needs := form.Copy(e.Point), maps.Clone(live)
	l.atPoint[point.Label] = needs
	if l.loops[point.Label] {
		l.atPoint[point.Label] = l.liveInLoop(e.Point, live)
	}
	body := l.expr(point.Body, needs)
	dead := append(l.bind(point.Params, needs), l.difference(l.atPoint[point.Label], needs)...)
	point.Body = form.At(point.Body.Span(), deadAtStart(dead, body))
	return form.At(e.Span(), &core.Join{Body: l.expr(e.Body, live), Point: point})
}

// liveInLoop is needed before the loop's body can be walked, and saves iterating to a fixed point:
// it is all that the loop uses from outside, and all that is live wherever it may go on.
func (l *liveness) liveInLoop(loop *core.Point, after varSet) varSet {
	live := maps.Clone(after)
	l.use(core.Uses(core.FreeVars(loop)), live)
	core.EachExit(loop.Body, func(exit core.Expr) {
		if jump, ok := exit.(*core.Jump); ok && jump.Label != loop.Label {
			maps.Copy(live, l.atPoint[jump.Label])
		}
	})
	return live
}

// deadAtStart ends vars as early in body as may be: after the statements that have to come first, and
// together with whatever else is dead there.
func deadAtStart(vars []core.Expr, body core.Expr) core.Expr {
	if len(vars) == 0 {
		return body
	}
	var b core.Builder
	result, at := b.Open(body), 0
	for at < len(b.Stmts) && comesFirst(b.Stmts[at]) {
		at++
	}
	end := at
	if at < len(b.Stmts) {
		if dead, ok := b.Stmts[at].(*core.Dead); ok {
			vars, end = slices.Concat(dead.Vars, vars), at+1
		}
	}
	return core.Prepend(slices.Replace(b.Stmts, at, end, core.Stmt(&core.Dead{Vars: vars})), result)
}

func comesFirst(stmt core.Stmt) bool {
	switch stmt.(type) {
	case *core.Borrows, *core.OpenClosure, *core.Lends:
		return true
	}
	return false
}
