package interp

import "albsc/lang/core"

// returned stands in place of a register, for an expression in tail position.
const returned register = -1

// frame hands out the registers of one function, as a stack.
type frame struct {
	top       register // the first that is free
	registers map[*core.Var]register
	// What a lambda uses of the variables around it, and where each is among its closure's items.
	captured      []*core.Var
	capturedAt    map[*core.Var]int32
	capturedWidth int32
}

func newFrame() *frame {
	return &frame{registers: map[*core.Var]register{}, capturedAt: map[*core.Var]int32{}}
}

// reserve takes all the registers below end.
func (c *compiler) reserve(end register) {
	c.top = max(c.top, end)
	c.largestFrame = max(c.largestFrame, int(end))
}

// bind says that vars lie side by side from first up.
func (c *compiler) bind(vars []*core.Var, first register) {
	for _, v := range vars {
		c.registers[v] = first
		first += width(v.Type)
	}
	c.reserve(first)
}

// variable copies v to a register. A lambda finds an outer variable in its closure, in register 0.
func (c *compiler) variable(v *core.Var, to register) {
	if from, ok := c.registers[v]; ok {
		c.copy(to, appendRun(nil, from, width(v.Type)))
		return
	}
	if _, ok := c.capturedAt[v]; !ok {
		c.captured, c.capturedAt[v] = append(c.captured, v), c.capturedWidth
		c.capturedWidth += width(v.Type)
	}
	for i := range width(v.Type) {
		c.emit(instruction{op: opItem, a: to + i, b: 0, c: c.capturedAt[v] + i})
	}
}

// operand gives the first register of e's value: a variable's own, or else a new one.
func (c *compiler) operand(e core.Expr) (register, core.Type) {
	if v, ok := e.(*core.Var); ok {
		if first, ok := c.registers[v]; ok {
			return first, v.Type
		}
	}
	first := c.top
	t := c.expr(e, first)
	c.reserve(first + width(t))
	return first, t
}

// operands gives a register for each word of args. It leaves a gap for each variable, so that the
// others are computed just where a call wants them.
func (c *compiler) operands(args ...core.Expr) (words []register, types []core.Type) {
	for _, arg := range args {
		top := c.top
		first, t := c.operand(arg)
		c.reserve(top + width(t))
		words, types = appendRun(words, first, width(t)), append(types, t)
	}
	return words, types
}

func appendRun(words []register, first register, n int32) []register {
	for i := range n {
		words = append(words, first+i)
	}
	return words
}

// moves plans copying sources to the registers from first up, as if all at once: a source that
// would be overwritten before it is read is first saved in a spare register.
func (c *compiler) moves(first register, sources []register) []move {
	var saves, moves []move
	c.reserve(first + register(len(sources)))
	for i, from := range sources {
		to := first + register(i)
		if first <= from && from < to && sources[from-first] != from {
			saves, from = append(saves, move{c.top, from}), c.top
			c.reserve(c.top + 1)
		}
		if from != to {
			moves = append(moves, move{to, from})
		}
	}
	return append(saves, moves...)
}

func (c *compiler) copy(first register, sources []register) {
	if moves := c.moves(first, sources); len(moves) == 1 {
		c.emit(instruction{op: opMove, a: moves[0].to, b: moves[0].from})
	} else if len(moves) > 1 {
		c.emit(instruction{op: opMoves, detail: &detail{moves: moves}})
	}
}
