package lcases

import "albsc/lang/form"

// target is a Point that can be jumped to. The first jump decides the types of its parameters.
type target struct {
	point        *Point
	operandDepth int
	reached      bool
}

func (c *checker) control(e Expr) *Shape {
	var shape *Shape
	branch := func(body Expr) {
		if got := c.tail(body); shape == nil {
			shape = got
		} else if near := c.near; got != nil {
			c.enter(body)
			c.agree(got, shape)
			c.near = near
		}
	}
	switch e := e.(type) {
	case *Let:
		c.bind([]*Var{e.Var}, c.operand(e.Value))
		branch(e.Body)
	case *Unpack:
		c.bind(e.Vars, c.operand(e.Tuple))
		branch(e.Body)
	case *Cell:
		c.bind([]*Var{e.Var}, c.intern(CellShape, "Cell[]", nil, c.whole(e.Type)))
		branch(e.Body)
	case *Where:
		for _, local := range e.Locals {
			c.bind([]*Var{local.Var}, c.whole(local.Type))
		}
		for _, local := range e.Locals {
			c.expect(local.Body, c.known[local.Var])
		}
		branch(e.Body)
	case *If:
		c.expect(e.Cond, c.of(Named(Bool)))
		branch(e.Then)
		branch(e.Else)
	case *Cases:
		value := c.operand(e.Value)
		for _, row := range e.Rows {
			c.pattern(row.Pattern, value)
			branch(row.Body)
		}
	case *Switch:
		c.arms(e, branch)
	case *Join:
		c.join(e.Body, []*Point{e.Point}, branch)
	case *Decide:
		c.join(e.Tree, e.Rows, branch)
	case *Jump:
		c.jump(e)
	case *NoMatch:
	default:
		return c.operation(e)
	}
	return shape
}

func (c *checker) pattern(p Pattern, value *Shape) {
	near := c.near
	c.enter(p)
	switch p := p.(type) {
	case *Bind:
		c.bind([]*Var{p.Var}, value)
	case Literal:
		c.expect(p, value)
	case *CasePattern:
		if payload := c.payload(value, p.Case, p.Payload != nil); payload != nil {
			c.pattern(p.Payload, payload)
		}
	case *TuplePattern:
		for i, item := range c.items(value, len(p.Items)) {
			c.pattern(p.Items[i], item)
		}
	}
	c.near = near
}

func (c *checker) arms(e *Switch, branch func(Expr)) {
	value, near := c.operand(e.Value), c.near
	c.require(value.Kind == OrShape || value.Kind == ScalarShape, "a switch cannot look at %s", value)
	cases, literals := map[form.Name]bool{}, map[uint64]bool{}
	take := func(name form.Name, namesPayload bool) (payload *Shape) {
		c.require(!cases[name], "the case %s has two arms", name)
		cases[name] = true
		return c.payload(value, name, namesPayload)
	}
	for _, arm := range e.Arms {
		c.enter(arm)
		switch arm := arm.(type) {
		case *CaseArm:
			if payload := take(arm.Case, arm.Payload != nil); payload != nil {
				c.bind([]*Var{arm.Payload}, payload)
			}
			branch(arm.Body)
		case *FieldsArm:
			payload := take(arm.Case, len(arm.Fields) > 0)
			c.require(len(arm.Fields) == len(payload.Fields()), "the case %s has %d fields", arm.Case, len(payload.Fields()))
			c.bind(arm.Fields, payload)
			branch(arm.Body)
		case *LiteralArm:
			c.expect(arm.Literal, value)
			c.require(!literals[ValueOf(arm.Literal)], "this value has two arms")
			literals[ValueOf(arm.Literal)] = true
			branch(arm.Body)
		}
	}
	c.near = near
	if e.Else != nil {
		branch(e.Else)
	} else {
		c.require(value.Kind == OrShape && len(cases) == len(value.Payloads), "a switch needs an arm for every case, or an else")
	}
}

func (c *checker) join(body Expr, points []*Point, branch func(Expr)) {
	for _, p := range points {
		c.targets[p.Label] = &target{point: p, operandDepth: c.operandDepth}
	}
	branch(body)
	for _, p := range points {
		c.require(c.targets[p.Label].reached, "nothing jumps to %s", p.Label.Name)
		delete(c.targets, p.Label)
	}
	for _, p := range points {
		branch(p.Body)
	}
}

func (c *checker) jump(e *Jump) {
	t := c.targets[e.Label]
	c.require(t != nil && t.operandDepth == c.operandDepth, "%s cannot be jumped to from here", e.Label.Name)
	c.require(len(e.Args) == len(t.point.Params), "%s takes %d values, but has %d", e.Label.Name, len(t.point.Params), len(e.Args))
	for i, param := range t.point.Params {
		if t.reached {
			c.expect(e.Args[i], c.known[param])
		} else {
			c.bind([]*Var{param}, c.operand(e.Args[i]))
		}
	}
	t.reached = true
}
