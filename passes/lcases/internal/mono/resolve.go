package mono

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// resolve finds what the value of that name is at the given types: an instance, or a primitive.
func (m *instantiator) resolve(name form.Name, types ...*logic.Term) lcases.Expr {
	switch {
	case name == lcases.WritePrimitive && len(types) == 1:
		return m.writer(types[0])
	case m.Methods[name] != nil:
		return m.method(m.Methods[name], types...)
	case m.Definitions[name] != nil:
		d := m.Definitions[name]
		return m.resolveDefinition(d, logic.Env{}.With(lcases.SchemeOf(d.Type).Vars, types), types)
	}
	primitive := lcases.Primitives[name]
	if primitive == nil && lcases.PrimitiveScheme(name) == nil {
		logic.Stop("no value is named %s", lcases.Spell(name))
	}
	builtIn := &lcases.BuiltIn{Name: name, Types: m.allWritten(types)}
	if name == lcases.FailPrimitive || primitive != nil && primitive.Fails {
		builtIn.Place = m.current.place
	}
	return builtIn
}

// resolveDefinition looks through a predefined value that is just another one, such as + on Int.
func (m *instantiator) resolveDefinition(d *lcases.Definition, env logic.Env, types []*logic.Term) lcases.Expr {
	if other, ok := d.Body.(*lcases.Global); ok && m.predefined[d] {
		return m.resolve(other.Name, m.Terms(other.Types, env)...)
	}
	return &lcases.Global{Name: m.instanceOf(d, env, types)}
}

// method finds the proof that defines a proposition's value. The types are those of the
// proposition, and then those of the value's own variables.
func (m *instantiator) method(proposition *lcases.Proposition, types ...*logic.Term) lcases.Expr {
	if want := len(proposition.Scheme().Vars); len(types) != want {
		logic.Stop("%d types are given for %d variables", len(types), want)
	}
	g, own := logic.Goal{Name: proposition.Name, Args: types[:len(proposition.Params)]}, types[len(proposition.Params):]
	rule := m.bestRule(g)
	if rule.Theorem == nil {
		return m.byStructure(proposition.Value, g)
	}
	env, _ := m.Adopt(rule, g)
	vars := lcases.SchemeOf(rule.Theorem.Proof.Type).Vars
	return m.resolveDefinition(rule.Theorem.Proof, env.With(vars[:min(len(vars), len(own))], own), types)
}

func (m *instantiator) bestRule(g logic.Goal) *logic.Rule {
	key := m.GoalKey(g)
	if m.chosen[key] == nil {
		rules := m.Choose(g)
		m.chosen[key] = m.Best(rules)
		if m.chosen[key] == nil {
			m.refuse(g, rules)
		}
	}
	return m.chosen[key]
}
