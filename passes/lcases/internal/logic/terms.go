// Package logic is what inference and specialisation share: types with unknowns in them, their
// unification, and the search for the theorem that proves a claim.
package logic

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// Kind tells the kinds of Term apart.
type Kind uint8

// The kinds of Term, and their Args.
const (
	Unknown  Kind = iota
	Rigid         // a type variable, inside the definition that is polymorphic in it
	Named         // the arguments
	Product       // the items
	Arrow         // the input and the output
	Applied       // an unknown or rigid type function, and its arguments
	Function      // a type function: its body
	Gap
)

// Term is a type being worked out. Look at one only through Resolve.
type Term struct {
	Kind Kind
	Name form.Name
	Args []*Term
	// Numeral marks an unknown that an Int literal has: it can become only Int or Real.
	Numeral bool
	// open marks the product of a tuple expression, which takes the name of a tuple type that it meets.
	open   bool
	number int // a Function's arity, a Gap's number, or an Unknown's age
	link   *Term
	shared *shared
	// plain marks a shared term without variables or gaps, which no walk needs to enter.
	plain bool
}

// Env gives type variables their meanings.
type Env map[form.Name]*Term

// Fresh makes an unknown.
func (s *System) Fresh() *Term {
	s.unknowns++
	return &Term{number: s.unknowns}
}

// Of makes the term for a named type.
func Of(name form.Name, args ...*Term) *Term { return &Term{Kind: Named, Name: name, Args: args} }

// ArrowOf makes the type of a function.
func ArrowOf(input, output *Term) *Term { return &Term{Kind: Arrow, Args: []*Term{input, output}} }

// TupleOf makes the type of values written side by side: the type itself if there is one.
func TupleOf(items ...*Term) *Term {
	if len(items) == 1 {
		return items[0]
	}
	return &Term{Kind: Product, Args: items, open: true}
}

// Term turns a written type into a term. A variable that env lacks is added to it as an unknown.
func (s *System) Term(t lcases.Type, env Env) *Term {
	switch t := t.(type) {
	case *lcases.Product:
		return &Term{Kind: Product, Args: s.Terms(t.Items, env)}
	case *lcases.Arrow:
		return ArrowOf(s.Term(t.Input, env), s.Term(t.Output, env))
	case *lcases.TypeFunction:
		return &Term{Kind: Function, number: t.Arity, Args: []*Term{s.Term(t.Body, env)}}
	case *lcases.Gap:
		return &Term{Kind: Gap, number: t.Number}
	}
	name, args := lcases.NameOf(t)
	if !lcases.IsVariable(name) {
		if arity, ok := s.Arity(name); !ok || arity != len(args) {
			Stop("%s is not a declared type with the right number of arguments", form.Brief(t))
		}
		return Of(name, s.Terms(args, env)...)
	}
	if env[name] == nil {
		env[name] = s.Fresh()
	}
	if len(args) == 0 {
		return env[name]
	}
	return &Term{Kind: Applied, Args: append([]*Term{env[name]}, s.Terms(args, env)...)}
}

// Terms is Term for several types.
func (s *System) Terms(types []lcases.Type, env Env) []*Term {
	terms := make([]*Term, len(types))
	for i, t := range types {
		terms[i] = s.Term(t, env)
	}
	return terms
}

// With returns env, which it changes, with each of names meaning the term beside it.
func (env Env) With(names []form.Name, terms []*Term) Env {
	if len(names) != len(terms) {
		Stop("%d types are given for the %d variables %v", len(terms), len(names), names)
	}
	for i, name := range names {
		env[name] = terms[i]
	}
	return env
}

// Resolve gives what t is now known to be.
func (t *Term) Resolve() *Term {
	for t.link != nil {
		t = t.link
	}
	if t.Kind != Applied {
		return t
	}
	switch head := t.Args[0].Resolve(); head.Kind {
	case Unknown, Rigid:
		return t
	case Function:
		return fill(head.Args[0], t.Args[1:]).Resolve()
	default:
		return head // the unknown was of no interest, and so became a type that ignores its arguments
	}
}

func fill(body *Term, args []*Term) *Term {
	if body.Kind == Gap && body.number >= 1 && body.number <= len(args) {
		return args[body.number-1]
	}
	if body.Kind == Function || len(body.Args) == 0 || body.plain {
		return body
	}
	filled := &Term{Kind: body.Kind, Name: body.Name, Args: make([]*Term, len(body.Args))}
	for i, arg := range body.Args {
		filled.Args[i] = fill(arg, args)
	}
	return filled
}

// IsUnknown reports whether nothing is known of t's outermost form, not even that it is a number.
func (t *Term) IsUnknown() bool {
	t = t.Resolve()
	return t.Kind == Unknown && !t.Numeral || t.Kind == Applied && t.Args[0].IsUnknown()
}

// Is reports whether t is known to be the type of that name.
func (t *Term) Is(name form.Name) bool { t = t.Resolve(); return t.Kind == Named && t.Name == name }

// Items gives the types of the items of a tuple, and nil for any other type.
func (s *System) Items(t *Term) []*Term {
	if t = t.Resolve(); t.Kind == Product {
		return t.Args
	}
	if d := s.TupleTypes[t.Name]; d != nil && t.Kind == Named {
		return s.Terms(d.Product().Items, Env{}.With(d.Params, t.Args))
	}
	return nil
}

// Payload gives the type of what a case holds in the or-type t, and nil if it holds nothing.
func (s *System) Payload(t *Term, c *lcases.Case) *Term {
	if c.Payload == nil {
		return nil
	}
	return s.Term(c.Payload, Env{}.With(s.Owners[c.Name].Params, t.Resolve().Args))
}
