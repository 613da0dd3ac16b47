// Package infer finds the types in an lcases program, and writes down what they decide.
//
// Every definition has a signature, so each is checked by itself, in three phases.
//
//  1. Walk the body (expressions.go). Each type that is not known yet is an unknown, and each rule
//     unifies types. A decision that cannot be made yet becomes a constraint: how a call is read
//     (calls.go), whose field a name is (fields.go), what a claim says about its types (claims.go).
//  2. Solve the constraints (constraints.go). Each is tried again when one of its unknowns is
//     learnt. When all are stuck, a default (defaults.go) gets one going.
//  3. Build the result. Each rule has returned a function that makes the typed form of its
//     expression, which can run now that the unknowns are known.
//
// Take print(1 + half), where half is a Real:
//
//	walk   print : ?t => IO, if (?t)Has_String_Repr          waits for ?t
//	       1 : ?n, a number;  (?n)And(Real)Add_To(?r)        waits for ?n and ?r
//	       the call: is ?r the whole of ?t, or its first item?  waits for ?r
//	solve  all are stuck, so by default ?n = Int
//	       the one theorem for Int and Real gives ?r = Real
//	       that wakes the call, which gives ?t = Real
//	build  (apply (needs (global print Real) ...) (apply (needs (global + Int Real Real) ...) 1 ...))
package infer

import (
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
	signatures := map[form.Name]lcases.Type{}
	check := func(d *lcases.Definition) (typed *lcases.Definition, inferred []*lcases.Claim) {
		in := &inferrer{
			System: system, log: log, signatures: signatures, at: d.Span(), inPrelude: len(prelude.Parts) == 0,
			vars: map[*lcases.Var]binding{}, solver: solver{waitingFor: map[*logic.Term][]*constraint{}},
		}
		if problem := logic.Catch(func() { d = in.definition(d) }); problem != "" {
			in.errorf(in.at, "%s", problem)
		}
		if in.failed {
			return d, nil
		}
		return d, in.inferred
	}
	typed := map[*lcases.Definition]*lcases.Definition{}
	for _, d := range calleesFirst(p, system.Index) {
		var inferred []*lcases.Claim
		typed[d], inferred = check(d)
		if t := logic.WithConditions(d.Type, inferred); len(lcases.SchemeOf(t).Conditions) <= maxInherited {
			signatures[d.Name] = t
		}
	}
	return form.MapChildren(p, func(part form.Node) form.Node {
		switch d := part.(type) {
		case *lcases.Definition:
			return typed[d]
		case *lcases.Theorem:
			proof, _ := check(d.Proof)
			return &lcases.Theorem{Given: d.Given, Claim: d.Claim, Proof: proof}
		}
		return part
	})
}

// calleesFirst orders the definitions so that callers see the conditions inferred for what they call.
func calleesFirst(p *lcases.Program, index *lcases.Index) (ordered []*lcases.Definition) {
	var definitions []*lcases.Definition
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok {
			definitions = append(definitions, d)
		}
	}
	callees := func(d *lcases.Definition) (used []*lcases.Definition) {
		form.Each(d, func(g *lcases.Global) {
			if callee := index.Definitions[g.Name]; callee != nil && !callee.Span().IsZero() {
				used = append(used, callee)
			}
		})
		return used
	}
	for _, group := range graph.Components(definitions, callees) {
		ordered = append(ordered, group...)
	}
	return ordered
}

// inferrer checks one top-level definition.
type inferrer struct {
	*logic.System
	solver
	log        *source.Log
	inPrelude  bool
	signatures map[form.Name]lcases.Type // of the definitions checked so far, with their inferred conditions
	vars       map[*lcases.Var]binding
	at         source.Span // where a logic.Problem is reported
	failed     bool
	claims     []*claim
	inferred   []*lcases.Claim // the conditions that the definition turns out to have
	hidden     int             // how many hidden type variables those have
}

// binding is the type of a variable, or the scheme of one that is defined with a signature.
type binding struct {
	term   *logic.Term
	scheme *lcases.Scheme
	scope  *scope
}

// scope is what an expression sees beside variables.
type scope struct {
	types  logic.Env    // the type variables of the signatures around it
	givens []logic.Goal // and their conditions
	change *change
	// inPolymorphicLocal says that a claim about variables is a condition of a value under a where.
	inPolymorphicLocal bool
}

// builder makes the typed form of an expression, once its types are known.
type builder func() lcases.Expr

func buildAll(parts []builder) []lcases.Expr {
	exprs := make([]lcases.Expr, len(parts))
	for i, part := range parts {
		exprs[i] = part()
	}
	return exprs
}

func (in *inferrer) definition(d *lcases.Definition) *lcases.Definition {
	build := in.checkAgainst(d.Type, d.Body, scope{types: logic.Env{}})
	in.solve()
	if in.closeClaims(); in.failed {
		build = in.knownClaims
	}
	in.at = d.Span()
	return form.At(d.Span(), &lcases.Definition{Name: d.Name, Place: d.Place, Type: d.Type, Body: build()})
}

// knownClaims stands in for a body that has an error, so that its claims can be searched for more.
func (in *inferrer) knownClaims() lcases.Expr {
	uses := &lcases.Tuple{}
	for _, c := range in.claims {
		if !c.closed && logic.Look(c.Args...).Known() {
			uses.Items = append(uses.Items, in.needing(&lcases.Global{Name: c.user}, []*claim{c}))
		}
	}
	return uses
}

// checkAgainst checks a body against its signature, whose variables are rigid: the caller picks
// them, so they unify with nothing but themselves.
func (in *inferrer) checkAgainst(signature lcases.Type, body lcases.Expr, sc scope) builder {
	scheme := lcases.SchemeOf(signature)
	if len(scheme.Vars) > 0 {
		sc.types = maps.Clone(sc.types)
	}
	for _, name := range scheme.Vars {
		sc.types[name] = &logic.Term{Kind: logic.Rigid, Name: name}
	}
	sc.givens = append(in.Goals(scheme.Conditions, sc.types), sc.givens...)
	return in.check(body, in.Term(scheme.Type, sc.types), &sc)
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
	ok := in.Unify(got, want)
	if !ok {
		in.failed = true
		logic.ReportMismatch(in.log, at, got, want)
	}
	return ok
}

func (in *inferrer) errorf(at source.Span, format string, args ...any) *source.Diagnostic {
	in.failed = true
	return in.log.Errorf(at, format, args...)
}
