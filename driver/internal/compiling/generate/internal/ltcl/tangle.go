package ltcl

import "albsc/driver/internal/compiling/generate/internal/draw"

// A tangle is a program with so few names that they are forever being shadowed, declared again, and used
// before a declaration or after a branch that has one. The outermost block declares them all first, each name
// keeps to one kind of value, and every call or round of a loop burns fuel, so most tangles run to their end.
type tangle struct{ draw.Dice }

func drawTangle(dice draw.Dice, size int) block {
	t, fuel := tangle{dice}, reading("fuel")
	program := block{
		declaring("a", numeral(1)), declaring("b", numeral(2)), declaring("c", numeral(3)), declaring("v", nil), declaring("w", quoted("w")),
		defining("f", lambda([]string{"a"}, block{reading("a")})),
		defining("g", lambda(nil, block{assigning("b", binary("+", reading("b"), numeral(1)))})),
		defining("h", lambda(nil, block{reading("c")})),
	}
	if t.Percent(15) { // so that a name may mean nothing
		program[t.IntN(len(program))] = declaring("unused", nil)
	}
	program = append(program, declaring("fuel", numeral(60)),
		defining("burn", lambda(nil, block{binary("<", numeral(0), assigning("fuel", binary("-", fuel, numeral(1))))})))
	for range 1 + size/8 {
		program = append(program, t.block(3)...)
		program = append(program, builtin("println", calling(lambda(nil, append(t.block(3), t.call(1))))))
	}
	return program
}

func (t tangle) numberName() string   { return draw.Pick(t.Dice, "a", "b", "c") }
func (t tangle) functionName() string { return draw.Pick(t.Dice, "f", "g", "h") }
func (t tangle) valueName() string    { return draw.Pick(t.Dice, "v", "w") }

// oneOf takes any of the ways, but the first once the depth is used up.
func (t tangle) oneOf(depth int, ways ...func() *expr) *expr {
	if depth < 0 {
		return ways[0]()
	}
	return draw.Pick(t.Dice, ways...)()
}

func (t tangle) block(depth int) (b block) {
	for range draw.Pick(t.Dice, 1, 2, 2, 4) {
		b = append(b, t.statement(depth-1))
	}
	return b
}

func (t tangle) statement(depth int) *expr {
	return t.oneOf(depth,
		func() *expr { return builtin("println", reading(t.numberName())) },
		func() *expr { return builtin("println", t.value(depth)) },
		func() *expr { return builtin("println", t.call(depth)) },
		func() *expr { return declaring(t.numberName(), t.number(depth)) },
		func() *expr { return declaring(t.numberName(), t.number(0)) },
		func() *expr { return declaring(t.valueName(), t.value(depth)) },
		func() *expr { return assigning(t.numberName(), t.number(depth)) },
		func() *expr { return assigning(t.functionName(), t.function(depth)) },
		func() *expr { return defining(t.functionName(), t.lambda(depth)) },
		func() *expr { return defining(t.functionName(), t.lambda(depth)) },
		func() *expr { return branching(t.test(depth), t.block(depth), nil) },
		func() *expr { return branching(t.test(depth), t.block(depth), t.block(depth)) },
		func() *expr { return t.loop(depth) })
}

func (t tangle) number(depth int) *expr {
	depth--
	return t.oneOf(depth+1,
		func() *expr { return reading(t.numberName()) },
		func() *expr { return numeral(draw.Pick[int32](t.Dice, 0, 1, 7)) },
		func() *expr { return binary(draw.Pick(t.Dice, "+", "-", "*"), t.number(depth), t.number(depth)) },
		func() *expr { return assigning(t.numberName(), t.number(depth)) },
		func() *expr {
			return branching(t.test(depth), append(t.block(depth), t.number(depth)), block{t.number(depth)})
		},
		func() *expr { return t.call(depth) })
}

func (t tangle) value(depth int) *expr {
	depth--
	return t.oneOf(depth+1,
		func() *expr { return reading(t.valueName()) },
		func() *expr { return t.number(depth) },
		func() *expr { return t.function(depth) },
		func() *expr { return assigning(t.valueName(), t.value(depth)) },
		func() *expr { return branching(t.test(depth), t.block(depth), nil) },
		func() *expr { return t.loop(depth) },
		func() *expr { return calling(lambda(nil, t.block(depth))) })
}

func (t tangle) test(depth int) *expr {
	depth--
	return t.oneOf(depth+1,
		func() *expr { return binary("<", t.number(depth), t.number(depth)) },
		func() *expr { return binary("?", t.value(depth), t.value(depth)) },
		func() *expr { return binary("?", reading(t.functionName()), reading(t.functionName())) },
		func() *expr { return binary(draw.Pick(t.Dice, "&", ";"), t.test(depth), t.test(depth)) })
}

func (t tangle) function(depth int) *expr {
	return t.oneOf(depth, func() *expr { return reading(t.functionName()) }, func() *expr { return t.lambda(depth) })
}

func (t tangle) lambda(depth int) *expr {
	params := draw.Pick(t.Dice, nil, []string{"a", "b"}, []string{"c", "b", "v"})
	return lambda(params, append(t.block(depth), t.number(depth-1)))
}

func (t tangle) call(depth int) *expr {
	call := calling(reading(t.functionName()), t.number(depth-1), t.number(-1), t.value(depth-1))
	return branching(builtin("burn"), block{call}, block{numeral(2)})
}

func (t tangle) loop(depth int) *expr {
	twoRounds := binary("%", reading("fuel"), numeral(3))
	return looping(binary("&", builtin("burn"), binary("<", numeral(0), twoRounds)), t.block(depth))
}
