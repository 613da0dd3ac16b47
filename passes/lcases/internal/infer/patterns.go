package infer

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

func (in *inferrer) cases(e *lcases.Cases, want *logic.Term, sc *scope) builder {
	t, value := in.infer(e.Value, sc)
	literals := map[form.Node]func() lcases.Literal{}
	bodies := make([]builder, len(e.Rows))
	for i, row := range e.Rows {
		in.pattern(row.Pattern, t, literals)
		bodies[i] = in.check(row.Body, want, sc)
	}
	return func() lcases.Expr {
		cases := &lcases.Cases{Place: e.Place, Value: value()}
		for i, row := range e.Rows {
			pattern := form.Rewrite(row.Pattern, func(n form.Node) form.Node {
				if build := literals[n]; build != nil {
					return build()
				}
				return n
			})
			cases.Rows = append(cases.Rows, form.At(row.Span(), &lcases.Row{Pattern: pattern, Body: bodies[i]()}))
		}
		return cases
	}
}

// pattern requires that p matches values of the type t, and gives its variables their types.
func (in *inferrer) pattern(p lcases.Pattern, t *logic.Term, literals map[form.Node]func() lcases.Literal) {
	in.at = p.Span()
	isFor := func(own *logic.Term) {
		if !in.Unify(own, t) {
			in.errorf(p.Span(), "this pattern is for %s, but the value is %s", own, t)
		}
	}
	switch p := p.(type) {
	case *lcases.Bind:
		in.vars[p.Var] = binding{term: t}
	case lcases.Literal:
		own := in.Fresh()
		literals[p] = in.literal(p, own)
		isFor(own)
	case *lcases.TextPattern:
		isFor(in.Term(lcases.StringType, nil))
	case *lcases.CasePattern:
		own, payload := in.caseOf(p.Case, p.Payload != nil)
		if isFor(own); payload != nil {
			in.pattern(p.Payload, payload, literals)
		}
	case *lcases.TuplePattern:
		items := in.fresh(len(p.Items))
		if !in.Unify(logic.TupleOf(items...), t) {
			in.errorf(p.Span(), "this pattern is for a tuple of %d items, but the value is %s", len(items), t)
		}
		for i, item := range p.Items {
			in.pattern(item, items[i], literals)
		}
	case *lcases.ListPattern:
		elem := in.Fresh()
		isFor(logic.Of(lcases.ListOf, elem))
		for _, item := range p.Items {
			in.pattern(item, elem, literals)
		}
	}
}
