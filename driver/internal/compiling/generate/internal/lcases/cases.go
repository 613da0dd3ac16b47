package lcases

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// arm is one case of a function.
type arm struct {
	pattern pattern
	bound   []*variable
	smaller []func() *expr // what a recursive call may take
	body    *expr
}

// cases draws a function that matches some of its inputs. If self is not nil the function is
// self, and matches its first input alone, so as to recur on the parts.
func (g *generator) cases(t *typ, self *variable) *expr {
	var bound []*variable
	var params []pattern
	var matched []int
	for i, input := range t.inputs() {
		if i == 0 || self == nil && g.Percent(50) {
			params, matched = append(params, ignoring("cases")), append(matched, i)
		} else {
			params = append(params, g.parameters(input, &bound))
		}
	}
	subject := tupleOf(draw.Map(matched, func(i int) *typ { return t.inputs()[i] })...)
	arms := g.arms(subject, bound, self != nil)
	text := tuplePattern(params).text
	for _, a := range arms {
		a.body = g.hosting(a.bound, func() *expr { return g.armBody(a, t.last(), self) })
		text += "\n" + draw.Indent("  ", a.pattern.text+" => "+a.body.text)
	}
	return &expr{text, function, t, func(outer *frame) value {
		return value{call: func(argument value) value {
			v := argument
			if len(params) > 1 {
				v = tuple(draw.Map(matched, func(i int) value { return argument.items[i] })...)
			}
			f := outer.inner()
			tuplePattern(params).match(f, argument)
			i := slices.IndexFunc(arms, func(a *arm) bool { return a.pattern.match(f, v) })
			f.Require(i >= 0)
			return arms[i].body.eval(f)
		}}
	}}
}

// arms draws a few patterns at random, and then nearly always enough to leave no value out.
func (g *generator) arms(t *typ, params []*variable, recursive bool) []*arm {
	var arms []*arm
	add := func(draw func(bound *[]*variable) pattern) *arm {
		a := &arm{bound: slices.Clone(params)}
		a.pattern, arms = draw(&a.bound), append(arms, a)
		return a
	}
	if t == intType && recursive {
		add(func(*[]*variable) pattern { return pattern{"0", func(_ *frame, v value) bool { return v.number == 0 }} })
		a := add(func(bound *[]*variable) pattern { return binding(g.parameter(t, bound)) })
		a.smaller = []func() *expr{func() *expr { return arithmetic("-", reading(a.bound[len(params)]), intLiteral(1)) }}
		return arms
	}
	if t.caseCount() > 0 || t.parts() != nil || t == intType || t == charType {
		for range g.IntN(3) {
			add(func(bound *[]*variable) pattern { return g.pattern(t, 3, bound) })
		}
	}
	switch {
	case t.caseCount() > 0 && (recursive || g.Percent(60)):
		for tag := range t.caseCount() {
			a := add(func(bound *[]*variable) pattern {
				return casePattern(t, tag, func(held *typ) pattern {
					if held.parts() != nil && g.Percent(50) {
						return tuplePattern(draw.Map(held.parts(), func(t *typ) pattern { return g.pattern(t, 0, bound) }))
					}
					return g.pattern(held, 0, bound)
				})
			})
			a.smaller = g.partsOfType(t, a.bound[len(params):])
		}
	case len(arms) == 0 || g.Percent(50):
		add(func(bound *[]*variable) pattern { return g.pattern(t, 0, bound) })
	case g.Percent(95):
		add(func(*[]*variable) pattern { return ignoring("...") })
	}
	return arms
}

func (g *generator) partsOfType(t *typ, variables []*variable) (parts []func() *expr) {
	for _, v := range variables {
		if v.typ.is(t) {
			parts = append(parts, func() *expr { return reading(v) })
		}
		for i, part := range v.typ.parts() {
			if part.is(t) {
				parts = append(parts, func() *expr { return g.field(reading(v), i) })
			}
		}
	}
	return parts
}

// armBody makes sure of a recursive call where it can: in tail position, or before more work.
func (g *generator) armBody(a *arm, t *typ, self *variable) *expr {
	if self == nil || a.smaller == nil {
		return draw.Pick(g.Dice, g.body, func(t *typ) *expr { return g.expected(t, 1) })(t)
	}
	for _, v := range a.bound {
		v.frozen = true
	}
	self.first = func() *expr { return draw.Pick(g.Dice, a.smaller...)() }
	g.host.variables = append(g.host.variables, self)
	recur := func() *expr { return g.callOf(self, nil, 2) }
	switch {
	case g.Percent(35):
		return recur()
	case t.head == list && g.Percent(70):
		return g.grown(recur(), 1)
	case t == intType && g.Percent(70):
		return arithmetic("+", g.expr(t, 1), recur())
	case t.head == fromIO:
		return then(g.action(ioType, 1), recur())
	}
	g.define(g.fresh(t), recur)
	g.latest().used = false
	return g.body(t)
}
