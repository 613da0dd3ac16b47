package albs

import (
	"cmp"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// churn defines and calls a long loop that grows, shortens and shares lists. Only that takes the
// runtime's buffers through filling up, sliding and moving.
func (g *generator) churn() *statement {
	t := listOf(draw.Pick(g.Dice, intType, intType, chrType, stringType, g.anyType(1)))
	if g.rounds > 0 && g.Percent(50) {
		t = listOf(t)
	}
	v := g.declare(g.fresh(functionOf([]*typ{intType, t, t}, listOf(t))))
	fuel := g.fuel
	g.fuel = 0
	g.emit(g.function(v, func(params []*variable) {
		n, lists := reading(params[0]), draw.Map(params[1:], reading)
		again := func() {
			next := []*expr{binary("-", n, intLiteral(1)), g.stirred(lists[0], lists[1]), g.stirred(lists[1], lists[0])}
			g.emit(returning(g.applied(reading(v), next)))
		}
		g.emit(branching(binary("<", n, intLiteral(1)), block{returning(listLiteral(v.typ.result, lists))}, nil))
		for range g.IntN(3) {
			period := draw.Pick[int32](g.Dice, 2, 3, 7, 40, 90)
			g.emit(branching(binary("<", binary("%", n, intLiteral(period)), intLiteral(1+g.Int32N(period/2))), g.nested(nil, again), nil))
		}
		again()
	}))
	g.fuel, v.unusable = fuel, true // any other call might ask for too many rounds
	rounds := intLiteral(cmp.Or(g.rounds, draw.Pick[int32](g.Dice, 10, 30, 100, 300)))
	return g.binding(g.applied(reading(v), append([]*expr{rounds}, g.arguments([]*typ{t, t}, 0)...)))
}

// stirred is the next version of a list, or now and then of the other.
func (g *generator) stirred(list, other *expr) *expr {
	if g.Percent(25) {
		list = other
	}
	if g.rounds > 0 && list.typ.element.isList() && g.Percent(60) {
		return g.restacked(list)
	}
	for range g.IntN(3) {
		switch g.IntN(6) {
		case 0, 1:
			list = tail(list)
		case 2:
			list = binary("+", list, g.literal(list.typ, 0))
		default:
			list = g.filled(list, 0)
		}
	}
	return list
}

// restacked changes the first list in a list of lists, as a program does that keeps several stacks.
func (g *generator) restacked(lists *expr) *expr {
	first := head(binary("+", lists, g.literal(lists.typ, 0)))
	return binary("+", listLiteral(lists.typ, []*expr{g.filled(first, 0)}), tail(lists))
}

// DrawLoop makes a program that is one loop over lists. Only its last lines depend on the rounds.
func DrawLoop(dice draw.Dice, rounds int32) string {
	g := &generator{Dice: dice, scope: &scope{}, rounds: rounds}
	g.emit(g.churn())
	g.observe()
	return g.program(nil).Source
}
