package data

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// FlattenLists represents lists by packed buffers.
var FlattenLists = pass.New(pass.Info{
	Name: "flatten-lists", From: core.Closures, To: core.Buffers,
	Summary: "Represent each list as a window onto a packed buffer",
	Purpose: `
The type (list T) becomes (tuple (buffer T) int int): a buffer, the slot where the list starts in
it, and its length. A list is taken apart once, where it is bound, and most operations are then
arithmetic on that window:

    (list-drop xs.1 1)
    =>
    (let (xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) xs.1)
    (let (start.1 int) (int+ xs-start.1 1))
    (let (length.1 int) (int- xs-length.1 1))
    (tuple xs-buffer.1 start.1 length.1)

Many lists can look at one buffer. Adding to a list claims the free slot beside its window, and
copies only when another list got there first, so no list ever sees a change.`,
	Example: pass.ALBS(`
{<int> : <int>} rotate = xs [ rtn tail xs + [head xs]; ]
print listLength (rotate [1, 2, 3]);`),
}, flattenLists)

func flattenLists(p *core.Program) *core.Program {
	p = core.MapTypes(p, func(t core.Type) core.Type {
		if list, ok := t.(*core.ListType); ok {
			return core.TupleOf(&core.BufferType{Elem: list.Elem}, core.Int, core.Int)
		}
		return t
	})
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		l := flattener{f, map[*core.Var]window{}, map[*core.Var]core.Expr{}, map[*core.Var]bool{}}
		if f.Opening() != nil { // which has to stay first, so the parameters wait for it
			return tidy(l.scope(nil, f.Body), l.optional)
		}
		return tidy(l.scope(f.Params, f.Body), l.optional)
	})
}

type flattener struct {
	function *core.Function
	windows  map[*core.Var]window    // the parts of each list
	copies   map[*core.Var]core.Expr // the atom that stands for each variable that only copied it
	optional map[*core.Var]bool      // bound by this pass, in case something needs them
}

// scope flattens body, at whose start vars are bound.
func (l flattener) scope(vars []*core.Var, body core.Expr) core.Expr {
	var b core.Builder
	l.unpack(&b, vars)
	return form.At(body.Span(), finish(&b, l.expr(&b, body)))
}

// unpack takes apart the lists among vars.
func (l flattener) unpack(b *core.Builder, vars []*core.Var) {
	for _, v := range vars {
		if isWindow(v.Type) {
			parts := partsOf(v.Name, v.Type)
			l.windows[v] = window{parts[0], parts[1], parts[2]}
			l.optional[parts[0]], l.optional[parts[1]], l.optional[parts[2]] = true, true, true
			b.Add(form.At(v.Span(), &core.Let{Vars: parts, Value: v}))
		}
	}
}

// expr adds to b all that e does before its last step, and returns that step.
func (l flattener) expr(b *core.Builder, e core.Expr) core.Expr {
	if block, ok := e.(*core.Block); ok {
		for _, stmt := range block.Stmts {
			l.stmt(b, stmt)
		}
		return l.expr(b, block.Result)
	}
	if core.IsAtom(e) {
		return l.child(e).(core.Expr)
	}
	var own core.Builder // so that all that e becomes gets its span
	last := l.operation(&own, form.MapChildren(e, l.child))
	return b.Open(form.At(e.Span(), own.Finish(last)))
}

func (l flattener) child(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var:
		if original := l.copies[n]; original != nil {
			return original
		}
		return n
	case *core.Const:
		return n
	case *core.Arm:
		return &core.Arm{Case: n.Case, Fields: n.Fields, Body: l.scope(n.Fields, n.Body)}
	case *core.Point:
		return &core.Point{Label: n.Label, Params: n.Params, Body: l.scope(n.Params, n.Body)}
	case core.Expr:
		return l.scope(nil, n)
	}
	return form.MapChildren(n, l.child)
}

func (l flattener) stmt(b *core.Builder, stmt core.Stmt) {
	switch s := stmt.(type) {
	case *core.OpenClosure:
		b.Add(s)
		l.unpack(b, slices.Concat(l.function.Params, s.Vars))
	case *core.Check:
		b.Add(form.MapChildren(s, l.child))
	case *core.Let:
		l.let(b, s.With(s.Vars, l.expr(b, s.Value)))
	}
}

func (l flattener) let(b *core.Builder, let *core.Let) {
	if len(let.Vars) == 1 && core.IsAtom(let.Value) {
		l.copies[let.Vars[0]] = let.Value
		return
	}
	b.Add(let)
	if parts, ok := let.Value.(*core.Tuple); ok && len(let.Vars) == 1 && isWindow(let.Vars[0].Type) {
		l.windows[let.Vars[0]], l.optional[let.Vars[0]] = window{parts.Items[0], parts.Items[1], parts.Items[2]}, true
	} else {
		l.unpack(b, let.Vars)
	}
}
