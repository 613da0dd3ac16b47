package back

import (
	"slices"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/internal/growth"
	"albsc/passes/pass"
)

// ReclaimSlots lets a search add to the same list in one branch after another.
var ReclaimSlots = pass.New(pass.Info{
	Name: "reclaim-slots", From: core.Addressed, To: core.Addressed, Optimises: true,
	Summary: "Give back the slots that a longer list claimed, once that list is gone",
	Purpose: `
A list that is added to and kept lends the slot beside it to the longer list. The next addition would
find that slot taken, and copy. So the code notes the buffer's count and bounds beforehand:

    (retain xs.1)                                (let (count.1 int) (bounds.1 long) (mark-buffer xs.1))
    (let (ys.1 ...) (buffer-push-front ...)) =>  (retain xs.1)
    (let (n.1 int) (call search ys.1 ...))       ...
                                                 (do (reclaim xs.1 count.1 bounds.1 true))

If the count is the same again, and no older owner can have gone, then no newer owner is left. Nothing
sees the slots that were claimed in between, and the bounds go back to what they were.`,
	Example: pass.ALBS(`
{int <int> : int} paths = n path [
    if n == 0 [ rtn listLength (path + path); ]
    rtn paths (n - 1) ([1] + path) + paths (n - 1) ([2] + path);
]
print paths 3 [];`),
}, reclaimSlots)

var (
	markBuffer = core.MachineOp("mark-buffer")
	reclaim    = core.MachineOp("reclaim")
)

// longestTrial is how many statements are followed from a retain, so that a long function takes linear time.
const longestTrial = 200

func reclaimSlots(p *core.LaidOut) *core.LaidOut {
	r := &reclaimer{laidOut: newLaidOut(p), growth: sync.OnceValue(func() growth.Analysis { return growth.Find(p.Functions) })}
	r.overwritten = sync.OnceValue(func() []core.Type { return r.overwrittenTypes(p) })
	r.escapes = sync.OnceValue(func() *escapes { return findEscapes(p, r.Index) })
	result := form.Copy(p)
	result.Functions = core.MapFunctions(p.Code(), r.function).Functions
	return result
}

// overwrittenTypes lists what mutable slots hold. Any call might make such an owner go.
func (r *reclaimer) overwrittenTypes(p *core.LaidOut) (types []core.Type) {
	add := func(t core.Type) {
		if !slices.ContainsFunc(types, func(other core.Type) bool { return core.Equal(t, other) }) {
			types = append(types, t)
		}
	}
	for _, g := range p.Globals {
		if g.Mutable {
			add(g.Type)
		}
	}
	for e := range flat.Operations(p.Functions...) {
		if prim, ok := e.(*core.Prim); ok && (prim.Op == core.CellSet || prim.Op == core.ArraySet) {
			add(r.TypeOf(prim.Args[len(prim.Args)-1]))
		}
	}
	return types
}

type reclaimer struct {
	laidOut
	growth        func() growth.Analysis
	overwritten   func() []core.Type
	escapes       func() *escapes
	entered       map[*core.Label]*core.Point
	before, after map[core.Stmt][]core.Stmt // what is to be added
	emptied       map[core.Stmt][]core.Type // the items of the slots that are reclaimed after a statement
}

func (r *reclaimer) function(f *core.Function) core.Expr {
	points := f.Body.(*core.Blocks).Points
	if !slices.ContainsFunc(points, r.hasLender) {
		return f.Body
	}
	r.entered, r.emptied = enteredOnce(points), map[core.Stmt][]core.Type{}
	r.before, r.after = map[core.Stmt][]core.Stmt{}, map[core.Stmt][]core.Stmt{}
	for _, point := range points {
		if r.entered[point.Label] == nil {
			r.startTrials(flat.Open(point))
		}
	}
	if len(r.before) == 0 {
		return f.Body
	}
	points = slices.Clone(points)
	for i, point := range points {
		var b core.Builder
		stmts, end := flat.Open(point)
		for _, stmt := range stmts {
			b.Stmts = append(append(append(b.Stmts, r.before[stmt]...), stmt), r.after[stmt]...)
		}
		if len(b.Stmts) > len(stmts) {
			points[i] = form.Copy(point)
			points[i].Body = form.At(point.Body.Span(), b.Finish(end))
		}
	}
	return &core.Blocks{Points: points}
}

// startTrials goes in the order of execution, so that each trial sees what earlier ones reclaim.
func (r *reclaimer) startTrials(stmts []core.Stmt, end core.Expr) {
	for i, stmt := range stmts {
		if !r.lendsSlots(stmts[i:]) {
			continue
		}
		t := trial{reclaimer: r, start: stmt.(*core.Retain), steps: new(int), added: map[core.Expr]int{}, lent: map[core.Expr]bool{}}
		t.mark = []*core.Var{core.NewVar("count", core.Int), core.NewVar("bounds", core.Long)}
		first := i
		if i > 0 { // the other side of a concatenation would otherwise seem to be an older owner that goes
			if other, ok := stmts[i-1].(*core.Retain); ok && core.Equal(r.TypeOf(other.Value), t.buffer()) {
				first--
			}
		}
		t.first = stmts[first]
		t.follow(stmts[first:], end)
	}
	form.Each(end, func(jump *core.Jump) {
		if point := r.entered[jump.Label]; point != nil {
			r.startTrials(flat.Open(point))
		}
	})
}

// enteredOnce finds the points that only one jump leads to, and with no arguments.
func enteredOnce(points []*core.Point) map[*core.Label]*core.Point {
	jumps, entered := map[*core.Label]int{}, map[*core.Label]*core.Point{}
	for _, point := range points {
		_, end := flat.Open(point)
		form.Each(end, func(jump *core.Jump) { jumps[jump.Label]++ })
	}
	for _, point := range points {
		if jumps[point.Label] == 1 && len(point.Params) == 0 {
			entered[point.Label] = point
		}
	}
	return entered
}

func (r *reclaimer) hasLender(point *core.Point) bool {
	stmts, _ := flat.Open(point)
	for i := range stmts {
		if r.lendsSlots(stmts[i:]) {
			return true
		}
	}
	return false
}

// lendsSlots reports whether stmts start by retaining a buffer, and their first operation may claim
// slots of it that could be reclaimed.
func (r *reclaimer) lendsSlots(stmts []core.Stmt) bool {
	retain, ok := stmts[0].(*core.Retain)
	if !ok {
		return false
	}
	buffer, ok := r.TypeOf(retain.Value).(*core.BufferType)
	if !ok {
		return false
	}
	holdsIt := func(t core.Type) bool { return r.holders().MayHold(t, buffer) }
	for _, stmt := range stmts {
		if let, ok := stmt.(*core.Let); ok {
			return slices.Contains(r.growth().AddedTo(let.Value), retain.Value) && !r.mayCycle(buffer.Elem) && !slices.ContainsFunc(r.overwritten(), holdsIt)
		}
	}
	return false
}
