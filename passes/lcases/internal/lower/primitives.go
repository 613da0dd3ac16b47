package lower

import (
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

const overflow = "integer overflow: an Int has 64 bits"

var (
	kinds = map[string]core.Kind{
		"eq": core.Eq, "ne": core.Ne, "lt": core.Lt, "le": core.Le, "gt": core.Gt, "ge": core.Ge,
		"add": core.Add, "sub": core.Sub, "mul": core.Mul, "div": core.Div,
	}
	overflowTests = map[core.Kind]core.Kind{core.Add: core.AddFits, core.Sub: core.SubFits, core.Mul: core.MulFits}
)

func long(n int64) core.Expr { return core.Integer(core.Long, n) }

func onLong(kind core.Kind, a, b core.Expr) core.Expr { return kind.On(core.Long).Of(a, b) }

func check(b *core.Builder, cond core.Expr, place source.Pos, message string, args ...core.Expr) {
	b.Add(&core.Check{Cond: cond, Otherwise: &core.Fail{Place: place, Message: message, Args: args}})
}

func (l *lowerer) primitive(b *core.Builder, e *lcases.Prim) core.Expr {
	args := make([]core.Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = l.name(b, "operand", arg)
	}
	steps := len(b.Stmts)
	result := l.system(b, e.Name, args)
	if result == nil {
		result = arithmetic(b, e, args)
	}
	for _, step := range b.Stmts[steps:] {
		form.At(e.Span(), step)
	}
	return result
}

func arithmetic(b *core.Builder, e *lcases.Prim, args []core.Expr) core.Expr {
	x, y := args[0], args[len(args)-1]
	switch e.Name {
	case "%int_div", "%int_mod":
		return flooredDivision(b, e, x, y)
	case "%plus":
		return onLong(core.Add, x, y)
	case "%minus":
		return onLong(core.Sub, x, y)
	case "%quotient":
		return byPositive(core.Div, x, y)
	case "%remainder":
		return byPositive(core.Rem, x, y)
	case "%int_to_real":
		return core.Convert(core.Long, core.Real).Of(x)
	case "%char_to_int":
		return core.Convert(core.Int, core.Long).Of(x)
	case "%int_to_char":
		return core.Convert(core.Long, core.Int).Of(x)
	case "%real_to_int":
		const limit = 1 << 63
		above, below := core.Ge.On(core.Real).Of(x, core.Float(core.Real, -limit)), core.Lt.On(core.Real).Of(x, core.Float(core.Real, limit))
		check(b, core.And.On(core.Bool).Of(above, below), e.Place, "this Real does not fit an Int: {}", core.RealToText.Of(x))
		return core.Convert(core.Real, core.Long).Of(x)
	}
	operands, operation, _ := strings.Cut(string(e.Name), "_")
	t := map[string]core.Scalar{"%int": core.Long, "%real": core.Real, "%char": core.Int}[operands]
	kind, ok := kinds[operation]
	if !ok {
		return core.Math(operation).Of(args...)
	}
	if fits, ok := overflowTests[kind]; ok && t == core.Long {
		check(b, onLong(fits, x, y), e.Place, overflow)
	}
	return kind.On(t).Of(x, y)
}

func byPositive(kind core.Kind, x, y core.Expr) core.Expr {
	if divisor, ok := y.(*core.Const); ok && divisor.Bits.Int() > 0 {
		return onLong(kind, x, y)
	}
	return &core.If{Cond: onLong(core.Gt, y, long(0)), Then: onLong(kind, x, y), Else: long(0)}
}

// flooredDivision corrects Core's division, which rounds toward zero, where the remainder's sign
// is not the divisor's.
func flooredDivision(b *core.Builder, e *lcases.Prim, x, y core.Expr) core.Expr {
	divisor, isConstant := y.(*core.Const)
	positive := isConstant && divisor.Bits.Int() > 0
	if !positive {
		check(b, onLong(core.Ne, y, long(0)), e.Place, "division by zero")
		if e.Name == "%int_div" {
			fits := core.Or.On(core.Bool).Of(onLong(core.Ne, y, long(-1)), onLong(core.SubFits, long(0), x))
			check(b, fits, e.Place, overflow)
		}
	}
	remainder := b.Let("remainder", core.Long, onLong(core.Rem, x, y))
	wrongSign := onLong(core.Lt, remainder, long(0))
	if !positive {
		differs := core.Ne.On(core.Bool).Of(wrongSign, onLong(core.Lt, y, long(0)))
		wrongSign = core.And.On(core.Bool).Of(onLong(core.Ne, remainder, long(0)), differs)
	}
	if e.Name == "%int_mod" {
		return &core.If{Cond: wrongSign, Then: onLong(core.Add, remainder, y), Else: remainder}
	}
	quotient := b.Let("quotient", core.Long, onLong(core.Div, x, y))
	return &core.If{Cond: wrongSign, Then: onLong(core.Sub, quotient, long(1)), Else: quotient}
}

// system lowers a primitive on text, and gives nil for any other.
func (l *lowerer) system(b *core.Builder, name form.Name, args []core.Expr) core.Expr {
	switch name {
	case "%put":
		b.Do(core.WriteText.Of(l.encode(args[0])))
	case "%put_line":
		b.Do(core.WriteText.Of(l.encode(args[0])))
		b.Do(core.WriteByte.Of(core.Integer(core.Byte, '\n')))
	case "%save":
		b.Do(core.WriteFile.Of(l.encode(args[0]), l.encode(args[1])))
	case "%load":
		return l.decode(l.link("without-byte-order-mark", core.ReadFile.Of(l.encode(args[0]))))
	case "%file_error":
		return l.decode(core.FileError.Of())
	case "%next_char":
		return l.input("next-character")
	case "%next_line":
		return l.input("next-line")
	case "%rest_of_input":
		return l.input("rest-of-input")
	case "%real_to_string":
		return l.decode(core.RealToText.Of(args[0]))
	case "%string_to_real":
		return core.TextToReal.Of(l.encode(args[0]))
	default:
		return nil
	}
	return l.construct(l.Empty, lcases.EmptyValue)
}
