package memory

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// steadiness finds the steady reads: those of a cell, an array or a global with no write between the
// read and the last use of its value. The slot still holds that reference, so it needs no count.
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
