package core

import (
	"fmt"
	"math"
	"math/bits"

	"albsc/lang/internal/precise"
)

// Kind is what an operation on scalars does, whatever their type.
type Kind string

// Arithmetic, on Int, Long, Flt and Real. On integers Div and Rem truncate toward zero and need a
// divisor other than 0; the lowest integer divided by -1 wraps. On floats Rem is C's fmod.
const (
	Add Kind = "+"
	Sub Kind = "-"
	Mul Kind = "*"
	Div Kind = "/"
	Rem Kind = "%"
	Neg Kind = "-negate"
)

// Comparisons, on every scalar. All but Ne are false for a NaN.
const (
	Eq Kind = "="
	Ne Kind = "!="
	Lt Kind = "<"
	Le Kind = "<="
	Gt Kind = ">"
	Ge Kind = ">="
)

// On Long: whether the true result fits, so that it does not wrap.
const (
	AddFits Kind = "+fits"
	SubFits Kind = "-fits"
	MulFits Kind = "*fits"
)

// On Bool. Both operands are evaluated: use If to skip one.
const (
	Not Kind = "-not"
	And Kind = "-and"
	Or  Kind = "-or"
)

// Conversion is the Kind of all that Convert returns.
const Conversion Kind = "->"

// MathFunction is the Kind of all that Math returns.
const MathFunction Kind = "-math"

// On returns the operation of kind k on operands of type t.
func (k Kind) On(t Scalar) *Op { return scalarOp(t.Keyword() + string(k)) }

// Convert returns the conversion between two number types, or of a bool to 0 or 1.
// Integers wrap, and floats round. A float truncates to an integer, and needs to fit it.
func Convert(from, to Scalar) *Op {
	return scalarOp(from.Keyword() + string(Conversion) + to.Keyword())
}

// Math returns the function on Real that has the given name in C: sqrt, sin, cos, tan, asin, acos,
// atan, exp, log, log10, pow, fabs, floor, ceil, trunc or rint.
func Math(name string) *Op { return scalarOp("real-" + name) }

func scalarOp(name string) *Op {
	op := scalarOpsByName[name]
	if op == nil {
		panic(fmt.Sprintf("Core has no operation %s", name))
	}
	return op
}

var scalarOps, scalarOpsByName = declareScalarOps()

type opList []*Op

func (l *opList) add(name string, kind Kind, params []Type, result Scalar, eval func(a, b Bits) Bits) {
	*l = append(*l, &Op{Name: name, Kind: kind, Params: params, Result: result, Eval: eval})
}

func (l *opList) binary(t Scalar, kind Kind, result Scalar, eval func(a, b Bits) Bits) {
	l.add(t.Keyword()+string(kind), kind, types(t, t), result, eval)
}

func (l *opList) unary(t Scalar, kind Kind, eval func(a, _ Bits) Bits) {
	l.add(t.Keyword()+string(kind), kind, types(t), t, eval)
}

func declareScalarOps() ([]*Op, map[string]*Op) {
	var ops opList
	ops.logic()
	for _, t := range []Scalar{Bool, Byte, Int, Long} {
		comparisons(&ops, t, Bits.Int)
	}
	for _, t := range []Scalar{Int, Long} {
		arithmetic(&ops, t, Bits.Int, t.fromInt, func(a, b int64) int64 { return a % b })
	}
	for _, t := range []Scalar{Flt, Real} {
		comparisons(&ops, t, Bits.Float)
		arithmetic(&ops, t, Bits.Float, t.FromFloat, math.Mod)
	}
	ops.overflowTests()
	ops.conversions()
	ops.mathFunctions()
	byName := map[string]*Op{}
	for _, op := range ops {
		byName[op.Name] = op
	}
	return ops, byName
}

func (l *opList) logic() {
	l.unary(Bool, Not, func(a, _ Bits) Bits { return a ^ 1 })
	l.binary(Bool, And, Bool, func(a, b Bits) Bits { return a & b })
	l.binary(Bool, Or, Bool, func(a, b Bits) Bits { return a | b })
}

