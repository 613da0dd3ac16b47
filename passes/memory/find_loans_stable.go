package memory

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// stableReads finds the reads of a cell, an array or a mutable global with no write between the
// read and the last use of its value, or of any part of that. The slot then still holds the reference.
//
// It walks f in the order of execution, and gives memory a new version number at every write. A read
// is stable if all its uses see the version that it saw:
//
//	(let (a.1 ...) (cell-get c.1))   version 0
//	(let (b.1 ...) (cell-get d.1))   version 0
//	(do (call look a.1))             version 0: a.1 is stable
//	(do (cell-set e.1 ...))          version 1 begins, and e.1 might be d.1
//	(call look b.1)                  version 1: b.1 is not
func stableReads(f *core.Function, index *core.Index, w writers) map[*core.Var]bool {
	s := stability{
		Index: index, writers: w, loops: core.Loops(f.Body),
		readAt: map[*core.Var]int{}, partOf: map[*core.Var]*core.Var{}, stable: map[*core.Var]bool{},
	}
	s.visit(f.Body)
	return s.stable
}

type stability struct {
	*core.Index
	writers         writers
	loops           map[*core.Label]bool
	version, latest int
	readAt          map[*core.Var]int       // the version that each read saw
	partOf          map[*core.Var]*core.Var // the read that a variable is, or is a part of
	stable          map[*core.Var]bool
}

func (s *stability) newVersion() {
	s.latest++
	s.version = s.latest
}

func (s *stability) visit(n form.Node) {
	switch n := n.(type) {
	case *core.Var:
		if read := s.partOf[n]; read != nil && s.readAt[read] != s.version {
			s.stable[read] = false
		}
		return
	case *core.If, *core.Match:
		s.branches(n.(core.Expr))
		return
	case *core.Let:
		s.visit(n.Value)
		if holder, vars, mutable := s.Holder(n); mutable {
			s.readAt[vars[0]], s.partOf[vars[0]], s.stable[vars[0]] = s.version, vars[0], true
		} else if whole, ok := holder.(*core.Var); ok {
			s.takeParts(whole, vars)
		}
		return
	case *core.Point:
		if s.loops[n.Label] && s.writers.writesWithin(n, s.Index) {
			s.newVersion() // a write later in the loop comes before the next round
		}
	case *core.Call:
		if s.writers[n.Func] {
			s.newVersion() // it may write while it still has the arguments on loan
		}
	}
	form.EachChild(n, s.visit)
	if s.writers.writes(n, s.Index) {
		s.newVersion()
	}
}

// branches starts each branch at the same version, and goes on with a new one if any of them wrote.
func (s *stability) branches(e core.Expr) {
	s.visit(core.Operands(e)[0])
	if match, ok := e.(*core.Match); ok {
		for _, arm := range match.Arms {
			s.takeParts(match.Value.(*core.Var), arm.Fields)
		}
	}
	before, written := s.version, false
	for _, branch := range core.Tails(e) {
		s.visit(branch)
		written, s.version = written || s.version != before, before
	}
	if written {
		s.newVersion()
	}
}

func (s *stability) takeParts(whole *core.Var, parts []*core.Var) {
	for _, part := range s.CountedVars(core.Uses(parts)...) {
		s.partOf[part] = s.partOf[whole]
	}
}
