package lcases

import (
	"math"
	"math/big"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// exact works out an operation on Ints without bounds, and fails if the result is no Int.
func exact(operation func(z, a, b *big.Int) *big.Int) meaning {
	return func(f *frame, a []value) value {
		z := operation(new(big.Int), big.NewInt(a[0].number), big.NewInt(a[len(a)-1].number))
		f.Require(z.IsInt64())
		return value{number: z.Int64()}
	}
}

func arithmetic(operator string, left, right *expr) *expr {
	l := addition
	if operator == "*" || operator == "/" {
		l = multiplication
	}
	if left.typ == intType && right.typ == intType && operator != "/" {
		operation := map[string]func(z, a, b *big.Int) *big.Int{"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul}[operator]
		return infix(operator, l, intType, exact(operation), left, right)
	}
	asReal := func(t *typ, v value) float64 {
		if t == intType {
			return float64(v.number)
		}
		return v.real
	}
	return infix(operator, l, realType, func(f *frame, a []value) value {
		x := draw.Arithmetic(operator, asReal(left.typ, a[0]), asReal(right.typ, a[1]))
		if math.IsNaN(x) || math.IsInf(x, 0) {
			f.Abandon() // the language gives them no string form
		}
		return value{real: x}
	}, left, right)
}

func (g *generator) scalarWays(ways *draw.Ways[expr], t *typ, depth int) {
	switch t {
	case intType:
		ways.Add(25, func() *expr {
			return arithmetic(draw.Pick(g.Dice, "+", "+", "-", "*"), g.expr(t, depth), g.expr(t, depth))
		})
		ways.Add(8, func() *expr { return g.division(depth) })
		ways.Add(1, func() *expr {
			raise := exact(func(z, a, b *big.Int) *big.Int { return z.Exp(a, b, nil) })
			return infix("^", power, t, raise, g.expr(t, depth), intLiteral(int64(g.IntN(4))))
		})
		ways.Add(1, func() *expr {
			return library("abs()", t, exact(func(z, a, _ *big.Int) *big.Int { return z.Abs(a) }), g.expr(t, depth))
		})
		ways.Add(2, func() *expr {
			name := draw.Pick(g.Dice, "truncate", "round", "floor", "ceiling")
			round := map[string]func(float64) float64{
				"truncate": math.Trunc, "round": math.RoundToEven, "floor": math.Floor, "ceiling": math.Ceil,
			}[name]
			return library(name+"()", t, func(f *frame, a []value) value {
				f.Require(a[0].real >= -1<<63 && a[0].real < 1<<63)
				return value{number: int64(round(a[0].real))}
			}, g.expr(realType, depth))
		})
	case realType:
		ways.Add(25, func() *expr {
			return arithmetic(draw.Pick(g.Dice, "+", "-", "*"), g.expr(t, depth), g.expr(draw.Pick(g.Dice, t, intType), depth))
		})
		ways.Add(8, func() *expr {
			return arithmetic("/", g.expr(draw.Pick(g.Dice, t, intType), depth), intLiteral(int64(g.Between(1, 7))))
		})
	case boolType:
		ways.Add(35, func() *expr { return g.comparison(depth) })
		ways.Add(10, func() *expr { return logical(g.Percent(50), g.expr(t, depth), g.expr(t, depth)) })
		ways.Add(3, func() *expr {
			return library("not()", t, func(_ *frame, a []value) value { return truth(a[0].number == 0) }, g.expr(t, depth))
		})
		ways.Add(5, func() *expr {
			return library("even()", t, func(_ *frame, a []value) value { return truth(a[0].number%2 == 0) }, g.expr(intType, depth))
		})
	}
}

// division rounds down, and seldom divides by zero.
func (g *generator) division(depth int) *expr {
	name, divisor := draw.Pick(g.Dice, "div()", "mod()"), intLiteral(draw.Pick[int64](g.Dice, -3, -1, 1, 2, 4, 7, 10))
	if g.Percent(15) {
		divisor = g.expr(intType, depth)
	}
	return library(name, intType, func(f *frame, operands []value) value {
		a, b := operands[0].number, operands[1].number
		f.Require(b != 0 && (name == "mod()" || a != math.MinInt64 || b != -1))
		quotient, remainder := a/b, a%b
		if remainder != 0 && remainder < 0 != (b < 0) {
			quotient, remainder = quotient-1, remainder+b
		}
		if name == "div()" {
			return value{number: quotient}
		}
		return value{number: remainder}
	}, g.expr(intType, depth), divisor)
}

func (g *generator) comparison(depth int) *expr {
	t, operator := draw.Pick(g.Dice, intType, g.dataType()), draw.Pick(g.Dice, "=", "!=")
	if g.Percent(50) && !t.contains(func(h *head) bool { return h.variable || g.ownEquality && h.theorems != nil }) {
		operator = draw.Pick(g.Dice, "<", "<=", ">", ">=")
	}
	return infix(operator, comparison, boolType, func(f *frame, a []value) value {
		order := f.compare(t, a[0], a[1])
		if operator == "!=" {
			return truth(order != 0)
		}
		return truth(strings.Contains(operator, []string{"<", "=", ">"}[order+1]))
	}, g.expr(t, depth), g.expr(t, depth))
}

func logical(either bool, left, right *expr) *expr {
	e := infix("&", conjunction, boolType, nil, left, right)
	if either {
		e = infix("|", disjunction, boolType, nil, left, right)
	}
	e.eval = func(f *frame) value {
		if a := left.eval(f); a.number != 0 == either {
			return a
		}
		return right.eval(f)
	}
	return e
}
