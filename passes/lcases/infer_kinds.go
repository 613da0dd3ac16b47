package lcases

import (
	"maps"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// InferKinds tells types from type functions.
var InferKinds = pass.NewChecking(pass.Info{
	Name: "infer-kinds", From: lcases.Resolved, To: lcases.Kinded, Recovers: true,
	Summary: "Check that each type has its arguments, and list the variables of each signature",
	Purpose: `
A kind says how many arguments a type still takes: none for Int, one for Possibly(). A variable has
the kind that it is used at, and a for-all lists it where it first appears:

    A => T(A)            =>  (for-all (A T) () (=> A (type T A)))
    (Possibly())Has_Use  =>  (claim []Has_Use (type-function 1 (type Possibly[] (gap 1))))

Z, R and C become Int, Real and Char, except where the signature shows that they are variables.`,
	Example: pass.Lcases(`
lift : (T)Has_A_Wrapper ==> A => T(A)
  = x => wrap(x)

seven : Possibly(Z)
  = lift(7)

main : IO
  = print(seven)`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return inferKinds(p, lcases.Prelude(), log)
})

type kindChecker struct {
	log   *source.Log
	heads map[lcases.Head]lcases.Part
	kinds map[lcases.Part][]int // of each declaration's parameters
}

// typeScope says what the single letters in a type mean.
type typeScope struct {
	kinds map[form.Name]int // the variables in scope
	// fresh, unless nil, collects the variables that are met for the first time.
	fresh *[]form.Name
	// allVariables says that Z, R and C are variables too.
	allVariables bool
}

// letterTypes are the nicknames that are spelled like variables.
var letterTypes = map[form.Name]form.Name{"Z": lcases.Int, "R": lcases.Real, "C": lcases.Char}

// open makes the scope in which the signature t may bring in variables. If t has a condition, or a
// letter other than Z, R and C, it is polymorphic, and then those three are variables as well.
func (s typeScope) open(t lcases.Type) typeScope {
	hasVariable := slices.ContainsFunc(lcases.Variables(t), func(name form.Name) bool { return letterTypes[name] == "" })
	inner := typeScope{map[form.Name]int{}, new([]form.Name), hasVariable || len(lcases.SchemeOf(t).Conditions) > 0}
	maps.Copy(inner.kinds, s.kinds)
	return inner
}

func inferKinds(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	k := kindChecker{log, lcases.Heads(prelude, p), map[lcases.Part][]int{}}
	checked := &lcases.Program{}
	for _, part := range p.Parts {
		if result := k.part(part); result != nil {
			checked.Parts = append(checked.Parts, form.At(part.Span(), result))
		}
	}
	return form.At(p.Span(), checked)
}

func (k kindChecker) part(part lcases.Part) lcases.Part {
	s := k.scopeOf(part)
	switch d := part.(type) {
	case *lcases.Definition:
		return k.signatures(d, s).(lcases.Part)
	case *lcases.Theorem:
		return k.theorem(d)
	case *lcases.Renaming:
		return &lcases.Renaming{Name: d.Name, Params: d.Params, Claims: k.claims(d.Claims, s)}
	case *lcases.Proposition:
		s = s.open(d.Type)
	}
	return rewriteTypes(part, func(t lcases.Type) lcases.Type { return k.check(t, 0, s) })
}

// signatures checks those of the definitions in n. Each one's variables are in scope in its body.
func (k kindChecker) signatures(n form.Node, s typeScope) form.Node {
	if d, ok := n.(*lcases.Definition); ok {
		written := lcases.SchemeOf(d.Type)
		s, d = s.open(d.Type), form.Copy(d)
		scheme := &lcases.Scheme{Type: k.check(written.Type, 0, s), Conditions: k.claims(written.Conditions, s)}
		if scheme.Vars = *s.fresh; len(scheme.Vars)+len(scheme.Conditions) > 0 {
			d.Type = lcases.Written(d.Type.Span(), scheme)
		} else {
			d.Type = scheme.Type
		}
		n = d
	}
	return form.MapChildren(n, func(child form.Node) form.Node { return k.signatures(child, s) })
}

func (k kindChecker) theorem(d *lcases.Theorem) lcases.Part {
	s := typeScope{map[form.Name]int{}, new([]form.Name), true}
	proven, given := k.claims([]*lcases.Claim{d.Claim}, s), k.claims(d.Given, s)
	if len(proven) == 0 {
		return nil
	}
	// The proof also sees the variables that the proposition's value has of its own.
	if proposition := k.propositionOf(d.Claim); proposition != nil {
		quiet, value := kindChecker{&source.Log{}, k.heads, k.kinds}, k.scopeOf(proposition).open(proposition.Type)
		quiet.check(proposition.Type, 0, value)
		for _, name := range *value.fresh {
			if _, taken := s.kinds[name]; !taken {
				s.kinds[name] = value.kinds[name]
			}
		}
	}
	body := k.signatures(d.Proof.Body, s).(lcases.Expr)
	proof := form.At(d.Proof.Span(), &lcases.Definition{Name: d.Proof.Name, Place: d.Proof.Place, Body: body})
	return &lcases.Theorem{Given: given, Claim: proven[0], Proof: proof}
}

// propositionOf follows renamings to a proposition, and gives up on those that go round in a circle.
func (k kindChecker) propositionOf(claim *lcases.Claim) *lcases.Proposition {
	for range len(k.heads) {
		declaration := k.heads[lcases.Head{Name: claim.Name, IsProposition: true}]
		renaming, ok := declaration.(*lcases.Renaming)
		if !ok || len(renaming.Claims) == 0 {
			proposition, _ := declaration.(*lcases.Proposition)
			return proposition
		}
		claim = renaming.Claims[0]
	}
	return nil
}

func (k kindChecker) scopeOf(declaration lcases.Part) typeScope {
	_, params, _ := lcases.Declares(declaration)
	s := typeScope{kinds: map[form.Name]int{}}
	for i, kind := range k.kindsOf(declaration) {
		s.kinds[params[i]] = kind
	}
	return s
}

// kindsOf works out how many arguments each parameter of a declaration takes: as many as it is
// given, or as the declaration that it is passed to gives it.
func (k kindChecker) kindsOf(declaration lcases.Part) []int {
	_, params, _ := lcases.Declares(declaration)
	if kinds := k.kinds[declaration]; kinds != nil || len(params) == 0 {
		return kinds
	}
	kinds := make([]int, len(params))
	k.kinds[declaration] = kinds // a recursive declaration sees what is known so far
	for _, whole := range lcases.Annotations(declaration) {
		form.Each(whole, func(t lcases.Type) {
			head, args, _ := lcases.HeadOf(t)
			if i := slices.Index(params, head.Name); i >= 0 {
				kinds[i] = max(kinds[i], len(args))
			}
			for j, arg := range args {
				name, given := lcases.NameOf(arg)
				if i := slices.Index(params, name); i >= 0 && len(given) == 0 && j < len(k.kindsOf(k.heads[head])) {
					kinds[i] = max(kinds[i], k.kindsOf(k.heads[head])[j])
				}
			}
		})
	}
	return kinds
}
