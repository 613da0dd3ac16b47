// Package mono copies each polymorphic value once for each list of types that it is used at.
//
// It is a worklist algorithm. An instance gets its name as soon as a use asks for it, and its body
// later, which is how recursion ends. The definitions without type variables start the list:
//
//	twice : (T)Has_Addition ==> T => T = x => x + x
//	main = print_line(twice("ha"))
//
//	body of        has a use of              which is
//	main           twice at String           the new instance twice<String>
//	twice<String>  + at String, thrice       by the best theorem, the new instance %append<Char>
//	%append<Char>  %append at Char           %append<Char>, which has a name already
//
// Copying and choosing theorems cannot be separate passes: a theorem can be chosen only in a copy,
// where the types are known, and its proof is polymorphic code that must be copied in turn.
//
// This file has the worklist. bodies.go copies a body, and resolve.go says what each use in it becomes.
// That may take conditions.go, to prove a signature's conditions, or structure.go, where no theorem is written.
package mono

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// Limits on specialisation.
const (
	maxCopies = 50_000
	// maxGrowth is how often a value may lead to a copy of itself at a larger type.
	maxGrowth = 16
)

// instance is one copy of a definition.
type instance struct {
	of         form.Node // the definition, or nil if it is derived
	size       int       // of its types together
	predefined bool
	firstUse   use
}

// instanceKey tells which uses share a copy.
type instanceKey struct {
	of    form.Node
	types string     // their Key; for a derived function, after its name
	place source.Pos // only for a predefined value that can fail
}

type instantiator struct {
	*logic.System
	log        *source.Log
	predefined map[*lcases.Definition]bool
	failing    map[form.Name]bool // the predefined values that can stop the program
	names      core.Names
	instances  map[instanceKey]form.Name
	chosen     map[string]*logic.Rule // by the key of a goal
	copies     int                    // made so far
	result     []lcases.Part
	worklist   []func() // each gives a definition of the result its body
	current    use      // the one being resolved
}

// Program specialises p, and adds the values that it uses of the prelude. Those in failing can stop
// the program, so each use gets a copy that knows its place.
func Program(p, prelude *lcases.Program, failing map[form.Name]bool, log *source.Log) *lcases.Program {
	m := &instantiator{
		System: logic.NewSystem(p, prelude), log: log, failing: failing, predefined: map[*lcases.Definition]bool{},
		names: core.Names{}, instances: map[instanceKey]form.Name{}, chosen: map[string]*logic.Rule{},
	}
	form.Walk(prelude, func(n form.Node) bool {
		d, ok := n.(*lcases.Definition)
		if ok {
			m.predefined[d] = true
		}
		return !ok
	})
	var roots []*lcases.Definition
	for _, part := range p.Parts {
		switch d := part.(type) {
		case *lcases.TupleType, *lcases.OrType:
			m.result = append(m.result, d)
		case *lcases.Definition:
			if len(lcases.SchemeOf(d.Type).Vars) == 0 {
				roots = append(roots, d)
				m.instances[instanceKey{of: d}] = m.names.Fresh(d.Name)
			}
		}
	}
	for _, d := range roots {
		m.current = use{name: d.Name, span: d.Span()}
		m.attempt(func() {
			m.instantiate(d, logic.Env{}, m.instances[instanceKey{of: d}], &instance{of: d, firstUse: m.current})
		})
	}
	slices.Reverse(m.worklist) // so that errors are met in the order of the source
	for len(m.worklist) > 0 && log.Errors() == 0 {
		// Last in, first out: a type that grows without end is met before its copies multiply.
		next := m.worklist[len(m.worklist)-1]
		m.worklist = m.worklist[:len(m.worklist)-1]
		m.attempt(next)
	}
	return form.At(p.Span(), &lcases.Program{Parts: m.result})
}

