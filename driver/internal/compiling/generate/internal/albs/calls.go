package albs

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func (g *generator) canCall(v *variable) bool {
	visible := g.scope.visible()
	return slices.Contains(visible, v) && (v.first == nil || slices.Contains(visible, v.measure))
}

// argumentsFor finds the arguments that take a callee of type t to the type wanted: all of them,
// too few, or more for the function that it returns.
func argumentsFor(t, wanted *typ) (params []*typ, ok bool) {
	if t.isList() && t.element.isFunction() {
		return t.element.params, typeAfter(t, len(t.element.params)).is(wanted)
	}
	if t.isFunction() && len(t.params) == 0 {
		return nil, t.result.is(wanted)
	}
	for ; t.isFunction() && len(t.params) > 0; t = typeAfter(t, 1) {
		if params = append(params, t.params[0]); typeAfter(t, 1).is(wanted) {
			return params, true
		}
	}
	return nil, false
}

func typeAfter(callee *typ, arguments int) *typ {
	switch {
	case callee.isList() && callee.element.result == voidType:
		return voidType
	case callee.isList():
		return listOf(callee.element.result)
	case arguments < len(callee.params):
		return functionOf(callee.params[arguments:], callee.result)
	case arguments > len(callee.params):
		return typeAfter(callee.result, arguments-len(callee.params))
	}
	return callee.result
}

// call draws a call of a variable in scope, or gives nil if none can give a t.
func (g *generator) call(t *typ, depth int) *expr {
	callees := slices.DeleteFunc(g.scope.visible(), func(v *variable) bool {
		_, ok := argumentsFor(v.typ, t)
		return !ok || !g.canCall(v)
	})
	if len(callees) == 0 {
		return nil
	}
	v := draw.Recent(g.Dice, callees)
	params, _ := argumentsFor(v.typ, t)
	if v.first != nil {
		return g.applied(reading(v), append([]*expr{v.first}, g.arguments(params[1:], depth-1)...))
	}
	return g.applied(reading(v), g.arguments(params, depth-1))
}

// computedCall draws the callee too: any expression, a list of functions, or a partial application.
func (g *generator) computedCall(t *typ, depth int) *expr {
	params := []*typ{g.anyType(1)}
	callee := functionOf(params, t)
	switch {
	case t.isFunction() && len(t.params) > 0 && g.Percent(70):
		callee = functionOf(slices.Concat(params, t.params), t.result)
	case t.isList() && g.Percent(40):
		callee = listOf(functionOf(params, t.element))
	}
	function := g.expr(callee, depth-1)
	if strings.HasPrefix(function.text, "[") {
		function = function.parenthesised()
	}
	return g.applied(function, g.arguments(params, depth-1))
}

func (g *generator) arguments(params []*typ, depth int) []*expr {
	return draw.Map(params, func(t *typ) *expr { return g.expected(t, depth) })
}

func (g *generator) applied(callee *expr, arguments []*expr) *expr {
	text := juxtaposed(callee.within(atom), arguments...)
	if len(arguments) == 0 || !strings.ContainsAny(callee.text, " (") && g.Percent(25) {
		text = callee.within(atom) + "(" + commaSeparated(arguments) + ")"
	}
	return &expr{text, called, typeAfter(callee.typ, len(arguments)), func(f *frame) value {
		return f.apply(callee.typ, callee.eval(f), arguments)
	}}
}

// apply evaluates only the arguments that callee takes before it calls it.
func (f *frame) apply(t *typ, callee value, arguments []*expr) value {
	if t.isList() {
		given := f.evalAll(arguments)
		return f.concat(draw.Map(callee.list, func(function value) value { return function.call(given) }))
	}
	taken := min(len(t.params), len(arguments))
	given := f.evalAll(arguments[:taken])
	switch {
	case taken < len(t.params):
		return value{call: func(rest []value) value { return callee.call(slices.Concat(given, rest)) }}
	case taken < len(arguments):
		return f.apply(t.result, callee.call(given), arguments[taken:])
	}
	return callee.call(given)
}

func (f *frame) evalAll(exprs []*expr) []value {
	return draw.Map(exprs, func(e *expr) value { return e.eval(f) })
}

func juxtaposed(callee string, arguments ...*expr) string {
	for _, argument := range arguments {
		callee += " " + argument.within(atom)
	}
	return callee
}

func commaSeparated(exprs []*expr) string {
	return strings.Join(draw.Map(exprs, func(e *expr) string { return e.text }), ", ")
}
