package memory

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// FuseRefcounts is Perceus's drop specialisation.
var FuseRefcounts = pass.New(pass.Info{
	Name: "fuse-refcounts", From: core.Counted, To: core.Fused, Optimises: true,
	Summary: "Fuse retaining an object's fields with releasing the object",
	Purpose: `
Code that matches an object often keeps its fields and gives up the object:

    (case node ((left.1 ...) (right.1 ...))
      (block (retain left.1) (release tree.1) ...))
    =>
      (block (dismantle tree.1 node (left.1) (right.1)) ...)

If the object was unshared, the release would undo the retain. Dismantle skips both, and puts the
cell on top of its free list, where the next allocation of that size finds it. So a function that
takes an unshared tree apart and builds another updates it in place. A closure's code
takes its own closure apart in the same way.`,
	Example: pass.Lcases(`
doubled : ListOf(Int)s => ListOf(Int)s
  = cases
    empty_l => empty_l
    non_empty_l:l => non_empty_l:(2 * l.head, doubled(l.tail))

main : IO
  = doubled([1, 2]) -> cases
    empty_l => undefined
    ... => do_nothing`),
}, fuseRefcounts)

func fuseRefcounts(p *core.Program) *core.Program {
	return form.MapChildren(p, fuser{core.NewIndex(p), map[core.Expr]*core.Arm{}}.fuse)
}

type fuser struct {
	*core.Index
	matched map[core.Expr]*core.Arm // the enclosing arm that each variable took; opening a closure is one
}

func (f fuser) fuse(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Function:
		if opening := n.Opening(); opening != nil {
			f.matched[opening.Closure] = &core.Arm{Case: n.Name, Fields: opening.Vars}
		}
	case *core.Match:
		outer := f.matched[n.Value] // which an else, and the code after the match, go back to
		defer func() { f.matched[n.Value] = outer }()
		return form.MapChildren(n, func(child form.Node) form.Node {
			f.matched[n.Value] = outer
			if arm, ok := child.(*core.Arm); ok {
				f.matched[n.Value] = arm
			}
			return f.fuse(child)
		})
	case *core.Block:
		var b core.Builder
		for _, stmt := range n.Stmts {
			if release, ok := stmt.(*core.Release); ok && f.isBoxed(release.Value) {
				stmt = form.At(release.Span(), f.dismantle(&b, release.Value))
			}
			b.Add(stmt)
		}
		return form.MapChildren(&core.Block{Stmts: b.Stmts, Result: n.Result}, f.fuse)
	}
	return form.MapChildren(n, f.fuse)
}

// isBoxed reports whether object has been matched or opened here, and is known to be no immediate.
func (f fuser) isBoxed(object core.Expr) bool {
	arm := f.matched[object]
	data, isData := f.TypeOf(object).(*core.DataType)
	return arm != nil && (!isData || !f.IsImmediate(data.Name, arm.Case))
}

// dismantle takes the retains of object's fields off the end of b, and stands in for them and for
// the release of object.
func (f fuser) dismantle(b *core.Builder, object core.Expr) core.Stmt {
	arm := f.matched[object]
	fused := &core.Dismantle{Value: object, Case: arm.Case}
	for _, field := range slices.Backward(arm.Fields) {
		if last := len(b.Stmts) - 1; last >= 0 && retains(b.Stmts[last], field) {
			b.Stmts = b.Stmts[:last]
			fused.Kept = slices.Insert(fused.Kept, 0, core.Expr(field))
		} else if f.IsCounted(field.Type) {
			fused.Dropped = slices.Insert(fused.Dropped, 0, core.Expr(field))
		}
	}
	return fused
}

func retains(stmt core.Stmt, v core.Expr) bool {
	retain, ok := stmt.(*core.Retain)
	return ok && retain.Value == v
}
