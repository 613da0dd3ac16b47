package x86

import (
	"cmp"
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
		moves, temporaries := sequence(parallel)
		vars = append(vars, temporaries...)
		return append(code, moves...)
	})
	f.Declare(vars)
}

func sequence(parallel *x86.ParallelMove) (moves []x86.Instruction, temporaries []*x86.Var) {
	sourceOf := map[x86.Operand]x86.Operand{} // each destination that is still to be written
	readers := map[x86.Operand]int{}          // how many of those need each old value
	savedIn := map[x86.Operand]x86.Operand{}
	for n, to := range parallel.Destinations {
		if from := parallel.Sources[n]; from != to {
			sourceOf[to] = from
			readers[from]++
		}
	}
	// fill makes the move to a destination if it is ready. That may make the move to its source ready.
	fill := func(to x86.Operand) {
		for sourceOf[to] != nil && readers[to] == 0 {
			from := sourceOf[to]
			moves = append(moves, x86.Move.Of(cmp.Or(savedIn[from], from), to))
			delete(sourceOf, to)
			readers[from]--
			to = from
		}
	}
	for _, to := range parallel.Destinations {
		fill(to)
	}
	for _, to := range parallel.Destinations {
		if sourceOf[to] != nil { // it is on a cycle
			saved := x86.NewVar("saved", classOf(to))
			temporaries, moves = append(temporaries, saved), append(moves, x86.Move.Of(to, saved))
			savedIn[to], readers[to] = saved, 0
			fill(to)
		}
	}
	return moves, temporaries
}

func classOf(o x86.Operand) x86.Class {
	if l, ok := o.(x86.Location); ok && l.IsFloat() {
		return x86.Float
	}
	return x86.General
}
