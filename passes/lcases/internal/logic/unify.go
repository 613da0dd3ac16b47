package logic

import (
	"slices"

	"albsc/lang/lcases"
)

// Unification makes two terms the same by linking unknowns to what they must be:
//
//	?a => ListOf(?a)s   with   Int => ?b     links ?a to Int, and ?b to ListOf(Int)s
//
// Each link goes on a trail, so that a failure or a trial can be undone. lcases adds three things to
// the textbook's algorithm. The unknown of an Int literal can become only Int or Real. A tuple type
// unifies with its product. And in T(A) the unknown may be the type function T: see apply.

// Unify makes two terms the same, if it can, and otherwise changes nothing. A tuple type and its
// product count as the same.
func (s *System) Unify(a, b *Term) bool { return s.unifyAll([]*Term{a}, []*Term{b}, loosely) }

// UnifyEach is Unify for several pairs, all or none.
func (s *System) UnifyEach(as, bs []*Term) bool { return s.unifyAll(as, bs, loosely) }

// Fits reports whether UnifyEach would succeed.
func (s *System) Fits(as, bs []*Term) bool {
	return s.Suppose(func() bool { return s.UnifyEach(as, bs) })
}

// Suppose undoes all that ask finds out, and gives its answer.
func (s *System) Suppose(ask func() bool) bool {
	defer s.undo(len(s.trail))
	return ask()
}

// Learnt gives the terms that something has been found out about since it was last called.
func (s *System) Learnt() []*Term {
	learnt := s.trail
	s.trail = nil
	return learnt
}

func (s *System) undo(mark int) {
	for _, t := range s.trail[mark:] {
		t.link = nil
	}
	s.trail = s.trail[:mark]
}

func (s *System) bind(t, to *Term) { t.link, s.trail = to, append(s.trail, t) }

// strictness says whether a tuple type differs from its product.
type strictness bool

const (
	exactly strictness = true
	loosely strictness = false
)

type unifier struct {
	*System
	strictness
	steps int
}

func (s *System) unifyAll(as, bs []*Term, how strictness) bool {
	mark := len(s.trail)
	ok := (&unifier{System: s, strictness: how}).all(as, bs)
	if !ok {
		s.undo(mark)
	}
	return ok
}

func (u *unifier) all(as, bs []*Term) bool { return slices.EqualFunc(as, bs, u.unify) }

func (u *unifier) unify(a, b *Term) bool {
	if u.steps++; u.steps > 10*lcases.MaxTypeSize {
		tooLarge()
	}
	a, b = a.Resolve(), b.Resolve()
	if saysLess(b, a) {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case a.Kind == Unknown:
		isNumber := b.Numeral || b.Is(lcases.Int) || b.Is(lcases.Real)
		if a.Numeral && !isNumber || occurs(a, b) {
			return false
		}
		u.bind(a, b)
		return true
	case a.Kind == Applied && b.Kind != Applied:
		return a.IsUnknown() && u.apply(a.Args[0], a.Args[1:], b)
	case a.Kind == Product && (b.Kind == Product || u.strictness == loosely):
		if !u.all(a.Args, u.Items(b)) {
			return false
		}
		if a.open && a.link == nil && !occurs(a, b) {
			u.bind(a, b)
		}
		return true
	}
	return a.Kind == b.Kind && a.Name == b.Name && a.number == b.number && u.all(a.Args, b.Args)
}

// saysLess reports whether a says less about its type than b, and so is the one to learn from the other.
func saysLess(a, b *Term) bool {
	rank := func(t *Term) int {
		switch {
		case t.Numeral:
			return 1
		case t.Kind == Unknown:
			return 0
		case t.Kind == Applied:
			return 2
		case t.open:
			return 3
		case t.Kind == Product:
			return 4
		}
		return 5
	}
	// Linking the younger unknown to the older keeps chains short.
	return rank(a) < rank(b) || rank(a) == rank(b) && a.number > b.number
}

// occurs reports whether t holds part, or a gap of a type function that t is inside.
func occurs(part, t *Term) (found bool) {
	gaps, functions := false, false
	Walk(func(inner *Term) {
		found, gaps, functions = found || inner == part, gaps || inner.Kind == Gap, functions || inner.Kind == Function
	}, t)
	return found || gaps && !functions
}

// apply finds a type function that gives t when it is applied to args. Several may: the first that
// a theorem is about wins, and otherwise the one that leaves out t's last arguments.
func (u *unifier) apply(head *Term, args []*Term, t *Term) bool {
	for _, written := range u.typeFunctions {
		name, _ := lcases.NameOf(written.Body)
		mayBeItsProduct := name == "" && u.TupleTypes[t.Name] != nil
		if written.Arity != len(args) || t.Kind == Named && name != t.Name && !mayBeItsProduct {
			continue
		}
		mark, function := len(u.trail), u.Term(written, Env{})
		if u.unify(fill(function.Args[0], args), t) && u.unify(head, function) {
			return true
		}
		u.undo(mark)
	}
	kept := len(t.Args) - len(args)
	if t.Kind != Named || kept < 0 {
		return false
	}
	body := Of(t.Name, slices.Clone(t.Args[:kept])...)
	for i := range args {
		body.Args = append(body.Args, &Term{Kind: Gap, number: i + 1})
	}
	return u.all(args, t.Args[kept:]) && u.unify(head, &Term{Kind: Function, number: len(args), Args: []*Term{body}})
}
