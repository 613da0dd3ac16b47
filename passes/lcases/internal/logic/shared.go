package logic

import (
	"encoding/binary"

	"albsc/lang/lcases"
)

// shared is what is known once about all the terms that are the same.
type shared struct {
	id, size int
	term     *Term
	written  lcases.Type
}

// Share gives the one term that stands for all those equal to t. Asking about that term, or about
// one built on it, does not look inside it again. An unknown in t is of no interest, and so counts
// as EmptyVal.
func (s *System) Share(t *Term) *Term {
	Walk(func(*Term) {}, t) // refuses a type that is too large
	return s.share(t).term
}

func (s *System) share(t *Term) *shared {
	if t = t.Resolve(); t.shared != nil {
		return t.shared
	}
	if t.Kind == Unknown || t.Kind == Applied && t.IsUnknown() {
		t = Of(lcases.EmptyVal)
	}
	term, size := &Term{Kind: t.Kind, Name: t.Name, number: t.number, plain: t.Kind != Rigid && t.Kind != Gap}, 1
	key := append([]byte(t.Name), 0, byte(t.Kind), byte(t.number))
	for _, arg := range t.Args {
		part := s.share(arg)
		term.plain = term.plain && part.term.plain
		term.Args, size, key = append(term.Args, part.term), size+part.size, binary.AppendUvarint(key, uint64(part.id))
	}
	if size > lcases.MaxTypeSize {
		tooLarge()
	}
	if s.terms[string(key)] == nil {
		term.shared = &shared{id: len(s.terms), size: size, term: term, written: written(term, "")}
		s.terms[string(key)] = term.shared
	}
	return s.terms[string(key)]
}

// Key is the same for two lists of known terms just if they are the same.
func (s *System) Key(terms ...*Term) string {
	var key []byte
	for _, t := range terms {
		key = binary.AppendUvarint(key, uint64(s.Share(t).shared.id))
	}
	return string(key)
}

// GoalKey is Key for a goal.
func (s *System) GoalKey(g Goal) string { return string(g.Name) + "\x00" + s.Key(g.Args...) }
