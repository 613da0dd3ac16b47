package mono

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// byStructure gives the value of a proposition that follows from the structure of a type. It
// chooses the functions for the type's parts, and leaves the code to derive-theorems.
func (m *instantiator) byStructure(value form.Name, g logic.Goal) lcases.Expr {
	t := g.Args[len(g.Args)-1] // a claim about an item names the item first, and the tuple last
	comparison := logic.ArrowOf(logic.TupleOf(g.Args[0], g.Args[0]), logic.Of(lcases.Bool))
	switch {
	case g.Name == logic.Equal:
		return m.derived(value, g.Args[0], comparison, func(input lcases.Type) lcases.Expr {
			return &lcases.DeriveEqual{Input: input, Variants: m.variants(g.Name, g.Args[0])}
		})
	case g.Name == logic.Less:
		return m.derived(value, g.Args[0], comparison, func(input lcases.Type) lcases.Expr {
			return &lcases.DeriveLess{Input: input, Variants: m.variants(g.Name, g.Args[0])}
		})
	case g.Name == logic.StringForm:
		return m.resolve("%to_string", t)
	case strings.HasPrefix(string(value), lcases.Replacer):
		return m.derived(value, t, logic.ArrowOf(logic.TupleOf(t, g.Args[0]), t), func(input lcases.Type) lcases.Expr {
			return &lcases.DeriveChange{Input: input, Number: g.ItemNumber(), Size: len(m.Items(t))}
		})
	}
	return m.derived(value, t, logic.ArrowOf(t, g.Args[0]), func(input lcases.Type) lcases.Expr {
		return &lcases.DeriveItem{Input: input, Number: g.ItemNumber()}
	})
}

// writer gives the function that puts a t in front of some text, as it looks inside another value.
func (m *instantiator) writer(t *logic.Term) lcases.Expr {
	t = t.Resolve()
	switch rule := m.bestRule(logic.Goal{Name: logic.StringForm, Args: []*logic.Term{t}}); {
	case rule.Own: // the program's theorem comes before the special cases below
	case t.Is(lcases.Int):
		return m.resolve("%write_int")
	case t.Is(lcases.Char):
		return m.resolve("%write_char")
	case t.Is(lcases.ListOf) && t.Args[0].Is(lcases.Char):
		return m.resolve("%write_string")
	case t.Is(lcases.ListOf):
		return m.resolve("%write_list", t.Args...)
	case rule.Theorem == nil:
		text := m.Term(lcases.StringType, nil)
		return m.derived(lcases.WritePrimitive, t, logic.ArrowOf(logic.TupleOf(t, text), text), func(input lcases.Type) lcases.Expr {
			join := m.resolve("%append", logic.Of(lcases.Char)).(*lcases.Global)
			return &lcases.DeriveWrite{Input: input, Append: join, Variants: m.variants(logic.StringForm, t)}
		})
	}
	return m.resolve("%write_by_theorem", t)
}

// derived defines, once, the function of that name and signature for the type t.
func (m *instantiator) derived(name form.Name, t, signature *logic.Term, body func(input lcases.Type) lcases.Expr) lcases.Expr {
	key := instanceKey{types: string(name) + m.Key(t)}
	if m.instances[key] == "" {
		in := m.newInstance(nil, []*logic.Term{t}, true)
		m.instances[key] = m.nameFor(name, []*logic.Term{t})
		m.define(m.instances[key], signature, in, source.Pos{}, func() lcases.Expr {
			m.current.in = in
			return body(m.written(signature.Args[0]))
		})
	}
	return &lcases.Global{Name: m.instances[key]}
}

// variants lists the cases of t. The items of a payload are parts of its case, unless the payload has
// a theorem of its own to be asked.
func (m *instantiator) variants(proposition form.Name, t *logic.Term) (all []*lcases.Variant) {
	d := m.OrTypes[t.Resolve().Name]
	if d == nil {
		return []*lcases.Variant{m.variant(proposition, lcases.TupleCase, m.Items(t))}
	}
	for _, c := range d.Cases {
		var parts []*logic.Term
		if payload := m.Payload(t, c); payload != nil {
			parts = m.Items(payload)
			if parts == nil || d.Name != lcases.ListOf && m.hasTheorem(proposition, payload) {
				parts = []*logic.Term{payload}
			}
		}
		all = append(all, m.variant(proposition, c.Name, parts))
	}
	return all
}

func (m *instantiator) hasTheorem(proposition form.Name, t *logic.Term) bool {
	args := slices.Repeat([]*logic.Term{t}, len(m.Propositions[proposition].Params))
	return m.bestRule(logic.Goal{Name: proposition, Args: args}).Theorem != nil
}

func (m *instantiator) variant(proposition, name form.Name, parts []*logic.Term) *lcases.Variant {
	v := &lcases.Variant{Case: name}
	for i, part := range parts {
		if proposition == logic.StringForm {
			v.Parts = append(v.Parts, m.writer(part))
		} else {
			v.Parts = append(v.Parts, m.method(m.Propositions[proposition], part, part))
		}
		if proposition == logic.Less && i < len(parts)-1 {
			v.Ties = append(v.Ties, m.method(m.Propositions[logic.Equal], part, part))
		}
	}
	return v
}
