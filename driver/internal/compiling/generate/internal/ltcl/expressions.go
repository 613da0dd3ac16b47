package ltcl

import (
	"math"
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func (g *generator) expr(t *typ, depth int) *expr {
	if g.IntN(400) == 0 { // most likely a type error
		t = anyType
	}
	var ways draw.Ways[expr]
	ways.Add(24, func() *expr {
		if v := g.variableWhere(func(v *variable) bool { return v.first == nil && v.typ.fits(t) }); v != nil {
			return reading(v.name)
		}
		return nil
	})
	ways.Add(8, func() *expr { return g.literal(t, depth) })
	if depth <= 0 {
		return ways.Take(g.Dice)
	}
	depth--
	ways.Add(24, func() *expr { return g.call(t, depth) })
	ways.Add(8, func() *expr { return g.assignment(t, depth) })
	ways.Add(12, func() *expr {
		if v := g.variableWhere(func(v *variable) bool { return v.typ.element != nil && v.typ.element.fits(t) }); v != nil {
			return builtin("arrayLookup", reading(v.name), g.index())
		}
		return nil
	})
	ways.Add(3, func() *expr { return binary(";", builtin("println", g.expr(anyType, 0)), g.expr(t, depth)) })
	if g.canNest() {
		ways.Add(4, func() *expr { return g.conditional(t, 1) })
		ways.Add(3, func() *expr {
			callee := functionOf(g.functionType(0).params, t)
			return calling(g.expr(callee, depth), g.arguments(callee.params, depth)...)
		})
	}
	g.operatorWays(&ways, t, depth)
	return ways.Take(g.Dice)
}

func (g *generator) operatorWays(ways *draw.Ways[expr], t *typ, depth int) {
	operands := func(t *typ, operators ...string) *expr {
		return binary(draw.Pick(g.Dice, operators...), g.expr(t, depth), g.expr(t, depth))
	}
	switch t {
	case numberType:
		ways.Add(35, func() *expr { return operands(t, "+", "+", "-", "*") })
		ways.Add(2, func() *expr { return negation(g.expr(t, depth)) })
		ways.Add(8, func() *expr {
			divisor := g.expr(t, depth)
			if g.Percent(90) {
				divisor = binary("-", numeral(1), binary("*", numeral(2), divisor)) // odd, so never 0
			}
			return binary(draw.Pick(g.Dice, "/", "%"), g.expr(t, depth), draw.Pick(g.Dice, divisor, numeral(-1), numeral(4), numeral(7)))
		})
	case booleanType:
		ways.Add(30, func() *expr { return operands(numberType, "<", ">", "?") })
		ways.Add(14, func() *expr { return operands(g.someType(1), "?") })
		ways.Add(12, func() *expr { return operands(t, ";", "&") })
	case anyType:
		ways.Add(40, func() *expr { return g.expr(g.someType(1), depth+1) })
		ways.Add(5, func() *expr { return operands(t, ";", "&") })
		ways.Add(3, func() *expr { return g.store(depth) })
	}
}

func (g *generator) literal(t *typ, depth int) *expr {
	switch {
	case t == numberType && g.Percent(12):
		return numeral(draw.Pick[int32](g.Dice, math.MaxInt32, math.MinInt32, -1, 65536, 1<<30, -46341))
	case t == numberType:
		return numeral(draw.Pick[int32](g.Dice, -2, 0, 1, 1, 2, 2, 3, 3, 4, 5, 9))
	case t == stringType:
		return quoted(draw.Pick(g.Dice, "", "a", "b", "1", "TRUE", `:: \n`, "naïve"))
	case t == booleanType:
		return binary("<", numeral(0), numeral(int32(g.IntN(2))))
	case t == anyType && g.Percent(8):
		return draw.Pick(g.Dice, reading("println"), reading("arrayLookup"), builtin("println"))
	case t == anyType:
		return g.literal(g.someType(min(1, depth)), depth)
	case t.result != nil:
		return g.lambda(t)
	}
	array := builtin("createArray", numeral(int32(arraySize+g.IntN(2))))
	for i := range int32(arraySize) {
		if t.element != anyType || g.Percent(30) {
			array = builtin("arrayInsert", array, numeral(i), g.expr(t.element, depth-1))
		}
	}
	return array
}

func (g *generator) lambda(t *typ) *expr {
	g.fuel--
	var params []string
	body := g.nested(func() {
		params = g.parameters(t.params)
		if g.depth < maxDepth {
			g.body(3, t.result)
		} else {
			g.emit(g.expr(t.result, 0))
		}
	})
	return lambda(params, body)
}

// parameters declares some, now and then with the name of an outer variable.
func (g *generator) parameters(types []*typ, taken ...string) []string {
	return draw.Map(types, func(t *typ) string {
		v := g.fresh(t)
		if old := g.variableWhere(func(v *variable) bool { return !v.frozen && !slices.Contains(taken, v.name) }); old != nil && g.Percent(20) {
			v.name = old.name
		}
		taken = append(taken, v.name)
		return g.declare(v).name
	})
}

// conditional gives a value of type t, or of any if t is nil.
func (g *generator) conditional(t *typ, most int) *expr {
	g.fuel--
	condition := g.expr(draw.Pick(g.Dice, booleanType, booleanType, booleanType, booleanType, anyType), 2)
	arm := func() { g.body(most, t) }
	if (t == nil || t == anyType) && g.Percent(40) {
		return branching(condition, g.nested(arm), nil)
	}
	return branching(condition, g.nested(arm), g.nested(arm))
}

func (g *generator) assignment(t *typ, depth int) *expr {
	v := g.variableWhere(func(v *variable) bool { return !v.frozen && v.typ.fits(t) })
	switch {
	case v == nil:
		return nil
	case v.typ == numberType && g.Percent(50):
		return assigning(v.name, binary("+", reading(v.name), g.expr(numberType, depth-1)))
	}
	return assigning(v.name, g.expr(v.typ, depth))
}

// store often ties a cycle: the value may be the array itself, or a closure that sees it.
func (g *generator) store(depth int) *expr {
	v := g.variableWhere(func(v *variable) bool { return v.typ.element != nil })
	if v == nil {
		return nil
	}
	array := reading(v.name)
	if v.typ.element == anyType && g.Percent(40) {
		return builtin("arrayInsert", array, g.index(), draw.Pick(g.Dice, array, lambda(nil, block{array})))
	}
	return builtin("arrayInsert", array, g.index(), g.expr(v.typ.element, depth))
}

func (g *generator) index() *expr {
	if counter := g.variableWhere(func(v *variable) bool { return v.frozen && v.typ == numberType }); counter != nil && g.Percent(50) {
		return binary("%", reading(counter.name), numeral(arraySize))
	}
	if g.Percent(1) {
		return g.expr(numberType, 1)
	}
	return numeral(int32(g.IntN(arraySize)))
}

func (g *generator) call(t *typ, depth int) *expr {
	if v := g.variableWhere(func(v *variable) bool { return v.typ.result != nil && v.typ.result.fits(t) }); v != nil {
		return g.callOf(v, depth)
	}
	return nil
}

func (g *generator) callOf(v *variable, depth int) *expr {
	if v.first != nil {
		return calling(reading(v.name), append([]*expr{v.first}, g.arguments(v.typ.params[1:], depth)...)...)
	}
	return calling(reading(v.name), g.arguments(v.typ.params, depth)...)
}

// arguments has now and then one too many, or lacks one that may be null.
func (g *generator) arguments(params []*typ, depth int) []*expr {
	switch last := len(params) - 1; {
	case last >= 0 && params[last] == anyType && g.Percent(25):
		params = params[:last]
	case depth > 0 && g.Percent(8):
		params = append(slices.Clone(params), anyType)
	}
	return draw.Map(params, func(t *typ) *expr { return g.expr(t, depth) })
}
