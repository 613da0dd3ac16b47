package core

import (
	"slices"

	"albsc/lang/form"
)

// target is a Point that can be jumped to.
type target struct {
	point        *Point
	operandDepth int
	scope        *scope // what every jump so far sees
	checked      bool   // its body has been checked in that scope
}

func (c *checker) control(e Expr) Type {
	var t Type = Never
	branch := func(body Expr, bound ...*Var) {
		outer := c.scope
		c.bind(bound...)
		if got := c.tail(body); t == Never {
			t = got
		} else {
			c.expect(body, got, t)
		}
		c.scope = outer
	}
	switch e := e.(type) {
	case *Block:
		for _, stmt := range e.Stmts {
			near := c.enter(stmt)
			c.stmt(stmt)
			c.near = near
		}
		branch(e.Result)
	case *If:
		c.expect(e.Cond, c.operand(e.Cond), Bool)
		branch(e.Then)
		branch(e.Else)
	case *Match:
		c.match(e, branch)
	case *Switch:
		c.switchOn(e, branch)
	case *Join:
		c.declare(e.Point)
		branch(e.Body)
		branch(e.Point.Body, e.Point.Params...)
		c.targets[e.Point.Label].operandDepth = -1
	case *Blocks:
		c.blocks(e, branch)
	}
	return t
}

func (c *checker) match(e *Match, branch func(Expr, ...*Var)) {
	data, ok := c.operand(e.Value).(*DataType)
	c.require(ok, "only a value of a data type can be matched")
	seen := map[form.Name]bool{}
	for _, arm := range e.Arms {
		c.require(!seen[arm.Case], "the case %s has two arms", arm.Case)
		seen[arm.Case] = true
		c.agree(arm.Case, c.findCase(data.Name, arm.Case).Fields, TypesOf(arm.Fields))
		branch(arm.Body, arm.Fields...)
	}
	c.require(len(e.Default) == 1 || len(e.Default) == 0 && len(seen) == len(c.Data[data.Name].Cases),
		"a match needs an arm for every case, or one else")
	for _, otherwise := range e.Default {
		branch(otherwise.Body)
	}
}

func (c *checker) declare(p *Point) {
	c.require(c.targets[p.Label] == nil, "the label %s is bound twice", p.Label.Name)
	c.targets[p.Label] = &target{point: p, operandDepth: c.operandDepth}
}

func (c *checker) blocks(e *Blocks, branch func(Expr, ...*Var)) {
	c.require(c.function.Body == e && len(e.Points) > 0 && len(e.Points[0].Params) == 0,
		"blocks are a whole function body, and start with a point that has no parameters")
	for _, p := range e.Points[1:] {
		c.declare(p)
	}
	branch(e.Points[0].Body)
	for _, p := range e.Points[1:] {
		t := c.targets[p.Label]
		c.require(t.scope != nil, "no point above %s jumps to it", p.Label.Name)
		c.scope, t.checked = t.scope, true
		branch(p.Body, p.Params...)
	}
}

func (c *checker) jump(e *Jump) {
	t := c.targets[e.Label]
	c.require(t != nil && t.operandDepth == c.operandDepth, "%s cannot be jumped to from here", e.Label.Name)
	c.agree(form.Name(e.Label.Name), TypesOf(t.point.Params), c.operands(e.Args))
	switch {
	case t.checked:
		c.require(c.scope.sees(t.scope), "this jump back to %s comes from outside its loop", e.Label.Name)
	case t.scope == nil:
		t.scope = c.scope
	default:
		t.scope = t.scope.meet(c.scope)
	}
}

func (c *checker) stmt(s Stmt) {
	switch s := s.(type) {
	case *Let:
		c.expect(s.Value, c.value(s.Value), TupleOf(TypesOf(s.Vars)...))
		c.bind(s.Vars...)
	case *LetRec:
		for _, f := range s.Functions {
			c.bind(f.Var)
		}
		for _, f := range s.Functions {
			c.expect(f.Lambda, c.operand(f.Lambda), f.Var.Type)
		}
	case *Check:
		c.expect(s.Cond, c.operand(s.Cond), Bool)
		c.value(s.Otherwise)
	case *OpenClosure:
		c.require(c.function.Opening() == s && len(c.function.Params) > 0 && s.Closure == c.function.Params[0],
			"open-closure is the first statement of a function, and opens its first parameter")
		c.bind(s.Vars...)
	case *Borrows:
		c.require(c.function.firstStmt() == s, "borrows is the first statement of a function")
		for _, param := range s.Params {
			c.require(slices.Contains(Uses(c.function.Params), param), "only a parameter can be borrowed")
		}
	case *Spill:
		c.operand(s.Value)
	case *Dismantle:
		possible := s.Case == c.function.Name && c.function.Opening() != nil
		if data, ok := c.operand(s.Value).(*DataType); ok {
			possible = StorageOf(c.findCase(data.Name, s.Case)) == Boxed
		}
		c.require(possible, "only a boxed case, or the function's own closure, can be dismantled")
		c.counted(s)
	case *Retain, *Release, *Lends, *LastUse, *Dead:
		c.counted(s)
	}
}

func (c *checker) counted(s Stmt) {
	form.EachChild(s, func(operand form.Node) {
		if t := c.operand(operand.(Expr)); !c.IsCounted(t) {
			c.require(false, "a value of type %s has no count", form.Brief(t))
		}
	})
}
