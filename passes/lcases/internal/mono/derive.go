package mono

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// derive writes the value of a proposition that follows from the structure of a type.
func (m *specialiser) derive(value form.Name, g logic.Goal) callee {
	t := g.Args[len(g.Args)-1]
	switch g.Name {
	case logic.Equal, logic.Less:
		t = g.Args[0]
		return m.derived(value, t, []*logic.Term{t, t}, logic.Of(lcases.Bool), func(params ...lcases.Expr) lcases.Expr {
			return m.compare(g.Name, t, params[0], params[1])
		})
	case logic.StringForm:
		return m.derived(value, t, []*logic.Term{t}, m.text(), func(params ...lcases.Expr) lcases.Expr {
			return m.writer(t).call(params[0], &lcases.MakeList{Elem: lcases.Named(lcases.Char)})
		})
	}
	if strings.HasPrefix(string(value), lcases.Replacer) {
		return m.derived(value, t, []*logic.Term{t, g.Args[0]}, t, func(params ...lcases.Expr) lcases.Expr {
			items := lcases.ItemsOf(params[0], len(m.Items(t)))
			items[g.ItemNumber()-1] = params[1]
			return &lcases.Tuple{Items: items}
		})
	}
	return m.derived(value, t, []*logic.Term{t}, g.Args[0], func(params ...lcases.Expr) lcases.Expr {
		return &lcases.Item{Number: g.ItemNumber(), Tuple: params[0]}
	})
}

func (m *specialiser) text() *logic.Term { return m.Term(lcases.StringType, nil) }

// derived defines, once, the function of that name for the type t.
func (m *specialiser) derived(name form.Name, t *logic.Term, inputs []*logic.Term, output *logic.Term, body func(...lcases.Expr) lcases.Expr) callee {
	key := instanceKey{types: string(name) + m.Key(t)}
	if m.copies[key] == "" {
		in, input := m.enter(nil, []*logic.Term{t}, true), logic.TupleOf(inputs...)
		m.copies[key] = m.nameFor(name, []*logic.Term{t})
		m.define(m.copies[key], logic.ArrowOf(input, output), in, source.Pos{}, func() lcases.Expr {
			m.current.in = in
			params := []*lcases.Var{lcases.NewVar("a"), lcases.NewVar("b")}[:len(inputs)]
			return &lcases.Lambda{Params: params, Input: m.written(input), Body: body(lcases.Operands(params)...)}
		})
	}
	return callee{name: m.copies[key]}
}

// variant is one form that the values of a type can have: a case, or the only form of a tuple.
type variant struct {
	name  form.Name // empty for a tuple
	parts []*logic.Term
}

// variants lists the forms of t. A payload's items are parts of its case, unless a theorem about
// the payload must be asked.
func (m *specialiser) variants(proposition form.Name, t *logic.Term) (all []variant) {
	d := m.OrTypes[t.Resolve().Name]
	if d == nil {
		return []variant{{parts: m.Items(t)}}
	}
	for _, c := range d.Cases {
		v := variant{name: c.Name}
		if payload := m.Payload(t, c); payload != nil {
			g := logic.Goal{Name: proposition, Args: slices.Repeat([]*logic.Term{payload}, len(m.Propositions[proposition].Params))}
			if v.parts = m.Items(payload); v.parts == nil || d.Name != lcases.ListOf && m.rule(g).Theorem != nil {
				v.parts = []*logic.Term{payload}
			}
		}
		all = append(all, v)
	}
	return all
}

// open makes the pattern for v, with a variable for each part.
func (v variant) open(name string) (lcases.Pattern, []*lcases.Var) {
	vars, items := make([]*lcases.Var, len(v.parts)), make([]lcases.Pattern, len(v.parts))
	for i := range vars {
		vars[i] = lcases.NewVar(name)
		items[i] = &lcases.Bind{Var: vars[i]}
	}
	var payload lcases.Pattern
	if len(items) == 1 {
		payload = items[0]
	} else if len(items) > 1 {
		payload = &lcases.TuplePattern{Items: items}
	}
	if v.name == "" {
		return payload, vars
	}
	return &lcases.CasePattern{Case: v.name, Payload: payload}, vars
}

func truth(name form.Name) lcases.Expr {
	return &lcases.Make{Type: lcases.Named(lcases.Bool), Case: name}
}

