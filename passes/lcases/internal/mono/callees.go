package mono

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// callee is what a global turns out to be: a copy of a definition, or a primitive.
type callee struct {
	name          form.Name
	primitive     form.Name
	input, output lcases.Type // of a primitive
	place         source.Pos
}

// resolve finds what the value of that name is at the given types.
func (m *specialiser) resolve(name form.Name, types []*logic.Term) callee {
	if name == lcases.WritePrimitive && len(types) == 1 {
		return m.writer(types[0])
	}
	if proposition := m.Methods[name]; proposition != nil {
		return m.method(proposition, types)
	}
	if d := m.Definitions[name]; d != nil {
		return m.instantiate(d, logic.Env{}.With(lcases.SchemeOf(d.Type).Vars, types), types)
	}
	scheme := lcases.PrimitiveScheme(name)
	if scheme == nil {
		logic.Stop("no value is named %s", lcases.Spell(name))
	}
	t := m.Term(scheme.Type, logic.Env{}.With(scheme.Vars, types))
	return callee{primitive: name, input: m.written(t.Args[0]), output: m.written(t.Args[1]), place: m.current.place}
}

// instantiate looks through a predefined value that is just another one, such as + on Int.
func (m *specialiser) instantiate(d *lcases.Definition, env logic.Env, types []*logic.Term) callee {
	if other, ok := d.Body.(*lcases.Global); ok && m.predefined[d] {
		return m.resolve(other.Name, m.Terms(other.Types, env))
	}
	return callee{name: m.request(d, env, types)}
}

// method finds the proof that defines a proposition's value. The types are those of the
// proposition, and then those of the value's own variables.
func (m *specialiser) method(proposition *lcases.Proposition, types []*logic.Term) callee {
	logic.Env{}.With(proposition.Scheme().Vars, types) // checks their number
	g, own := logic.Goal{Name: proposition.Name, Args: types[:len(proposition.Params)]}, types[len(proposition.Params):]
	rule := m.rule(g)
	if rule.Theorem == nil {
		return m.derive(proposition.Value, g)
	}
	env, _ := m.Adopt(rule, g)
	vars := lcases.SchemeOf(rule.Theorem.Proof.Type).Vars
	return m.instantiate(rule.Theorem.Proof, env.With(vars[:min(len(vars), len(own))], own), types)
}

func (m *specialiser) rule(g logic.Goal) *logic.Rule {
	key := m.GoalKey(g)
	if m.chosen[key] == nil {
		rules := m.Choose(g)
		if m.chosen[key] = m.Best(rules); m.chosen[key] == nil {
			m.refuse(g, rules)
		}
	}
	return m.chosen[key]
}

func (c callee) call(args ...lcases.Expr) lcases.Expr {
	p := lcases.Primitives[c.primitive]
	switch {
	case c.primitive == "" || p != nil && len(args) == 1 && len(p.Params) > 1:
		return &lcases.Apply{Func: c.value(), Args: args}
	case p != nil && p.Fails:
		return &lcases.Prim{Name: c.primitive, Place: c.place, Args: args}
	case p != nil:
		return &lcases.Prim{Name: c.primitive, Args: args}
	case c.primitive == lcases.FailPrimitive:
		return &lcases.Fail{Place: c.place, Type: c.output, Message: lcases.TupleOf(args...)}
	case c.primitive == lcases.ThunkPrimitive:
		return &lcases.Thunk{Body: lcases.TupleOf(args...)}
	case c.primitive == lcases.RunPrimitive:
		return &lcases.Run{Thunk: lcases.TupleOf(args...)}
	}
	logic.Stop("on actions this operator can only stand in a sequence")
	return nil
}

func (c callee) value() lcases.Expr {
	if c.primitive == "" {
		return &lcases.Global{Name: c.name}
	}
	params := []*lcases.Var{lcases.NewVar("x")}
	if p := lcases.Primitives[c.primitive]; p != nil && len(p.Params) > 1 {
		params = append(params, lcases.NewVar("y"))
	}
	return &lcases.Lambda{Params: params, Input: c.input, Body: c.call(lcases.Operands(params)...)}
}
