// Package albs draws random ALBS programs.
//
// Expressions are drawn for a type, so they are well typed. A function names only functions that
// were finished before it, or recurs on a smaller first argument, so programs end.
package albs

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

type generator struct {
	draw.Dice
	scope    *scope
	names    int // made so far
	depth    int // of blocks
	fuel     int // statements left to draw; without any, everything is finished as briefly as can be
	tracers  []*variable
	prelude  block   // that defines the tracers
	unknowns []*expr // that depend on the input
	rounds   int32   // of the loop that DrawLoop makes
}

// Draw makes a program of roughly size statements.
func Draw(dice draw.Dice, size int) draw.Program {
	g := &generator{Dice: dice, scope: &scope{}, fuel: size}
	return g.statementsAndMain(size)
}

func (g *generator) statementsAndMain(size int) draw.Program {
	inMain := draw.Pick(g.Dice, 0, size/3, size)
	for g.fuel > inMain {
		g.statement()
	}
	g.observe()
	var main *variable
	if g.fuel = inMain; inMain > 0 && g.Percent(50) {
		g.twice()
	} else if inMain > 0 {
		main = g.main()
	}
	return g.program(main)
}

// program is all that has been drawn. It ends with a call of main, unless that is nil.
func (g *generator) program(main *variable) draw.Program {
	all := slices.Concat(g.prelude, g.scope.statements)
	return draw.Program{
		Source: strings.Join(all.texts(), "\n") + "\n",
		Mean: func(r *draw.Run) {
			top := &frame{Run: r, values: map[*variable]value{}}
			all.run(top)
			if main != nil {
				r.Status = int(top.get(main).call(nil).number)
			}
		},
	}
}

// rest defines v to do all that is left. It never returns early.
func (g *generator) rest(v *variable, params ...*variable) {
	g.emit(definition(v, params, g.nested(nil, func() {
		g.scope.variables = slices.Clone(params)
		for g.fuel > 0 {
			g.statement()
		}
		g.observe()
		if v.typ.result == intType {
			g.emit(returning(intLiteral(draw.Pick[int32](g.Dice, 0, 0, 3, 42))))
		}
	})))
}

func (g *generator) main() *variable {
	main := &variable{name: "main", typ: functionOf(nil, draw.Pick(g.Dice, voidType, intType))}
	g.rest(main)
	return main
}

// twice calls the rest of the program twice, because the optimiser leaves alone what runs only once.
func (g *generator) twice() {
	param := g.fresh(g.dataType())
	v := g.fresh(functionOf([]*typ{param.typ}, voidType))
	g.rest(v, param)
	for range 2 {
		g.emit(g.showing(reading(v)))
	}
}