func comparisons[N int64 | float64](l *opList, t Scalar, read func(Bits) N) {
	l.binary(t, Eq, Bool, func(a, b Bits) Bits { return FromBool(read(a) == read(b)) })
	l.binary(t, Ne, Bool, func(a, b Bits) Bits { return FromBool(read(a) != read(b)) })
	l.binary(t, Lt, Bool, func(a, b Bits) Bits { return FromBool(read(a) < read(b)) })
	l.binary(t, Le, Bool, func(a, b Bits) Bits { return FromBool(read(a) <= read(b)) })
	l.binary(t, Gt, Bool, func(a, b Bits) Bits { return FromBool(read(a) > read(b)) })
	l.binary(t, Ge, Bool, func(a, b Bits) Bits { return FromBool(read(a) >= read(b)) })
}

// arithmetic computes wide and then narrows. For Flt that is exact: a float64 has more than twice
// the digits, so rounding twice gives what rounding once would.
func arithmetic[N int64 | float64](l *opList, t Scalar, read func(Bits) N, narrow func(N) Bits, rem func(a, b N) N) {
	l.binary(t, Add, t, func(a, b Bits) Bits { return narrow(read(a) + read(b)) })
	l.binary(t, Sub, t, func(a, b Bits) Bits { return narrow(read(a) - read(b)) })
	l.binary(t, Mul, t, func(a, b Bits) Bits { return narrow(read(a) * read(b)) })
	l.binary(t, Div, t, func(a, b Bits) Bits { return narrow(read(a) / read(b)) })
	l.binary(t, Rem, t, func(a, b Bits) Bits { return narrow(rem(read(a), read(b))) })
	l.unary(t, Neg, func(a, _ Bits) Bits { return narrow(-read(a)) })
}

func (l *opList) overflowTests() {
	l.binary(Long, AddFits, Bool, func(a, b Bits) Bits { return FromBool(((a + b).Int() < a.Int()) == (b.Int() < 0)) })
	l.binary(Long, SubFits, Bool, func(a, b Bits) Bits { return FromBool(((a - b).Int() > a.Int()) == (b.Int() < 0)) })
	l.binary(Long, MulFits, Bool, func(a, b Bits) Bits {
		high, low := bits.Mul64(uint64(a), uint64(b))
		signedHigh := int64(high) - a.Int()>>63&b.Int() - b.Int()>>63&a.Int()
		return FromBool(signedHigh == int64(low)>>63)
	})
}

func (l *opList) conversions() {
	l.add("bool->int", Conversion, types(Bool), Int, func(a, _ Bits) Bits { return a })
	for _, pair := range [][2]Scalar{{Byte, Int}, {Int, Long}, {Int, Flt}, {Long, Real}} {
		for i, from := range pair {
			to := pair[1-i]
			l.add(from.Keyword()+string(Conversion)+to.Keyword(), Conversion, types(from), to, func(a, _ Bits) Bits {
				if from.IsFloat() {
					return to.FromFloat(a.Float())
				}
				return to.fromInt(a.Int())
			})
		}
	}
}

func (l *opList) mathFunctions() {
	for _, f := range []struct {
		name string
		eval func(float64) float64
	}{
		{"sqrt", math.Sqrt}, {"sin", precise.Sin}, {"cos", precise.Cos}, {"tan", precise.Tan},
		{"asin", precise.Asin}, {"acos", precise.Acos}, {"atan", precise.Atan},
		{"exp", precise.Exp}, {"log", precise.Log}, {"log10", precise.Log10}, {"fabs", math.Abs},
		{"floor", math.Floor}, {"ceil", math.Ceil}, {"trunc", math.Trunc}, {"rint", math.RoundToEven},
	} {
		l.add("real-"+f.name, MathFunction, types(Real), Real, func(a, _ Bits) Bits {
			return Real.FromFloat(f.eval(a.Float()))
		})
	}
	l.add("real-pow", MathFunction, types(Real, Real), Real, func(a, b Bits) Bits {
		return Real.FromFloat(precise.Pow(a.Float(), b.Float()))
	})
}
