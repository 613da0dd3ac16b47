// Package expand looks up the names of types and propositions, and writes out their abbreviations.
package expand

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

// entry is a declared type or proposition.
type entry struct {
	part   lcases.Part // nil for a type that is built in
	name   form.Name   // with a prime if it hides a predefined one
	params []form.Name
	home   *namespace
	// What has been worked out about it, or is being.
	kinds     []int
	expanding bool
	expanded  bool
	meaning   lcases.Type
	claims    []*lcases.Claim
}

// namespace holds the types, or the propositions, that a program sees.
type namespace struct {
	types, propositions map[form.Name]*entry
	outer               *namespace
}

type expander struct {
	log *source.Log
	own *namespace
}

// Program expands the types in p, which sees those of the prelude.
func Program(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	builtIn := &namespace{types: map[form.Name]*entry{}}
	for _, name := range []form.Name{lcases.Int, lcases.Real, lcases.Char} {
		builtIn.types[name] = &entry{name: name}
	}
	builtIn.types[lcases.FromIO] = &entry{name: lcases.FromIO, params: []form.Name{"A"}, kinds: []int{0}}
	x := &expander{log: log}
	parts := withoutRepeats(p.Parts, prelude)
	x.own = x.declare(parts, x.declare(prelude.Parts, builtIn))
	result := &lcases.Program{}
	for _, part := range parts {
		if expanded := x.part(part); expanded != nil {
			result.Parts = append(result.Parts, form.At(part.Span(), expanded))
		}
	}
	return form.At(p.Span(), result)
}

func (x *expander) declare(parts []lcases.Part, outer *namespace) *namespace {
	ns := &namespace{map[form.Name]*entry{}, map[form.Name]*entry{}, outer}
	for _, part := range parts {
		e, table, hidden := &entry{part: part, home: ns}, ns.types, outer.findType
		switch d := part.(type) {
		case *lcases.TupleType:
			e.params = d.Params
		case *lcases.OrType:
			e.params = d.Params
		case *lcases.Nickname:
			e.params = d.Params
		case *lcases.Proposition:
			e.params, table, hidden = d.Params, ns.propositions, outer.findProposition
		case *lcases.Renaming:
			e.params, table, hidden = d.Params, ns.propositions, outer.findProposition
		default:
			continue
		}
		name := part.DefinedName()
		if first := table[name]; first != nil {
			x.log.Errorf(part.Span(), "%s is declared twice", lcases.Spell(name)).WithNote(first.part.Span(), "first declared here")
			continue
		}
		if e.name, table[name] = name, e; hidden(name) != nil {
			e.name += "'"
		}
	}
	return ns
}

func (ns *namespace) findType(name form.Name) *entry {
	if ns == nil {
		return nil
	} else if e := ns.types[name]; e != nil {
		return e
	}
	return ns.outer.findType(name)
}

func (ns *namespace) findProposition(name form.Name) *entry {
	if ns == nil {
		return nil
	} else if e := ns.propositions[name]; e != nil {
		return e
	}
	return ns.outer.findProposition(name)
}

// withoutRepeats drops the declarations that only repeat a predefined type, so that a program which
// spells out Bool or ListOf()s for its reader can still use comparisons and list literals.
func withoutRepeats(parts []lcases.Part, prelude *lcases.Program) []lcases.Part {
	declared, repeats := map[form.Name]int{}, map[form.Name]lcases.Part{}
	for _, part := range parts {
		declared[part.DefinedName()]++
		if !isType(part) {
			continue
		}
		for _, predefined := range prelude.Parts {
			if isType(predefined) && predefined.DefinedName() == part.DefinedName() && outline(predefined) == outline(part) {
				repeats[part.DefinedName()] = part
			}
		}
	}
	for changed := true; changed; {
		changed = false
		for name, part := range repeats {
			if declared[name] > 1 || slices.ContainsFunc(lcases.TypesIn(part), func(other form.Name) bool {
				return declared[other] > 0 && repeats[other] == nil
			}) {
				delete(repeats, name)
				changed = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(parts), func(part lcases.Part) bool {
		return isType(part) && repeats[part.DefinedName()] == part
	})
}

func isType(part lcases.Part) bool {
	switch part.(type) {
	case *lcases.OrType, *lcases.TupleType, *lcases.Nickname:
		return true
	}
	return false
}

// outline is the same for two declarations that mean the same. The language fixes the order of
// truth values and of lists, however their cases are listed.
func outline(part lcases.Part) string {
	if d, ok := part.(*lcases.OrType); ok && (d.Name == lcases.Bool || d.Name == lcases.ListOf) {
		sorted := *d
		sorted.Cases = slices.SortedFunc(slices.Values(d.Cases), func(a, b *lcases.Case) int {
			return strings.Compare(string(a.Name), string(b.Name))
		})
		part = &sorted
	}
	return form.Print(part)
}
