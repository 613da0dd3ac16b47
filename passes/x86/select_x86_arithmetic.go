package x86

import (
	"math/bits"
	"strings"

	"albsc/lang/core"
	"albsc/lang/x86"
)

// suffixes end the mnemonics for each type.
var suffixes = map[core.Scalar]string{
	core.Bool: "l", core.Byte: "l", core.Int: "l", core.Long: "q", core.Address: "q", core.Flt: "ss", core.Real: "sd",
}

// unary has the operations that are one instruction from an operand to a result.
var unary = map[string]string{
	"bool->int": "movl", "byte->int": "movl", "long->int": "movl", "int->byte": "movzbl", "int->long": "movslq",
	"address->long": "movq", "long->address": "movq", "real-bits": "movq", "likely": "movq", "real-sqrt": "sqrtsd",
	"int->flt": "cvtsi2ssl", "long->real": "cvtsi2sdq", "flt->int": "cvttss2si", "real->long": "cvttsd2si",
}

var (
	onIntegers = map[core.Kind]string{core.Add: "add", core.Sub: "sub", core.Mul: "imul", core.And: "and", core.Or: "or"}
	onFloats   = map[core.Kind]string{core.Add: "add", core.Sub: "sub", core.Mul: "mul", core.Div: "div"}
)

func (s *selector) primitive(targets []x86.Operand, e *core.Prim) {
	switch op := e.Op; {
	case unary[op.Name] == "movq":
		s.op("movq", s.value(e.Args[0]), targets[0])
	case unary[op.Name] != "":
		s.op(unary[op.Name], s.operand(e.Args[0]), targets[0])
	case op.Kind == core.RuntimeCall:
		s.callC(op.Name, s.values(e.Args), targets, core.Parts(op.Result))
	case op.Kind == core.MathFunction:
		s.callC(strings.TrimPrefix(op.Name, "real-"), s.values(e.Args), targets, nil)
	case op.Kind == "":
		s.wordOperation(targets[0], e)
	case setsFlags(op):
		s.set(s.test(e), targets[0])
	case op.Result.(core.Scalar).IsFloat():
		s.floatArithmetic(targets[0], e)
	default:
		s.integerArithmetic(targets[0], e)
	}
}

func (s *selector) wordOperation(target x86.Operand, e *core.Prim) {
	switch e.Op.Name {
	case "free-lists":
		s.op("leaq", s.memory(e, 0), target)
	case "element":
		s.op("movq", s.value(e.Args[1]), target)
		s.op("imulq", s.operand(e.Args[2]), target)
		s.op("addq", s.operand(e.Args[0]), target)
	case "join-halves":
		s.op("movq", s.value(e.Args[1]), target)
		s.op("shlq", number(32), target)
		s.op("orq", s.value(e.Args[0]), target)
	case "high-half":
		s.op("movq", s.operand(e.Args[0]), target)
		s.op("shrq", number(32), target)
	case "flt-bits":
		s.op("movq", s.operand(e.Args[0]), target)
		s.op("movl", target, target)
	default:
		panic("no instructions for " + e.Op.Name)
	}
}

func (s *selector) floatArithmetic(target x86.Operand, e *core.Prim) {
	t, args := e.Op.Result.(core.Scalar), s.values(e.Args)
	switch e.Op.Kind {
	case core.Rem:
		s.callC(map[core.Scalar]string{core.Flt: "fmodf", core.Real: "fmod"}[t], args, []x86.Operand{target}, nil)
	case core.Neg: // flips the sign bit
		word := s.temporary("bits", x86.General)
		s.op("movq", args[0], word)
		s.op("xorq", number(1<<(8*core.SizeOf(t)-1)), word)
		s.op("movq", word, target)
	default:
		s.op("movq", args[0], target)
		s.op(onFloats[e.Op.Kind]+suffixes[t], args[1], target)
	}
}

func (s *selector) integerArithmetic(target x86.Operand, e *core.Prim) {
	suffix := suffixes[e.Op.Result.(core.Scalar)]
	if e.Op.Kind == core.Div || e.Op.Kind == core.Rem {
		s.divide(target, e, suffix)
		return
	}
	s.op("movq", s.value(e.Args[0]), target)
	switch e.Op.Kind {
	case core.Neg:
		s.op("neg"+suffix, target)
	case core.Not:
		s.op("xorl", number(1), target)
	default:
		s.op(onIntegers[e.Op.Kind]+suffix, s.operandOrLoad(e.Args[1]), target)
	}
}

// divide steers round a divisor of -1, since idiv traps on the lowest integer divided by it: it
// divides the negated number by 1.
func (s *selector) divide(target x86.Operand, e *core.Prim, suffix string) {
	x, y := s.operand(e.Args[0]), s.operand(e.Args[1])
	if divisor, known := y.(*x86.Immediate); known && divisor.Value >= 2 {
		s.divideByLiteral(target, e.Op.Kind, suffix, x, divisor.Value)
		return
	}
	negated, one, divisor := s.temporary("negated", x86.General), s.temporary("one", x86.General), s.temporary("divisor", x86.General)
	s.op("movq", x, negated)
	s.op("neg"+suffix, negated)
	s.op("movq", number(1), one)
	s.op("movq", y, divisor)
	s.op("movq", x, x86.RAX)
	s.op("cmp"+suffix, number(-1), divisor)
	s.op("cmove"+suffix, negated, x86.RAX)
	s.op("cmove"+suffix, one, divisor)
	s.op(map[string]string{"l": "cltd", "q": "cqto"}[suffix])
	s.op("idiv"+suffix, divisor)
	s.op("movq", map[core.Kind]x86.Register{core.Div: x86.RAX, core.Rem: x86.RDX}[e.Op.Kind], target)
}

// divideByLiteral multiplies by the reciprocal, which is several times faster (Granlund and
// Montgomery, 1994). For numbers of w bits, with 2^l the least power of two that is at least d, and
// m = 2^(w-1+l)/d + 1, the quotient is x*m / 2^(w-1+l) rounded down, plus 1 if x is negative.
func (s *selector) divideByLiteral(target x86.Operand, kind core.Kind, suffix string, x x86.Operand, d int64) {
	l := bits.Len64(uint64(d - 1))
	quotient, sign := s.temporary("quotient", x86.General), s.temporary("sign", x86.General)
	s.op("movq", x, sign)
	if suffix == "l" { // the product fits one register
		s.op("sarl", number(31), sign)
		s.op("movslq", x, quotient)
		s.op("imulq", number(1<<(31+l)/d+1), quotient)
		s.op("sarq", number(int64(31+l)), quotient)
	} else { // m needs 65 bits as a signed number, so multiply by m - 2^64 and add x to the high word
		m, _ := bits.Div64(1<<(l-1), 0, uint64(d))
		s.op("movq", number(int64(m+1)), x86.RAX)
		s.op("imul", sign)
		s.op("movq", x86.RDX, quotient)
		s.op("addq", sign, quotient)
		s.op("sarq", number(int64(l-1)), quotient)
		s.op("sarq", number(63), sign)
	}
	s.op("sub"+suffix, sign, quotient)
	if kind == core.Div {
		s.op("movq", quotient, target)
		return
	}
	s.op("imul"+suffix, number(d), quotient)
	s.op("movq", x, target)
	s.op("sub"+suffix, quotient, target)
}
