package mono

import (
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// inProgram gives the use in the program's own text that led to u.
func (u use) inProgram() use {
	for u.in != nil && u.in.predefined {
		u = u.in.firstUse
	}
	return u
}

// origin gives the use, in code without type variables, that led to u.
func (u use) origin() use {
	for u.in != nil && u.in.firstUse.in != nil {
		u = u.in.firstUse
	}
	return u
}

// refuse reports that g has no best theorem. It blames the use that picked the types.
func (m *instantiator) refuse(g logic.Goal, rules []*logic.Rule) {
	origin := m.current.origin()
	d := m.Report(m.log, origin.span, origin.name, g, rules)
	if inner := m.current.inProgram(); inner.span != origin.span {
		d.WithNote(inner.span, "by way of this use of %s", lcases.Spell(inner.name))
	}
	panic(stopped{})
}

// solve proves conditions, which decides the variables that only they mention.
func (m *instantiator) solve(conditions []logic.Goal) {
	for len(conditions) > 0 {
		var waiting []logic.Goal
		for _, g := range conditions {
			if !m.decide(g, 0) {
				waiting = append(waiting, g)
			}
		}
		if len(waiting) == len(conditions) {
			m.refuse(waiting[0], m.Choose(waiting[0]))
		}
		conditions = waiting
	}
}

// decide reports whether g is now known, and so proven. If only one theorem can be meant, its claim
// and its conditions fill in what is unknown: (Int)And(Real)Add_To(?) finds that ? is Real.
func (m *instantiator) decide(g logic.Goal, depth int) bool {
	const maxDepth = 32
	rules := m.Choose(g)
	best, known := m.Best(rules), logic.Look(g.Args...).Known()
	if len(rules) == 0 || known && best == nil {
		m.refuse(g, rules)
	}
	if known {
		return true
	}
	// What is found out later cannot change the choice if there is no rival, or if only the result is unknown.
	final := len(rules) == 1 || logic.Look(g.Operands()...).Known()
	if best != nil && final && depth < maxDepth {
		_, conditions := m.Adopt(best, g)
		for _, c := range conditions {
			m.decide(c, depth+1)
		}
	}
	return logic.Look(g.Args...).Known()
}
