package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// PlaceRows puts the rows of a match into its tree.
var PlaceRows = pass.New(pass.Info{
	Name: "place-rows", From: lcases.Decisions, To: lcases.Trees,
	Summary: "Put each row at the leaf that jumps to it, or in a join point if there are several",
	Purpose: `
No row is copied, so the code grows only as the tree does:

    (decide (switch m.1 (when the_value n.2 (jump row.1 n.2)) (jump row.2))
      (point row.1 (n.1) (apply (global f) n.1))
      (point row.2 () B))
    =>
    (switch m.1 (when the_value n.2 (apply (global f) n.2)) B)

A row that stays a point keeps a parameter only for what it cannot see from outside the tree.`,
	Example: pass.Lcases(`
score : Bool x Int => Int
  = cases
    (true, 0) => 1
    (*, n) => n

main : (Int)FromIO
  = wrap(score(true, 0))`),
}, func(p *lcases.Program) *lcases.Program { return form.MapChildren(p, rowPlacer{}.node) })

// rowPlacer has, for each parameter that is dropped, the variable that was passed for it.
type rowPlacer map[*lcases.Var]*lcases.Var

func (r rowPlacer) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Var:
		if passed := r[n]; passed != nil {
			return r.node(passed)
		}
		return n
	case *lcases.Decide:
		return r.node(r.place(n))
	}
	return form.MapChildren(n, r.node)
}

func (r rowPlacer) place(e *lcases.Decide) lcases.Expr {
	jumps, insideTree := jumpsIn(e.Tree), map[form.Node]bool{}
	form.Walk(e.Tree, func(n form.Node) bool {
		form.EachBinder(n, func(binder form.Node) { insideTree[binder] = true })
		return true
	})
	var shared []*lcases.Point
	leaves := map[form.Node]lcases.Expr{}
	for _, row := range e.Rows {
		all := jumps[row.Label]
		if len(all) == 1 && !slices.ContainsFunc(all[0].Args, isComputed) {
			for i, param := range row.Params {
				r[param] = all[0].Args[i].(*lcases.Var)
			}
			leaves[all[0]] = row.Body
			continue
		}
		point, kept := &lcases.Point{Label: row.Label, Body: row.Body}, make([][]lcases.Expr, len(all))
		for i, param := range row.Params {
			if v := commonArgument(all, i); v != nil && !insideTree[v] {
				r[param] = v
				continue
			}
			point.Params = append(point.Params, param)
			for j, jump := range all {
				kept[j] = append(kept[j], jump.Args[i])
			}
		}
		for j, jump := range all {
			leaves[jump] = &lcases.Jump{Label: row.Label, Args: kept[j]}
		}
		shared = append(shared, point)
	}
	var withLeaves func(form.Node) form.Node
	withLeaves = func(n form.Node) form.Node {
		if leaf := leaves[n]; leaf != nil {
			return leaf
		}
		return form.MapChildren(n, withLeaves)
	}
	tree := withLeaves(e.Tree).(lcases.Expr)
	for _, point := range shared {
		tree = &lcases.Join{Body: tree, Point: point}
	}
	return tree
}

func isComputed(e lcases.Expr) bool {
	_, isVar := e.(*lcases.Var)
	return !isVar
}

// commonArgument gives the variable that all the jumps pass at position i, if there is one.
func commonArgument(jumps []*lcases.Jump, i int) *lcases.Var {
	v, _ := jumps[0].Args[i].(*lcases.Var)
	if slices.ContainsFunc(jumps, func(jump *lcases.Jump) bool { return jump.Args[i] != jumps[0].Args[i] }) {
		return nil
	}
	return v
}
