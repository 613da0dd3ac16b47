package data

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// splitGlobals gives, by the name of each global, those that hold its parts.
func splitGlobals(globals []*core.Global) map[form.Name][]*core.Global {
	names, split := core.Names{}, map[form.Name][]*core.Global{}
	for _, g := range globals {
		names.Fresh(g.Name)
	}
	for _, g := range globals {
		for _, part := range partsOf(string(g.Name), g.Type) {
			name := g.Name
			if isTuple(g.Type) {
				name = names.Fresh(form.Name(part.Name))
			}
			split[g.Name] = append(split[g.Name], form.At(g.Span(), &core.Global{Name: name, Type: part.Type, Mutable: g.Mutable}))
		}
	}
	return split
}

func (s splitter) getGlobal(b *core.Builder, e *core.GetGlobal) core.Expr {
	parts := s.globals[e.Name]
	if len(parts) == 1 {
		return &core.GetGlobal{Name: parts[0].Name}
	}
	var words []core.Expr
	for _, part := range parts {
		words = append(words, b.Let(string(part.Name), part.Type, &core.GetGlobal{Name: part.Name}))
	}
	return core.TupleOfValues(words...)
}

func (s splitter) setGlobal(b *core.Builder, e *core.SetGlobal) core.Expr {
	var last core.Expr = &core.Tuple{}
	for i, word := range s.operands(e.Value) {
		if i > 0 {
			b.Do(last)
		}
		last = &core.SetGlobal{Name: s.globals[e.Name][i].Name, Value: word}
	}
	return last
}
