package logic

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

// Report logs why a goal, which a use of the named value needs, has no one proof among rules.
func (s *System) Report(log *source.Log, at source.Span, user form.Name, g Goal, rules []*Rule) *source.Diagnostic {
	name := lcases.Spell(user)
	switch {
	case len(rules) == 0:
		d := log.Errorf(at, "no theorem proves %s, which %s needs here", g, name)
		if cause := s.Blame(g); s.GoalKey(cause) != s.GoalKey(g) {
			d.WithHint("it would follow if %s held", cause)
		}
		return d
	case !Look(g.Operands()...).Known() || !Look(g.Args...).Known() && s.Best(rules) != nil:
		return log.Errorf(at, "nothing decides the type marked ? in %s, which %s needs here", g, name).
			WithHint("give the value a name and a type, in a where")
	}
	d := log.Errorf(at, "several theorems prove %s equally well, which %s needs here", g, name)
	for _, rule := range rules {
		if rule.Own && !slices.ContainsFunc(rules, func(other *Rule) bool { return other != rule && s.beats(other, rule) }) {
			d.WithNote(rule.Theorem.Claim.Span(), "this is one of them")
		}
	}
	return d.WithHint("a theorem for just these types would win over them")
}
