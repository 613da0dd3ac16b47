package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/pass"
)

// ReuseCells is Perceus's reuse analysis.
var ReuseCells = pass.New(pass.Info{
	Name: "reuse-cells", From: core.Addressed, To: core.Addressed, Optimises: true,
	Summary: "Build a new object in the cell of one that has just been taken apart",
	Purpose: `
An object that is dismantled, and one of its size that is built in the same basic block, can have the
same cell. It need not go to the free list and back:

    (dismantle xs.1 cons (rest.1) ())              (if unshared.1 (jump reusing.1 xs.1) ...)
    (let (ys.1 ...) (construct List cons ...)) =>  (point reusing.1 ((cell.1 address))
                                                     (do (store field cell.1 8 ...)) ...

If the old object is shared, the new one is allocated there and then. So the code after it has a cell
either way, and tests nothing.`,
	Example: pass.Lcases(`
doubled : ListOf(Int)s => ListOf(Int)s
  = cases
    empty_l => empty_l
    non_empty_l:(n, rest) => non_empty_l:(2 * n, doubled(rest))

main : IO
  = print(length(doubled([1, 2])))`),
}, func(p *core.LaidOut) *core.LaidOut {
	r := &reuser{newLaidOut(p), map[core.Stmt]core.Expr{}, map[core.Expr]*core.Var{}}
	out := form.Copy(p)
	out.Functions = slices.Clone(p.Functions)
	for i, f := range p.Functions {
		clear(r.heirs)
		clear(r.cells)
		for _, point := range f.Body.(*core.Blocks).Points {
			r.pair(point)
		}
		if len(r.heirs) > 0 {
			out.Functions[i] = r.function(f, rules{stmt: r.stmt, expr: r.expr})
		}
	}
	return out
})

var setHeader = core.MachineOp("set-header")

type reuser struct {
	laidOut
	heirs map[core.Stmt]core.Expr // the object that gets each dismantled one's cell
	cells map[core.Expr]*core.Var // of each heir
}

// pair gives each new object the cell of its size that was given up last.
func (r *reuser) pair(point *core.Point) {
	var spare []*core.Dismantle
	offer := func(e core.Expr) {
		if len(spare) == 0 {
			return
		}
		built, ok := r.built(e)
		for i, old := range slices.Backward(spare) {
			if dismantled, _ := r.dismantled(old); ok && wordsIn(dismantled.Record) == wordsIn(built.Record) {
				r.heirs[old], spare = e, slices.Delete(spare, i, i+1)
				return
			}
		}
	}
	stmts, last := flat.Open(point)
	for _, s := range stmts {
		switch s := s.(type) {
		case *core.Dismantle:
			if old, ok := r.dismantled(s); ok && wordsIn(old.Record) <= smallWords {
				spare = append(spare[max(0, len(spare)-mostSpare+1):], s)
			}
		case *core.Release: // a cell that waited across its call would take a register, saved at every entry of the function
			spare = nil
		case *core.Let:
			offer(s.Value)
		}
	}
	offer(last)
}

// mostSpare limits the cells that wait for an heir, since each takes a register.
const mostSpare = 4

func (r *reuser) stmt(s core.Stmt) bool {
	heir := r.heirs[s]
	if heir == nil {
		return false
	}
	old := s.(*core.Dismantle)
	was, _ := r.dismantled(old)
	will, _ := r.built(heir)
	reusing, cell := core.NewLabel("reusing"), core.NewVar("cell", core.Address)
	unshared, shared := r.branch(r.name("unshared", isUnshared.Of(old.Value)), "unshared", "shared")

	r.begin(unshared)
	for _, field := range old.Dropped {
		r.stmts = append(r.stmts, form.At(r.origin, &core.Release{Value: field}))
	}
	if was.tag != will.tag || r.countedIn(was.Record) != r.countedIn(will.Record) {
		r.do(setHeader.Of(append([]core.Expr{old.Value}, r.header(will)...)...))
	}
	r.end(&core.Jump{Label: reusing, Args: []core.Expr{old.Value}})

	r.begin(shared)
	r.do(releaseShared.Of(old.Value))
	for _, field := range old.Kept {
		r.stmts = append(r.stmts, form.At(r.origin, &core.Retain{Value: field}))
	}
	r.end(&core.Jump{Label: reusing, Args: []core.Expr{r.name("fresh", allocateSmall.Of(r.header(will)...))}})

	r.begin(reusing)
	r.current.Params, r.cells[heir] = []*core.Var{cell}, cell
	return true
}

func (r *reuser) expr(e core.Expr) core.Expr {
	cell := r.cells[e]
	if cell == nil {
		return e
	}
	r.fill(cell, e)
	return cell
}
