package lcases

import (
	"math"
	"strconv"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func constant(text string, t *typ, v value) *expr {
	return &expr{text, operand, t, func(*frame) value { return v }}
}

func intLiteral(n int64) *expr { return constant(strconv.FormatInt(n, 10), intType, value{number: n}) }

func gathered(_ *frame, items []value) value { return value{items: items} }

// simpleLiteral gives nil for a type that has none. All but a Real may also be patterns.
func (g *generator) simpleLiteral(t *typ) *expr {
	switch {
	case t == intType && g.Percent(6):
		return intLiteral(draw.Pick[int64](g.Dice, math.MaxInt64, math.MinInt64+1, 1<<31, 1<<32+1, -1<<31, 1<<62, 3037000500, 1000003))
	case t == intType:
		return intLiteral(draw.Pick[int64](g.Dice, -3, -1, 0, 0, 1, 1, 2, 2, 3, 4, 7, 10))
	case t == realType:
		x := draw.Pick(g.Dice, 0, 1, 0.1, 0.5, 2.5, -1.5, 3, 1234567.875)
		return constant(showReal(x), t, value{real: x})
	case t == charType:
		r := draw.Pick(g.Dice, []rune("aabbz0 ,\né😀")...)
		return constant(strconv.QuoteRune(r), t, value{number: int64(r)})
	case t.is(stringType):
		s := draw.Pick(g.Dice, "", "a", "ab", "b a", " two  words", "tab\t", `back\slash`, "// café")
		return constant(strconv.Quote(s), t, textValue(s))
	}
	return nil
}

// literal builds a t from its parts. If that needs a type that the context does not tell, it gets
// a definition, and so a signature, of its own. It gives nil for a type variable.
func (g *generator) literal(t *typ, depth int, known bool) *expr {
	if e := g.simpleLiteral(t); e != nil || t.head.variable {
		return e
	}
	part := func(t *typ) *expr { return g.drawn(t, depth, known) }
	switch {
	case t.head == fromIO:
		return g.action(t, depth)
	case t.head == list:
		count := draw.Pick(g.Dice, 1, 2, 2, 3, 4)
		if known && (g.Percent(10) || depth < -2) {
			count = 0
		} else if depth < -1 {
			count = 1
		}
		elements := make([]*expr, count)
		for i := range elements {
			elements[i] = part(t.args[0])
		}
		return strict("["+commaSeparated(elements)+"]", operand, t, gathered, elements...)
	case t.head == product || known && t.head.fields != nil:
		fields := draw.Map(t.parts(), part)
		return strict("("+commaSeparated(fields)+")", operand, t, gathered, fields...)
	case t.head.cases != nil && (known || len(t.args) == 0):
		return g.construction(t, depth)
	case known && (!g.canNest() || g.Percent(60)):
		return g.lambda(t, func() *expr { return g.expected(t.last(), depth+1) })
	case t.head == arrow && g.canNest():
		return g.hoisted(t)
	}
	return g.define(g.fresh(t), func() *expr { return g.hosting(nil, func() *expr { return g.literal(t, depth, true) }) })
}

func (g *generator) construction(t *typ, depth int) *expr {
	tag := g.IntN(len(t.head.cases))
	if depth < -1 && t.head.isRecursive() {
		tag = 0
	}
	chosen := t.head.cases[tag]
	if chosen.typ == nil {
		return constant(chosen.name, t, value{number: int64(tag)})
	}
	return prefixed(t, tag, g.expected(t.typeOf(chosen), depth))
}

func prefixed(t *typ, tag int, held *expr) *expr {
	return strict(t.head.cases[tag].name+":"+held.within(operand), operand, t, func(_ *frame, items []value) value {
		return value{number: int64(tag), items: items}
	}, held)
}
