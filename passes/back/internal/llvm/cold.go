package llvm

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/internal/graph"
)

// often is a number of runs from which code is worth LLVM's time. Below it, optimising an
// instruction takes longer than all its runs together.
const often = 10_000

// mostLoneLoops limits the functions that have a loop but are entered only a few times. Each costs
// LLVM milliseconds, so a program with more has them all counted as cold. What they call stays hot.
const mostLoneLoops = 500

// coldPoints finds the points that run less than often.
//
// It bounds how often each function is called, callers first. The entry and the exit run once. A
// point runs as many times as its function, but often if it is in a loop, and only once if it aborts.
// That once counts: a program may do all its work in the point where it ends with an error.
func coldPoints(functions []*core.Function, addressTaken map[form.Name]bool) map[*core.Point]bool {
	byName, callees := map[form.Name]*core.Function{}, map[form.Name][]form.Name{}
	runs := map[form.Name]int{core.Entry: 1, core.Exit: 1}
	var names []form.Name
	for _, f := range functions {
		byName[f.Name], names = f, append(names, f.Name)
		for _, point := range pointsOf(f) {
			callees[f.Name] = append(callees[f.Name], calledAt(point)...)
		}
		if addressTaken[f.Name] || core.IsFastPath(f.Name) {
			runs[f.Name] = often
		}
	}
	cold, lone := map[*core.Point]bool{}, []*core.Function{}
	for _, group := range slices.Backward(graph.Components(names, func(f form.Name) []form.Name { return callees[f] })) {
		entered := slices.ContainsFunc(group, func(f form.Name) bool { return runs[f] > 0 })
		recurses := graph.IsCycle(group, callees[group[0]])
		for _, name := range group {
			inLoop := loopPoints(byName[name])
			if len(inLoop) > 0 && entered && !recurses && runs[name] < often {
				lone = append(lone, byName[name])
			}
			for _, point := range pointsOf(byName[name]) {
				times := runs[name]
				if _, end := flat.Open(point); aborts(end) {
					times = int(core.FromBool(entered))
				} else if entered && (recurses || inLoop[point.Label]) {
					times = often
				}
				cold[point] = times < often
				for _, callee := range calledAt(point) {
					runs[callee] = min(runs[callee]+times, often)
				}
			}
		}
	}
	if len(lone) > mostLoneLoops {
		for _, f := range lone {
			for _, point := range pointsOf(f) {
				cold[point] = true
			}
		}
	}
	return cold
}

func pointsOf(f *core.Function) []*core.Point { return f.Body.(*core.Blocks).Points }

func aborts(end core.Expr) bool {
	_, ok := end.(*core.Abort)
	return ok
}

func calledAt(point *core.Point) (callees []form.Name) {
	for e := range flat.OperationsAt(point) {
		if call, ok := e.(*core.Call); ok {
			callees = append(callees, call.Func)
		}
	}
	return callees
}

// loopPoints finds the labels of the points that can lead back to themselves.
func loopPoints(f *core.Function) map[*core.Label]bool {
	points, next := pointsOf(f), map[*core.Label][]*core.Label{}
	for _, point := range points {
		_, end := flat.Open(point)
		core.EachExit(end, func(exit core.Expr) {
			if jump, ok := exit.(*core.Jump); ok {
				next[point.Label] = append(next[point.Label], jump.Label)
			}
		})
	}
	inLoop := map[*core.Label]bool{}
	for _, group := range graph.Components([]*core.Label{points[0].Label}, func(l *core.Label) []*core.Label { return next[l] }) {
		if graph.IsCycle(group, next[group[0]]) {
			for _, label := range group {
				inLoop[label] = true
			}
		}
	}
	return inLoop
}
