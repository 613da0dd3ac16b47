// Package scope has the symbol table that every front end resolves names with.
package scope

import (
	"iter"
	"slices"
)

// Stack says what each name means in the scopes that are open. The zero Stack has only the
// outermost scope.
//
// It keeps a stack of meanings for each name, instead of a map for each scope, so a look-up takes
// the same time however deep the scopes nest.
type Stack[Name comparable, Meaning any] struct {
	bindings map[Name][]binding[Meaning] // the innermost last
	names    []Name                      // in the order that they were bound
	starts   []int                       // where in names each inner scope starts
}

type binding[Meaning any] struct {
	meaning Meaning
	depth   int
}

// Enter opens a scope.
func (s *Stack[Name, Meaning]) Enter() { s.starts = append(s.starts, len(s.names)) }

// Leave closes the innermost scope, which uncovers the meanings that it shadowed.
func (s *Stack[Name, Meaning]) Leave() {
	start := s.starts[len(s.starts)-1]
	for _, name := range s.names[start:] {
		s.bindings[name] = s.bindings[name][:len(s.bindings[name])-1]
	}
	s.names, s.starts = s.names[:start], s.starts[:len(s.starts)-1]
}

// Depth is 0 in the outermost scope.
func (s *Stack[Name, Meaning]) Depth() int { return len(s.starts) }

// Bind gives name a meaning until the innermost scope closes.
func (s *Stack[Name, Meaning]) Bind(name Name, meaning Meaning) {
	if s.bindings == nil {
		s.bindings = map[Name][]binding[Meaning]{}
	}
	s.bindings[name] = append(s.bindings[name], binding[Meaning]{meaning, s.Depth()})
	s.names = append(s.names, name)
}

// Lookup gives what name means here.
func (s *Stack[Name, Meaning]) Lookup(name Name) (Meaning, bool) { return s.lookupFrom(0, name) }

// LookupInnermost is Lookup in the innermost scope alone.
func (s *Stack[Name, Meaning]) LookupInnermost(name Name) (Meaning, bool) {
	return s.lookupFrom(s.Depth(), name)
}

func (s *Stack[Name, Meaning]) lookupFrom(depth int, name Name) (meaning Meaning, ok bool) {
	if all := s.bindings[name]; len(all) > 0 && all[len(all)-1].depth >= depth {
		return all[len(all)-1].meaning, true
	}
	return meaning, false
}

// Meanings gives what name means here, and then each meaning that this shadows.
func (s *Stack[Name, Meaning]) Meanings(name Name) iter.Seq[Meaning] {
	return func(yield func(Meaning) bool) {
		for _, b := range slices.Backward(s.bindings[name]) {
			if !yield(b.meaning) {
				return
			}
		}
	}
}

// Names lists the names of the open scopes, the outermost first. The caller must not change it.
func (s *Stack[Name, Meaning]) Names() []Name { return s.names }
