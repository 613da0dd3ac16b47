package lcases

import (
	"maps"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func (v *variable) definition() string {
	conditions := ""
	for _, variable := range v.generic {
		if variable.theorems[scoring] != nil {
			conditions = "(" + variable.name + ")Has_Score ==> "
		}
	}
	return v.name + " : " + conditions + v.typ.text + "\n  = " + strings.TrimLeft(draw.Indent("  ", v.value.text), " ")
}

// define adds a definition to the nearest host. It sees no parameter from between there and here.
func (g *generator) define(v *variable, value func() *expr) *expr {
	outer := g.place
	g.locals = nil
	v.value = value()
	g.place = outer
	g.host.definitions = append(g.host.definitions, v)
	if !slices.Contains(g.host.variables, v) {
		g.host.variables = append(g.host.variables, v)
	}
	return reading(v)
}

// hoisted is the name of a new definition of type t.
func (g *generator) hoisted(t *typ) *expr {
	g.fuel--
	return g.define(g.fresh(t), func() *expr {
		switch {
		case t.head != arrow || g.Percent(15):
			return g.hosting(nil, func() *expr { return g.body(t) })
		case g.Percent(50):
			return g.cases(t, nil)
		}
		var bound []*variable
		return g.function(t, g.parameters(t.args[0], &bound), bound)
	})
}

// body works a parameter or another variable into the result where it can, so that few go unseen.
func (g *generator) body(t *typ) *expr {
	depth := draw.Pick(g.Dice, 1, 2, 2, 3)
	v := g.variableWhere(func(v *variable) bool { return !v.used && v.isPlain() && v.typ.isData() })
	switch {
	case v == nil || g.Percent(15):
	case t.head == fromIO:
		return then(printing(reading(v)), g.body(t))
	case t.is(stringType):
		return joined(stringForm(reading(v)), g.expr(t, depth))
	case t == intType && v.typ == intType:
		return arithmetic("-", reading(v), g.expr(t, depth))
	case t == intType:
		return arithmetic("+", length(stringForm(reading(v))), g.expr(t, depth))
	}
	return g.expected(t, depth)
}

func (g *generator) function(t *typ, params pattern, bound []*variable) *expr {
	body := g.hosting(bound, func() *expr { return g.body(t.last()) })
	return closure(params.text+" => "+body.text, t, params, body)
}

// definition adds one of any kind to the nearest host.
func (g *generator) definition() {
	var ways draw.Ways[expr]
	ways.Add(4, func() *expr { return g.hoisted(g.resultType()) })
	ways.Add(4, func() *expr { return g.hoisted(arrow.of(g.functionType(2).args[0], g.resultType())) })
	ways.Add(3, func() *expr { return g.recursive(g.resultType()) })
	ways.Add(2, func() *expr { return g.polymorphic(g.resultType) })
	ways.Take(g.Dice)
	g.latest().used = false
}

func (g *generator) latest() *variable { return g.host.definitions[len(g.host.definitions)-1] }

// resultType favours the types that show most of how a value came about.
func (g *generator) resultType() *typ {
	return draw.Pick(g.Dice, stringType, ioType, intType, g.someType(2), g.someType(2), g.someType(2))
}

// newCall defines a recursive or a polymorphic function, and calls it.
func (g *generator) newCall(t *typ, depth int) *expr {
	s := substitution{}
	switch {
	case g.Percent(60):
		g.recursive(t)
	case g.Percent(50):
		g.polymorphic(func() *typ { return t })
	default:
		g.polymorphic(func() *typ {
			result := g.typeVariables[len(g.typeVariables)-1]
			result.head.opaque, result.head.theorems, s[result.head] = !t.isData(), nil, t
			return result
		})
	}
	return g.callOf(g.latest(), s, depth)
}

// matching takes a value apart, by a new function of cases.
func (g *generator) matching(t *typ, depth int) *expr {
	subject := g.expr(draw.Pick(g.Dice, boolType, g.someType(2)), depth+1)
	if v := g.variableWhere(func(v *variable) bool { return v.isPlain() && v.typ.caseCount() > 0 }); v != nil && g.Percent(60) {
		subject = reading(v)
	}
	g.fuel--
	v := g.fresh(arrow.of(subject.typ, t))
	return g.piped(g.define(v, func() *expr { return g.cases(v.typ, nil) }), subject)
}

// recursive defines a function that calls itself on a smaller first argument.
func (g *generator) recursive(result *typ) *expr {
	g.fuel--
	measure := draw.Pick(g.Dice, intType, list.of(g.someType(1)))
	if t := g.definedType(1); t != nil && t.head.isRecursive() {
		measure = t
	}
	inputs := []*typ{measure}
	if g.Percent(60) {
		inputs = append(inputs, draw.Pick(g.Dice, result, result, g.someType(1)))
	}
	v := g.fresh(arrow.of(tupleOf(inputs...), result))
	v.frozen = true
	e := g.define(v, func() *expr { return g.cases(v.typ, v) })
	if v.first = nil; measure == intType {
		v.first = func() *expr { return intLiteral(int64(g.Between(1, 4))) }
	}
	return e
}

// polymorphic defines a function whose first parameters are of types that each call chooses.
func (g *generator) polymorphic(drawResult func() *typ) *expr {
	g.fuel--
	outer := g.typeVariables
	defer func() { g.typeVariables = outer }()
	const letters = "ABDEFGHIJKLMNOPQ" // C is a type
	var generic []*head
	for range g.Between(1, 2) {
		variable := &head{name: letters[len(g.typeVariables):][:1], variable: true, opaque: g.Percent(50)}
		generic, g.typeVariables = append(generic, variable), append(slices.Clip(g.typeVariables), variable.of())
	}
	if g.scores != nil && g.Percent(40) {
		generic[0].theorems = map[string]*variable{scoring: {}}
	}
	result := drawResult()
	inputs := append(slices.Clone(g.typeVariables[len(outer):]), g.someType(2))
	v := g.fresh(arrow.of(product.of(inputs...), result))
	v.generic = generic
	return g.define(v, func() *expr {
		bound := draw.Map(inputs, g.fresh)
		for _, witness := range bound { // so that there is always a value of each type to be had
			witness.frozen = true
		}
		return g.function(v.typ, tuplePattern(draw.Map(bound, binding)), bound)
	})
}

func (g *generator) satisfies(t *typ, variable *head) bool {
	return (variable.opaque || t.isData()) && (variable.theorems[scoring] == nil || g.hasScore(t))
}

// instantiated evaluates the definition of v anew, with its type variables known.
func (g *generator) instantiated(v *variable, s substitution) *expr {
	for _, variable := range v.generic {
		for s[variable] == nil || !g.satisfies(s[variable], variable) {
			s[variable] = g.someType(1)
		}
	}
	return &expr{v.name, operand, s.apply(v.typ), func(caller *frame) value {
		f := caller.owner(v).inner()
		f.types = substitution{}
		maps.Copy(f.types, f.outer.types)
		for variable, t := range s {
			f.types[variable] = caller.types.apply(t)
		}
		return v.value.eval(f)
	}}
}
