package ltcl

import (
	"cmp"

	"albsc/lang/core"
	"albsc/lang/form"
)

// A place is where values are kept: a *core.Var (for a cell, its contents), a *core.Global, or the
// result of a *core.Function or a *core.Lambda.
type place = form.Node

// anything is what reaches a place once two cases do, or one that cannot be unboxed.
var anything = &shape{}

// flows finds which case reaches each place, by spreading cases along the program's assignments. A
// place changes at most twice, from nothing to one case to anything, so that takes linear time.
type flows struct {
	*core.Index
	locals  map[core.Expr]*core.Lambda // what letrec binds
	cells   map[core.Expr]bool         // the variables that are bound straight to a new cell
	points  map[*core.Label]*core.Point
	shapes  map[[2]form.Name]*shape
	reaches map[place]*shape
	feeds   map[place][]place
}

func inferCases(p *core.Program) *flows {
	f := &flows{
		Index: core.NewIndex(p), locals: map[core.Expr]*core.Lambda{}, cells: map[core.Expr]bool{},
		points: map[*core.Label]*core.Point{}, shapes: map[[2]form.Name]*shape{},
		reaches: map[place]*shape{}, feeds: map[place][]place{},
	}
	for _, d := range p.Data {
		for _, c := range d.Cases {
			if len(c.Fields) == 1 && isWord(c.Fields[0]) {
				f.shapes[[2]form.Name{d.Name, c.Name}] = &shape{d.Name, c.Name, c.Fields[0]}
			}
		}
	}
	form.Walk(p, f.declare)
	form.EachChild(p, f.visit)
	return f
}

func (f *flows) declare(n form.Node) bool {
	switch n := n.(type) {
	case *core.LocalFunction:
		f.locals[n.Var] = n.Lambda
	case *core.Point:
		f.points[n.Label] = n
	case *core.Let:
		if prim, ok := n.Value.(*core.Prim); ok && prim.Op == core.MakeCell {
			f.cells[n.Vars[0]] = true
		}
	}
	return true
}

func isWord(t core.Type) bool {
	switch t.(type) {
	case core.Scalar, *core.ArrayType:
		return true
	}
	return false
}

// shapeOf says how p can be kept.
func (f *flows) shapeOf(p place) *shape {
	if f.reaches[p] == anything {
		return nil
	}
	return f.reaches[p]
}

// cellOf returns the variable whose cell prim reads or writes, if it is one of f.cells.
func (f *flows) cellOf(prim *core.Prim) *core.Var {
	if (prim.Op == core.CellGet || prim.Op == core.CellSet) && f.cells[prim.Args[0]] {
		return prim.Args[0].(*core.Var)
	}
	return nil
}

// visit records every assignment to a place that n makes.
func (f *flows) visit(n form.Node) {
	switch n := n.(type) {
	case *core.Function:
		f.assign(n.Body, n)
	case *core.LocalFunction:
		f.assign(n.Lambda.Body, n.Lambda)
		f.visit(n.Lambda.Body)
		return
	case *core.Let:
		if len(n.Vars) == 1 && f.cells[n.Vars[0]] {
			f.assign(n.Value.(*core.Prim).Args[0], n.Vars[0])
		} else {
			f.assignAll(n.Value, n.Vars)
		}
	case *core.Jump:
		f.pass(n.Args, f.points[n.Label].Params)
	case *core.Call:
		f.pass(n.Args, f.Functions[n.Func].Params)
	case *core.SetGlobal:
		f.assign(n.Value, f.Globals[n.Name])
	case *core.Apply:
		if lambda := f.locals[n.Func]; lambda != nil {
			f.pass(n.Args, lambda.Params)
			f.visit(&core.Tuple{Items: n.Args})
			return
		}
	case *core.Prim:
		if cell := f.cellOf(n); cell != nil {
			for _, value := range n.Args[1:] {
				f.assign(value, cell)
				f.visit(value)
			}
			return
		}
	// What follows can be reached by code that the analysis does not see.
	case *core.Arm, *core.Lambda:
		f.giveUp(n)
	case *core.FuncRef:
		f.giveUp(f.Functions[n.Name])
	case *core.Var:
		if lambda := f.locals[n]; lambda != nil {
			f.giveUp(lambda)
		} else if f.cells[n] {
			f.giveUp(n)
		}
	}
	form.EachChild(n, f.visit)
}

// giveUp lets anything reach p, and the variables that p binds.
func (f *flows) giveUp(p place) {
	f.reach(p, anything)
	form.EachBinder(p, func(v form.Node) { f.reach(v, anything) })
}

func (f *flows) pass(args []core.Expr, params []*core.Var) {
	for i, arg := range args {
		f.assign(arg, params[i])
	}
}

func (f *flows) assignAll(e core.Expr, vars []*core.Var) {
	if len(vars) == 1 {
		f.assign(e, vars[0])
		return
	}
	core.EachExit(e, func(exit core.Expr) {
		if tuple, ok := exit.(*core.Tuple); ok {
			f.pass(tuple.Items, vars)
		} else if !core.Diverges(exit) {
			f.giveUp(&core.Let{Vars: vars})
		}
	})
}

// assign records that the value of e goes to target.
func (f *flows) assign(e core.Expr, target place) {
	core.EachExit(e, func(exit core.Expr) {
		if construct, ok := exit.(*core.Construct); ok {
			f.reach(target, cmp.Or(f.shapes[[2]form.Name{construct.Data, construct.Case}], anything))
		} else if source := f.sourceOf(exit); source != nil {
			f.feeds[source] = append(f.feeds[source], target)
			f.reach(target, f.reaches[source])
		} else if !core.Diverges(exit) {
			f.reach(target, anything)
		}
	})
}

// sourceOf returns the place that e reads, or nil.
func (f *flows) sourceOf(e core.Expr) place {
	switch e := e.(type) {
	case *core.Var:
		return e
	case *core.GetGlobal:
		return f.Globals[e.Name]
	case *core.Call:
		return f.Functions[e.Func]
	case *core.Apply:
		if lambda := f.locals[e.Func]; lambda != nil {
			return lambda
		}
	case *core.Prim:
		if cell := f.cellOf(e); cell != nil && e.Op == core.CellGet {
			return cell
		}
	}
	return nil
}

// reach lets s reach p, and so all that p feeds.
func (f *flows) reach(p place, s *shape) {
	old := f.reaches[p]
	if s == nil || s == old || old == anything {
		return
	}
	if old != nil {
		s = anything
	}
	f.reaches[p] = s
	for _, target := range f.feeds[p] {
		f.reach(target, f.reaches[p])
	}
}
