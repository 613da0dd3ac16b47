package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/graph"
)

// The most words that a value may become: with a tag, what a function can return in registers.
const (
	widestVariant = 3
	widestRecord  = 4
)

type unboxer struct {
	*core.Index
	plans map[form.Name]*unboxing
}

// unboxing says what a data type becomes.
type unboxing struct {
	unboxed *core.Case // whose fields leave the object
	tag     *core.Data // what is left of the type; nil if it had only that case
	lowered core.Type  // the tag and those fields
}

// planUnboxing decides on each type after those that it holds, since their width counts toward its own:
//
//	(data point (case at int int))                     becomes (tuple int int)
//	(data hit (case miss) (case found (data point)))   then (tuple (data hit/tag) int int)
//
// A recursive type would have no end, and stays as it is.
func planUnboxing(p *core.Program) *unboxer {
	u := &unboxer{core.NewIndex(p), map[form.Name]*unboxing{}}
	names, oneWord := core.Names{}, inMutableSlots(p)
	var all []form.Name
	for _, d := range p.Data {
		all = append(all, names.Fresh(d.Name))
	}
	for _, group := range graph.Components(all, u.mentions) {
		name := group[0]
		isRecursive := graph.IsCycle(group, u.mentions(name))
		if !isRecursive && !oneWord[name] {
			u.plan(u.Data[name], names)
		}
	}
	return u
}

// inMutableSlots finds the data types that a cell or an array holds, which must stay one word.
func inMutableSlots(p *core.Program) map[form.Name]bool {
	held := map[form.Name]bool{}
	core.MapTypes(p, func(t core.Type) core.Type {
		if _, isList := t.(*core.ListType); !isList {
			if data, ok := core.ElemOf(t).(*core.DataType); ok {
				held[data.Name] = true
			}
		}
		return t
	})
	return held
}

// mentions lists the data types in the fields of one.
func (u *unboxer) mentions(name form.Name) (mentioned []form.Name) {
	for _, c := range u.Data[name].Cases {
		form.Each(&core.TupleType{Items: c.Fields}, func(t *core.DataType) { mentioned = append(mentioned, t.Name) })
	}
	return mentioned
}

// plan prefers a case of scalars, and then the last case, where a result usually stands.
func (u *unboxer) plan(d *core.Data, names core.Names) {
	var chosen *core.Case
	for _, c := range d.Cases {
		isPreferred := chosen == nil || u.isScalar(c) || !u.isScalar(chosen)
		if isPreferred && core.StorageOf(c) == core.Boxed && u.fits(d, c) {
			chosen = c
		}
	}
	if chosen == nil {
		return
	}
	plan, parts := &unboxing{unboxed: chosen}, u.lowerAll(chosen.Fields)
	if len(d.Cases) > 1 {
		plan.tag = form.At(d.Span(), &core.Data{Name: names.Fresh(d.Name + "/tag"), Cases: slices.Clone(d.Cases)})
		plan.tag.Cases[slices.Index(d.Cases, chosen)] = &core.Case{Name: chosen.Name}
		parts = slices.Insert(parts, 0, core.Type(&core.DataType{Name: plan.tag.Name}))
	}
	plan.lowered = core.TupleOf(parts...)
	u.plans[d.Name] = plan
}

// fits reports whether the fields of c can travel in place of a value of d, whichever case that is.
func (u *unboxer) fits(d *core.Data, c *core.Case) bool {
	width := len(core.Parts(u.lowerAll(c.Fields)...))
	if len(d.Cases) == 1 {
		return width <= widestRecord
	}
	return 1+width <= widestVariant && u.haveBlanks(c.Fields)
}

func (u *unboxer) isScalar(c *core.Case) bool {
	return !slices.ContainsFunc(core.Parts(c.Fields...), u.IsCounted)
}

// haveBlanks reports whether each of ts has a value that costs nothing to make.
func (u *unboxer) haveBlanks(ts []core.Type) bool {
	return !slices.ContainsFunc(core.Parts(ts...), func(t core.Type) bool {
		if data, ok := t.(*core.DataType); ok {
			return u.blankCase(data.Name) == nil
		}
		_, isScalar := t.(core.Scalar)
		return !isScalar
	})
}

// blankCase finds a case of data that needs no object, or nil.
func (u *unboxer) blankCase(data form.Name) *core.Case {
	if plan := u.plans[data]; plan != nil && u.haveBlanks(plan.unboxed.Fields) {
		return plan.unboxed
	}
	for _, c := range u.Data[data].Cases {
		if core.StorageOf(c) == core.Immediate {
			return c
		}
	}
	return nil
}

func (u *unboxer) lower(t core.Type) core.Type {
	if data, ok := t.(*core.DataType); ok && u.plans[data.Name] != nil {
		return u.plans[data.Name].lowered
	}
	return t
}

func (u *unboxer) lowerAll(ts []core.Type) []core.Type {
	all := form.Rewrite(&core.TupleType{Items: ts}, func(n form.Node) form.Node { return u.lower(n.(core.Type)) })
	return slices.Clone(all.Items)
}
