package logic

import (
	"slices"

	"albsc/lang/form"
)

// The propositions of the prelude that the compiler knows something about.
const (
	Equal      form.Name = "[]And[]Can_Be_Equal"
	Less       form.Name = "[]Can_Be_Less_Than[]"
	StringForm form.Name = "[]Has_String_Repr"
)

var (
	arithmetic = []form.Name{
		"[]And[]Add_To[]", "[]Minus[]Has_Type[]", "[]And[]Multiply_To[]", "[]Divided_By[]Has_Type[]", "[]To_The[]Has_Type[]",
	}
	// derivedComparisons are the comparisons that the prelude defines by Equal and Less.
	derivedComparisons = []form.Name{
		"[]And[]Can_Be_Unequal", "[]Can_Be_Greater_Than[]", "[]Can_Be_Le_Or_Eq_To[]", "[]Can_Be_Gr_Or_Eq_To[]",
	}
	// structural has the propositions that follow from the structure of a type. For one about
	// an item of a tuple, it gives the item's number.
	structural = map[form.Name]int{
		Equal: 0, Less: 0, StringForm: 0,
		"[]Is[]s_First": 1, "[]Is[]s_Second": 2, "[]Is[]s_Third": 3, "[]Is[]s_Fourth": 4, "[]Is[]s_Fifth": 5,
		"[]Is[]s_1st": 1, "[]Is[]s_2nd": 2, "[]Is[]s_3rd": 3, "[]Is[]s_4th": 4, "[]Is[]s_5th": 5,
		"[]Can_Replace[]s_1st": 1, "[]Can_Replace[]s_2nd": 2, "[]Can_Replace[]s_3rd": 3, "[]Can_Replace[]s_4th": 4, "[]Can_Replace[]s_5th": 5,
	}
)

// ItemNumber says which item of a tuple g's proposition is about: 0 if it is no such one.
func (g Goal) ItemNumber() int { return structural[g.Name] }

func (s *System) fitStructure(g Goal, how strictness) bool {
	if n := g.ItemNumber(); n > 0 {
		items := s.Items(g.Args[1])
		return g.Args[1].IsUnknown() || len(items) >= n && s.Unify(g.Args[0], items[n-1])
	}
	if g.Name != StringForm && !s.unifyAll(g.Args[:1], g.Args[1:], how) {
		return false
	}
	t := g.Args[0].Resolve()
	return t.IsUnknown() || t.Kind == Product || t.Kind == Rigid || t.Kind == Applied ||
		s.TupleTypes[t.Name] != nil || s.OrTypes[t.Name] != nil
}

// partGoals lists what the parts of a type must have, for it to have g by its structure.
func (s *System) partGoals(g Goal) (goals []Goal) {
	if g.ItemNumber() > 0 {
		return nil
	}
	t := g.Args[0].Resolve()
	parts := s.Items(t)
	if d := s.OrTypes[t.Name]; d != nil {
		for _, c := range d.Cases {
			if c.Payload != nil {
				parts = append(parts, s.Payload(t, c))
			}
		}
	}
	for i, part := range parts {
		goals = append(goals, Goal{g.Name, slices.Repeat([]*Term{part}, len(g.Args))})
		// Order moves on to the next item of a tuple where two are equal.
		if g.Name == Less && s.OrTypes[t.Name] == nil && i < len(parts)-1 {
			goals = append(goals, Goal{Equal, []*Term{part, part}})
		}
	}
	return goals
}

// isOverruled reports whether rule is one of the prelude's shortcuts, such as > on Int, while the
// program has an = or a < of its own there for it to follow.
func (s *System) isOverruled(rule *Rule, g Goal) bool {
	isDirect := func(r *Rule) bool { return r.Theorem != nil && len(r.Theorem.Given) == 0 }
	if rule.Own || !isDirect(rule) || !slices.Contains(derivedComparisons, g.Name) {
		return false
	}
	return slices.ContainsFunc(slices.Concat(s.rules[Equal], s.rules[Less]), func(basic *Rule) bool {
		return basic.Own && isDirect(basic) && slices.ContainsFunc(basic.Theorem.Claim.Args, isParticular) &&
			s.Suppose(func() bool { return s.fit(basic, g, Env{}, exactly) })
	})
}
