package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// What a comparison gives. Values that are neither equal nor less need not be greater: NaN is not.
const (
	isLess = iota
	isEqual
	isNeither
)

// orderer writes derived <. To ask = of a part and then < would walk it twice, and so at every level
// below: quadratic time. Where both are derived, one comparison gives both answers.
type orderer struct {
	definitions map[form.Name]*lcases.Definition
	names       core.Names
	comparisons map[[2]form.Name]form.Name // by the = and the < that each stands for
	added       []lcases.Part
}

func newOrderer(p *lcases.Program) *orderer {
	o := &orderer{definitions: lcases.NewIndex(p).Definitions, names: core.Names{}, comparisons: map[[2]form.Name]form.Name{}}
	for name := range o.definitions {
		o.names.Fresh(name)
	}
	return o
}

func outcome(n int64) lcases.Expr { return &lcases.Integer{Value: n} }

func outcomeIs(e lcases.Expr, n int64) lcases.Expr {
	return callOf(&lcases.BuiltIn{Name: "%int_eq"}, e, outcome(n))
}

func earlierCase(a, b *lcases.Var, variants []*lcases.Variant) lcases.Expr {
	return callOf(&lcases.BuiltIn{Name: "%int_lt"}, caseNumber(a, variants), caseNumber(b, variants))
}

func lessOrNeither(less lcases.Expr) lcases.Expr {
	return &lcases.If{Cond: less, Then: outcome(isLess), Else: outcome(isNeither)}
}

// unlessEqual gives next if the outcome of a comparison is isEqual, and else what decide makes of it.
func unlessEqual(comparison, next lcases.Expr, decide func(lcases.Expr) lcases.Expr) lcases.Expr {
	order := lcases.NewVar("order")
	return &lcases.Cases{Value: comparison, Rows: []*lcases.Row{{
		Pattern: &lcases.Bind{Var: order},
		Body:    &lcases.If{Cond: outcomeIs(order, isEqual), Then: next, Else: decide(order)},
	}}}
}

func (o *orderer) lessParts(v *lcases.Variant, xs, ys []*lcases.Var) lcases.Expr {
	last := len(v.Parts) - 1
	if last < 0 {
		return boolean(lcases.False)
	}
	result := callOf(v.Parts[last], xs[last], ys[last])
	for i, equal := range slices.Backward(v.Ties) {
		if compare := o.comparison(equal, v.Parts[i]); compare != nil {
			result = unlessEqual(callOf(compare, xs[i], ys[i]), result, func(order lcases.Expr) lcases.Expr { return outcomeIs(order, isLess) })
		} else {
			result = &lcases.If{Cond: callOf(equal, xs[i], ys[i]), Then: result, Else: callOf(v.Parts[i], xs[i], ys[i])}
		}
	}
	return result
}

// compareParts ends in a tail call where it can, so that two lists are compared in a loop.
func (o *orderer) compareParts(equals, lesses []lcases.Expr, xs, ys []*lcases.Var) lcases.Expr {
	result := outcome(isEqual)
	for i, less := range slices.Backward(lesses) {
		switch compare := o.comparison(equals[i], less); {
		case compare == nil:
			result = &lcases.If{Cond: callOf(lcases.Clone(equals[i]), xs[i], ys[i]), Then: result, Else: lessOrNeither(callOf(lcases.Clone(less), xs[i], ys[i]))}
		case i == len(lesses)-1:
			result = callOf(compare, xs[i], ys[i])
		default:
			result = unlessEqual(callOf(compare, xs[i], ys[i]), result, func(order lcases.Expr) lcases.Expr { return order })
		}
	}
	return result
}

// derivedAs gives the definition that function names, and its body if that is a D.
func derivedAs[D lcases.Expr](o *orderer, function lcases.Expr) (d *lcases.Definition, body D) {
	if global, ok := function.(*lcases.Global); ok {
		d = o.definitions[global.Name]
		body, _ = d.Body.(D)
	}
	return d, body
}

// comparison gives the function that does the work of both equal and less. It gives nil unless they
// are derived from the same parts: a theorem of the program's own has to be asked.
func (o *orderer) comparison(equal, less lcases.Expr) lcases.Expr {
	equalDefinition, byEqual := derivedAs[*lcases.DeriveEqual](o, equal)
	lessDefinition, byLess := derivedAs[*lcases.DeriveLess](o, less)
	sameParts := func(a, b *lcases.Variant) bool { return a.Case == b.Case && len(a.Parts) == len(b.Parts) }
	if byEqual == nil || byLess == nil || !slices.EqualFunc(byEqual.Variants, byLess.Variants, sameParts) {
		return nil
	}
	key := [2]form.Name{equalDefinition.Name, lessDefinition.Name}
	if o.comparisons[key] == "" {
		d, a, b := form.Copy(lessDefinition), lcases.NewVar("a"), lcases.NewVar("b")
		d.Name, d.Type = o.names.Fresh(d.Name+"/compare"), &lcases.Arrow{Input: byLess.Input, Output: lcases.Named(lcases.Int)}
		o.comparisons[key], o.added = d.Name, append(o.added, d)
		sameCase := func(v *lcases.Variant, xs, ys []*lcases.Var) lcases.Expr {
			return o.compareParts(byEqual.Variants[slices.Index(byLess.Variants, v)].Parts, v.Parts, xs, ys)
		}
		body := compareByCase(a, b, byLess.Variants, sameCase, lessOrNeither(earlierCase(a, b, byLess.Variants)))
		d.Body = form.At(byLess.Span(), &lcases.Lambda{Params: []*lcases.Var{a, b}, Input: byLess.Input, Body: body})
	}
	return &lcases.Global{Name: o.comparisons[key]}
}
