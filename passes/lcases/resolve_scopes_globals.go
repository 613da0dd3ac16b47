package lcases

import (
	"maps"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/foreign"
)

// globals holds the top-level names of a program and the prelude. A case with a payload is only
// ever written before a colon, so a value may share its name.
type globals struct {
	log *source.Log
	// values and prefixes give a name's spelling from here on: with a prime if it hides another.
	values, prefixes map[form.Name]form.Name
	plainCases       map[form.Name]bool // by that spelling
	fields           map[form.Name]bool
	predefined       map[form.Name]bool
	isPrelude        bool
}

func declareGlobals(p, prelude *lcases.Program, log *source.Log) *globals {
	g := &globals{
		log: log, values: map[form.Name]form.Name{}, prefixes: map[form.Name]form.Name{},
		plainCases: map[form.Name]bool{}, fields: map[form.Name]bool{}, isPrelude: len(prelude.Parts) == 0,
	}
	g.predefined = g.declare(prelude)
	g.declare(p)
	if main := g.values[lcases.Main]; !g.isPrelude && !slices.ContainsFunc(p.Parts, func(part lcases.Part) bool {
		d, ok := part.(*lcases.Definition)
		return ok && d.Name == main
	}) {
		start := p.Span().Start
		log.Errorf(source.Span{Start: start, End: start}, "the program has no main").
			WithHint("it starts at an action defined as main : IO")
	}
	return g
}

// declare adds the names of one program, and returns them.
func (g *globals) declare(p *lcases.Program) map[form.Name]bool {
	values, cases, all := map[form.Name]form.Node{}, map[form.Name]form.Node{}, map[form.Name]bool{}
	add := func(name form.Name, n form.Node, meanings map[form.Name]form.Name, rivals ...map[form.Name]form.Node) {
		for _, declared := range rivals {
			if first := declared[name]; first != nil {
				g.log.Errorf(n.Span(), "%s is defined twice", lcases.Spell(name)).WithNote(first.Span(), "first defined here")
				return
			}
			declared[name] = n
		}
		meanings[name], all[name] = g.spelling(name), true
	}
	for _, part := range p.Parts {
		switch d := part.(type) {
		case *lcases.Definition:
			add(d.Name, d, g.values, values)
		case *lcases.Proposition:
			add(d.Value, d, g.values, values)
		case *lcases.TupleType:
			for _, f := range d.Fields {
				g.fields[f.Name] = true
			}
		case *lcases.OrType:
			for _, c := range d.Cases {
				if c.Payload != nil {
					add(c.Name, c, g.prefixes, cases)
				} else {
					add(c.Name, c, g.values, cases, values)
					g.plainCases[g.spelling(c.Name)] = true
				}
			}
		}
	}
	return all
}

func (g *globals) spelling(name form.Name) form.Name {
	if g.predefined[name] {
		return name + "'"
	}
	return name
}

// rename gives a declaration the spellings that its uses have.
func (g *globals) rename(part form.Node) form.Node {
	switch d := form.Copy(part).(type) {
	case *lcases.Definition:
		d.Name = g.spelling(d.Name)
		return d
	case *lcases.Proposition:
		d.Value = g.spelling(d.Value)
		return d
	case *lcases.OrType:
		return form.MapChildren(d, g.rename)
	case *lcases.Case:
		d.Name = g.spelling(d.Name)
		return d
	}
	return part
}

// value gives the spelling of a top-level value, and nothing if there is none of that name.
func (g *globals) value(name form.Name) form.Name {
	if g.isPrelude && lcases.PrimitiveScheme(name) != nil {
		return name
	}
	return g.values[name]
}

// place keeps the place of a use only if the name turns out to be the predefined one.
func (g *globals) place(name form.Name, place source.Pos) source.Pos {
	if g.predefined[name] {
		return place
	}
	return source.Pos{}
}

func (g *globals) prefix(name form.Name, at source.Span) form.Name {
	if g.prefixes[name] != "" {
		return g.prefixes[name]
	}
	if g.plainCases[g.values[name]] {
		g.log.Errorf(at, "the case %s has no value inside", lcases.Spell(name))
	} else {
		d := g.log.Errorf(at, "no or_type has a case %s", lcases.Spell(name))
		if foreign.Suggest(d, name, slices.Sorted(maps.Keys(g.prefixes))); d.Hint == "" {
			d.Hint = foreign.Cons
		}
	}
	return name
}

func (g *globals) reportUnknown(id *lcases.Identifier, locals []form.Name) {
	const mostHints = 20 // each one looks at every name
	name := lcases.Spell(id.Name)
	d := g.log.Errorf(id.Span(), "no value is named %s", name)
	switch {
	case id.Name == "error":
		d.WithHint("show_error(text) stops the program; the case is written error:value")
	case g.prefixes[id.Name] != "":
		d.WithHint("the case is written %s:value, and as a function %s:_", name, name)
	case id.Name == "head" || id.Name == "tail":
		d.WithHint("match the case non_empty_l:(head, tail), or write first(list) and leave(1)from(list)")
	case g.fields[id.Name] || lcases.Ordinal(id.Name) > 0:
		d.WithHint("the field is written tuple.%s, and as a function _.%s", name, name)
	case g.log.Errors() <= mostHints:
		foreign.Suggest(d, id.Name, slices.Concat(locals, slices.Sorted(maps.Keys(g.values))))
	}
}
