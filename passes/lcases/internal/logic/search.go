package logic

import (
	"slices"

	"albsc/lang/lcases"
)

// The search for a proof works backwards, as Prolog does. A rule applies to a goal if its claim
// unifies with the goal, and each of its conditions has a rule that applies in turn:
//
//	(Possibly(Char))Has_Size   unifies with   (A)Has_Size => (Possibly(A))Has_Size,   so A = Char
//	  (Char)Has_Size           unifies with   (Char)Has_Size,   which has no condition
//
// Each trial is undone afterwards, so the answer is a list of rules, of which Best picks one. A goal
// may come up again in its own proof: the equality of a tree needs that of its subtrees. It then
// counts as proven, provided that some rule on the way took a type apart. Otherwise
// (A)Is_Odd => (A)Is_Odd would prove itself.

// Limits on one search for a proof.
const (
	maxDepth = 3_000
	maxGoals = 100_000
	// Conditions with unknowns in them are followed only this far, and then given the benefit of the doubt.
	maxGuesses = 3
)

type search struct {
	proven map[string]bool
	recent []string // what this search has proven, perhaps by assuming a goal that is yet to fail
	// progress counts the enclosing rules that are about some particular form of type.
	progress int
	// active has the goals being proven, each with the value that progress had then.
	active map[string]int
	// These count towards the limits.
	goals, guesses, depth int
}

// candidates goes by declared names: only where no rule fits so does a tuple type stand for its product.
func (s *System) candidates(g Goal) []*Rule {
	s.depth++
	defer func() { s.depth-- }()
	if s.goals++; s.depth > maxDepth || s.goals > maxGoals {
		Stop("the search for a proof of %.80s goes on without end", g)
	}
	var found []*Rule
	for _, how := range []strictness{exactly, loosely} {
		for _, rule := range s.rules[g.Name] {
			if s.Suppose(func() bool { return s.applies(rule, g, how) }) {
				found = append(found, rule)
			}
		}
		if len(found) > 0 {
			break
		}
	}
	return found
}

func (s *System) applies(rule *Rule, g Goal, how strictness) bool {
	env := Env{}
	if !s.fit(rule, g, env, how) || s.isOverruled(rule, g) {
		return false
	}
	particular := rule.Theorem == nil || slices.ContainsFunc(rule.Theorem.Claim.Args, isParticular)
	if particular {
		s.progress++
		defer func() { s.progress-- }()
	}
	return !slices.ContainsFunc(s.conditions(rule, g, env), func(c Goal) bool { return s.isFalse(c, particular) })
}

func isParticular(t lcases.Type) bool {
	name, _ := lcases.NameOf(t)
	return !lcases.IsVariable(name)
}

func (s *System) conditions(rule *Rule, g Goal, env Env) []Goal {
	if rule.Theorem != nil {
		return s.Goals(rule.Theorem.Given, env)
	}
	if found := Look(g.Args...); !found.Known() || found.Rigid {
		return nil // they are looked at once the type is known
	}
	return s.partGoals(g)
}

// isFalse reports whether g certainly has no proof. An earlier proof of g may lean on the goal in
// hand, so it is reused only if the rule that asks for g made progress.
func (s *System) isFalse(g Goal, madeProgress bool) bool {
	found := Look(g.Args...)
	if found.Rigid || !found.Known() && s.guesses >= maxGuesses {
		return false
	}
	if !found.Known() {
		s.guesses++
		defer func() { s.guesses-- }()
		return len(s.candidates(g)) == 0
	}
	key := s.GoalKey(g)
	if progressThen, isCircular := s.active[key]; isCircular {
		return progressThen == s.progress
	}
	if madeProgress && s.proven[key] {
		return false
	}
	s.active[key] = s.progress
	mark := len(s.recent)
	holds := len(s.candidates(g)) > 0
	delete(s.active, key)
	if holds {
		s.proven[key], s.recent = true, append(s.recent, key)
		return false
	}
	s.forget(mark)
	return true
}

func (s *System) forget(since int) {
	for _, doubtful := range s.recent[since:] {
		delete(s.proven, doubtful)
	}
	s.recent = s.recent[:since]
}

// Choose lists the rules that may prove g, once its unknowns are known.
func (s *System) Choose(g Goal) []*Rule {
	s.search = search{proven: s.proven, active: map[string]int{}}
	if found := Look(g.Args...); found.Known() && !found.Rigid {
		s.active[s.GoalKey(g)] = 0
	}
	rules := s.candidates(g)
	if len(rules) == 0 {
		s.forget(0)
	}
	return rules
}

// Blame follows the conditions of a false goal to one that nothing even claims to prove.
func (s *System) Blame(g Goal) Goal {
	seen := map[string]bool{s.GoalKey(g): true}
	for range maxDepth {
		next, ok := s.falseCondition(g, seen)
		if !ok {
			break
		}
		g = next
	}
	return g
}

func (s *System) falseCondition(g Goal, seen map[string]bool) (Goal, bool) {
	for _, rule := range s.rules[g.Name] {
		var conditions []Goal
		s.Suppose(func() bool {
			if env := (Env{}); s.fit(rule, g, env, loosely) {
				conditions = s.conditions(rule, g, env)
				for i, c := range conditions {
					conditions[i] = s.Goal(c.claimWith("U0"), Env{})
				}
			}
			return false
		})
		for _, c := range conditions {
			if Look(c.Args...).Known() && !seen[s.GoalKey(c)] && len(s.Choose(c)) == 0 {
				seen[s.GoalKey(c)] = true
				return c, true
			}
		}
	}
	return g, false
}
