package albs

import (
	"math"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func constant(text string, t *typ, v value) *expr {
	e := &expr{text, atom, t, func(*frame) value { return v }}
	if strings.HasPrefix(text, "-") {
		e.level = prefixed
	}
	return e
}

func intLiteral(n int32) *expr { return constant(strconv.Itoa(int(n)), intType, value{number: n}) }

func stringLiteral(s string) *expr {
	return constant(strconv.Quote(s), stringType, value{list: draw.Map([]rune(s), func(r rune) value { return value{number: r} })})
}

func listLiteral(t *typ, elements []*expr) *expr {
	return &expr{"[" + commaSeparated(elements) + "]", atom, t, func(f *frame) value { return value{list: f.evalAll(elements)} }}
}

func (g *generator) literal(t *typ, depth int) *expr {
	if e := g.unknown(t); e != nil {
		return e
	}
	switch {
	case t == intType && g.Percent(12):
		return intLiteral(draw.Pick[int32](g.Dice, math.MaxInt32, math.MinInt32, -1, 0, 127, 128, 255, 256, 65536, 1<<30, 1<<24+1, -46341))
	case t == intType:
		return intLiteral(draw.Pick[int32](g.Dice, -2, 0, 1, 1, 2, 2, 3, 3, 4, 5, 7, 9))
	case t == fltType:
		x := draw.Pick(g.Dice, 0, float32(math.Copysign(0, -1)), 1, -1, 0.1, 0.5, 2.5, -7.25, 3, 1<<24, 1<<31, 1e-7, 3e38)
		return constant(showFloat(x), t, value{real: x})
	case t == chrType:
		r := draw.Pick(g.Dice, []rune("abcxyzAZ07 ~,[\n\t\\'")...)
		return constant(strconv.QuoteRune(r), t, value{number: r})
	case t == blnType:
		b := g.Percent(50)
		return constant(strconv.FormatBool(b), t, truth(b))
	case t.isFunction():
		return g.helper(t)
	case t.is(stringType) && g.Percent(75):
		return stringLiteral(draw.Pick(g.Dice, "", "a", "ab", "pass", "two words", "line\n", "say \"so\"", "// [;]", "longer than sixteen bytes"))
	}
	elements := make([]*expr, draw.Pick(g.Dice, 1, 1, 2, 2, 3, 4))
	for i := range elements {
		elements[i] = g.expr(t.element, depth-1)
	}
	return listLiteral(t, elements)
}
