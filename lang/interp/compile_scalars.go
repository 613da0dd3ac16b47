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
	in.c = in.b
	if len(e.Args) == 1 {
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
