package interp

import (
	"slices"

	"albsc/lang/core"
)

// label is an address that instructions can go to before it is known.
type label struct {
	address address // zero until it is placed
	waiting []address
}

func (c *compiler) goTo(l *label, in instruction) {
	in.a = l.address
	l.waiting = append(l.waiting, c.emit(in))
}

func (c *compiler) place(l *label) {
	l.address = c.here()
	for _, at := range l.waiting {
		c.code[at].a = l.address
	}
}

// point is a core.Point. Its parameters take the registers that are free at the first jump to it:
// all that the point can see is in scope there too, and so lies below them.
type point struct {
	label
	params register
}

// choice compiles the branches of one form, which all leave their value in the same place.
type choice struct {
	*compiler
	to     register
	result core.Type
	end    label
	open   bool // the last branch has yet to go to the end
}

// next ends the branch before, and gives the address of the one to come.
func (c *choice) next() address {
	if c.open {
		c.goTo(&c.end, instruction{op: opGoto})
	}
	c.open = false
	return c.here()
}

func (c *choice) branch(body core.Expr, bound []*core.Var, first register) {
	c.top = first
	c.bind(bound, first)
	if t := c.expr(body, c.to); t != core.Never {
		c.result, c.open = t, c.to != returned
	}
}

func (c *compiler) control(e core.Expr, to register) core.Type {
	branches, top := choice{compiler: c, to: to, result: core.Never}, c.top
	switch e := e.(type) {
	case *core.Block:
		return c.block(e, to)
	case *core.If:
		var otherwise label
		c.branchIf(e.Cond, false, &otherwise)
		branches.branch(e.Then, nil, top)
		branches.next()
		c.place(&otherwise)
		branches.branch(e.Else, nil, top)
	case *core.Match:
		branches.match(e)
	case *core.Join:
		branches.join(e.Body, e.Point)
	case *core.Blocks:
		branches.join(e.Points[0].Body, e.Points[1:]...)
	case *core.Jump:
		c.jump(e)
	case *core.Fail:
		c.fail(e)
	}
	c.place(&branches.end)
	return branches.result
}

func (c *choice) match(e *core.Match) {
	matched, t := c.operand(e.Value)
	fields, table := c.top, &detail{}
	c.reserve(fields + 1)
	at := c.emit(instruction{op: opMatch, a: fields, b: matched, detail: table})
	for _, a := range e.Arms {
		_, tag := c.Case(t.(*core.DataType).Name, a.Case)
		table.arms = append(table.arms, make([]address, max(0, tag+1-len(table.arms)))...)
		table.arms[tag] = c.next()
		c.branch(a.Body, a.Fields, fields)
	}
	for _, otherwise := range e.Default {
		target := c.next()
		c.code[at].c = target
		c.branch(otherwise.Body, nil, fields)
	}
}

func (c *choice) join(body core.Expr, points ...*core.Point) {
	top := c.top
	for _, p := range points {
		c.points[p.Label] = &point{params: top}
	}
	c.branch(body, nil, top)
	for _, p := range points {
		c.next()
		c.place(&c.points[p.Label].label)
		c.branch(p.Body, p.Params, c.points[p.Label].params)
	}
}

func (c *compiler) jump(e *core.Jump) {
	target := c.points[e.Label]
	if target.address == 0 && len(target.waiting) == 0 {
		target.params = c.top
	}
	args, _ := c.operands(e.Args...)
	c.goTo(&target.label, instruction{op: opJump, detail: &detail{moves: c.moves(target.params, args)}})
}

// call lays the callee's frame over the free registers, or in tail position over the caller's frame.
func (c *compiler) call(e core.Expr, to register) (result core.Type) {
	in := instruction{op: opCall, a: to, b: c.top, detail: &detail{}}
	if to == returned {
		in.op, in.b = opTailCall, 0
	}
	args := core.Arguments(e)
	switch e := e.(type) {
	case *core.Call:
		in.callee, result = c.functions[e.Func], c.Functions[e.Func].Result
	case *core.Apply:
		args = slices.Concat([]core.Expr{e.Func}, args)
	case *core.CallClosure:
		args = slices.Concat([]core.Expr{e.Closure}, args)
	}
	words, types := c.operands(args...)
	if in.callee == nil {
		result = types[0].(*core.FuncType).Result
	}
	in.moves = c.moves(in.b, words)
	c.emit(in)
	return result
}