// compare goes by case, and then part by part up to the first two that are not equal.
func (m *specialiser) compare(proposition form.Name, t *logic.Term, a, b lcases.Expr) lcases.Expr {
	test := func(proposition form.Name, t *logic.Term, x, y *lcases.Var) lcases.Expr {
		return m.method(m.Propositions[proposition], []*logic.Term{t, t}).call(x, y)
	}
	cases, variants := &lcases.Cases{Value: lcases.TupleOf(a, b)}, m.variants(proposition, t)
	for _, v := range variants {
		left, xs := v.open("x")
		right, ys := v.open("y")
		body := truth(map[form.Name]form.Name{logic.Equal: lcases.True, logic.Less: lcases.False}[proposition])
		for i, part := range slices.Backward(v.parts) {
			switch {
			case i == len(v.parts)-1:
				body = test(proposition, part, xs[i], ys[i])
			case proposition == logic.Equal:
				body = &lcases.If{Cond: test(logic.Equal, part, xs[i], ys[i]), Then: body, Else: truth(lcases.False)}
			default:
				body = &lcases.If{Cond: test(logic.Equal, part, xs[i], ys[i]), Then: body, Else: test(logic.Less, part, xs[i], ys[i])}
			}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: &lcases.TuplePattern{Items: []lcases.Pattern{left, right}}, Body: body})
	}
	if len(variants) > 1 {
		differing := truth(lcases.False)
		if proposition == logic.Less {
			differing = &lcases.Prim{Name: "%int_lt", Args: []lcases.Expr{rank(variants, a), rank(variants, b)}}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: &lcases.Wildcard{}, Body: differing})
	}
	return cases
}

// rank gives the position of a value's case.
func rank(variants []variant, value lcases.Expr) lcases.Expr {
	cases := &lcases.Cases{Value: value}
	for i, v := range variants {
		pattern := &lcases.CasePattern{Case: v.name}
		if v.parts != nil {
			pattern.Payload = &lcases.Wildcard{}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: pattern, Body: &lcases.Integer{Value: int64(i)}})
	}
	return cases
}

// writer gives the function that puts the form of a t inside another value in front of some text.
// Building from the right makes the time linear, however deeply values nest.
func (m *specialiser) writer(t *logic.Term) callee {
	t = t.Resolve()
	switch rule := m.rule(logic.Goal{Name: logic.StringForm, Args: []*logic.Term{t}}); {
	case rule.Own:
	case t.Is(lcases.Int):
		return m.resolve("%write_int", nil)
	case t.Is(lcases.Char):
		return m.resolve("%write_char", nil)
	case t.Is(lcases.ListOf) && t.Args[0].Is(lcases.Char):
		return m.resolve("%write_string", nil)
	case t.Is(lcases.ListOf):
		return m.resolve("%write_list", t.Args)
	case rule.Theorem == nil:
		return m.derived(lcases.WritePrimitive, t, []*logic.Term{t, m.text()}, m.text(), func(params ...lcases.Expr) lcases.Expr {
			return m.write(t, params[0], params[1])
		})
	}
	return m.derived(lcases.WritePrimitive, t, []*logic.Term{t, m.text()}, m.text(), func(params ...lcases.Expr) lcases.Expr {
		return m.join(m.method(m.Propositions[logic.StringForm], []*logic.Term{t}).call(params[0]), params[1])
	})
}

func (m *specialiser) join(front, back lcases.Expr) lcases.Expr {
	return m.resolve("%append", []*logic.Term{logic.Of(lcases.Char)}).call(front, back)
}

func (m *specialiser) write(t *logic.Term, value, rest lcases.Expr) lcases.Expr {
	cases := &lcases.Cases{Value: value}
	for _, v := range m.variants(logic.StringForm, t) {
		pattern, xs := v.open("x")
		opening, body := lcases.Spell(v.name), rest
		if v.name != "" && len(xs) > 0 {
			opening += ":"
		}
		if len(xs) > 1 {
			opening, body = opening+"(", m.join(&lcases.Text{Value: ")"}, rest)
		}
		for i, part := range slices.Backward(v.parts) {
			if body = m.writer(part).call(xs[i], body); i > 0 {
				body = m.join(&lcases.Text{Value: ", "}, body)
			}
		}
		cases.Rows = append(cases.Rows, &lcases.Row{Pattern: pattern, Body: m.join(&lcases.Text{Value: opening}, body)})
	}
	return cases
}
