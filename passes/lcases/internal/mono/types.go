package mono

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

func (m *instantiator) allWritten(terms []*logic.Term) (types []lcases.Type) {
	for _, t := range terms {
		types = append(types, m.written(t))
	}
	return types
}

// written turns a term into a type of the result, and notes the declarations that it needs.
func (m *instantiator) written(t *logic.Term) lcases.Type {
	t = m.Share(t)
	m.mention(t)
	return logic.Written(t, lcases.EmptyVal)
}

func (m *instantiator) mention(t *logic.Term) {
	if !m.seen[t] {
		m.seen[t], m.mentioned[t.Name] = true, true
		for _, arg := range t.Args {
			m.mention(arg)
		}
	}
}

// declarations lists the program's own types, and those of the prelude that are needed.
func (m *instantiator) declarations(prelude, p *lcases.Program) (parts []lcases.Part) {
	for _, name := range []form.Name{lcases.Bool, lcases.EmptyVal, lcases.ListOf, lcases.NonEmpty} {
		m.mentioned[name] = true
	}
	// A type of the prelude mentions only earlier ones, apart from the two for lists.
	for _, part := range slices.Backward(slices.Concat(prelude.Parts, p.Parts)) {
		_, isTuple := part.(*lcases.TupleType)
		_, isOr := part.(*lcases.OrType)
		own := !part.Span().IsZero()
		if (isTuple || isOr) && (own || m.mentioned[part.DefinedName()]) {
			for _, name := range lcases.TypesIn(part) {
				m.mentioned[name] = true
			}
			parts = append(parts, form.MapChildren(form.Copy(part), form.Copy))
		}
	}
	slices.Reverse(parts)
	return parts
}
