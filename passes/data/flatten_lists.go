package data

import (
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
it, and its length. Most list operations are then arithmetic on that window:

    (list-drop xs.1 1)
    =>
    (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) xs.1)
    (let (start.2 int) (int+ start.1 1))
    (let (length.2 int) (int- length.1 1))
    (tuple buffer.1 start.2 length.2)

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
	return form.MapChildren(p, flatten)
}

func flatten(n form.Node) form.Node {
	var b core.Builder
	switch n := n.(type) {
	case *core.List:
		return b.Finish(whole(&b, n.Elem, &core.Buffer{Elem: n.Elem, Items: n.Items}, len(n.Items)))
	case *core.Text:
		return b.Finish(whole(&b, core.Byte, &core.TextBuffer{Bytes: n.Bytes}, len(n.Bytes)))
	case *core.Prim:
		return b.Finish(flattenPrim(&b, n))
	case *core.Fail:
		return b.Finish(flattenFail(&b, n))
	case *core.Block:
		for _, stmt := range n.Stmts {
			if check, ok := stmt.(*core.Check); ok {
				b.Add(form.At(check.Span(), &core.Check{Cond: check.Cond, Otherwise: flattenFail(&b, check.Otherwise)}))
			} else {
				b.Add(form.MapChildren(stmt, flatten))
			}
		}
		return core.Flatten(&core.Block{Stmts: b.Stmts, Result: form.At(n.Result.Span(), flatten(n.Result).(core.Expr))})
	}
	return form.MapChildren(n, flatten)
}

// window is a list taken apart.
type window struct{ buffer, start, length *core.Var }

func open(b *core.Builder, list core.Expr) window {
	buffer := list.(*core.Var).Type.(*core.TupleType).Items[0]
	w := window{core.NewVar("buffer", buffer), core.NewVar("start", core.Int), core.NewVar("length", core.Int)}
	b.Add(&core.Let{Vars: []*core.Var{w.buffer, w.start, w.length}, Value: list})
	return w
}

func (w window) parts() []core.Expr { return []core.Expr{w.buffer, w.start, w.length} }

// whole is the list that shows all of a new buffer.
func whole(b *core.Builder, elem core.Type, buffer core.Expr, length int) core.Expr {
	named := b.Let("buffer", &core.BufferType{Elem: elem}, buffer)
	return core.TupleOfValues(named, core.Integer(core.Int, 0), core.Integer(core.Int, int64(length)))
}

func flattenPrim(b *core.Builder, e *core.Prim) core.Expr {
	add := func(name string, x, y core.Expr) core.Expr {
		return b.Let(name, core.Int, core.Add.On(core.Int).Of(x, y))
	}
	grow := func(op *core.Op, w window, by core.Expr, added ...core.Expr) core.Expr {
		buffer, start := w.buffer.Fresh(), w.start.Fresh()
		b.Bind([]*core.Var{buffer, start}, op.Of(append(w.parts(), added...)...))
		return core.TupleOfValues(buffer, start, add("length", w.length, by))
	}
	switch e.Op {
	case core.ListLength:
		return open(b, e.Args[0]).length
	case core.ListGet:
		w := open(b, e.Args[0])
		return core.BufferGet.Of(w.buffer, add("slot", w.start, e.Args[1]))
	case core.ListTake:
		w := open(b, e.Args[0])
		return core.TupleOfValues(w.buffer, w.start, e.Args[1])
	case core.ListDrop:
		w := open(b, e.Args[0])
		start := add("start", w.start, e.Args[1])
		return core.TupleOfValues(w.buffer, start, b.Let("length", core.Int, core.Sub.On(core.Int).Of(w.length, e.Args[1])))
	case core.ListPushFront:
		return grow(core.BufferPushFront, open(b, e.Args[0]), core.Integer(core.Int, 1), e.Args[1])
	case core.ListPushBack:
		return grow(core.BufferPushBack, open(b, e.Args[0]), core.Integer(core.Int, 1), e.Args[1])
	case core.ListConcat:
		left, right := open(b, e.Args[0]), open(b, e.Args[1])
		return grow(core.BufferConcat, left, right.length, right.parts()...)
	}
	if e.Op.OnBuffers == nil {
		return e
	}
	call := e.Op.OnBuffers.Of(openAll(b, e.Args)...)
	if e.Op.Result != core.TextType {
		return call
	}
	buffer := b.Let("buffer", call.Op.Result, call)
	return core.TupleOfValues(buffer, core.Integer(core.Int, 0), b.Let("length", core.Int, core.BufferEnd.Of(buffer)))
}

func flattenFail(b *core.Builder, e *core.Fail) *core.Fail {
	return form.At(e.Span(), &core.Fail{Place: e.Place, Message: e.Message, Args: openAll(b, e.Args)})
}

// openAll replaces each list among operands that are scalars or lists by its three parts.
func openAll(b *core.Builder, operands []core.Expr) []core.Expr {
	var opened []core.Expr
	for _, operand := range operands {
		if v, ok := operand.(*core.Var); ok && isTuple(v.Type) {
			opened = append(opened, open(b, v).parts()...)
		} else {
			opened = append(opened, operand)
		}
	}
	return opened
}
