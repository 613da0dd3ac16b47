package trace

import (
	"fmt"
	"slices"
	"strings"

	"albsc/lang/source"
)

// These make a trace fit a screen. runtime/c/trace_text.c has the same numbers, and the same steps.
const (
	longestCycle = 16
	leastTurns   = 3
	headLines    = 16
	tailRuns     = 5
)

// run is one call, or a cycle of calls that comes several times in a row.
type run struct {
	calls []source.Pos
	turns int
}

// folder folds calls into runs as they come, and keeps only the first runs and the last.
type folder struct {
	Source
	undecided []source.Pos // calls that may yet start a cycle
	cycle     run          // that is going on, if it has calls
	matched   int          // calls of its next turn
	text      strings.Builder
	lines     int
	tail      []run
	leftOut   int
}

func (f *folder) add(call source.Pos) {
	if f.cycle.calls != nil && call == f.cycle.calls[f.matched] {
		if f.matched++; f.matched == len(f.cycle.calls) {
			f.matched, f.cycle.turns = 0, f.cycle.turns+1
		}
		return
	}
	f.endCycle()
	f.undecided = append(f.undecided, call)
	f.lookForCycle()
}

// lookForCycle starts a cycle if the undecided calls end in enough turns of one.
func (f *folder) lookForCycle() {
	for length := 1; length*leastTurns <= len(f.undecided); length++ {
		start := len(f.undecided) - length*leastTurns
		if last := f.undecided[start:]; slices.Equal(last[length:], last[:len(last)-length]) {
			f.decide(start)
			f.cycle, f.undecided = run{last[:length], leastTurns}, nil
			return
		}
	}
	if len(f.undecided) == longestCycle*leastTurns {
		f.decide(1)
	}
}

func (f *folder) endCycle() {
	if f.cycle.calls != nil {
		f.addRun(f.cycle)
		f.undecided, f.cycle, f.matched = slices.Clone(f.cycle.calls[:f.matched]), run{}, 0
	}
}

// decide gives up on finding a cycle in the first count undecided calls.
func (f *folder) decide(count int) {
	for i := range count {
		f.addRun(run{f.undecided[i : i+1], 1})
	}
	f.undecided = f.undecided[count:]
}

func (f *folder) addRun(r run) {
	if f.lines < headLines {
		f.write(r)
		return
	}
	if f.tail = append(f.tail, r); len(f.tail) > tailRuns {
		f.leftOut, f.tail = f.leftOut+len(f.tail[0].calls)*f.tail[0].turns, f.tail[1:]
	}
}

func (f *folder) write(r run) {
	for _, call := range r.calls {
		f.line("at %s (%s:%v)", f.Outline.FunctionAt(call), f.Path, call)
	}
	if r.turns > 1 && len(r.calls) > 1 {
		f.line("... the %d calls above, %d times in all", len(r.calls), r.turns)
	} else if r.turns > 1 {
		f.line("... the call above, %d times in all", r.turns)
	}
}

func (f *folder) line(format string, args ...any) {
	fmt.Fprintf(&f.text, "  "+format+"\n", args...)
	f.lines++
}

func (f *folder) end() string {
	f.endCycle()
	f.decide(len(f.undecided))
	if f.leftOut == 1 {
		f.line("... 1 more call")
	} else if f.leftOut > 1 {
		f.line("... %d more calls", f.leftOut)
	}
	for _, r := range f.tail {
		f.write(r)
	}
	if f.lines > 0 {
		f.line("(innermost first; tail calls leave no frame)")
	}
	return f.text.String()
}
