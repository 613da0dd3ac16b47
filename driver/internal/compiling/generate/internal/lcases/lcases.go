// Package lcases draws random lcases programs.
//
// Expressions are drawn for a type, so they are well typed. A definition names only those that
// were finished before it, or recurs on a smaller first argument, so programs end.
package lcases

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

const maxDepth = 4

type generator struct {
	draw.Dice
	place
	names         int // made so far
	fuel          int // definitions left to draw
	defined       []*head
	typeVariables []*typ               // of the enclosing signatures
	scores        map[string]*variable // the theorems of Has_Score, by type; nil if it is not defined
	ownEquality   bool                 // some defined type may have one, which leaves its order in doubt
	reads         bool                 // from standard input
}

func (g *generator) canNest() bool { return g.fuel > 0 && g.depth < maxDepth }

// Draw makes a program of roughly size definitions.
func Draw(dice draw.Dice, size int) draw.Program { return drawProgram(dice, size, false) }

func drawProgram(dice draw.Dice, size int, reads bool) draw.Program {
	top := &host{}
	g := &generator{Dice: dice, place: place{host: top}, ownEquality: dice.Percent(40), reads: reads}
	var parts []string
	for range g.IntN(min(4, size/2+1)) {
		parts = append(parts, g.typeDefinition())
	}
	if dice.Percent(20) {
		parts, g.defined = append(parts, counterDefinition), append(g.defined, counter)
	}
	parts = append(parts, g.theorems()...)
	for left := size; left > 0; left -= 3 {
		g.fuel = 3
		g.definition()
	}
	var steps []*expr
	for _, v := range slices.Clone(top.definitions) {
		times := g.IntN(2)
		if !v.used {
			times = 1
		}
		if v.typ.head == arrow {
			times *= 3
		}
		for range times {
			steps = append(steps, g.afterReading(func() *expr { return g.showingVariable(v) }))
		}
	}
	main := "main : IO\n  = do_nothing ;\n"
	for _, step := range steps {
		main += "    " + step.within(sequence) + " ;\n"
	}
	return draw.Program{
		Source: strings.Join(append(parts, top.text("\n\n"), main), "\n\n"),
		Mean: func(r *draw.Run) {
			f := top.enter(&frame{Run: r})
			for _, step := range steps {
				step.eval(f).call(value{})
			}
		},
	}
}

func (g *generator) theorems() (written []string) {
	for _, h := range g.defined {
		if g.ownEquality && len(h.params) == 0 && g.Percent(60) {
			written = append(written, g.predefinedTheorem(h.of()))
		}
	}
	if g.Percent(25) {
		g.scores = map[string]*variable{}
		written = append(written, scoreProposition, g.scoreTheorem(intType))
		if t := draw.Pick(g.Dice, g.someType(0), list.of(intType)); g.scores[t.text] == nil {
			written = append(written, g.scoreTheorem(t))
		}
	}
	return written
}

func (g *generator) showingVariable(v *variable) *expr {
	if v.typ.head == arrow {
		return g.showing(g.callOf(v, substitution{}, 1))
	}
	return g.showing(reading(v))
}

// showing is an action that prints e. It calls functions, runs actions and opens tuples until it
// has something to print.
func (g *generator) showing(e *expr) *expr {
	switch t := e.typ; {
	case t.is(ioType):
		return e
	case t.isData():
		return printing(e)
	case t.head == arrow:
		return g.showing(g.piped(e, g.expr(t.args[0], 1)))
	case t.parts() != nil:
		return g.showing(g.field(e, g.IntN(len(t.parts()))))
	case t.head == fromIO:
		v := g.fresh(t.last())
		v.inferred = true
		shown := g.showing(reading(v))
		return using(e, closure(v.name+" => "+shown.text, arrow.of(v.typ, ioType), binding(v), shown))
	case t.head == counter:
		return g.showing(g.counted(e))
	case t.head == list:
		return g.showing(library("first()", t.last(), func(_ *frame, a []value) value { return a[0].items[0] }, g.grown(e, 0)))
	}
	v := g.fresh(arrow.of(e.typ, intType))
	return printing(g.piped(g.define(v, func() *expr { return g.cases(v.typ, nil) }), e))
}
