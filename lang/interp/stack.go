package interp

import (
	"iter"
	"slices"

	"albsc/lang/source"
)

// Stack is the calls that were under way when a run was stopped.
type Stack struct {
	sites []site
	at    address
	calls []address
}

func (m *machine) callStack() *Stack { return &Stack{m.sites, m.at, m.calls} }

// Spans gives the span of the code that was running, and then that of each call that was waiting,
// innermost first. A nil Stack has none.
func (s *Stack) Spans() iter.Seq[source.Span] {
	return func(yield func(source.Span) bool) {
		if s == nil || !yield(s.sites[s.at].span) {
			return
		}
		for _, next := range slices.Backward(s.calls) {
			if !yield(s.sites[next-1].span) {
				return
			}
		}
	}
}
