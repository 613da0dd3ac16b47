package x86

import (
	"cmp"
	"slices"

	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// LimitPressure keeps the interference graph small.
var LimitPressure = pass.New(pass.Info{
	Name: "limit-pressure", From: x86.Conventional, To: x86.Conventional,
	Summary: "Put variables in the frame at once where far more are in use than there are registers",
	Purpose: `
A thousand variables that are live together make half a million edges, and all but a few will be
spilled anyway. So this pass takes each variable's interval, from its first mention to its last, and
sweeps through them in order as linear scan does. Wherever more than 40 overlap, the one that ends
last gives way to a slot of its own:

    (addl far.1 sum.1)  =>  (addl (slot 0) sum.1)

An interval only estimates where a variable is live, but no other variable has that slot, so a wrong
estimate can only cost time.`,
	Example: pass.ALBS(`
{int : int} f = n [
    rtn n*2+(n*3+(n*4+(n*5+(n*6+(n*7+(n*8+(n*9+(n*10+(n*11+(n*12+(n*13+(n*14+(n*15+(n*16+(n*17+(n*18+(n*19
        +(n*20+(n*21+(n*22+(n*23+(n*24+(n*25+(n*26+(n*27+(n*28+(n*29+(n*30+(n*31+(n*32+(n*33+(n*34+(n*35
        +(n*36+(n*37+(n*38+(n*39+(n*40+(n*41+n*42)))))))))))))))))))))))))))))))))))))));
]
print f (listLength input);`),
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, limitPressure) })

const mostOverlapping = 40

type interval struct {
	v   *x86.Var
	end int
}

func limitPressure(f *x86.Function) {
	if len(f.Vars()) <= mostOverlapping {
		return
	}
	slots, next := map[*x86.Var]x86.Operand{}, f.SlotsNamed()
	var active []*interval
	eachIntervalStart(f, func(position int, starting *interval) {
		active = append(slices.DeleteFunc(active, func(i *interval) bool { return i.end < position }), starting)
		if len(active) > mostOverlapping {
			last := slices.MaxFunc(active, func(a, b *interval) int { return cmp.Compare(a.end, b.end) })
			slots[last.v], last.end, next = &x86.Slot{Number: next}, -1, next+1
		}
	})
	if len(slots) > 0 {
		substitute(f, slots)
		f.Declare(slices.DeleteFunc(slices.Clone(f.Vars()), func(v *x86.Var) bool { return slots[v] != nil }))
	}
}

func eachIntervalStart(f *x86.Function, visit func(position int, starting *interval)) {
	intervals, position := map[*x86.Var]*interval{}, 0
	var inOrder []*interval
	var starts []int
	for _, b := range f.Blocks {
		for _, i := range b.Code {
			position++
			form.Each(i, func(v *x86.Var) {
				if intervals[v] == nil {
					intervals[v] = &interval{v: v}
					inOrder, starts = append(inOrder, intervals[v]), append(starts, position)
				}
				intervals[v].end = position
			})
		}
	}
	for n, i := range inOrder {
		visit(starts[n], i)
	}
}
