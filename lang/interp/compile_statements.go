package interp

import (
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
)

func (c *compiler) block(e *core.Block, to register) core.Type {
	for i, stmt := range e.Stmts {
		var next form.Node = e.Result
		if i+1 < len(e.Stmts) {
			next = e.Stmts[i+1]
		}
		if let, ok := stmt.(*core.Let); ok && c.onlyNamesTestOf(let, next) {
			c.tests[let.Vars[0]] = let.Value
		} else {
			c.stmt(stmt)
		}
	}
	return c.expr(e.Result, to)
}

// onlyNamesTestOf reports whether all that let does is to name the condition of the next form, as
// it must in a normal form. The branch can then make the comparison itself.
func (c *compiler) onlyNamesTestOf(let *core.Let, next form.Node) bool {
	if _, isPrim := let.Value.(*core.Prim); c.measured || !isPrim || len(let.Vars) != 1 || c.uses[let.Vars[0]] != 1 {
		return false
	}
	switch next := next.(type) {
	case *core.If:
		return next.Cond == let.Vars[0]
	case *core.Check:
		return next.Cond == let.Vars[0]
	}
	return false
}

func (c *compiler) stmt(s core.Stmt) {
	defer c.leave(c.enter(s))
	c.tally(s)
	top := c.top
	switch s := s.(type) {
	case *core.Let:
		first, _ := c.operand(s.Value)
		c.bind(s.Vars, first)
		return
	case *core.LetRec:
		c.letRec(s)
		return
	case *core.OpenClosure:
		c.bind(s.Vars, top)
		for i := range c.top - top {
			c.emit(instruction{op: opItem, a: top + i, b: 0, c: i})
		}
		return
	case *core.Check:
		var passed label
		c.branchIf(s.Cond, true, &passed)
		c.fail(s.Otherwise)
		c.place(&passed)
	case *core.Retain:
		c.count(opRetain, s.Value)
	case *core.Release:
		c.count(opRelease, s.Value)
	case *core.Dismantle:
		c.dismantle(s)
	case *core.Spill:
		c.spill(s)
	}
	c.top = top
}

func (c *compiler) count(op opcode, e core.Expr) {
	if counted, _ := c.operand(e); c.counted {
		c.emit(instruction{op: op, b: counted})
	}
}

func (c *compiler) dismantle(s *core.Dismantle) {
	whole, t := c.operand(s.Value)
	kept, _ := c.operands(s.Kept...)
	dropped, _ := c.operands(s.Dropped...)
	data, isData := t.(*core.DataType)
	tag := 0
	if isData {
		_, tag = c.Case(data.Name, s.Case)
	}
	if !c.counted {
		return
	}
	c.delegate("dismantle", func(m *machine, r []value) {
		if o := r[whole].ref; isData && int(o.tag) != tag {
			panic(m.needs("the case %s, but has %s", s.Case, o))
		}
		m.dismantle(r[whole].ref, r, kept, dropped)
	})
}

func (c *compiler) fail(e *core.Fail) {
	words, types := c.operands(e.Args...)
	c.delegate("fail", func(m *machine, r []value) {
		var message strings.Builder
		pieces, values := strings.Split(e.Message, "{}"), m.arguments(r, words, types)
		for i, v := range values {
			message.WriteString(pieces[i] + v.String())
		}
		panic(&Failure{e.Place, message.String() + pieces[len(values)]})
	})
}
