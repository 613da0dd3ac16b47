package interp

import "albsc/lang/core"

// Operations on objects that have an opcode. Their operands go in b and c.
var accessors = map[*core.Op]opcode{
	core.ListLength: opListLength, core.ListGet: opListGet, core.ListDrop: opListDrop,
	core.BufferGet: opIndex, core.ArrayGet: opIndex, core.ArrayLength: opArrayLength,
}

func (c *compiler) prim(e *core.Prim, to register) core.Type {
	if e.Op.Eval != nil {
		in := c.scalar(e)
		c.guard(e.Op, in)
		in.a = to
		c.emit(in)
		return e.Op.Result
	}
	args, types := c.operands(e.Args...)
	_, result := e.Op.Signature(func(i int) core.Type { return types[i] })
	named := &detail{name: e.Op.Name}
	switch op, isAccessor := accessors[e.Op]; {
	case isAccessor && width(result) == 1:
		c.emit(instruction{op: op, a: to, b: args[0], c: args[len(args)-1], detail: named})
	case e.Op == core.CellGet:
		c.emit(instruction{op: opItem, a: to, b: args[0], c: 0})
	case e.Op == core.CellSet:
		c.emit(instruction{op: opSetCell, a: args[0], c: args[1]})
	case e.Op == core.ArraySet:
		c.emit(instruction{op: opStore, a: args[0], b: args[1], c: args[2], detail: named})
	case e.Op == core.MakeCell:
		c.emit(instruction{op: opNew, a: to, detail: &detail{origin: c.originOf(result), sources: args}})
	case systemCalls[e.Op] != nil:
		c.delegate(e.Op.Name, c.systemCall(e.Op, to, args))
	case e.Op == core.MakeArray || e.Op == core.ArraySame:
		c.delegate(e.Op.Name, c.arrayOp(e.Op, to, args, result))
	default:
		c.delegate(e.Op.Name, c.sequenceOp(e.Op, to, args, types[0]))
	}
	return result
}

func (c *compiler) arrayOp(op *core.Op, to register, args []register, result core.Type) func(*machine, []value) {
	first, second := args[0], args[1]
	if op == core.ArraySame {
		return func(m *machine, r []value) {
			r[to] = value{bits: core.FromBool(r[first].ref.alive() == r[second].ref.alive())}
		}
	}
	made := c.originOf(result)
	return func(m *machine, r []value) {
		length, item := r[first].int(), r[second]
		if length < 0 {
			panic(m.needs("a length of at least 0, but has %d", length))
		}
		array := m.allocate(made, length)
		for i := range array.items {
			array.items[i] = item
		}
		m.retainAll(array.items)
		m.releaseAll(item)
		r[to] = value{ref: array}
	}
}

// sequenceOp compiles an operation on a list or a buffer of type t.
func (c *compiler) sequenceOp(op *core.Op, to register, args []register, t core.Type) func(*machine, []value) {
	s, first := sequence{c.originOf(t), int(width(core.ElemOf(t)))}, args[0]
	switch op {
	case core.ListTake:
		return func(m *machine, r []value) {
			xs, n := r[first], r[args[1]].int()
			m.checkCount(n, xs.length())
			r[to] = list(xs.ref, xs.start(), n)
		}
	case core.ListGet:
		return func(m *machine, r []value) {
			xs, i := r[first], r[args[1]].int()
			m.checkIndex(i, xs.length())
			copy(r[to:], m.view(s, window{xs.ref, xs.start() + i, 1}))
		}
	case core.BufferGet:
		return func(m *machine, r []value) { copy(r[to:], m.view(s, window{r[first].ref, r[args[1]].int(), 1})) }
	case core.BufferEnd:
		return func(m *machine, r []value) { r[to] = integer(s.slots(r[first].ref.alive().high)) }
	case core.ListPushFront, core.ListPushBack:
		side := sideOf(op)
		return func(m *machine, r []value) {
			r[to] = m.push(s, windowOf(r[first]), side, r, args[1:]).list()
		}
	case core.BufferPushFront, core.BufferPushBack:
		side := sideOf(op)
		return func(m *machine, r []value) {
			w := m.push(s, windowAt(r, args), side, r, args[3:])
			r[to], r[to+1] = value{ref: w.buffer}, integer(w.start)
		}
	case core.ListConcat:
		return func(m *machine, r []value) { r[to] = m.concat(s, windowOf(r[first]), windowOf(r[args[1]])).list() }
	case core.BufferConcat:
		return func(m *machine, r []value) {
			w := m.concat(s, windowAt(r, args), windowAt(r, args[3:]))
			r[to], r[to+1] = value{ref: w.buffer}, integer(w.start)
		}
	}
	panic("the interpreter does not know the operation " + op.Name)
}

func sideOf(push *core.Op) side {
	if push == core.ListPushFront || push == core.BufferPushFront {
		return front
	}
	return back
}

func (m *machine) checkIndex(i, length int) {
	if uint(i) >= uint(length) {
		panic(m.needs("an index below the length %d, but has %d", length, i))
	}
}

func (m *machine) checkCount(n, length int) {
	if uint(n) > uint(length) {
		panic(m.needs("a number from 0 to the length %d, but has %d", length, n))
	}
}
