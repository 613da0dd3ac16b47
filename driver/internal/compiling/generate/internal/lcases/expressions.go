package lcases

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// level says how loosely an expression binds. Only the parentheses that it needs are written.
type level int

const (
	operand level = iota
	forward
	backward
	composition
	power
	multiplication
	addition
	comparison
	conjunction
	disjunction
	sequence
	function
)

// expr is text and what it means.
type expr struct {
	text  string
	level level
	typ   *typ
	eval  func(*frame) value
}

func (e *expr) within(loosest level) string {
	if e.level > loosest {
		return "(" + e.text + ")"
	}
	return e.text
}

func (f *frame) evalAll(exprs []*expr) []value {
	return draw.Map(exprs, func(e *expr) value { return e.eval(f) })
}

func commaSeparated(exprs []*expr) string {
	return strings.Join(draw.Map(exprs, func(e *expr) string { return e.text }), ", ")
}

// meaning is what an operation makes of its evaluated operands.
type meaning func(*frame, []value) value

func strict(text string, l level, t *typ, mean meaning, operands ...*expr) *expr {
	return &expr{text, l, t, func(f *frame) value { return mean(f, f.evalAll(operands)) }}
}

// library is a call of a predefined function. Each () of its name takes an argument, and the last
// takes all that are left.
func library(name string, t *typ, mean meaning, arguments ...*expr) *expr {
	pieces := strings.Split(name, "()")
	text := pieces[0]
	for i, piece := range pieces[1:] {
		taken := arguments[i:]
		if i+2 < len(pieces) {
			taken = taken[:1]
		}
		text += "(" + commaSeparated(taken) + ")" + piece
	}
	return strict(text, operand, t, mean, arguments...)
}

func infix(operator string, l level, t *typ, mean meaning, left, right *expr) *expr {
	leftmost, rightmost := l, l-1
	switch l {
	case backward, power:
		leftmost, rightmost = l-1, l
	case comparison:
		leftmost = l - 1
	}
	return strict(left.within(leftmost)+" "+operator+" "+right.within(rightmost), l, t, mean, left, right)
}

func reading(v *variable) *expr {
	v.used = true
	return &expr{v.name, operand, v.typ, func(f *frame) value { return f.get(v) }}
}

// expected draws an expression for a place that tells the compiler its type.
func (g *generator) expected(t *typ, depth int) *expr { return g.drawn(t, depth, true) }

// expr draws an expression whose type is plain without its context.
func (g *generator) expr(t *typ, depth int) *expr { return g.drawn(t, depth, false) }

func (g *generator) drawn(t *typ, depth int, known bool) *expr {
	var ways draw.Ways[expr]
	ways.Add(24, func() *expr {
		if v := g.variableWhere(func(v *variable) bool { return v.isPlain() && v.typ.is(t) }); v != nil {
			return reading(v)
		}
		return nil
	})
	ways.Add(10, func() *expr { return g.literal(t, depth-1, known) })
	ways.Add(14, func() *expr { return g.projection(t) })
	if known && t.head == arrow {
		ways.Add(30, func() *expr { return g.section(t) })
	}
	if depth <= 0 {
		return ways.Take(g.Dice)
	}
	depth--
	ways.Add(30, func() *expr { return g.call(t, depth) })
	ways.Add(8, func() *expr { return g.changed(t, depth) })
	if g.canNest() {
		ways.Add(3, func() *expr { return g.hoisted(t) })
		ways.Add(5, func() *expr { return g.newCall(t, depth) })
		ways.Add(8, func() *expr { return g.matching(t, depth) })
		ways.Add(3, func() *expr {
			argument := g.expr(g.someType(1), depth)
			return g.piped(g.consumer(argument.typ, t, depth), argument)
		})
	}
	g.scalarWays(&ways, t, depth)
	g.listWays(&ways, t, depth)
	g.monadWays(&ways, t, depth)
	g.functionWays(&ways, t, depth)
	g.theoremWays(&ways, t, depth)
	return ways.Take(g.Dice)
}

var ordinals = []string{"1st", "2nd", "3rd", "4th", "5th"}

func (g *generator) fieldName(t *typ, i int) string {
	if t.head != product && g.Percent(85) {
		return t.head.fields[i].name
	}
	return ordinals[i]
}

func (g *generator) field(e *expr, i int) *expr {
	text := e.within(operand) + "." + g.fieldName(e.typ, i)
	return &expr{text, operand, e.typ.parts()[i], func(f *frame) value { return e.eval(f).items[i] }}
}

// projection takes a t out of a tuple in scope, or gives nil if there is none.
func (g *generator) projection(t *typ) *expr {
	v := g.variableWhere(func(v *variable) bool { return slices.ContainsFunc(v.typ.parts(), t.is) })
	for v != nil {
		if parts, i := v.typ.parts(), g.IntN(len(ordinals)); i < len(parts) && parts[i].is(t) {
			return g.field(reading(v), i)
		}
	}
	return nil
}

// changed gives nil unless t is a tuple.
func (g *generator) changed(t *typ, depth int) *expr {
	if t.parts() == nil {
		return nil
	}
	i := g.IntN(len(t.parts()))
	old, name := g.expr(t, depth), g.fieldName(t, i)
	before := &variable{name: name, typ: t.parts()[i], inferred: true, frozen: true}
	outer := g.place
	// Inside the braces, the names of fields are this tuple's.
	g.locals = append(slices.DeleteFunc(slices.Clone(g.locals), func(v *variable) bool { return v.frozen && v.inferred }), before)
	replacement := g.expr(before.typ, depth)
	g.place = outer
	return &expr{old.within(operand) + ".change{" + name + " = " + replacement.text + "}", operand, t, func(outer *frame) value {
		f, items := outer.inner(), slices.Clone(old.eval(outer).items)
		f.bind(before, items[i])
		items[i] = replacement.eval(f)
		return value{items: items}
	}}
}
