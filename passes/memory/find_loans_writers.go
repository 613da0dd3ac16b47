package memory

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
)

// writers is the set of the functions that may write to an array, a cell or a global.
type writers map[form.Name]bool

// findWriters goes through the call graph, callees first. Functions that call each other write alike.
func findWriters(p *core.Program, index *core.Index) writers {
	w := writers{}
	for _, group := range calls.All(p).Groups {
		found := false
		for _, name := range group {
			if f := index.Functions[name]; f != nil {
				found = found || w.writesWithin(f.Body, index)
			}
		}
		for _, name := range group {
			w[name] = found
		}
	}
	return w
}

func (w writers) writesWithin(root form.Node, index *core.Index) (found bool) {
	form.Walk(root, func(n form.Node) bool {
		found = found || w.writes(n, index)
		return !found
	})
	return found
}

// writes reports whether e itself may replace a reference in a slot, and so free what was there.
func (w writers) writes(e form.Node, index *core.Index) bool {
	switch e := e.(type) {
	case *core.Prim:
		return (e.Op == core.ArraySet || e.Op == core.CellSet) && index.IsCounted(index.TypeOf(e.Args[len(e.Args)-1]))
	case *core.SetGlobal:
		return index.IsCounted(index.Globals[e.Name].Type)
	case *core.Call:
		return w[e.Func]
	case *core.CallClosure:
		return true
	}
	return false
}
