package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// DeriveTheorems writes the functions that follow from the structure of a type.
var DeriveTheorems = pass.New(pass.Info{
	Name: "derive-theorems", From: lcases.Instances, To: lcases.Derived,
	Summary: "Write equality, order and the string form for each type that has them by its structure",
	Purpose: `
A derived function has a row for each case, and hands the parts to the functions chosen for them:

    (derive-equal (x Prize Prize) (variant nothing ()) (variant coins (F)))
    =>
    (lambda (a.1 b.1) (x Prize Prize)
      (cases (tuple a.1 b.1)
        (row (items (is nothing ()) (is nothing ())) (make Bool true ()))
        (row (items (is coins (bind x.1)) (is coins (bind y.1))) (apply F x.1 y.1))
        (row (any) (make Bool false ()))))

Order is lexicographic: by case, and then by the first part that differs, which one walk both finds and
compares. A string form is built from the right, in front of the text that follows it. So the time of
each is linear however deeply values nest.`,
	Example: pass.Lcases(`
or_type Prize
values
  nothing | coins:Int

main : (Bool)FromIO
  = wrap(coins:2 = nothing)`),
}, func(p *lcases.Program) *lcases.Program {
	o := newOrderer(p)
	p = form.MapChildren(p, func(part form.Node) form.Node {
		return form.MapChildren(part, func(n form.Node) form.Node { return derive(n, o) })
	})
	return form.At(p.Span(), &lcases.Program{Parts: slices.Concat(p.Parts, o.added)})
})

func derive(n form.Node, o *orderer) form.Node {
	a, b := lcases.NewVar("a"), lcases.NewVar("b")
	function := func(input lcases.Type, body lcases.Expr) *lcases.Lambda {
		return &lcases.Lambda{Params: []*lcases.Var{a, b}, Input: input, Body: body}
	}
	switch e := n.(type) {
	case *lcases.DeriveEqual:
		return function(e.Input, compareByCase(a, b, e.Variants, equalParts, boolean(lcases.False)))
	case *lcases.DeriveLess:
		return function(e.Input, compareByCase(a, b, e.Variants, o.lessParts, earlierCase(a, b, e.Variants)))
	case *lcases.DeriveWrite:
		return function(e.Input, writeByCase(e, a, b))
	case *lcases.DeriveItem:
		return &lcases.Lambda{Params: []*lcases.Var{a}, Input: e.Input, Body: &lcases.Item{Number: e.Number, Tuple: a}}
	case *lcases.DeriveChange:
		items := lcases.ItemsOf(a, e.Size)
		items[e.Number-1] = b
		return function(e.Input, &lcases.Tuple{Items: items})
	}
	return n
}

func boolean(name form.Name) lcases.Expr {
	return &lcases.Make{Type: lcases.Named(lcases.Bool), Case: name}
}

func callOf(function lcases.Expr, args ...lcases.Expr) lcases.Expr {
	return &lcases.Apply{Func: function, Args: args}
}

// patternOf makes the pattern for v, with a variable of that name for each part.
func patternOf(v *lcases.Variant, name string) (pattern lcases.Pattern, parts []*lcases.Var) {
	var items []lcases.Pattern
	for range v.Parts {
		part := lcases.NewVar(name)
		parts, items = append(parts, part), append(items, &lcases.Bind{Var: part})
	}
	if len(items) == 1 {
		pattern = items[0]
	} else if len(items) > 1 {
		pattern = &lcases.TuplePattern{Items: items}
	}
	if v.Case != lcases.TupleCase {
		pattern = &lcases.CasePattern{Case: v.Case, Payload: pattern}
	}
	return pattern, parts
}

// partsComparison compares two values of the same variant, whose parts are xs and ys.
type partsComparison func(v *lcases.Variant, xs, ys []*lcases.Var) lcases.Expr

func compareByCase(a, b *lcases.Var, variants []*lcases.Variant, sameCase partsComparison, otherwise lcases.Expr) lcases.Expr {
	cases := &lcases.Cases{Value: lcases.TupleOf(a, b)}
	for _, v := range variants {
		left, xs := patternOf(v, "x")
		right, ys := patternOf(v, "y")
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: &lcases.TuplePattern{Items: []lcases.Pattern{left, right}}, Body: sameCase(v, xs, ys)})
	}
	if len(variants) > 1 {
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: &lcases.Wildcard{}, Body: otherwise})
	}
	return cases
}

// equalParts ends in a tail call for the last part, so that two lists are compared in a loop.
func equalParts(v *lcases.Variant, xs, ys []*lcases.Var) lcases.Expr {
	last := len(v.Parts) - 1
	if last < 0 {
		return boolean(lcases.True)
	}
	result := callOf(v.Parts[last], xs[last], ys[last])
	for i, equal := range slices.Backward(v.Parts[:last]) {
		result = &lcases.If{Cond: callOf(equal, xs[i], ys[i]), Then: result, Else: boolean(lcases.False)}
	}
	return result
}

// caseNumber gives the position of a value's case in the declaration of its type.
func caseNumber(value *lcases.Var, variants []*lcases.Variant) lcases.Expr {
	cases := &lcases.Cases{Value: value}
	for i, v := range variants {
		pattern := &lcases.CasePattern{Case: v.Case}
		if len(v.Parts) > 0 {
			pattern.Payload = &lcases.Wildcard{}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: pattern, Body: &lcases.Integer{Value: int64(i)}})
	}
	return cases
}

// writeByCase puts name, name:x, name:(x, y) or (x, y) in front of rest.
func writeByCase(e *lcases.DeriveWrite, value, rest *lcases.Var) lcases.Expr {
	prepend := func(text string, after lcases.Expr) lcases.Expr {
		return callOf(form.Copy(e.Append), &lcases.Text{Value: text}, after)
	}
	cases := &lcases.Cases{Value: value}
	for _, v := range e.Variants {
		pattern, parts := patternOf(v, "x")
		opening, text := lcases.Spell(v.Case), lcases.Expr(rest)
		if v.Case == lcases.TupleCase {
			opening = ""
		} else if len(parts) > 0 {
			opening += ":"
		}
		if len(parts) > 1 {
			opening, text = opening+"(", prepend(")", text)
		}
		for i, write := range slices.Backward(v.Parts) {
			if text = callOf(write, parts[i], text); i > 0 {
				text = prepend(", ", text)
			}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: pattern, Body: prepend(opening, text)})
	}
	return cases
}
