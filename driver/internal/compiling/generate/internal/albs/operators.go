package albs

import "albsc/driver/internal/compiling/generate/internal/draw"

var levels = map[string]level{
	"*": product, "/": product, "%": product, "+": sum, "-": sum,
	"<": ordering, "<=": ordering, ">": ordering, ">=": ordering, "==": equality, "!=": equality,
	"&": conjunction, "|": disjunction,
}

func binary(operator string, left, right *expr) *expr {
	level, t := levels[operator], left.typ
	switch {
	case level > sum:
		t = blnType
	case t == chrType:
		t = intType
	}
	return &expr{left.within(level) + " " + operator + " " + right.within(level-1), level, t, func(f *frame) value {
		a := left.eval(f)
		if operator == "&" && a.number == 0 || operator == "|" && a.number != 0 {
			return a
		}
		return f.operate(operator, left.typ, a, right.eval(f))
	}}
}

func prefix(operator string, t *typ, operand *expr, mean func(*frame, value) value) *expr {
	return &expr{operator + operand.within(called), prefixed, t, func(f *frame) value { return mean(f, operand.eval(f)) }}
}

func cast(to *typ, operand *expr) *expr {
	return prefix("("+to.text+") ", to, operand, func(f *frame, v value) value { return f.convert(operand.typ, to, v) })
}

// risky is true for the few operations that are left free to fail.
func (g *generator) risky() bool { return g.Percent(8) }

func (g *generator) scalarWays(ways *draw.Ways[expr], t *typ, depth int) {
	operands := func(t *typ, operators ...string) *expr {
		return binary(draw.Pick(g.Dice, operators...), g.expr(t, depth), g.expr(t, depth))
	}
	switch t {
	case intType:
		ways.Add(30, func() *expr { return operands(t, "+", "+", "-", "*") })
		ways.Add(8, func() *expr { return binary(draw.Pick(g.Dice, "/", "%"), g.expr(t, depth), g.divisor(depth)) })
		ways.Add(2, func() *expr { return operands(chrType, "+", "-") })
		ways.Add(2, func() *expr {
			return prefix("-", t, g.expr(t, depth), func(_ *frame, v value) value { return value{number: -v.number} })
		})
		ways.Add(2, func() *expr { return cast(t, g.expr(chrType, depth)) })
		ways.Add(1, func() *expr { return cast(t, g.expr(fltType, depth)) })
		ways.Add(6, func() *expr { return length(g.expr(listOf(g.anyType(1)), depth)) })
	case fltType:
		ways.Add(30, func() *expr { return operands(t, "+", "-", "*", "/", "%") })
		ways.Add(3, func() *expr {
			return prefix("-", t, g.expr(t, depth), func(_ *frame, v value) value { return value{real: -v.real} })
		})
		ways.Add(10, func() *expr { return cast(t, g.expr(intType, depth)) })
	case chrType:
		ways.Add(12, func() *expr {
			code := g.expr(intType, depth)
			if !g.risky() {
				code = binary("+", binary("%", code, intLiteral(26)), intLiteral('a'))
			}
			return cast(t, code)
		})
	case blnType:
		ways.Add(30, func() *expr {
			return operands(draw.Pick(g.Dice, intType, intType, intType, fltType, chrType), "<", "<=", ">", ">=", "==", "!=")
		})
		ways.Add(10, func() *expr { return operands(g.dataType(), "==", "!=") })
		ways.Add(14, func() *expr { return operands(t, "&", "|") })
		ways.Add(5, func() *expr {
			return prefix("!", t, g.expr(t, depth), func(_ *frame, v value) value { return truth(v.number == 0) })
		})
	}
}

func (g *generator) divisor(depth int) *expr {
	switch {
	case g.risky():
		return g.expr(intType, depth)
	case g.Percent(50):
		return intLiteral(draw.Pick[int32](g.Dice, -1, 1, 2, 3, -4, 7, 8, 10, 1<<30))
	}
	return binary("-", binary("*", g.expr(intType, depth), intLiteral(2)), intLiteral(1)) // odd, so never 0
}

// combiners lists the operators that give what they take.
func combiners(t *typ) []string {
	switch {
	case t == intType || t == fltType:
		return []string{"+", "-", "*"}
	case t == blnType:
		return []string{"&", "|", "==", "!="}
	case t.isList():
		return []string{"+"}
	}
	return nil
}

// operatorValue gives nil unless an operator has the type t. The operator is only ever passed
// through a tracer, whose parameter settles which of its types is meant.
func (g *generator) operatorValue(t *typ) *expr {
	operators := combiners(t.result)
	if len(operators) == 0 || !t.is(functionOf([]*typ{t.result, t.result}, t.result)) {
		return nil
	}
	return g.traced(section(draw.Pick(g.Dice, operators...), t))
}

func section(operator string, t *typ) *expr {
	return &expr{"(" + operator + ")", atom, t, func(f *frame) value {
		return value{call: func(operands []value) value { return f.operate(operator, t.result, operands[0], operands[1]) }}
	}}
}
