package lcases

import (
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// pattern is text, and a test that binds the pattern's variables.
type pattern struct {
	text  string
	match func(*frame, value) bool
}

func (f *frame) bind(v *variable, to value) { f.values[v] = func() value { return to } }

func binding(v *variable) pattern {
	return pattern{v.name, func(f *frame, to value) bool { f.bind(v, to); return true }}
}

func ignoring(text string) pattern { return pattern{text, func(*frame, value) bool { return true }} }

// enclosed matches a tuple, or a list of just that length.
func enclosed(opening, closing string, parts []pattern) pattern {
	text := strings.Join(draw.Map(parts, func(p pattern) string { return p.text }), ", ")
	return pattern{opening + text + closing, func(f *frame, v value) bool {
		matches := len(v.items) == len(parts)
		for i := 0; matches && i < len(parts); i++ {
			matches = parts[i].match(f, v.items[i])
		}
		return matches
	}}
}

// tuplePattern is the pattern itself if there is only one.
func tuplePattern(parts []pattern) pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	return enclosed("(", ")", parts)
}

// parameters draws a pattern that cannot fail.
func (g *generator) parameters(t *typ, bound *[]*variable) pattern {
	switch {
	case t.head == product && g.Percent(75):
		return tuplePattern(draw.Map(t.args, func(t *typ) pattern { return g.parameters(t, bound) }))
	case g.Percent(6):
		return ignoring(draw.Pick(g.Dice, "_", "*"))
	}
	return binding(g.parameter(t, bound))
}

func (g *generator) pattern(t *typ, depth int, bound *[]*variable) pattern {
	inner := func(t *typ) pattern {
		if g.Percent(50) {
			return g.pattern(t, 0, bound)
		}
		return g.pattern(t, depth-1, bound)
	}
	literal := g.simpleLiteral(t)
	switch {
	case depth == 0 || t == realType:
	case literal != nil && (t.head != list || g.Percent(50)):
		return pattern{literal.text, func(f *frame, v value) bool { return f.compare(t, v, literal.eval(f)) == 0 }}
	case t.head == list && g.Percent(40):
		elements := make([]pattern, g.IntN(4))
		for i := range elements {
			elements[i] = inner(t.args[0])
		}
		return enclosed("[", "]", elements)
	case t.caseCount() > 0:
		return casePattern(t, g.IntN(t.caseCount()), inner)
	case t.parts() != nil:
		return tuplePattern(draw.Map(t.parts(), func(t *typ) pattern { return g.pattern(t, draw.Pick(g.Dice, 0, depth), bound) }))
	}
	return binding(g.parameter(t, bound))
}

func (t *typ) caseCount() int {
	if t.head == list {
		return 2
	}
	return len(t.head.cases)
}

// casePattern matches one case of t. What the case holds is matched by a pattern that inner draws.
func casePattern(t *typ, tag int, inner func(*typ) pattern) pattern {
	if t.head == list {
		if tag == 0 {
			return pattern{"empty_l", enclosed("", "", nil).match}
		}
		held := inner(nonEmpty.of(t.args...))
		return pattern{"non_empty_l:" + held.text, func(f *frame, v value) bool {
			return len(v.items) > 0 && held.match(f, tuple(v.items[0], value{items: v.items[1:]}))
		}}
	}
	chosen := t.head.cases[tag]
	if chosen.typ == nil {
		return pattern{chosen.name, func(_ *frame, v value) bool { return v.number == int64(tag) }}
	}
	held := inner(t.typeOf(chosen))
	return pattern{chosen.name + ":" + held.text, func(f *frame, v value) bool { return v.number == int64(tag) && held.match(f, v.items[0]) }}
}
