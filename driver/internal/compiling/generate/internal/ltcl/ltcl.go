// Package ltcl draws random ltcl programs.
//
// ltcl has no types, but the generator keeps some in mind so that most programs run to their end.
// Loops count up to a bound, and recursion counts down. Some programs are a tangle instead, which
// tries the rules of scope.
package ltcl

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

const maxDepth = 5

type generator struct {
	draw.Dice
	place
	names int // made so far
	fuel  int // statements left to draw
}

// place is the block that is being drawn.
type place struct {
	block     block
	variables []*variable
	depth     int
}

// Draw makes a program of roughly size statements.
func Draw(dice draw.Dice, size int) draw.Program {
	g := &generator{Dice: dice, fuel: size * 3 / 2}
	all := func() {
		for g.fuel > 0 {
			g.statement()
		}
		g.observe(nil)
	}
	if dice.Percent(35) {
		all = func() { g.block = drawTangle(dice, size) }
	}
	if dice.Percent(45) { // the same with local variables in place of globals
		g.emit(defining("main", lambda(nil, g.nested(all))))
		for range dice.Between(1, 2) { // the optimiser leaves alone what runs only once
			g.emit(calling(reading("main")))
		}
	} else {
		all()
	}
	return draw.Program{
		Source: g.block.lines() + "\n",
		Mean:   func(r *draw.Run) { g.block.eval(&frame{Run: r, values: builtins(r)}) },
	}
}

func (g *generator) canNest() bool { return g.fuel > 0 && g.depth < maxDepth }

// body fills the present block with up to most statements, and then a value of type t, if t is not nil.
func (g *generator) body(most int, t *typ) {
	before := g.variables
	for n := g.IntN(most + 1); n > 0 && g.fuel > 0; n-- {
		g.statement()
	}
	g.observe(before)
	if t != nil && (t != anyType || g.Percent(60)) {
		g.emit(g.expr(t, 2))
	}
}

func (g *generator) statement() {
	g.fuel--
	var ways draw.Ways[expr]
	ways.Add(22, g.declaration)
	ways.Add(16, func() *expr { return g.assignment(anyType, 3) })
	ways.Add(8, func() *expr { return builtin("println", g.expr(anyType, 3)) })
	ways.Add(10, func() *expr { return g.store(2) })
	ways.Add(10, func() *expr { return g.call(anyType, 2) })
	ways.Add(1, g.wrappedBuiltin)
	ways.Add(1, collecting)
	if g.depth < maxDepth {
		ways.Add(14, func() *expr {
			t := g.functionType(2)
			function := g.lambda(t)
			return defining(g.declare(g.named(t)).name, function)
		})
		ways.Add(6, g.recursive)
		ways.Add(8, func() *expr { return g.conditional(nil, 2) })
		ways.Add(9, g.loop)
	}
	g.emit(ways.Take(g.Dice))
}

// named often declares a name again. In the same function that is one more assignment; in an
// inner one the name means the outer variable until the declaration has run.
func (g *generator) named(t *typ) *variable {
	anyOld := g.Percent(3)
	old := g.variableWhere(func(v *variable) bool { return !v.frozen && (anyOld || v.typ.text == t.text && t.result == nil) })
	if old != nil && (anyOld || g.Percent(40)) {
		return &variable{name: old.name, typ: t}
	}
	return g.fresh(t)
}

func (g *generator) declaration() *expr {
	t := g.someType(2)
	var initial *expr
	if t != anyType || g.Percent(70) {
		initial = g.expr(t, 3)
	}
	return declaring(g.declare(g.named(t)).name, initial)
}

// wrappedBuiltin takes the compiler off the path that knows what a built-in's name means.
func (g *generator) wrappedBuiltin() *expr {
	name, saved := draw.Pick(g.Dice, "println", "createArray", "arrayInsert", "arrayLookup"), g.fresh(anyType).name
	g.emit(declaring(saved, reading(name)))
	wrapper := lambda([]string{"a", "b", "c"}, block{calling(reading(saved), reading("a"), reading("b"), reading("c"))})
	if g.depth > 0 {
		return defining(name, wrapper)
	}
	return assigning(name, draw.Pick(g.Dice, wrapper, reading(saved)))
}

// collecting allocates enough for the runtime to look for dead cycles, among all that is alive now.
func collecting() *expr {
	return builtin("arrayInsert", builtin("createArray", numeral(140_000)), numeral(0), builtin("createArray", numeral(1)))
}

func (g *generator) loop() *expr {
	counter := g.declare(g.fresh(numberType))
	counter.frozen = true
	i := reading(counter.name)
	g.emit(declaring(counter.name, numeral(0)))
	condition := binary("<", i, numeral(draw.Pick[int32](g.Dice, 0, 1, 2, 2, 3, 3, 5)))
	if g.Percent(20) {
		condition = binary("&", condition, g.expr(booleanType, 1))
	}
	step, stepFirst := assigning(counter.name, binary("+", i, numeral(1))), g.Percent(30)
	loop := looping(condition, g.nested(func() {
		if stepFirst {
			g.emit(step)
		}
		before := g.variables
		g.statement()
		g.body(3, nil)
		if g.observe(before); !stepFirst {
			g.emit(step)
		}
	}))
	if g.Percent(20) {
		return builtin("println", loop)
	}
	return loop
}

func (g *generator) recursive() *expr {
	t := g.functionType(1)
	v, n := g.declare(g.fresh(functionOf(append([]*typ{numberType}, t.params...), t.result))), g.fresh(numberType)
	v.frozen, n.frozen = true, true
	defer func() { v.frozen, v.first = false, nil }()
	var params []string
	body := g.nested(func() {
		params = append([]string{g.declare(n).name}, g.parameters(t.params, n.name, v.name)...)
		count := reading(n.name)
		v.first = binary("-", count, numeral(1))
		recur := g.nested(func() {
			g.body(2, nil)
			if g.emit(g.callOf(v, 2)); g.Percent(50) {
				g.body(1, t.result)
			}
		})
		g.variables = slices.DeleteFunc(slices.Clone(g.variables), func(other *variable) bool { return other == v })
		least := binary(";", binary("<", count, numeral(1)), binary(">", count, numeral(5)))
		g.emit(branching(least, g.nested(func() { g.body(0, t.result) }), recur))
	})
	return defining(v.name, lambda(params, body))
}

// observe shows the variables that are not among the old ones, and a few that are.
func (g *generator) observe(old []*variable) {
	for _, v := range g.variables {
		if v.first == nil && (!slices.Contains(old, v) && g.Percent(90) || v.typ.result == nil && g.Percent(5)) {
			g.emit(builtin("println", g.opened(reading(v.name), v.typ)))
		}
	}
}

// opened calls functions and looks into arrays until it has something to print.
func (g *generator) opened(e *expr, t *typ) *expr {
	switch {
	case t.element != nil:
		return g.opened(builtin("arrayLookup", e, g.index()), t.element)
	case t.result != nil:
		return g.opened(calling(e, g.arguments(t.params, 1)...), t.result)
	}
	return e
}
