package interp

import "albsc/lang/core"

// branchIf goes to target if cond is as wanted, and on to the next instruction if not.
func (c *compiler) branchIf(cond core.Expr, wanted bool, target *label) {
	defer func(top register) { c.top = top }(c.top)
	if c.measured { // the short cuts below would hide operations
		truth := core.NewVar("truth", core.Bool)
		c.registers[truth], _ = c.operand(cond)
		cond = truth
	}
	switch cond := cond.(type) {
	case *core.Var:
		if test := c.tests[cond]; test != nil {
			delete(c.tests, cond)
			c.branchIf(test, wanted, target)
			return
		}
	case *core.Const:
		if (cond.Bits != 0) == wanted {
			c.goTo(target, instruction{op: opGoto})
		}
		return
	case *core.If: // how front ends write "and" and "or"
		var otherwise, end label
		c.branchIf(cond.Cond, false, &otherwise)
		c.branchIf(cond.Then, wanted, target)
		c.goTo(&end, instruction{op: opGoto})
		c.place(&otherwise)
		c.branchIf(cond.Else, wanted, target)
		c.place(&end)
		return
	case *core.Prim:
		if cond.Op.Kind == core.Not {
			c.branchIf(cond.Args[0], !wanted, target)
			return
		}
		if cond.Op.Kind == core.And && wanted && canBeSkipped(cond.Args[1]) { // as in the check of an index
			var otherwise label
			c.branchIf(cond.Args[0], false, &otherwise)
			c.branchIf(cond.Args[1], true, target)
			c.place(&otherwise)
			return
		}
	}
	in := c.test(cond)
	if !wanted {
		in.outcomes = ^in.outcomes
	}
	c.goTo(target, in)
}

func canBeSkipped(e core.Expr) bool {
	prim, ok := e.(*core.Prim)
	return ok && comparisons[prim.Op.Kind] != 0 && core.IsAtom(prim.Args[0]) && core.IsAtom(prim.Args[1])
}

// test selects a branch that is taken if cond holds.
func (c *compiler) test(cond core.Expr) instruction {
	if e, ok := cond.(*core.Prim); ok && comparisons[e.Op.Kind] != 0 && !e.Op.Params[0].(core.Scalar).IsFloat() {
		length, isPrim := e.Args[0].(*core.Prim)
		if literal, ok := e.Args[1].(*core.Const); ok && isPrim && length.Op == core.ListLength {
			list, _ := c.operand(length.Args[0])
			return instruction{op: opBranchLength, b: list, k: literal.Bits, outcomes: comparisons[e.Op.Kind]}
		}
		in := c.scalar(e)
		in.op += opBranch - opCompare
		return in
	}
	truth, _ := c.operand(cond)
	return instruction{op: opBranchK, b: truth, outcomes: greater}
}
