package infer

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// claim is a goal that a use of some value needs.
type claim struct {
	logic.Goal
	at    source.Span
	user  form.Name
	scope *scope
	// guide counts the theorems between this claim and one that is really needed. The condition of
	// a theorem only guides the unknowns: the whole claim is proven once they are known.
	guide           int
	adopted, proven bool
}

const maxGuides = 8

func (in *inferrer) need(c *claim) {
	if c.guide == 0 {
		in.claims = append(in.claims, c)
	}
	in.await(c.at, c.Args, func(u urgency) bool { return in.prove(c, u) })
}

// prove finds out what it can from c, and reports whether there is no more to find.
func (in *inferrer) prove(c *claim, u urgency) bool {
	found := logic.Look(c.Args...)
	if !found.Known() && !in.useGiven(c, u) {
		in.decide(c, found, u)
	}
	if found = logic.Look(c.Args...); c.proven || !found.Known() || found.Rigid || c.guide > 0 {
		return c.proven || found.Known()
	}
	if rules := in.Choose(c.Goal); in.Best(rules) == nil {
		in.refuse(c, rules)
	}
	c.proven = true
	return true
}

// useGiven takes the rest of c from a condition in scope, and reports whether c should wait for one.
func (in *inferrer) useGiven(c *claim, u urgency) (waits bool) {
	var fitting []logic.Goal
	for _, given := range c.scope.givens {
		if given.Name == c.Name && in.Fits(given.Args, c.Args) &&
			!slices.ContainsFunc(fitting, func(other logic.Goal) bool { return in.GoalKey(other) == in.GoalKey(given) }) {
			fitting = append(fitting, given)
		}
	}
	if len(fitting) == 1 && (u >= partly || logic.Look(c.Operands()...).Known() || u >= numerals && !c.IsOperator() && logic.Look(c.Args...).Rigid) {
		in.UnifyEach(fitting[0].Args, c.Args)
	}
	return len(fitting) > 0
}

func (in *inferrer) decide(c *claim, found logic.Survey, u urgency) {
	operands := logic.Look(c.Operands()...)
	if len(operands.Numerals) > 0 && (u >= numerals && (!c.IsOperator() || u >= partly) ||
		u >= operators && c.IsOperator() && len(operands.Unknowns) == 0) {
		in.preferInt(c, operands.Numerals)
		operands = logic.Look(c.Operands()...)
	}
	// Inside a polymorphic definition a theorem may fit only once the variables are known.
	if c.adopted || found.Rigid && u == sure {
		return
	}
	rules := in.Choose(c.Goal)
	var chosen *logic.Rule
	switch blind := slices.ContainsFunc(c.Operands(), (*logic.Term).IsUnknown); {
	case len(rules) == 0:
		if !found.Rigid && c.guide == 0 {
			in.refuse(c, nil)
		}
	case operands.Known(), len(rules) == 1 && !found.Rigid:
		chosen = in.Best(rules)
	case c.IsOperator():
		if u >= partly && (!blind || len(rules) == 1) {
			chosen = in.Best(rules)
		}
	case u >= numerals && in.concur(rules, c.Goal):
		chosen = rules[0]
	}
	if chosen != nil {
		in.adopt(c, chosen)
	}
}

// concur reports whether the rules would all make the same of g's unknowns.
func (in *inferrer) concur(rules []*logic.Rule, g logic.Goal) bool {
	outcomes := map[string]bool{}
	return len(rules) == 1 || !slices.ContainsFunc(rules, func(rule *logic.Rule) bool {
		return in.Suppose(func() bool {
			in.Adopt(rule, g)
			outcomes[in.GoalKey(g)] = true
			return len(outcomes) > 1 || !logic.Look(g.Args...).Known()
		})
	})
}

func (in *inferrer) adopt(c *claim, rule *logic.Rule) {
	// The structure of an unknown type says nothing yet, so that rule is tried again.
	c.adopted = rule.Theorem != nil
	_, conditions := in.Adopt(rule, c.Goal)
	for _, g := range conditions {
		if c.guide < maxGuides && !logic.Look(g.Args...).Known() {
			in.need(&claim{Goal: g, at: c.at, user: c.user, scope: c.scope, guide: c.guide + 1})
		}
	}
}

