package back

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/pass"
)

// LendSlots makes a buffer the stack of a search.
var LendSlots = pass.New(pass.Info{
	Name: "lend-slots", From: core.Addressed, To: core.Addressed, Optimises: true,
	Summary: "Let a longer list that nothing keeps borrow its slot, and have no count",
	Purpose: `
A search adds to its path, looks at the longer path, and drops it. If nothing keeps the longer list,
then the code knows just where it ends. It needs no count, and gives its slot back there:

    (retain xs.1)
    (let (ys.1 ...) (buffer-push-front xs.1 ... 7))      (let (ys.1 ...) (lend-front xs.1 ...))
    (let (n.1 int) (call search ys.1 ...))           =>  (do (store slot ... 7))
    (release ys.1)                                       (let (n.1 int) (call search ys.1 ...))
                                                         (do (unlend-front ys.1 xs.1 ...))

If the slot is not free, the longer list borrows a copy. That has room for the rest of the search,
and no counts on its items, since the shorter list outlives it.`,
	Example: pass.ALBS(`
{int <int> : int} paths = n path [
    if n == 0 [ rtn head path; ]
    rtn paths (n - 1) ([1] + path) + paths (n - 1) ([2] + path);
]
print paths 3 [];`),
}, lendSlots)

// The operations that start and end a loan, by the push that they stand for.
var (
	lend   = map[*core.Op]*core.Op{core.BufferPushFront: core.MachineOp("lend-front"), core.BufferPushBack: core.MachineOp("lend-back")}
	unlend = map[*core.Op]*core.Op{core.BufferPushFront: core.MachineOp("unlend-front"), core.BufferPushBack: core.MachineOp("unlend-back")}
)

func lendSlots(p *core.LaidOut) *core.LaidOut {
	lenders := slices.DeleteFunc(slices.Clone(p.Functions), func(f *core.Function) bool { return !pushesOnShared(f) })
	if len(lenders) == 0 {
		return p
	}
	l := &lender{slotExpander: slotExpander{laidOut: newLaidOut(p)}}
	l.escapes = findEscapes(p, l.Index)
	result := form.Copy(p)
	result.Functions = core.MapFunctions(p.Code(), func(f *core.Function) core.Expr {
		if len(lenders) == 0 || lenders[0] != f {
			return f.Body
		}
		lenders = lenders[1:]
		return l.body(f.Body.(*core.Blocks).Points)
	}).Functions
	return result
}

func pushesOnShared(f *core.Function) bool {
	for _, point := range f.Body.(*core.Blocks).Points {
		stmts, _ := flat.Open(point)
		for i := range stmts {
			if retainFor(stmts, i) != nil {
				return true
			}
		}
	}
	return false
}

// pushIn gives the push that stmt binds, or nil.
func pushIn(stmt core.Stmt) *core.Prim {
	if let, ok := stmt.(*core.Let); ok {
		if push, ok := let.Value.(*core.Prim); ok && lend[push.Op] != nil {
			return push
		}
	}
	return nil
}

func startsLoan(e core.Expr) bool { return isOneOf(lend, e) }

func endsLoan(e core.Expr) bool { return isOneOf(unlend, e) }

func isOneOf(ops map[*core.Op]*core.Op, e core.Expr) bool {
	prim, ok := e.(*core.Prim)
	return ok && (prim.Op == ops[core.BufferPushFront] || prim.Op == ops[core.BufferPushBack])
}

// retainFor finds the retain that gives stmts[i] its buffer, if that is a push.
func retainFor(stmts []core.Stmt, i int) core.Stmt {
	if push := pushIn(stmts[i]); push != nil {
		for _, stmt := range slices.Backward(stmts[:i]) {
			if retain, ok := stmt.(*core.Retain); !ok {
				break
			} else if retain.Value == push.Args[0] {
				return retain
			}
		}
	}
	return nil
}

type lender struct {
	slotExpander
	*escapes
}

// holds stands in for the counts of the longer lists that are alive: a list's own, and one for each loan from it.
type holds map[core.Expr]int

// body follows the jumps, since what is held at a point is the same on every way to it.
func (l *lender) body(points []*core.Point) core.Expr {
	byLabel, rewritten := map[*core.Label]*core.Point{}, map[*core.Point]*core.Point{}
	for _, point := range points {
		byLabel[point.Label] = point
	}
	var visit func(*core.Point, holds)
	visit = func(point *core.Point, held holds) {
		l.points = l.points[:0]
		l.point(point, rules{
			stmt: func(s core.Stmt) bool { return l.absorbCount(s, held) },
			expr: func(e core.Expr) core.Expr { return l.startLoan(e, held) },
		})
		rewritten[point] = l.points[0]
		_, end := flat.Open(point)
		form.Each(end, func(jump *core.Jump) {
			if next := byLabel[jump.Label]; rewritten[next] == nil {
				visit(next, maps.Clone(held))
			}
		})
	}
	visit(points[0], holds{})
	blocks := &core.Blocks{}
	for _, point := range points {
		if rewritten[point] != nil {
			blocks.Points = append(blocks.Points, rewritten[point])
		}
	}
	return blocks
}

// absorbCount reports whether s changes a count that is not kept while the program runs, and so can go.
func (l *lender) absorbCount(s core.Stmt, held holds) bool {
	switch s := s.(type) {
	case *core.Retain:
		if l.isLent(s.Value) {
			held[s.Value]++
		}
		return l.isLent(s.Value) || l.isBorrowed(s.Value)
	case *core.Release:
		if l.isLent(s.Value) {
			l.letGo(s.Value, held)
			return true
		}
	}
	return false
}

// startLoan replaces e if it is the push that makes a lent list.
func (l *lender) startLoan(e core.Expr, held holds) core.Expr {
	if len(l.results) == 0 || !l.isLent(l.results[0]) {
		return e
	}
	push := e.(*core.Prim)
	held[l.results[0]] = 1
	return l.fill(push, lend[push.Op].Of(push.Args[:3]...))
}

// letGo ends the loan if nothing else holds the longer list, and gives up what the push was handed.
func (l *lender) letGo(longer core.Expr, held holds) {
	if held[longer]--; held[longer] > 0 {
		return
	}
	delete(held, longer)
	push := l.pushes[longer]
	shorter := push.Args[0]
	l.do(unlend[push.Op].Of(longer, shorter, push.Args[1], push.Args[2]))
	for _, item := range l.CountedVars(push.Args[3:]...) {
		l.stmts = append(l.stmts, form.At(l.origin, &core.Release{Value: item}))
	}
	if l.isLent(shorter) {
		l.letGo(shorter, held)
	} else if !l.isBorrowed(shorter) {
		l.stmts = append(l.stmts, form.At(l.origin, &core.Release{Value: shorter}))
	}
}
