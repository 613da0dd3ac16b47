package interp

import (
	"math"

	"albsc/lang/core"
)

// The commonest arithmetic has opcodes. All other operations on scalars use their own Eval.
var arithmetic = map[*core.Op]opcode{
	core.Add.On(core.Int): opAddInt, core.Sub.On(core.Int): opSubInt, core.Mul.On(core.Int): opMulInt,
	core.Div.On(core.Int): opDivInt, core.Rem.On(core.Int): opRemInt,
	core.Add.On(core.Long): opAddLong, core.Sub.On(core.Long): opSubLong,
	core.Add.On(core.Flt): opAddFlt, core.Sub.On(core.Flt): opSubFlt,
	core.Mul.On(core.Flt): opMulFlt, core.Div.On(core.Flt): opDivFlt,
	core.And.On(core.Bool): opAnd,
}

// scalar selects the instruction for e, all but its destination, and compiles its operands.
func (c *compiler) scalar(e *core.Prim) instruction {
	in := instruction{op: opEval, outcomes: comparisons[e.Op.Kind], detail: &detail{name: e.Op.Name, eval: e.Op.Eval}}
	if op, ok := arithmetic[e.Op]; ok {
		in.op = op
	} else if in.outcomes != 0 && e.Op.Params[0].(core.Scalar).IsFloat() {
		in.op = opCompareFlt
	} else if in.outcomes != 0 {
		in.op = opCompare
	}
	in.b, _ = c.operand(e.Args[0])
	if in.c = in.b; len(e.Args) == 1 {
		return in
	}
	switch literal, ok := e.Args[1].(*core.Const); {
	case ok && in.op == opAddInt:
		in.op, in.k = opAddIntK, literal.Bits
	case ok && in.op == opSubInt:
		in.op, in.k = opAddIntK, -literal.Bits
	case ok && in.op == opCompare:
		in.op, in.k = opCompareK, literal.Bits
	default:
		in.c, _ = c.operand(e.Args[1])
	}
	return in
}

// guard checks what op needs of its operands, where its instruction does not.
func (c *compiler) guard(op *core.Op, in instruction) {
	from, to := op.Params[0].(core.Scalar), op.Result.(core.Scalar)
	switch {
	case from == core.Long && (op.Kind == core.Div || op.Kind == core.Rem):
		c.delegate(op.Name, func(m *machine, r []value) { m.divisor(r[in.c]) })
	case op.Kind == core.Conversion && from.IsFloat():
		limit := float64(1 << 63)
		if to == core.Int {
			limit = 1 << 31
		}
		c.delegate(op.Name, func(m *machine, r []value) {
			if x := r[in.b].float(); !(math.Trunc(x) >= -limit && x < limit) {
				panic(m.needs("a value that fits, but has %s", formatReal(x)))
			}
		})
	}
}

func (m *machine) divisor(v value) core.Bits {
	if v.bits == 0 {
		panic(m.needs("a divisor other than 0"))
	}
	return v.bits
}

// branchIf goes to target if cond is as wanted, and on to the next instruction if not.
func (c *compiler) branchIf(cond core.Expr, wanted bool, target *label) {
	defer func(top register) { c.top = top }(c.top)
	switch cond := cond.(type) {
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
	}
	in := c.test(cond)
	if !wanted {
		in.outcomes = ^in.outcomes
	}
	c.goTo(target, in)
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
