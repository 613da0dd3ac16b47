package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
)

// The analysis draws an edge for each assignment of one place to another, and spreads cases along
// the edges. In
//
//	def f(n) { n }   var x = call f(1)   var y = call f("one")
//
// the edges lead from n to f's result, and from there to x and y. The first call sends number down
// all of them. The second brings another case to n, so all four places become anything. A place
// changes at most twice, from nothing to one case to anything, so this takes linear time.

// A place is where values are kept: a *core.Var, a *core.Global, the result of a *core.Function or
// a *core.Lambda, or the contents of the cell that a *core.Prim makes.
type place = form.Node

// cases is what can reach a place: nothing, which is the zero value; one case whose only field is a word; or anything.
type cases struct {
	data form.Name
	*core.Case
}

var anything = cases{data: "(any)"}

type flows struct {
	*core.Index
	// tracked has each cell that a let binds and each lambda that a letrec binds, under itself and its
	// variable. All that is written to one is seen, as long as it is only read, written or applied.
	tracked map[core.Expr]core.Expr
	points  map[*core.Label]*core.Point
	reaches map[place]cases
	edges   map[place][]place // to those that it is assigned to
}

func inferCases(p *core.Program) *flows {
	f := &flows{core.NewIndex(p), map[core.Expr]core.Expr{}, map[*core.Label]*core.Point{}, map[place]cases{}, map[place][]place{}}
	form.EachChild(p, f.visit)
	return f
}

// visit draws the edges for the assignments in n, and notes what escapes.
func (f *flows) visit(n form.Node) {
	switch n := n.(type) {
	case *core.Const:
		return
	case *core.Join:
		f.points[n.Point.Label] = n.Point
	case *core.LetRec:
		for _, local := range n.Functions {
			f.tracked[local.Var], f.tracked[local.Lambda] = local.Lambda, local.Lambda
		}
	case *core.Let:
		if cell, ok := n.Value.(*core.Prim); ok && cell.Op == core.MakeCell {
			f.tracked[n.Vars[0]], f.tracked[cell] = cell, cell
		}
	// What follows can be written by code that the analysis does not see.
	case *core.Arm:
		f.escape(n)
	case *core.Lambda:
		if f.tracked[n] == nil {
			f.escape(n)
		}
	case *core.FuncRef:
		f.escape(f.Functions[n.Name])
	case *core.Var:
		if f.tracked[n] != nil {
			f.escape(f.tracked[n])
		}
		return
	}
	direct := calleeOrCell(n) // a use that does not let it escape
	f.mapChildren(n, func(child form.Node, targets []place) form.Node {
		if child != direct || f.tracked[direct] == nil {
			f.visit(child)
		}
		if len(targets) > 0 {
			f.assign(child.(core.Expr), targets)
		}
		return child
	})
}

// calleeOrCell gives the function that n applies, or the cell that it reads or writes, or nil.
func calleeOrCell(n form.Node) core.Expr {
	switch n := n.(type) {
	case *core.Apply:
		return n.Func
	case *core.Prim:
		if n.Op == core.CellGet || n.Op == core.CellSet {
			return n.Args[0]
		}
	}
	return nil
}

// readBy returns the place whose value n gives, or nil.
func (f *flows) readBy(n form.Node) place {
	switch n := n.(type) {
	case *core.Var:
		return n
	case *core.GetGlobal:
		return f.Globals[n.Name]
	case *core.Call:
		return f.Functions[n.Func]
	case *core.Apply:
		return f.tracked[n.Func]
	case *core.Prim:
		if n.Op == core.CellGet {
			return f.tracked[n.Args[0]]
		}
	}
	return nil
}

// mapChildren is form.MapChildren, but also tells change the places that each child's value goes to.
func (f *flows) mapChildren(n form.Node, change func(child form.Node, targets []place) form.Node) form.Node {
	if let, ok := n.(*core.Let); ok {
		return form.MapChildren(n, func(value form.Node) form.Node { return change(value, asPlaces(let.Vars)) })
	}
	skip, targets := f.writtenBy(n)
	return form.MapChildren(n, func(child form.Node) form.Node {
		var own []place
		if skip--; skip < 0 && len(targets) > 0 {
			own, targets = targets[:1], targets[1:]
		}
		return change(child, own)
	})
}

// writtenBy gives a place for each child of n. It skips a label, a callee or a cell that comes first.
func (f *flows) writtenBy(n form.Node) (skip int, targets []place) {
	switch n := n.(type) {
	case *core.Function, *core.Lambda:
		return 0, []place{n}
	case *core.SetGlobal:
		return 0, []place{f.Globals[n.Name]}
	case *core.Call:
		return 0, asPlaces(f.Functions[n.Func].Params)
	case *core.Jump:
		return 1, asPlaces(f.points[n.Label].Params)
	case *core.Apply:
		if lambda, ok := f.tracked[n.Func].(*core.Lambda); ok {
			return 1, asPlaces(lambda.Params)
		}
	case *core.Prim:
		if n.Op == core.MakeCell && f.tracked[n] != nil {
			return 0, []place{n}
		} else if n.Op == core.CellSet && f.tracked[n.Args[0]] != nil {
			return 1, []place{f.tracked[n.Args[0]]}
		}
	}
	return 0, nil
}

// asPlaces gives none if none of vars has a tag to lose.
func asPlaces(vars []*core.Var) (places []place) {
	if !slices.ContainsFunc(vars, hasTag) {
		return nil
	}
	for _, v := range vars {
		places = append(places, v)
	}
	return places
}

func hasTag(v *core.Var) bool {
	_, isData := v.Type.(*core.DataType)
	return isData
}

// assign records that the value of e goes to a target, or the items of its tuple to several.
func (f *flows) assign(e core.Expr, targets []place) {
	core.EachExit(e, func(exit core.Expr) {
		if tuple, ok := exit.(*core.Tuple); ok && len(targets) > 1 {
			for i, item := range tuple.Items {
				f.assign(item, targets[i:i+1])
			}
		} else if source := f.readBy(exit); source != nil && len(targets) == 1 {
			f.edges[source] = append(f.edges[source], targets[0])
			f.reach(targets[0], f.reaches[source])
		} else if !core.Diverges(exit) {
			for _, target := range targets {
				f.reach(target, f.madeBy(exit))
			}
		}
	})
}

// madeBy gives the cases of an expression that reads no place.
func (f *flows) madeBy(e core.Expr) cases {
	if tagged, ok := e.(*core.Construct); ok {
		if c, _ := f.Case(tagged.Data, tagged.Case); len(c.Fields) == 1 && ltcl.IsWord(c.Fields[0]) {
			return cases{tagged.Data, c}
		}
	}
	return anything
}

// escape lets anything reach p, and the variables that p binds.
func (f *flows) escape(p place) {
	f.reach(p, anything)
	form.EachBinder(p, func(v form.Node) { f.reach(v, anything) })
}

// reach lets arriving reach p, and so all that p is assigned to.
func (f *flows) reach(p place, arriving cases) {
	old, reached := f.reaches[p]
	if arriving == (cases{}) || arriving == old || old == anything {
		return
	}
	if reached {
		arriving = anything
	}
	f.reaches[p] = arriving
	for _, target := range f.edges[p] {
		f.reach(target, f.reaches[p])
	}
}