// newInstance makes the instance for a new copy, unless the types keep growing. That is polymorphic
// recursion, as when f at T uses f at ListOf(T)s: the uses that led here pass ever smaller copies of f.
func (m *instantiator) newInstance(of form.Node, types []*logic.Term, predefined bool) *instance {
	fresh := &instance{of: of, size: logic.Walk(func(*logic.Term) {}, types...), predefined: predefined, firstUse: m.current}
	grown, size := 0, fresh.size // how many ever smaller copies led here, and the size of the last
	for outer := m.current.in; outer != nil && size > 0; outer = outer.firstUse.in {
		if outer.of == of && outer.size < size {
			grown, size = grown+1, outer.size
		}
	}
	if grown > maxGrowth {
		logic.Stop("a type grows without end through recursion, and is now %.60s", logic.TupleOf(types...))
	}
	m.copies++
	if m.copies > maxCopies {
		logic.Stop("the program needs more than %d specialised copies of its values", maxCopies)
	}
	return fresh
}

// instanceOf gives the name of the copy of d for the given types, and has it made if it is new.
func (m *instantiator) instanceOf(d *lcases.Definition, env logic.Env, types []*logic.Term) form.Name {
	key := instanceKey{of: d, types: m.Key(types...)}
	if m.needsPlace(d) {
		key.place = m.current.place
	}
	if m.instances[key] == "" {
		fresh := m.newInstance(d, types, m.predefined[d])
		m.instances[key] = m.nameFor(d.Name, types)
		m.instantiate(d, env, m.instances[key], fresh)
	}
	return m.instances[key]
}

// needsPlace reports whether d is a predefined value that can fail. All the proofs of a proposition
// have one name, so the name alone does not tell.
func (m *instantiator) needsPlace(d *lcases.Definition) bool {
	canFail := func(name form.Name) bool { return m.failing[name] }
	return m.predefined[d] && canFail(d.Name) && slices.ContainsFunc(lcases.Mentions(d), canFail)
}

var operatorNames = map[form.Name]form.Name{
	"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "raise", ";": "then", ";>": "use",
	"=": "equal", "!=": "unequal", "<": "less", ">": "greater", "<=": "at-most", ">=": "at-least",
}

func (m *instantiator) nameFor(name form.Name, types []*logic.Term) form.Name {
	if word := operatorNames[name]; word != "" {
		name = word
	}
	if len(types) > 0 {
		name += "<" + lcases.Mangle(m.allWritten(types)...) + ">"
	}
	return m.names.Fresh(name)
}

// instantiate proves the conditions of d at the types in env, and defines that instance of it.
func (m *instantiator) instantiate(d *lcases.Definition, env logic.Env, name form.Name, in *instance) {
	if d.Type == nil {
		logic.Stop("the proof has no type")
	}
	scheme := lcases.SchemeOf(d.Type)
	m.solve(m.Goals(scheme.Conditions, env))
	m.define(name, m.Term(scheme.Type, env), in, d.Place, func() lcases.Expr {
		return m.newCopier(nil, env, in).expr(d.Body)
	})
}

// define adds a definition to the result now, and its body later.
func (m *instantiator) define(name form.Name, t *logic.Term, in *instance, place source.Pos, body func() lcases.Expr) {
	span := in.firstUse.inProgram().span
	if !in.predefined {
		span = in.of.Span()
	}
	d := form.At(span, &lcases.Definition{Name: name, Place: place, Type: m.written(t)})
	m.result = append(m.result, d)
	m.worklist = append(m.worklist, func() {
		m.current = in.firstUse
		d.Body = form.At(span, body())
	})
}

// written turns a term into a type of the result.
func (m *instantiator) written(t *logic.Term) lcases.Type {
	return logic.Written(m.Share(t), lcases.EmptyVal)
}

func (m *instantiator) allWritten(terms []*logic.Term) (types []lcases.Type) {
	for _, t := range terms {
		types = append(types, m.written(t))
	}
	return types
}
