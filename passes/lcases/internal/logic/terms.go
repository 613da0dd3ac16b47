// Package logic is what inference and specialisation share: types with unknowns in them, their
// unification, and the search for the theorem that proves a claim.
package logic

import (
	"fmt"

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

// Problem is what a System panics with when it meets a limit, or a type that makes no sense.
type Problem string

// Catch runs work, and gives the Problem that stopped it, if any.
func Catch(work func()) (problem Problem) {
	defer func() {
		r := recover()
		if p, ok := r.(Problem); ok {
			problem = p
		} else if r != nil {
			panic(r)
		}
	}()
	work()
	return ""
}

// Stop panics with a Problem.
func Stop(format string, args ...any) { panic(Problem(fmt.Sprintf(format, args...))) }

func tooLarge() { Stop("a type here has more than %d parts, or grows without end", lcases.MaxTypeSize) }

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

// Walk visits the parts of the terms that are not inside plain ones, and says how many there are in all.
func Walk(visit func(*Term), terms ...*Term) (size int) {
	var walk func(*Term)
	walk = func(t *Term) {
		if size++; size > lcases.MaxTypeSize {
			tooLarge()
		}
		t = t.Resolve()
		if visit(t); t.plain {
			size += t.shared.size - 1
			return
		}
		for _, arg := range t.Args {
			walk(arg)
		}
	}
	for _, t := range terms {
		walk(t)
	}
	return size
}

// Survey says what is still undetermined in some terms.
type Survey struct {
	Unknowns, Numerals []*Term
	Rigid              bool
}

// Look surveys terms.
func Look(terms ...*Term) (found Survey) {
	Walk(func(t *Term) {
		switch {
		case t.Numeral:
			found.Numerals = append(found.Numerals, t)
		case t.Kind == Unknown:
			found.Unknowns = append(found.Unknowns, t)
		case t.Kind == Rigid:
			found.Rigid = true
		}
	}, terms...)
	return found
}

// Known reports whether no unknown was found.
func (s Survey) Known() bool { return len(s.Unknowns)+len(s.Numerals) == 0 }

// Written turns a term back into a type. An unknown is given the name unknown, or Int if a numeral.
func Written(t *Term, unknown form.Name) lcases.Type {
	Walk(func(*Term) {}, t) // refuses a type that is too large to write out
	return written(t, unknown)
}

func written(t *Term, unknown form.Name) lcases.Type {
	if t = t.Resolve(); t.shared != nil {
		return t.shared.written
	}
	args := make([]lcases.Type, len(t.Args))
	for i, arg := range t.Args {
		args[i] = written(arg, unknown)
	}
	switch t.Kind {
	case Unknown:
		if t.Numeral {
			return lcases.Named(lcases.Int)
		}
		return lcases.Named(unknown)
	case Product:
		return &lcases.Product{Items: args}
	case Arrow:
		return &lcases.Arrow{Input: args[0], Output: args[1]}
	case Applied:
		if head := t.Args[0].Resolve(); head.Kind == Rigid {
			return lcases.Named(head.Name, args[1:]...)
		}
		return args[0]
	case Function:
		return &lcases.TypeFunction{Arity: t.number, Body: args[0]}
	case Gap:
		return &lcases.Gap{Number: t.number}
	}
	return lcases.Named(t.Name, args...)
}

func (t *Term) String() string { return lcases.Notation(Written(t, "?")) }
