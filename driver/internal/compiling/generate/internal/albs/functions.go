package albs

import (
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func definition(v *variable, params []*variable, body block) *statement {
	head := append([]string{v.typ.text, v.name, "="}, draw.Map(params, func(p *variable) string { return p.name })...)
	return effect(strings.Join(head, " ")+" "+body.text(), func(outer *frame) {
		outer.values[v] = value{call: func(arguments []value) value {
			f := &frame{Run: outer.Run, outer: outer, values: map[*variable]value{}}
			f.Work(1)
			for i, p := range params {
				f.values[p] = arguments[i]
			}
			if returned := body.run(f); returned != nil {
				return *returned
			}
			return value{}
		}}
	})
}

// function draws the definition of v, whose body fill makes.
func (g *generator) function(v *variable, fill func(params []*variable)) *statement {
	var params []*variable
	v.unusable = true
	body := g.nested(v.typ.result, func() {
		params = draw.Map(v.typ.params, func(t *typ) *variable { return g.declare(g.named(t)) })
		fill(params)
	})
	v.unusable = false
	return definition(v, params, body)
}

func (g *generator) define(v *variable) *statement {
	return g.function(v, func([]*variable) {
		g.statements(3)
		g.observe()
		for range g.IntN(3) { // most of them captured
			if v := g.variableWhere(func(v *variable) bool { return v.typ.isData() && g.Percent(50) }); v != nil {
				g.emit(printing(reading(v)))
			}
		}
		g.finish()
	})
}

// factory defines a function that returns a closure, with several things of one type to capture.
func (g *generator) factory() *statement {
	t := g.anyType(1)
	return g.define(g.declare(g.named(functionOf([]*typ{t, t}, g.functionType(1)))))
}

// helper defines a function ahead of the statement that needs it: ALBS has no lambda.
func (g *generator) helper(t *typ) *expr {
	g.fuel--
	v := g.declare(g.fresh(t))
	g.emit(g.define(v))
	return reading(v)
}

// finish ends the present block by leaving its function.
func (g *generator) finish() {
	result := g.scope.result
	switch {
	case g.fuel > 0 && g.depth < maxDepth && g.Percent(15):
		g.fuel--
		arm := func() { g.statements(1); g.finish() }
		g.emit(branching(g.expr(blnType, 2), g.nested(result, arm), g.nested(result, arm)))
	case result.isFunction() && g.depth < maxDepth && g.Percent(60):
		g.emit(returning(g.helper(result)))
	case result != voidType:
		g.emit(returning(g.expected(result, 2)))
	default:
		g.emit(printing(g.expr(g.dataType(), 1)))
		g.emit(returning(&expr{text: "void", eval: func(*frame) value { return value{} }}))
	}
}

// recursiveType has a first parameter that can get smaller.
func (g *generator) recursiveType(measure *typ) *typ {
	t := g.functionType(1)
	switch {
	case g.Percent(30):
		t.result = listOf(g.anyType(1))
	case g.Percent(20):
		t.result = intType
	case len(t.params) > 0 && g.Percent(50):
		t.result = t.params[0] // an accumulator
	}
	return functionOf(append([]*typ{measure}, t.params...), t.result)
}

func (g *generator) recursive() *statement {
	v := g.declare(g.named(g.recursiveType(draw.Pick(g.Dice, intType, listOf(g.anyType(1))))))
	return g.recurring(v, v)
}

func (g *generator) mutuallyRecursive() *statement {
	t := g.recursiveType(intType)
	second := g.declare(g.fresh(functionOf(g.recursiveType(intType).params, t.result)))
	first := g.declare(g.fresh(t))
	g.emit(declaring(second))
	second.unusable = true
	g.emit(g.recurring(first, second))
	first.unusable = true
	defer func() { first.unusable = false }()
	return g.recurring(second, first)
}

// recurring defines v to return at once for the least first argument, and else to call next with
// a smaller one.
func (g *generator) recurring(v, next *variable) *statement {
	v.recursive = true
	return g.function(v, func(params []*variable) {
		measure := reading(params[0])
		var least, smaller *expr
		if measure.typ == intType {
			most := draw.Pick[int32](g.Dice, 3, 5, 9, 20)
			least = binary("|", binary("<", measure, intLiteral(1)), binary(">", measure, intLiteral(most)))
			smaller = binary("-", measure, intLiteral(1))
		} else {
			least, smaller = binary("==", length(measure), intLiteral(0)), tail(measure)
		}
		g.emit(branching(least, g.nested(v.typ.result, g.finish), nil))
		if measure.typ.isList() {
			g.emit(g.binding(head(measure)))
		}
		next.unusable, next.first, next.measure = false, smaller, params[0]
		defer func() { next.unusable, next.first, next.measure = true, nil, nil }()
		g.statements(2)
		g.recur(next)
	})
}

// recur ends a recursive function with a call of next: in tail position, or before more work.
func (g *generator) recur(next *variable) {
	if !g.canCall(next) {
		g.finish()
		return
	}
	again := func() *expr {
		return g.applied(reading(next), append([]*expr{next.first}, g.arguments(next.typ.params[1:], 2)...))
	}
	switch call := again(); {
	case call.typ.isList() && g.Percent(40):
		g.emit(returning(binary("+", g.literal(call.typ, 1), call)))
	case len(combiners(call.typ)) > 0 && g.Percent(25):
		g.emit(returning(binary(draw.Pick(g.Dice, combiners(call.typ)...), call, again())))
	case g.Percent(45):
		g.emit(returning(call))
	case call.typ == voidType:
		g.emit(dropping(call))
		g.finish()
	case call.typ.isList() && g.Percent(70):
		g.emit(returning(g.grown(call, 1)))
	case call.typ == intType && g.Percent(70):
		g.emit(returning(binary(draw.Pick(g.Dice, "+", "*", "-"), g.expr(intType, 1), call)))
	default:
		g.emit(g.binding(call))
		g.finish()
	}
}

// traced passes e through a function that prints, which shows when and how often e is evaluated.
func (g *generator) traced(e *expr) *expr {
	t := functionOf([]*typ{e.typ}, e.typ)
	for _, tracer := range g.tracers {
		if tracer.typ.is(t) {
			return g.applied(reading(tracer), []*expr{e})
		}
	}
	tracer, param := g.fresh(t), &variable{name: "x", typ: e.typ}
	tracer.name = "see" + tracer.name[1:]
	shown := reading(param)
	if !e.typ.isData() {
		shown = stringLiteral(tracer.name)
	}
	g.tracers = append(g.tracers, tracer)
	g.prelude = append(g.prelude, definition(tracer, []*variable{param}, block{printing(shown), returning(reading(param))}))
	return g.applied(reading(tracer), []*expr{e})
}
