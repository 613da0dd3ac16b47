package lcases

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// section draws a function that is written with _ for its parameter, for a place that tells its
// type. It gives nil if it finds none. Beside the _ there are only literals, since the language
// does not say when those parts are evaluated.
func (g *generator) section(t *typ) *expr {
	input, result := t.args[0], t.last()
	v := &variable{name: "_", typ: input}
	hole := reading(v)
	var ways draw.Ways[expr]
	if input == intType && result == intType {
		ways.Add(2, func() *expr { return arithmetic(draw.Pick(g.Dice, "+", "-", "*"), g.simpleLiteral(intType), hole) })
	}
	if i := slices.IndexFunc(input.parts(), result.is); i >= 0 {
		ways.Add(2, func() *expr { return g.field(hole, i) })
	}
	if result.head == product && len(result.args) == 2 && result.args[0].is(input) {
		ways.Add(2, func() *expr {
			if other := g.simpleLiteral(result.last()); other != nil {
				return strict("(_, "+other.text+")", operand, result, gathered, hole, other)
			}
			return nil
		})
	}
	for tag, m := range result.head.cases {
		if m.typ != nil && result.typeOf(m).is(input) {
			ways.Add(2, func() *expr { return prefixed(result, tag, hole) })
		}
	}
	body := ways.Take(g.Dice)
	if body == nil {
		return nil
	}
	return closure(body.text, t, binding(v), body)
}
