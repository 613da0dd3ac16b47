package data

import "albsc/lang/core"

// window is a list taken apart.
type window struct{ buffer, start, length core.Expr }

func (w window) parts() []core.Expr { return []core.Expr{w.buffer, w.start, w.length} }

func (w window) tuple() core.Expr { return core.TupleOfValues(w.parts()...) }

func integer(n int) core.Expr { return core.Integer(core.Int, int64(n)) }

// operation rewrites e if it has to do with lists.
func (l flattener) operation(b *core.Builder, e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.List:
		buffer := b.Let("buffer", &core.BufferType{Elem: e.Elem}, &core.Buffer{Elem: e.Elem, Items: e.Items})
		return window{buffer, integer(0), integer(len(e.Items))}.tuple()
	case *core.Text:
		buffer := b.Let("buffer", &core.BufferType{Elem: core.Byte}, &core.TextBuffer{Bytes: e.Bytes})
		return window{buffer, integer(0), integer(len(e.Bytes))}.tuple()
	case *core.Fail:
		return &core.Fail{Place: e.Place, Message: e.Message, Args: l.spread(e.Args)}
	case *core.Prim:
		if e.Op.OnBuffers != nil {
			return l.textOperation(b, e)
		} else if len(e.Args) > 0 {
			return l.listOperation(b, e)
		}
	}
	return e
}

func (l flattener) listOperation(b *core.Builder, e *core.Prim) core.Expr {
	list, _ := e.Args[0].(*core.Var)
	w := l.windows[list]
	grow := func(op *core.Op, by core.Expr, added ...core.Expr) core.Expr {
		buffer, start := core.NewVar("buffer", w.buffer.(*core.Var).Type), core.NewVar("start", core.Int)
		b.Bind([]*core.Var{buffer, start}, op.Of(append(w.parts(), added...)...))
		return window{buffer, start, l.compute(b, "length", core.Add, w.length, by)}.tuple()
	}
	switch e.Op {
	case core.ListLength:
		return w.length
	case core.ListGet:
		return core.BufferGet.Of(w.buffer, l.compute(b, "slot", core.Add, w.start, e.Args[1]))
	case core.ListTake:
		return window{w.buffer, w.start, e.Args[1]}.tuple()
	case core.ListDrop:
		start := l.compute(b, "start", core.Add, w.start, e.Args[1])
		return window{w.buffer, start, l.compute(b, "length", core.Sub, w.length, e.Args[1])}.tuple()
	case core.ListPushFront:
		return grow(core.BufferPushFront, integer(1), e.Args[1])
	case core.ListPushBack:
		return grow(core.BufferPushBack, integer(1), e.Args[1])
	case core.ListConcat:
		right := l.windows[e.Args[1].(*core.Var)]
		return grow(core.BufferConcat, right.length, right.parts()...)
	}
	return e
}

// textOperation rewrites input or output to its twin on buffers.
func (l flattener) textOperation(b *core.Builder, e *core.Prim) core.Expr {
	twin := e.Op.OnBuffers.Of(l.spread(e.Args)...)
	if e.Op.Result != core.TextType {
		return twin
	}
	buffer := b.Let("buffer", twin.Op.Result, twin)
	return window{buffer, integer(0), b.Let("length", core.Int, core.BufferEnd.Of(buffer))}.tuple()
}

// spread replaces each list among operands by its three parts.
func (l flattener) spread(operands []core.Expr) (parts []core.Expr) {
	for _, operand := range operands {
		if v, ok := operand.(*core.Var); ok && isWindow(v.Type) {
			parts = append(parts, l.windows[v].parts()...)
		} else {
			parts = append(parts, operand)
		}
	}
	return parts
}

// compute gives an atom for the sum or the difference of x and y. It adds a statement only if it must.
func (l flattener) compute(b *core.Builder, name string, kind core.Kind, x, y core.Expr) core.Expr {
	op := kind.On(core.Int)
	left, _ := x.(*core.Const)
	right, _ := y.(*core.Const)
	switch {
	case left != nil && right != nil:
		return &core.Const{Type: core.Int, Bits: op.Eval(left.Bits, right.Bits)}
	case right != nil && right.Bits == 0:
		return x
	case left != nil && left.Bits == 0 && kind == core.Add:
		return y
	}
	result := b.Let(name, core.Int, op.Of(x, y))
	l.optional[result] = true
	return result
}
