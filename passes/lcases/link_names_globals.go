package lcases

import (
	"maps"
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/foreign"
)

// globalNames holds top-level names, as a program writes them.
type globalNames struct {
	// values and prefixes, which are the cases with a payload, give the name as it is declared: with
	// a prime if it hides another.
	values, prefixes map[form.Name]form.Name
	plainCases       map[form.Name]bool // by the declared name
	fields           map[form.Name]bool
}

// globalsOf collects the names of some programs, of which the later hide the earlier.
func globalsOf(programs ...*lcases.Program) globalNames {
	g := globalNames{map[form.Name]form.Name{}, map[form.Name]form.Name{}, map[form.Name]bool{}, map[form.Name]bool{}}
	add := func(table map[form.Name]form.Name, name form.Name) {
		table[form.Name(strings.TrimSuffix(string(name), "'"))] = name
	}
	for _, p := range programs {
		for _, part := range p.Parts {
			switch d := part.(type) {
			case *lcases.Definition:
				add(g.values, d.Name)
			case *lcases.Proposition:
				add(g.values, d.Value)
			case *lcases.TupleType:
				for _, f := range d.Fields {
					g.fields[f.Name] = true
				}
			case *lcases.OrType:
				for _, c := range d.Cases {
					if c.Payload != nil {
						add(g.prefixes, c.Name)
					} else {
						add(g.values, c.Name)
						g.plainCases[c.Name] = true
					}
				}
			}
		}
	}
	return g
}

func (r *resolver) prefix(name form.Name, at source.Span) form.Name {
	g := r.globals
	if g.prefixes[name] != "" {
		return g.prefixes[name]
	}
	if g.plainCases[g.values[name]] {
		r.log.Errorf(at, "the case %s has no value inside", lcases.Spell(name))
	} else {
		d := r.log.Errorf(at, "no or_type has a case %s", lcases.Spell(name))
		if foreign.Suggest(d, name, slices.Sorted(maps.Keys(g.prefixes))); d.Hint == "" {
			d.Hint = foreign.Cons
		}
	}
	return name
}

func (r *resolver) reportUnknown(id *lcases.Identifier) {
	const mostHints = 20 // each one looks at every name
	g, name := r.globals, lcases.Spell(id.Name)
	d := r.log.Errorf(id.Span(), "no value is named %s", name)
	switch {
	case id.Name == "error":
		d.WithHint("show_error(text) stops the program; the case is written error:value")
	case g.prefixes[id.Name] != "":
		d.WithHint("the case is written %s:value, and as a function %s:_", name, name)
	case id.Name == "head" || id.Name == "tail":
		d.WithHint("match the case non_empty_l:(head, tail), or write first(list) and leave(1)from(list)")
	case g.fields[id.Name] || lcases.Ordinal(id.Name) > 0:
		d.WithHint("the field is written tuple.%s, and as a function _.%s", name, name)
	case r.log.Errors() <= mostHints:
		foreign.Suggest(d, id.Name, slices.Concat(r.locals.Names(), slices.Sorted(maps.Keys(g.values))))
	}
}
