package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

var untagPlaces = pass.New(pass.Info{
	Name: "untag-places", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Give each place that only one case can reach the type of that case's field",
	Purpose: `
The pass follows values through the whole program: into variables, globals, cells, and the parameters
and results of functions that are only called directly. Where only one case arrives, a write takes
the tag off and a read puts it back:

    (function next ((n.1 (data value))) ...            (function next ((n.1 int)) ...
      (match n.1 ...))                           =>      (match (construct value number n.1) ...))
    (call next (construct value number 41))            (call next 41)`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, func(p *core.Program) *core.Program {
	u := &untagger{flows: inferCases(p), retyped: map[*core.Var]*core.Var{}}
	return form.MapChildren(p, u.rewrite)
})

type untagger struct {
	*flows
	retyped map[*core.Var]*core.Var
}

// rewrite leaves an expression its type: what it reads from an untagged place is tagged again.
func (u *untagger) rewrite(n form.Node) form.Node {
	if core.IsAtom(n) {
		return u.retag(u.retype(n), n)
	}
	result := form.MapBinders(u.mapChildren(n, u.write), u.retype)
	switch r := result.(type) {
	case *core.Global:
		return &core.Global{Name: r.Name, Type: u.typeOf(n, r.Type), Mutable: r.Mutable}
	case *core.Function:
		return &core.Function{Name: r.Name, Params: r.Params, Result: u.typeOf(n, r.Result), Body: r.Body}
	case *core.Lambda:
		return &core.Lambda{Params: r.Params, Result: u.typeOf(n, r.Result), Body: r.Body}
	}
	return u.retag(result, u.readBy(n))
}

// retag puts the tag back on value, if it comes from an untagged place.
func (u *untagger) retag(value form.Node, source place) form.Node {
	if source == nil || !u.isUntagged(source) {
		return value
	}
	only := u.reaches[source]
	return &core.Construct{Data: only.data, Case: only.Name, Args: []core.Expr{value.(core.Expr)}}
}

func (u *untagger) isUntagged(p place) bool { return u.reaches[p].Case != nil }

func (u *untagger) typeOf(p place, tagged core.Type) core.Type {
	if u.isUntagged(p) {
		return u.reaches[p].Fields[0]
	}
	return tagged
}

// retype gives the variable that stands for n in the result, where its type may be another.
func (u *untagger) retype(n form.Node) form.Node {
	v, ok := n.(*core.Var)
	if !ok || u.tracked[v] == nil && !u.isUntagged(v) {
		return n
	}
	if u.retyped[v] == nil {
		fresh := v.Fresh()
		switch value := u.tracked[v].(type) {
		case *core.Lambda:
			params := form.MapBinders(value, u.retype).Params
			fresh.Type = &core.FuncType{Params: core.TypesOf(params), Result: u.typeOf(value, value.Result)}
		case *core.Prim:
			fresh.Type = &core.CellType{Elem: u.typeOf(value, core.ElemOf(v.Type))}
		default:
			fresh.Type = u.typeOf(v, v.Type)
		}
		u.retyped[v] = fresh
	}
	return u.retyped[v]
}

// write is rewrite for what is assigned to the targets.
func (u *untagger) write(n form.Node, targets []place) form.Node {
	if !slices.ContainsFunc(targets, u.isUntagged) {
		return u.rewrite(n)
	}
	return u.strip(form.At(n.Span(), u.rewrite(n)).(core.Expr), targets)
}

// strip takes the tags off what e gives to untagged targets. It works at the exits of e, so a call in
// tail position stays there if both functions give the same case.
func (u *untagger) strip(e core.Expr, targets []place) core.Expr {
	return core.MapExits(e, func(exit core.Expr) core.Expr {
		if core.Diverges(exit) || !slices.ContainsFunc(targets, u.isUntagged) {
			return exit
		}
		switch exit := exit.(type) {
		case *core.Construct:
			return form.At(exit.Span(), exit.Args[0])
		case *core.Tuple:
			tuple := &core.Tuple{}
			for i, item := range exit.Items {
				tuple.Items = append(tuple.Items, u.strip(item, targets[i:i+1]))
			}
			return form.At(exit.Span(), tuple)
		}
		// No case at all reaches the exit, so it never gives a value. But it must have the right type.
		only := u.reaches[targets[0]]
		return form.At(exit.Span(), untag(exit, only.Name, only.Fields[0], &core.Fail{Message: "a value has a type that it cannot have"}))
	})
}