// preferInt makes Int literals Ints, unless a theorem fits only if some are Reals.
func (in *inferrer) preferInt(c *claim, literals []*logic.Term) {
	ints := slices.Repeat([]*logic.Term{logic.Of(lcases.Int)}, len(literals))
	if !in.Suppose(func() bool { return in.UnifyEach(literals, ints) && len(in.Choose(c.Goal)) > 0 }) {
		if best := in.Best(in.Choose(c.Goal)); best != nil && !c.adopted {
			in.adopt(c, best)
			return
		}
	}
	for i, literal := range literals {
		in.Unify(literal, ints[i])
	}
}

func (in *inferrer) refuse(c *claim, rules []*logic.Rule) {
	c.proven = true
	if operands := c.Operands(); len(rules) == 0 && c.IsOperator() && len(operands) < len(c.Args) {
		// The operator may be fine, and only its result out of place.
		free := &claim{Goal: logic.Goal{Name: c.Name, Args: append(slices.Clone(operands), in.Fresh())}, guide: maxGuides}
		in.preferInt(free, logic.Look(operands...).Numerals)
		if best := in.Best(in.Choose(free.Goal)); best != nil && logic.Look(operands...).Known() {
			if in.Adopt(best, free.Goal); !in.agree(c.at, free.Args[2], c.Args[2]) {
				return
			}
		}
	}
	in.failed = true
	in.Report(in.log, c.at, c.user, c.Goal, rules)
}

// closeClaims deals with the claims that are left. Those about type variables become conditions of
// their definition, and so do those that depend on them. Nothing can decide the others.
func (in *inferrer) closeClaims() {
	for progress := true; progress && !in.failed; {
		progress = false
		for _, c := range in.claims {
			if found := logic.Look(c.Args...); !c.proven && found.Rigid {
				in.generalise(c, found)
				progress = true
			}
		}
	}
	for _, c := range in.claims {
		if !c.proven && !in.failed && !in.isIndifferent(c.Goal, c.adopted, maxGuides) {
			in.refuse(c, in.Choose(c.Goal))
		}
	}
}

// isIndifferent reports whether g has the same proof whatever its unknowns are, as when the type of
// an error that never happens is left open.
func (in *inferrer) isIndifferent(g logic.Goal, chosen bool, depth int) bool {
	if logic.Look(g.Args...).Known() {
		return true
	}
	rules := in.Choose(g)
	best := in.Best(rules)
	if best == nil || len(rules) > 1 && !chosen || depth == 0 {
		return false
	}
	if best.Theorem == nil {
		return g.ItemNumber() > 0 && !g.Args[1].IsUnknown()
	}
	_, conditions := in.Adopt(best, g)
	return !slices.ContainsFunc(conditions, func(c logic.Goal) bool { return !in.isIndifferent(c, false, depth-1) })
}

func (in *inferrer) generalise(c *claim, found logic.Survey) {
	for _, unknown := range append(found.Unknowns, found.Numerals...) {
		if unknown.IsUnknown() {
			in.hide(unknown)
		} else {
			in.Unify(unknown, logic.Of(lcases.Int))
		}
	}
	c.proven = true
	*c.scope.inferred = append(*c.scope.inferred, c.Goal)
	given := slices.ContainsFunc(c.scope.givens, func(g logic.Goal) bool { return in.GoalKey(g) == in.GoalKey(c.Goal) })
	// A claim that is just about variables may be left for the caller, whatever theorems there are.
	bare := !slices.ContainsFunc(c.Args, func(t *logic.Term) bool { return t.Resolve().Kind != logic.Rigid })
	if in.at = c.at; !given && !bare && len(in.Choose(in.Goal(c.Claim(), logic.Env{}))) == 0 {
		in.failed = true
		in.log.Errorf(c.at, "no theorem proves %s for any types, which %s needs here", c.Goal, lcases.Spell(c.user))
	}
}
