package x86

import (
	"slices"

	"albsc/lang/x86"
	"albsc/passes/pass"
)

// SequenceMoves solves the parallel move problem.
var SequenceMoves = pass.New(pass.Info{
	Name: "sequence-moves", From: x86.Selected, To: x86.Sequential,
	Summary: "Make each parallel move as single moves, in an order that loses no value",
	Purpose: `
A move is ready when no other still needs the old value of its destination. If none is ready, the
rest form cycles, and saving one value in a temporary opens a cycle:

    (parallel-move (b.1 a.1) (a.1 b.1))  =>  (movq a.1 saved.1) (movq b.1 a.1) (movq saved.1 b.1)`,
	Example: pass.ALBS(`
{int int int : int} swap = n a b [
    if n == 0 [ rtn a; ]
    rtn swap (n - 1) b a;
]
print swap (listLength input) 1 2;`),
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, sequenceMoves) })

func sequenceMoves(f *x86.Function) {
	vars := slices.Clone(f.Vars())
	f.Expand(func(code []x86.Instruction, i x86.Instruction) []x86.Instruction {
		parallel, ok := i.(*x86.ParallelMove)
		if !ok {
			return append(code, i)
		}
		sourceOf, readers := map[x86.Operand]x86.Operand{}, map[x86.Operand]int{}
		for n, to := range parallel.Destinations {
			if from := parallel.Sources[n]; from != to {
				sourceOf[to] = from
				readers[from]++
			}
		}
		savedIn := map[x86.Operand]x86.Operand{}
		// fill makes the move to a destination if it is ready, and then any that this makes ready.
		fill := func(to x86.Operand) {
			for from := sourceOf[to]; from != nil && readers[to] == 0; to, from = from, sourceOf[from] {
				delete(sourceOf, to)
				readers[from]--
				if saved := savedIn[from]; saved != nil {
					code = append(code, x86.Move.Of(saved, to))
				} else {
					code = append(code, x86.Move.Of(from, to))
				}
			}
		}
		for _, to := range parallel.Destinations {
			fill(to)
		}
		for _, to := range parallel.Destinations {
			if sourceOf[to] != nil {
				saved := x86.NewVar("saved", classOf(to))
				vars, code = append(vars, saved), append(code, x86.Move.Of(to, saved))
				savedIn[to], readers[to] = saved, 0
				fill(to)
			}
		}
		return code
	})
	f.Declare(vars)
}

func classOf(o x86.Operand) x86.Class {
	if l, ok := o.(x86.Location); ok && l.IsFloat() {
		return x86.Float
	}
	return x86.General
}
