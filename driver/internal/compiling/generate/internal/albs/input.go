package albs

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// DrawReader is Draw for a program that reads. Many of its numbers come from its input, so the
// optimiser cannot work them out.
func DrawReader(dice draw.Dice, size int) draw.Program {
	g := &generator{Dice: dice, scope: &scope{}, fuel: size}
	stdin := []byte("000\n" + draw.Pick(dice, "", "more", "two\nlines\n"))
	text := g.fresh(stringType)
	g.prelude = append(g.prelude, initialising(text, input()))
	for i := range int32(3) {
		stdin[i] += byte(dice.IntN(10))
		digit := library("listGet", chrType, func(f *frame, a []value) value { return f.at(a[0], a[1].number) }, reading(text), intLiteral(i))
		number := g.fresh(intType)
		g.prelude = append(g.prelude, initialising(number, binary("-", cast(intType, digit), intLiteral('1'))))
		g.unknowns = append(g.unknowns, reading(number))
	}
	g.unknowns = append(g.unknowns, reading(text), input()) // which has nothing left
	program := g.statementsAndMain(size)
	program.Stdin = string(stdin)
	return program
}

func input() *expr {
	return &expr{"input()", called, stringType, func(f *frame) value {
		rest := f.Stdin
		f.Stdin = ""
		return stringLiteral(rest).eval(f)
	}}
}

// unknown gives, now and then, a t that depends on the input.
func (g *generator) unknown(t *typ) *expr {
	fitting := slices.DeleteFunc(slices.Clone(g.unknowns), func(e *expr) bool { return !e.typ.is(t) })
	if len(fitting) == 0 || g.Percent(60) {
		return nil
	}
	return draw.Pick(g.Dice, fitting...)
}
