package albs

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// level says how loosely an expression binds. Only the parentheses that it needs are written.
type level int

const (
	atom level = iota
	called
	prefixed
	product
	sum
	ordering
	equality
	conjunction
	disjunction
)

// expr is text and what it means.
type expr struct {
	text  string
	level level
	typ   *typ
	eval  func(*frame) value
}

func (e *expr) parenthesised() *expr { return &expr{"(" + e.text + ")", atom, e.typ, e.eval} }

func (e *expr) within(loosest level) string {
	if e.level > loosest {
		return e.parenthesised().text
	}
	return e.text
}

func reading(v *variable) *expr {
	v.used = v.used || v.first == nil
	return &expr{v.name, atom, v.typ, func(f *frame) value { return f.get(v) }}
}

// variableWhere picks a variable that may be used as a value, or gives nil.
func (g *generator) variableWhere(fits func(*variable) bool) *variable {
	found := slices.DeleteFunc(g.scope.visible(), func(v *variable) bool { return v.first != nil || !fits(v) })
	if len(found) == 0 {
		return nil
	}
	return draw.Recent(g.Dice, found)
}

func (g *generator) variable(t *typ) *expr {
	if v := g.variableWhere(func(v *variable) bool { return v.typ.is(t) }); v != nil {
		return reading(v)
	}
	return nil
}

// expected draws an expression for a place that tells the compiler its type.
func (g *generator) expected(t *typ, depth int) *expr {
	if t.isList() && g.Percent(6) {
		return listLiteral(t, nil)
	}
	return g.expr(t, depth)
}

// expr draws an expression whose type is plain without its context.
func (g *generator) expr(t *typ, depth int) *expr {
	var ways draw.Ways[expr]
	ways.Add(24, func() *expr { return g.variable(t) })
	if depth <= 0 {
		if t.isFunction() && g.fuel <= 0 {
			if e := g.variable(t); e != nil {
				return e
			}
		}
		ways.Add(7, func() *expr { return g.literal(t, 0) })
		return ways.Take(g.Dice)
	}
	ways.Add(6, func() *expr { return g.literal(t, depth) })
	ways.Add(30, func() *expr { return g.call(t, depth) })
	ways.Add(6, func() *expr { return g.traced(g.expr(t, depth-1)) })
	ways.Add(8, func() *expr { return g.element(t, depth) })
	if g.fuel > 0 && g.depth < maxDepth {
		ways.Add(3, func() *expr { return g.computedCall(t, depth) })
		ways.Add(2, func() *expr { return g.reduction(t, depth) })
	}
	switch {
	case t.isList():
		g.listWays(&ways, t, depth-1)
	case t.isFunction():
		ways.Add(4, func() *expr { return g.operatorValue(t) })
	default:
		g.scalarWays(&ways, t, depth-1)
	}
	return ways.Take(g.Dice)
}
