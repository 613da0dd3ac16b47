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

// Refuse is Report for a use in the program's text. If the operands of an operator are fine, and
// only its result is out of place, it says that instead.
func (s *System) Refuse(log *source.Log, at source.Span, user form.Name, g Goal, rules []*Rule) {
	if len(rules) == 0 && g.IsArithmetic() && Look(g.Operands()...).Known() {
		result := s.Fresh()
		if best := s.Best(s.Choose(g.WithResult(result))); best != nil {
			if s.Adopt(best, g.WithResult(result)); !s.Unify(result, g.Args[2]) {
				ReportMismatch(log, at, result, g.Args[2])
				return
			}
		}
	}
	s.Report(log, at, user, g, rules)
}

// ReportMismatch logs that what stands at a span has the type got, where want is needed.
func ReportMismatch(log *source.Log, at source.Span, got, want *Term) {
	d := log.Errorf(at, "expected %s, but this is %s", want, got)
	got, want = got.Resolve(), want.Resolve()
	switch {
	case got.String() == want.String():
		d.WithHint("a type of the program hides a predefined one of the same name")
	case got.Is(lcases.Int) && want.Is(lcases.Real):
		d.WithHint("only a literal becomes a Real by itself; multiply by 1.0")
	case got.Is(lcases.Real) && want.Is(lcases.Int):
		d.WithHint("div divides whole numbers, and round, floor, ceiling and truncate make an Int of a Real")
	case got.Kind == Unknown && !got.Numeral || want.Kind == Unknown && !want.Numeral:
		d.WithHint("a type cannot be a part of itself")
	case got.Kind == Rigid || want.Kind == Rigid:
		d.WithHint("a type variable stands for any type that the caller picks")
	case got.Kind == Arrow && want.Kind != Arrow:
		d.WithHint("an argument may be missing")
	case got.Is(lcases.FromIO) && !want.Is(lcases.FromIO):
		d.WithHint("to use what an action gives, write action ;> result => ...")
	}
}
