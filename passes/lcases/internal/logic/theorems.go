package logic

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// System holds a program's declarations, and what has been found out about its unknowns.
type System struct {
	*lcases.Index
	rules         map[form.Name][]*Rule
	typeFunctions []*lcases.TypeFunction // those that theorems are about
	unknowns      int
	trail         []*Term // the terms that have been linked, so that a trial can be undone
	specific      map[[2]*Rule]bool
	terms         map[string]*shared
	search
}

// Rule is one way to prove a claim.
type Rule struct {
	Theorem *lcases.Theorem // nil if the claim follows from the structure of the type
	Own     bool            // the program's, and not the prelude's
	order   int
}

// Goal is a claim about terms.
type Goal struct {
	Name form.Name
	Args []*Term
}

// NewSystem knows the declarations of a program and of the prelude.
func NewSystem(program, prelude *lcases.Program) *System {
	s := &System{Index: lcases.NewIndex(prelude, program), rules: map[form.Name][]*Rule{}, specific: map[[2]*Rule]bool{}}
	s.proven, s.terms = map[string]bool{}, map[string]*shared{}
	seen, own := map[string]bool{}, lcases.NewIndex(program).Propositions
	for _, p := range []*lcases.Program{program, prelude} {
		for i, part := range p.Parts {
			theorem, ok := part.(*lcases.Theorem)
			if !ok || p == prelude && own[theorem.Claim.Name] != nil {
				continue // the prelude's theorems are not about a proposition that hides its own
			}
			s.rules[theorem.Claim.Name] = append(s.rules[theorem.Claim.Name], &Rule{theorem, p == program, i})
			for _, arg := range theorem.Claim.Args {
				if function, ok := arg.(*lcases.TypeFunction); ok && !seen[form.Brief(function)] {
					seen[form.Brief(function)] = true
					s.typeFunctions = append(s.typeFunctions, function)
				}
			}
		}
	}
	for name := range structural {
		s.rules[name] = append(s.rules[name], &Rule{})
	}
	return s
}

// Goal turns a written claim into a goal.
func (s *System) Goal(claim *lcases.Claim, env Env) Goal {
	if d := s.Propositions[claim.Name]; d == nil || len(d.Params) != len(claim.Args) {
		Stop("%s is not a declared proposition with the right number of types", claim)
	}
	return Goal{claim.Name, s.Terms(claim.Args, env)}
}

// Goals is Goal for several claims.
func (s *System) Goals(claims []*lcases.Claim, env Env) []Goal {
	goals := make([]Goal, len(claims))
	for i, claim := range claims {
		goals[i] = s.Goal(claim, env)
	}
	return goals
}

// Claim undoes Goal.
func (g Goal) Claim() *lcases.Claim { return g.claimWith("?") }

func (g Goal) claimWith(unknown form.Name) *lcases.Claim {
	claim := &lcases.Claim{Name: g.Name}
	for _, arg := range g.Args {
		claim.Args = append(claim.Args, Written(arg, unknown))
	}
	return claim
}

func (g Goal) String() string { return g.Claim().String() }

// Operands gives the types that decide the rest of a claim about arithmetic or about an item of a
// tuple, and all the types of any other.
func (g Goal) Operands() []*Term {
	if g.IsArithmetic() {
		return g.Args[:2]
	}
	if g.ItemNumber() > 0 {
		return g.Args[1:]
	}
	return g.Args
}

// IsArithmetic reports whether g is about two operands and a result.
func (g Goal) IsArithmetic() bool { return slices.Contains(arithmetic, g.Name) }

// WithResult is an arithmetic goal for the same operands, and another result.
func (g Goal) WithResult(result *Term) Goal {
	return Goal{g.Name, []*Term{g.Args[0], g.Args[1], result}}
}

// IsOperator reports whether g is the claim of an arithmetic or a comparison operator.
func (g Goal) IsOperator() bool {
	return g.Name == Equal || g.Name == Less || g.IsArithmetic() || slices.Contains(derivedComparisons, g.Name)
}

// Adopt makes g an instance of a rule that fits it. It returns the meaning of the theorem's
// variables, and the theorem's conditions.
func (s *System) Adopt(rule *Rule, g Goal) (Env, []Goal) {
	env := Env{}
	if !s.fit(rule, g, env, exactly) {
		clear(env)
		s.fit(rule, g, env, loosely)
	}
	if rule.Theorem == nil {
		return env, nil
	}
	return env, s.Goals(rule.Theorem.Given, env)
}

func (s *System) fit(rule *Rule, g Goal, env Env, how strictness) bool {
	if rule.Theorem == nil {
		return s.fitStructure(g, how)
	}
	claim := rule.Theorem.Claim
	for i, arg := range claim.Args[:min(len(claim.Args), len(g.Args))] {
		name, _ := lcases.NameOf(arg)
		if t := g.Args[i].Resolve(); t.Kind == Named && name != "" && name != t.Name && !lcases.IsVariable(name) {
			return false // the usual case, found without building the theorem's terms
		}
	}
	return s.unifyAll(s.Terms(claim.Args, env), g.Args, how)
}

// Best picks the rule that beats all the others, if one does.
func (s *System) Best(rules []*Rule) *Rule {
	for _, rule := range rules {
		if !slices.ContainsFunc(rules, func(other *Rule) bool { return other != rule && !s.beats(rule, other) }) {
			return rule
		}
	}
	return nil
}

// beats prefers, in turn: a theorem to the structure of a type, the more specific, a direct theorem
// to an implication, the program's to the prelude's, and the earlier of the prelude's.
func (s *System) beats(a, b *Rule) bool {
	if a.Theorem == nil || b.Theorem == nil {
		return b.Theorem == nil
	}
	if narrower := s.isInstance(a, b); narrower != s.isInstance(b, a) {
		return narrower
	}
	if direct := len(a.Theorem.Given) == 0; direct != (len(b.Theorem.Given) == 0) {
		return direct
	}
	return !b.Own && (a.Own || a.order < b.order)
}

// isInstance reports whether b is about all the operands that a is about.
func (s *System) isInstance(a, b *Rule) bool {
	answer, ok := s.specific[[2]*Rule{a, b}]
	if !ok {
		fixed := Env{}
		for _, name := range lcases.Variables(a.Theorem.Claim) {
			fixed[name] = &Term{Kind: Rigid, Name: name}
		}
		answer = s.Suppose(func() bool {
			return s.unifyAll(s.Goal(a.Theorem.Claim, fixed).Operands(), s.Goal(b.Theorem.Claim, Env{}).Operands(), exactly)
		})
		s.specific[[2]*Rule{a, b}] = answer
	}
	return answer
}
