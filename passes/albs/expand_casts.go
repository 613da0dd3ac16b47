package albs

import (
	"math"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// ExpandCasts spells out conversions.
var ExpandCasts = pass.New(pass.Info{
	Name: "expand-casts", From: albs.Selected, To: albs.Converted,
	Summary: "Replace each cast by a range check and a conversion, or by a loop of them",
	Purpose: `
Not every int is a chr, and not every flt fits an int, so those two casts check first:

    (convert int chr n.1 @2:7)
    =>
    (begin (check (bool-and (int>= n.1 0) (int<= n.1 127)) (fail @2:7 ... n.1)) (int->byte n.1))

A cast of a list calls a helper that converts item by item. Each cast that can fail has a helper of
its own, because its error names its place.`,
	Example: pass.ALBS(`
print (chr) 65;
print (<flt>) [1, 2];`),
}, expandCasts)

func expandCasts(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		e, ok := n.(*albs.Convert)
		if !ok {
			return n
		}
		if to, ok := e.To.(*albs.ListType); ok {
			return x.convertList(e, to)
		}
		return x.convert(e.From, e.To, e.Value, e.Place)
	})
}

func (x *expander) convert(from, to albs.Type, value albs.Expr, place source.Pos) albs.Expr {
	const lastASCII = 127
	s := x.steps()
	switch {
	case to == albs.Chr:
		value = s.name("code", from, value)
		inRange := both(onInts(core.Ge, value, number(0)), onInts(core.Le, value, number(lastASCII)))
		s.check(inRange, place, "cannot cast {} to chr: a code is from 0 to 127", value)
	case from == albs.Flt:
		value = s.name("number", from, value)
		inRange := both( // false for a nan
			op(core.Ge.On(core.Flt), value, albs.FltLiteral(math.MinInt32)),
			op(core.Lt.On(core.Flt), value, albs.FltLiteral(-math.MinInt32)))
		s.check(inRange, place, "cannot cast {} to int: no int can hold it", value)
	}
	return s.then(op(core.Convert(from.(albs.Basic).Scalar(), to.(albs.Basic).Scalar()), value))
}

func (x *expander) convertList(e *albs.Convert, to *albs.ListType) albs.Expr {
	from := e.From.(*albs.ListType)
	xs, i, done := albs.NewVar("xs", from), albs.NewVar("i", albs.Int), albs.NewVar("done", to)
	key := instance(instance("cast", from), to) + "@" + e.Place.String()
	convertFrom := x.helper(key, vars(xs, i, done), to, func(self caller) *albs.Block {
		converted := x.convert(from.Elem, to.Elem, item(xs, i), e.Place)
		return block(
			when(pastEnd(xs, i), rtn(done)),
			rtn(self(xs, next(i), op(core.ListPushBack, done, converted))))
	})
	return convertFrom(e.Value, number(0), &albs.ListOf{Elem: to.Elem})
}
