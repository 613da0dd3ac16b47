package infer

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// Inference proves no claim. It looks at theorems only for what they say about unknowns, which is
// called improvement: in (Int)And(Real)Add_To(?c), the one theorem that fits makes ?c a Real.

// claim is a goal that a use of some value needs.
type claim struct {
	logic.Goal
	at    source.Span
	user  form.Name
	scope *scope
	// depth is 0 for a claim of the program, and one more for a condition of the theorem that fits
	// a claim. Those are followed only to improve the unknowns.
	depth     int
	committed bool // to a theorem
	closed    bool // it has been refused, or left to the callers
}

const maxClaimDepth = 8

func (in *inferrer) need(c *claim) *claim {
	if c.depth == 0 {
		in.claims = append(in.claims, c)
	}
	in.constrain(c.at, c.Args, func(level defaulting) bool {
		if free := logic.Look(c.Args...); free.Known() {
			return true
		} else if !in.improveByConditions(c, level) {
			in.improveByTheorems(c, free.Rigid, level)
		}
		return c.closed || logic.Look(c.Args...).Known()
	})
	return c
}

// needing lists the claims that e needs, each once.
func (in *inferrer) needing(e lcases.Expr, claims []*claim) lcases.Expr {
	if len(claims) == 0 {
		return e
	}
	needs, seen := &lcases.Needs{Value: e}, map[string]bool{}
	for _, c := range claims {
		if key := in.GoalKey(c.Goal); !seen[key] {
			seen[key] = true
			needs.Claims = append(needs.Claims, lcases.Written(c.at, &lcases.Claim{Name: c.Name, Args: writtenAll(c.Args)}))
		}
	}
	return needs
}

// improveByConditions takes the rest of c from the one condition of a signature around it that
// fits. It reports whether any fits, since theorems must then keep out.
func (in *inferrer) improveByConditions(c *claim, level defaulting) bool {
	fitting := map[string]logic.Goal{}
	for _, given := range c.scope.givens {
		if given.Name == c.Name && in.Fits(given.Args, c.Args) {
			fitting[in.GoalKey(given)] = given
		}
	}
	for _, given := range fitting {
		aboutVariables := !c.IsOperator() && logic.Look(c.Args...).Rigid
		isSafe := logic.Look(c.Operands()...).Known() || level >= intLiterals && aboutVariables
		if len(fitting) == 1 && (isSafe || level >= partialOperands) {
			in.UnifyEach(given.Args, c.Args)
		}
	}
	return len(fitting) > 0
}

func (in *inferrer) improveByTheorems(c *claim, hasVariables bool, level defaulting) {
	if operands := logic.Look(c.Operands()...); len(operands.Numerals) > 0 && mayDefaultLiterals(c, operands, level) {
		in.defaultLiterals(c, operands.Numerals)
	}
	// Inside a polymorphic definition a theorem may fit only once the variables are known.
	if c.committed || hasVariables && level == noDefaults {
		return
	}
	rules := in.Choose(c.Goal)
	var chosen *logic.Rule
	switch {
	case len(rules) == 0:
		if !hasVariables && c.depth == 0 {
			in.refuse(c, nil)
		}
	case logic.Look(c.Operands()...).Known(), len(rules) == 1 && !hasVariables:
		chosen = in.Best(rules)
	case c.IsOperator():
		eachPartlyKnown := !slices.ContainsFunc(c.Operands(), (*logic.Term).IsUnknown)
		if level >= partialOperands && (eachPartlyKnown || len(rules) == 1) {
			chosen = in.Best(rules)
		}
	case level >= intLiterals && in.improveAlike(rules, c.Goal):
		chosen = rules[0]
	}
	if chosen != nil {
		in.commit(c, chosen)
	}
}

// improveAlike reports whether the rules would all make the same of g's unknowns.
func (in *inferrer) improveAlike(rules []*logic.Rule, g logic.Goal) bool {
	outcomes := map[string]bool{}
	differs := func(rule *logic.Rule) bool {
		return in.Suppose(func() bool {
			in.Adopt(rule, g)
			outcomes[in.GoalKey(g)] = true
			return len(outcomes) > 1 || !logic.Look(g.Args...).Known()
		})
	}
	return len(rules) == 1 || !slices.ContainsFunc(rules, differs)
}

// commit unifies c with a rule, and lets the rule's conditions improve what is still unknown.
func (in *inferrer) commit(c *claim, rule *logic.Rule) {
	// The structure of an unknown type says nothing yet, so that rule is tried again.
	c.committed = rule.Theorem != nil
	_, conditions := in.Adopt(rule, c.Goal)
	for _, g := range conditions {
		if c.depth < maxClaimDepth && !logic.Look(g.Args...).Known() {
			in.need(&claim{Goal: g, at: c.at, user: c.user, scope: c.scope, depth: c.depth + 1})
		}
	}
}

func (in *inferrer) refuse(c *claim, rules []*logic.Rule) {
	if operands := c.Operands(); len(rules) == 0 && c.IsArithmetic() {
		// The message is about the result if the operands are fine, so their literals need types.
		anyResult := &claim{Goal: c.WithResult(in.Fresh()), depth: maxClaimDepth}
		in.defaultLiterals(anyResult, logic.Look(operands...).Numerals)
	}
	c.closed, in.failed = true, true
	in.Refuse(in.log, c.at, c.user, c.Goal, rules)
}
