package lcases

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func closure(text string, t *typ, params pattern, body *expr) *expr {
	return &expr{text, function, t, func(outer *frame) value {
		return value{call: func(argument value) value {
			f := outer.inner()
			params.match(f, argument)
			return body.eval(f)
		}}
	}}
}

// lambda draws a function expression of one line.
func (g *generator) lambda(t *typ, body func() *expr) *expr {
	var bound []*variable
	params := g.parameters(t.args[0], &bound)
	for _, v := range bound {
		v.inferred = true
	}
	outer := g.place
	g.locals = slices.Concat(g.locals, bound)
	e := body()
	g.place = outer
	return closure(params.text+" => "+e.within(sequence), t, params, e)
}

// consumer draws a function for a place that tells the type of its input, but not of its result.
func (g *generator) consumer(input, result *typ, depth int) *expr {
	if t := arrow.of(input, result); g.Percent(30) {
		return g.expr(t, depth)
	}
	return g.lambda(arrow.of(input, result), func() *expr { return g.expr(result, depth) })
}

func (g *generator) piped(callee, argument *expr) *expr {
	if g.Percent(60) {
		return infix("->", forward, callee.typ.last(), func(_ *frame, a []value) value { return a[1].call(a[0]) }, argument, callee)
	}
	return infix("<-", backward, callee.typ.last(), func(_ *frame, a []value) value { return a[0].call(a[1]) }, callee, argument)
}

// call draws a call of a variable in scope, or gives nil if none can give a t. The grammar has no
// call of a field that is named as 1st is.
func (g *generator) call(t *typ, depth int) *expr {
	instance := func(v *variable) substitution {
		s := substitution{}
		if v.typ.head != arrow || slices.Contains(ordinals, v.name) || !s.match(v.generic, v.typ.last(), t) {
			return nil
		}
		for variable, t := range s {
			if !g.satisfies(t, variable) {
				return nil
			}
		}
		return s
	}
	if v := g.variableWhere(func(v *variable) bool { return instance(v) != nil }); v != nil {
		return g.callOf(v, instance(v), depth)
	}
	return nil
}

// callOf chooses the type variables that s leaves open.
func (g *generator) callOf(v *variable, s substitution, depth int) *expr {
	callee, inputs := reading(v), v.typ.inputs()
	if v.generic != nil {
		callee = g.instantiated(v, s)
	}
	var arguments []*expr
	if v.first != nil {
		arguments, inputs = []*expr{v.first()}, inputs[1:]
	}
	for _, input := range inputs {
		arguments = append(arguments, g.drawn(s.apply(input), depth, v.generic == nil && !v.inferred))
	}
	written := "(" + commaSeparated(arguments) + ")"
	text := draw.Pick(g.Dice, v.name+written, v.name+written, written+v.name)
	if len(arguments) == 1 && g.Percent(25) {
		return g.piped(callee, arguments[0])
	}
	return &expr{text, operand, callee.typ.last(), func(f *frame) value { return callee.eval(f).call(tuple(f.evalAll(arguments)...)) }}
}

func (g *generator) functionWays(ways *draw.Ways[expr], t *typ, depth int) {
	if t.head != arrow {
		return
	}
	ways.Add(10, func() *expr {
		middle := g.someType(1)
		before := g.expr(arrow.of(t.args[0], middle), depth)
		after := g.consumer(middle, t.last(), depth)
		composed := func(before, after value) value {
			return value{call: func(v value) value { return after.call(before.call(v)) }}
		}
		if g.Percent(50) {
			return infix("o>", composition, t, func(_ *frame, a []value) value { return composed(a[0], a[1]) }, before, after)
		}
		return infix("<o", composition, t, func(_ *frame, a []value) value { return composed(a[1], a[0]) }, after, before)
	})
	if g.canNest() && len(t.inputs()) < len(ordinals) {
		ways.Add(15, func() *expr { return g.partial(t) })
	}
}

// partial gives a function one of its arguments, and _ or nothing for the others.
func (g *generator) partial(t *typ) *expr {
	missing := t.inputs()
	at, given := g.IntN(len(missing)+1), g.literal(draw.Pick(g.Dice, intType, charType, stringType), 0, false)
	if v := g.variableWhere(func(v *variable) bool { return v.isPlain() && v.value == nil && !v.inferred }); v != nil {
		given = reading(v) // it cannot fail, so it does not matter when it is evaluated
	}
	callee := g.hoisted(arrow.of(product.of(slices.Insert(slices.Clone(missing), at, given.typ)...), t.last()))
	written := slices.Insert(slices.Repeat([]*expr{{text: "_"}}, len(missing)), at, given)
	if g.Percent(50) {
		written = written[:at+1]
	}
	return strict(callee.text+"("+commaSeparated(written)+")", operand, t, func(_ *frame, a []value) value {
		return value{call: func(rest value) value {
			if len(missing) == 1 {
				rest = value{items: []value{rest}}
			}
			return a[0].call(tuple(slices.Insert(slices.Clone(rest.items), at, a[1])...))
		}}
	}, callee, given)
}
