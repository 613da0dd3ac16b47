package mono

import "albsc/passes/lcases/internal/logic"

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
