package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// NarrowDispatch is control-flow analysis (0-CFA), on the variants that Defunctionalise has made.
var NarrowDispatch = pass.New(pass.Info{
	Name: "narrow-dispatch", From: core.Closures, To: core.Closures, Optimises: true, Added: true,
	Summary: "Test at each call only for the closures that can arrive there",
	Purpose: `
After defunctionalise, a call tests for every closure of its type. This pass follows each closure from
where it is made, through variables, calls, globals and fields, and drops the arms that it never
reaches. The last that is left needs no test:

    (match next.1
      (case count/lambda (...) (call count/lambda next.1))   =>   (call count/lambda next.1)
      (case twice/lambda (...) (call twice/lambda next.1)))

A chain of closures then often stops looking recursive, and LLVM inlines it whole. What comes out of a
list, an array, a cell or a tuple can be any closure.`,
	Example: pass.Ltcl(`
def count(n) { #() { n = n + 1 } }
def twice(next) { #() { call next() + call next() } }
var i = 0
while (i < 2) {
  var sums = call twice(call count(i))
  i = call sums() + call sums()
}`),
}, narrowDispatch)

func narrowDispatch(p *core.Program) *core.Program {
	if len(p.Data) == 0 {
		return p
	}
	a := &arrivals{Index: core.NewIndex(p), reaches: map[any]caseSet{}, edges: map[any][]any{}, points: map[*core.Label]*core.Point{}}
	if !slices.ContainsFunc(p.Data, a.isFamily) {
		return p
	}
	form.Each(p, a.visit)
	return form.Rewrite(p, func(n form.Node) form.Node {
		if match, ok := n.(*core.Match); ok && len(match.Default) == 0 && a.isFollowed(a.TypeOf(match.Value)) {
			return a.narrow(match)
		}
		return n
	})
}

// caseSet has a bit for each case of a variant.
type caseSet uint64

const anyCase = ^caseSet(0)

// arrivals spreads cases along assignments. A place is a variable, a global, a function for its
// result, or a field, which stands for that field in all objects of its case.
type arrivals struct {
	*core.Index
	reaches map[any]caseSet
	edges   map[any][]any // from each place to those that it is assigned to
	points  map[*core.Label]*core.Point
}

type field struct {
	data, name form.Name
	position   int
}

// isFamily reports whether d stands for closures, and has few enough to be matched at each call.
func (a *arrivals) isFamily(d *core.Data) bool {
	return len(d.Cases) > 1 && len(d.Cases) <= mostArms && a.Functions[d.Cases[0].Name] != nil
}

func (a *arrivals) isFollowed(t core.Type) bool {
	data, ok := t.(*core.DataType)
	return ok && a.isFamily(a.Data[data.Name])
}

func (a *arrivals) visit(n form.Node) {
	switch n := n.(type) {
	case *core.Function:
		a.assign(n, n.Result, n.Body)
	case *core.Let:
		if len(n.Vars) == 1 {
			a.assign(n.Vars[0], n.Vars[0].Type, n.Value)
		} else {
			a.giveUp(n.Vars)
		}
	case *core.SetGlobal:
		a.assign(a.Globals[n.Name], a.Globals[n.Name].Type, n.Value)
	case *core.Call:
		a.pass(a.Functions[n.Func].Params, n.Args)
	case *core.Join:
		a.points[n.Point.Label] = n.Point
	case *core.Jump:
		a.pass(a.points[n.Label].Params, n.Args)
	case *core.Construct:
		for i, arg := range n.Args {
			a.assign(field{n.Data, n.Case, i}, a.TypeOf(arg), arg)
		}
	case *core.Match:
		for _, arm := range n.Arms {
			for i, v := range arm.Fields {
				if a.isFollowed(v.Type) {
					a.connect(field{a.TypeOf(n.Value).(*core.DataType).Name, arm.Case, i}, v)
				}
			}
		}
	case *core.MakeClosure: // of a type that has kept its closures, whose calls are not seen
		a.giveUp(a.Functions[n.Code].Params)
	case *core.OpenClosure:
		a.giveUp(n.Vars)
	}
}

func (a *arrivals) giveUp(vars []*core.Var) {
	for _, v := range vars {
		a.reach(v, anyCase)
	}
}

func (a *arrivals) pass(params []*core.Var, args []core.Expr) {
	for i, param := range params {
		a.assign(param, param.Type, args[i])
	}
}

// assign records that the value of e goes to a place of the type t.
func (a *arrivals) assign(place any, t core.Type, e core.Expr) {
	if !a.isFollowed(t) {
		return
	}
	core.EachExit(e, func(exit core.Expr) {
		switch exit := exit.(type) {
		case *core.Construct:
			_, position := a.Case(exit.Data, exit.Case)
			a.reach(place, 1<<position)
		case *core.Var:
			a.connect(exit, place)
		case *core.GetGlobal:
			a.connect(a.Globals[exit.Name], place)
		case *core.Call:
			a.connect(a.Functions[exit.Func], place)
		case *core.Jump, *core.Fail:
		default:
			a.reach(place, anyCase)
		}
	})
}

func (a *arrivals) connect(from, to any) {
	a.edges[from] = append(a.edges[from], to)
	a.reach(to, a.reaches[from])
}

func (a *arrivals) reach(place any, cases caseSet) {
	if cases&^a.reaches[place] != 0 {
		a.reaches[place] |= cases
		for _, target := range a.edges[place] {
			a.reach(target, cases)
		}
	}
}

// narrow keeps the arms that can be taken, with the last as the else. That one must not use its fields.
func (a *arrivals) narrow(m *core.Match) core.Expr {
	arms := slices.DeleteFunc(slices.Clone(m.Arms), func(arm *core.Arm) bool {
		_, position := a.Case(a.TypeOf(m.Value).(*core.DataType).Name, arm.Case)
		return a.reaches[m.Value]&(1<<position) == 0
	})
	if len(arms) == 0 || len(arms) == len(m.Arms) {
		return m
	}
	last := arms[len(arms)-1]
	if _, isCall := last.Body.(*core.Call); !isCall || slices.ContainsFunc(core.FreeVars(last.Body), func(v *core.Var) bool { return slices.Contains(last.Fields, v) }) {
		return m
	}
	if len(arms) == 1 {
		return last.Body
	}
	return &core.Match{Value: m.Value, Arms: arms[:len(arms)-1], Default: []*core.Default{{Body: last.Body}}}
}
