// Package infer checks the types of an lcases program, and writes down what it found out.
//
// Every definition has a signature, so each is checked by itself. Checking an expression gives back
// a function that builds its typed form; that runs last, when all the unknowns are known. Whatever
// depends on a type that is not known yet waits as a task: how a call is to be read, which field a
// name means, which theorem an operator uses. See tasks.go.
package infer

import (
	"fmt"
	"maps"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/graph"
	"albsc/passes/lcases/internal/logic"
)

// maxInherited keeps the inferred conditions that callers take over from doubling at each level.
// Those beyond it are still proven, when the definition is specialised.
const maxInherited = 32

// Program infers the types in p. The prelude is already typed; it is empty if p is the prelude.
func Program(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	system := logic.NewSystem(p, prelude)
	var definitions []*lcases.Definition
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok {
			definitions = append(definitions, d)
		}
	}
	typed := map[*lcases.Definition]*lcases.Definition{}
	types := map[form.Name]lcases.Type{}
	check := func(d *lcases.Definition) *lcases.Definition {
		in := &inferrer{
			System: system, log: log, types: types, at: d.Span(), inPrelude: len(prelude.Parts) == 0,
			vars: map[*lcases.Var]binding{}, agenda: agenda{waiting: map[*logic.Term][]*task{}},
		}
		if problem := logic.Catch(func() { d = in.definition(d) }); problem != "" {
			log.Errorf(in.at, "%s", problem)
		}
		return d
	}
	// Callees go first, so that their callers see the conditions inferred for them.
	for _, group := range graph.Components(definitions, func(d *lcases.Definition) (used []*lcases.Definition) {
		form.Each(d, func(g *lcases.Global) {
			if callee := system.Definitions[g.Name]; callee != nil && !callee.Span().IsZero() {
				used = append(used, callee)
			}
		})
		return used
	}) {
		for _, d := range group {
			if typed[d] = check(d); len(lcases.SchemeOf(typed[d].Type).Conditions) <= maxInherited {
				types[d.Name] = typed[d].Type
			}
		}
	}
	return form.MapChildren(p, func(part form.Node) form.Node {
		if d, ok := part.(*lcases.Definition); ok {
			return typed[d]
		}
		if theorem, ok := part.(*lcases.Theorem); ok {
			return &lcases.Theorem{Given: theorem.Given, Claim: theorem.Claim, Proof: check(theorem.Proof)}
		}
		return part
	})
}

// inferrer checks one top-level definition.
type inferrer struct {
	*logic.System
	log       *source.Log
	inPrelude bool
	types     map[form.Name]lcases.Type // of the definitions checked so far
	vars      map[*lcases.Var]binding
	at        source.Span // where a logic.Problem is reported
	failed    bool
	claims    []*claim
	hidden    int
	agenda
}

// binding is the type of a variable, or the scheme of one that is defined with a signature.
type binding struct {
	term   *logic.Term
	scheme *lcases.Scheme
	scope  *scope
}

// scope is what an expression sees beside variables.
type scope struct {
	types  logic.Env // the rigid type variables
	givens []logic.Goal
	// inferred collects the conditions that the nearest polymorphic definition turns out to have.
	inferred *[]logic.Goal
	change   *change
}

// built makes the typed form of an expression, once its types are known.
type built func() lcases.Expr

func (in *inferrer) errorf(at source.Span, format string, args ...any) *source.Diagnostic {
	in.failed = true
	return in.log.Errorf(at, format, args...)
}

func (in *inferrer) definition(d *lcases.Definition) *lcases.Definition {
	if d.Type == nil {
		logic.Stop("this proof has no type")
	}
	typeOf, body := in.signed(d.Type, d.Body, &scope{types: logic.Env{}, inferred: new([]logic.Goal)})
	in.settle()
	in.closeClaims()
	if in.failed {
		return d
	}
	in.at = d.Span()
	return form.At(d.Span(), &lcases.Definition{Name: d.Name, Place: d.Place, Type: typeOf(), Body: body()})
}

// signed checks a body against its signature. The type that it builds has the inferred conditions too.
func (in *inferrer) signed(signature lcases.Type, body lcases.Expr, outer *scope) (func() lcases.Type, built) {
	scheme, inner := lcases.SchemeOf(signature), *outer
	if len(scheme.Vars) > 0 {
		inner.types, inner.inferred = maps.Clone(outer.types), new([]logic.Goal)
	}
	for _, name := range scheme.Vars {
		inner.types[name] = &logic.Term{Kind: logic.Rigid, Name: name}
	}
	givens := in.Goals(scheme.Conditions, inner.types)
	inner.givens = append(givens, outer.givens...)
	return func() lcases.Type {
		if len(scheme.Vars) == 0 {
			return signature
		}
		whole, seen := &lcases.Scheme{Vars: scheme.Vars, Type: scheme.Type}, map[string]bool{}
		for _, g := range append(givens[:len(givens):len(givens)], *inner.inferred...) {
			if !seen[in.GoalKey(g)] {
				seen[in.GoalKey(g)] = true
				whole.Conditions = append(whole.Conditions, g.Claim())
			}
		}
		return whole
	}, in.check(body, in.Term(scheme.Type, inner.types), &inner)
}

// hide names an unknown that only the conditions of a polymorphic definition can decide.
func (in *inferrer) hide(unknown *logic.Term) {
	in.hidden++
	in.Unify(unknown, &logic.Term{Kind: logic.Rigid, Name: form.Name(fmt.Sprint("H", in.hidden))})
}

// written gives the final form of a type. One that nothing cares about may as well be EmptyVal.
func written(t *logic.Term) lcases.Type { return logic.Written(t, lcases.EmptyVal) }

func writtenAll(terms []*logic.Term) []lcases.Type {
	var types []lcases.Type
	for _, t := range terms {
		types = append(types, written(t))
	}
	return types
}

func buildAll(parts []built) []lcases.Expr {
	exprs := make([]lcases.Expr, len(parts))
	for i, part := range parts {
		exprs[i] = part()
	}
	return exprs
}

func (in *inferrer) fresh(n int) []*logic.Term {
	terms := make([]*logic.Term, n)
	for i := range terms {
		terms[i] = in.Fresh()
	}
	return terms
}

// agree requires that what stands at a span, and has the type got, has the type want.
func (in *inferrer) agree(at source.Span, got, want *logic.Term) bool {
	if in.Unify(got, want) {
		return true
	}
	d := in.errorf(at, "expected %s, but this is %s", want, got)
	got, want = got.Resolve(), want.Resolve()
	switch {
	case got.String() == want.String():
		d.WithHint("a type of the program hides a predefined one of the same name")
	case got.Is(lcases.Int) && want.Is(lcases.Real):
		d.WithHint("only a literal becomes a Real by itself; multiply by 1.0")
	case got.Is(lcases.Real) && want.Is(lcases.Int):
		d.WithHint("div divides whole numbers, and round, floor, ceiling and truncate make an Int of a Real")
	case got.Kind == logic.Unknown && !got.Numeral || want.Kind == logic.Unknown && !want.Numeral:
		d.WithHint("a type cannot be a part of itself")
	case got.Kind == logic.Rigid || want.Kind == logic.Rigid:
		d.WithHint("a type variable stands for any type that the caller picks")
	case got.Kind == logic.Arrow && want.Kind != logic.Arrow:
		d.WithHint("an argument may be missing")
	case got.Is(lcases.FromIO) && !want.Is(lcases.FromIO):
		d.WithHint("to use what an action gives, write action ;> result => ...")
	}
	return false
}
