package lcases

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// plainOperations has the primitives that are one operation of Core.
var plainOperations = func() map[form.Name]*core.Op {
	ops := map[form.Name]*core.Op{
		"%plus": core.Add.On(core.Long), "%minus": core.Sub.On(core.Long),
		"%real_add": core.Add.On(core.Real), "%real_sub": core.Sub.On(core.Real),
		"%real_mul": core.Mul.On(core.Real), "%real_div": core.Div.On(core.Real),
		"%int_to_real": core.Convert(core.Long, core.Real),
		"%char_to_int": core.Convert(core.Int, core.Long), "%int_to_char": core.Convert(core.Long, core.Int),
	}
	comparisons := map[form.Name]core.Kind{"eq": core.Eq, "ne": core.Ne, "lt": core.Lt, "le": core.Le, "gt": core.Gt, "ge": core.Ge}
	for name, kind := range comparisons {
		ops["%int_"+name], ops["%real_"+name], ops["%char_"+name] = kind.On(core.Long), kind.On(core.Real), kind.On(core.Int)
	}
	for _, name := range []string{"pow", "sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10", "fabs", "floor", "ceil", "rint"} {
		ops["%real_"+form.Name(name)] = core.Math(name)
	}
	return ops
}()

// expansion writes a primitive whose operands are atoms. If it has only one, y is x.
type expansion func(g guard, x, y core.Expr) core.Expr

// guardedOperations has the primitives that must look at their operands first.
var guardedOperations = map[form.Name]expansion{
	"%int_add":     unlessOverflow(core.Add, core.AddFits),
	"%int_sub":     unlessOverflow(core.Sub, core.SubFits),
	"%int_mul":     unlessOverflow(core.Mul, core.MulFits),
	"%int_div":     flooredQuotient,
	"%int_mod":     flooredRemainder,
	"%quotient":    byPositiveOrZero(core.Div),
	"%remainder":   byPositiveOrZero(core.Rem),
	"%real_to_int": truncation,
}

// guard writes the statements that come before one use of a primitive.
type guard struct {
	*core.Builder
	use *lcases.PrimitiveCall
}

func (g guard) check(holds core.Expr, message string, args ...core.Expr) {
	g.Add(form.At(g.use.Span(), &core.Check{Cond: holds, Otherwise: &core.Fail{Place: g.use.Place, Message: message, Args: args}}))
}

func (g guard) name(name string, value core.Expr) core.Expr {
	return g.Let(name, core.Long, form.At(g.use.Span(), value))
}

const overflow = "integer overflow: an Int has 64 bits"

func long(n int64) core.Expr { return core.Integer(core.Long, n) }

func onLong(kind core.Kind, x, y core.Expr) core.Expr { return kind.On(core.Long).Of(x, y) }

func isPositiveLiteral(e core.Expr) bool {
	literal, ok := e.(*core.Const)
	return ok && literal.Bits.Int() > 0
}

func unlessOverflow(operation, fits core.Kind) expansion {
	return func(g guard, x, y core.Expr) core.Expr {
		g.check(onLong(fits, x, y), overflow)
		return onLong(operation, x, y)
	}
}

func byPositiveOrZero(operation core.Kind) expansion {
	return func(_ guard, x, y core.Expr) core.Expr {
		if isPositiveLiteral(y) {
			return onLong(operation, x, y)
		}
		return &core.If{Cond: onLong(core.Gt, y, long(0)), Then: onLong(operation, x, y), Else: long(0)}
	}
}

func truncation(g guard, x, _ core.Expr) core.Expr {
	const limit = 1 << 63
	above, below := core.Ge.On(core.Real).Of(x, core.Float(core.Real, -limit)), core.Lt.On(core.Real).Of(x, core.Float(core.Real, limit))
	g.check(core.And.On(core.Bool).Of(above, below), "this Real does not fit an Int: {}", core.RealToText.Of(x))
	return core.Convert(core.Real, core.Long).Of(x)
}

func flooredQuotient(g guard, x, y core.Expr) core.Expr {
	if !isPositiveLiteral(y) {
		g.check(core.Or.On(core.Bool).Of(onLong(core.Ne, y, long(-1)), onLong(core.SubFits, long(0), x)), overflow)
	}
	_, roundedUp := truncatedRemainder(g, x, y)
	quotient := g.name("quotient", onLong(core.Div, x, y))
	return &core.If{Cond: roundedUp, Then: onLong(core.Sub, quotient, long(1)), Else: quotient}
}

func flooredRemainder(g guard, x, y core.Expr) core.Expr {
	remainder, roundedUp := truncatedRemainder(g, x, y)
	return &core.If{Cond: roundedUp, Then: onLong(core.Add, remainder, y), Else: remainder}
}

// truncatedRemainder gives the remainder of Core's division, and the test for whether that division
// rounded up. It did if the remainder's sign is opposite to the divisor's: Core has -7 = 2 * -3 - 1,
// where lcases wants -7 = 2 * -4 + 1.
func truncatedRemainder(g guard, x, y core.Expr) (remainder, roundedUp core.Expr) {
	if isPositiveLiteral(y) {
		remainder = g.name("remainder", onLong(core.Rem, x, y))
		return remainder, onLong(core.Lt, remainder, long(0))
	}
	g.check(onLong(core.Ne, y, long(0)), "division by zero")
	remainder = g.name("remainder", onLong(core.Rem, x, y))
	signsDiffer := core.Ne.On(core.Bool).Of(onLong(core.Lt, remainder, long(0)), onLong(core.Lt, y, long(0)))
	return remainder, core.And.On(core.Bool).Of(onLong(core.Ne, remainder, long(0)), signsDiffer)
}
