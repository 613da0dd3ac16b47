package memory

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
)

// writers is the set of the functions that may write to an array, a cell or a global.
type writers map[form.Name]bool

func findWriters(p *core.Program, index *core.Index) writers {
	w := writers{}
	for _, group := range calls.All(p).Groups {
		found := false
		for _, name := range group {
			if f := index.Functions[name]; f != nil {
				form.Each(f.Body, func(e core.Expr) { found = found || w.writes(e, index) })
			}
		}
		for _, name := range group {
			w[name] = found
		}
	}
	return w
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

// steadiness finds the variables that were read from a slot, and that nothing is written before the
// last use of. The slot still holds such a reference, so it needs no count of its own.
type steadiness struct {
	*core.Index
	writers writers
	loops   map[*core.Label]bool
	// An era is a stretch of code without a write.
	era, eras int
	readIn    map[*core.Var]int
	partOf    map[*core.Var]*core.Var // for what was read from a slot, itself; and for its fields
	steady    map[*core.Var]bool
}

func (w writers) steadyReads(f *core.Function, index *core.Index) map[*core.Var]bool {
	s := steadiness{
		Index: index, writers: w, loops: core.Loops(f.Body),
		readIn: map[*core.Var]int{}, partOf: map[*core.Var]*core.Var{}, steady: map[*core.Var]bool{},
	}
	s.visit(f.Body)
	return s.steady
}

func (s *steadiness) newEra() {
	s.eras++
	s.era = s.eras
}

func (s *steadiness) visit(n form.Node) {
	switch n := n.(type) {
	case *core.Var:
		if read := s.partOf[n]; read != nil && s.readIn[read] != s.era {
			s.steady[read] = false
		}
		return
	case *core.If, *core.Match:
		s.branches(n.(core.Expr))
		return
	case *core.Let:
		s.let(n)
		return
	case *core.Point:
		if s.loops[n.Label] && s.writesWithin(n) {
			s.newEra() // a write later in the loop comes before the next round
		}
	case *core.Call:
		if s.writers[n.Func] {
			s.newEra() // it may write while it still has the arguments on loan
		}
	}
	form.EachChild(n, s.visit)
	if s.writers.writes(n, s.Index) {
		s.newEra()
	}
}

func (s *steadiness) writesWithin(root form.Node) (found bool) {
	form.Walk(root, func(n form.Node) bool {
		found = found || s.writers.writes(n, s.Index)
		return !found
	})
	return found
}

func (s *steadiness) branches(e core.Expr) {
	subject := core.Operands(e)[0]
	s.visit(subject)
	if match, ok := e.(*core.Match); ok {
		for _, arm := range match.Arms {
			s.takeParts(subject, arm.Fields)
		}
	}
	before, written := s.era, false
	for _, branch := range core.Tails(e) {
		s.visit(branch)
		written, s.era = written || s.era != before, before
	}
	if written {
		s.newEra()
	}
}

func (s *steadiness) takeParts(whole core.Expr, parts []*core.Var) {
	for _, part := range parts {
		if s.IsCounted(part.Type) {
			s.partOf[part] = s.partOf[whole.(*core.Var)]
		}
	}
}

func (s *steadiness) let(let *core.Let) {
	s.visit(let.Value)
	if get, ok := let.Value.(*core.Prim); ok && get.Op == core.BufferGet {
		s.takeParts(get.Args[0], let.Vars)
	} else if lends(let.Value) {
		v := let.Vars[0]
		s.readIn[v], s.partOf[v], s.steady[v] = s.era, v, true
	}
}
