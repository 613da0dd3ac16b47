package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// SelectScalarOperators picks the operation of Core for each operator that is left.
var SelectScalarOperators = pass.New(pass.Info{
	Name: "select-scalar-operators", From: albs.ScalarOperators, To: albs.Selected,
	Summary: "Replace each operator on int, flt, chr or bln by an operation of Core",
	Purpose: `
Most operators have a namesake in Core for each type. & and | may skip their second operand, so they
become choices, and a division of ints checks its divisor first:

    (+ flt a b)       =>  (flt+ a b)
    (& bln a b)       =>  (choose a b false)
    (/ int a b @1:3)  =>  (begin (check (int!= b 0) (fail @1:3 ...)) (int/ a b))

A divisor that is a literal other than 0 needs no check.`,
	Example: pass.ALBS(`
{int int : bln} divides = d n [ rtn d > 0 & n % d == 0; ]
print divides 3 12;`),
}, selectScalarOperators)

var kinds = covering(albs.ScalarOperators, albs.Selected, map[albs.Op]core.Kind{
	albs.Add: core.Add, albs.Subtract: core.Sub, albs.Multiply: core.Mul, albs.Divide: core.Div, albs.Remainder: core.Rem,
	albs.Less: core.Lt, albs.LessEqual: core.Le, albs.Greater: core.Gt, albs.GreaterEqual: core.Ge,
	albs.Equals: core.Eq, albs.NotEquals: core.Ne, albs.Negate: core.Neg, albs.Not: core.Not,
}, albs.And, albs.Or)

func selectScalarOperators(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		e, ok := n.(*albs.Primitive)
		switch {
		case !ok:
		case e.Op == albs.And:
			return choose(e.Args[0], e.Args[1], albs.BlnLiteral(false))
		case e.Op == albs.Or:
			return choose(e.Args[0], albs.BlnLiteral(true), e.Args[1])
		case kinds[e.Op] != "":
			return x.operator(e)
		}
		return n
	})
}

func (x *expander) operator(e *albs.Primitive) albs.Expr {
	switch {
	case e.Type == albs.Bln && slices.Contains(albs.Orderings, e.Op):
		return unordered(e)
	case e.Type == albs.Flt && e.Op == albs.LessEqual: // true for a nan, unlike Core's <=
		return not(op(core.Gt.On(core.Flt), e.Args...))
	case e.Type == albs.Flt && e.Op == albs.GreaterEqual:
		return not(op(core.Lt.On(core.Flt), e.Args...))
	case e.Type == albs.Int && e.Op.CanFail():
		return x.divide(e)
	}
	return op(kinds[e.Op].On(e.Type.(albs.Basic).Scalar()), e.Args...)
}

func (x *expander) divide(e *albs.Primitive) albs.Expr {
	if divisor, ok := e.Args[1].(*albs.Literal); ok && divisor.Int != 0 {
		return onInts(kinds[e.Op], e.Args[0], divisor)
	}
	s := x.steps()
	dividend, divisor := s.name("dividend", albs.Int, e.Args[0]), s.name("divisor", albs.Int, e.Args[1])
	s.check(onInts(core.Ne, divisor, number(0)), e.Place, "division by zero: {} "+string(e.Op)+" 0", dividend)
	return s.then(onInts(kinds[e.Op], dividend, divisor))
}
