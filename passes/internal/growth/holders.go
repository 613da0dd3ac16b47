package growth

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// Holders knows which types a value may lead to, by its items, its fields or its captures.
type Holders struct {
	parts   map[string][]core.Type     // of data types and closure types, by the text of the type
	reached map[string]map[string]bool // likewise, as far as it has been asked
}

// FindHolders takes a program whose closures are explicit.
func FindHolders(p *core.Program) Holders {
	h := Holders{map[string][]core.Type{}, map[string]map[string]bool{}}
	add := func(holder core.Type, parts []core.Type) {
		key := form.Brief(holder)
		h.parts[key] = append(h.parts[key], parts...)
	}
	for _, d := range p.Data {
		for _, c := range d.Cases {
			add(&core.DataType{Name: d.Name}, c.Fields)
		}
	}
	for _, f := range p.Functions {
		if opening := f.Opening(); opening != nil {
			add(opening.Closure.(*core.Var).Type, core.TypesOf(opening.Vars))
		}
	}
	return h
}

// MayHold reports whether a value of type t may be, or lead to, a value of type held.
func (h Holders) MayHold(t, held core.Type) bool {
	if _, isScalar := t.(core.Scalar); isScalar {
		return false
	}
	key := form.Brief(t)
	if h.reached[key] == nil {
		h.reached[key] = map[string]bool{}
		h.visit(h.reached[key], t)
	}
	return h.reached[key][form.Brief(held)]
}

func (h Holders) visit(seen map[string]bool, types ...core.Type) {
	for _, t := range core.Parts(types...) {
		key := form.Brief(t)
		if seen[key] {
			continue
		}
		seen[key] = true
		if elem := core.ElemOf(t); elem != nil {
			h.visit(seen, elem)
		}
		h.visit(seen, h.parts[key]...)
	}
}
