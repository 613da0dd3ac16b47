package debuginfo

import (
	"cmp"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// typeTable knows the types of a program as they were when its notes were taken, and the layouts
// that were chosen for them afterwards.
type typeTable struct {
	language string
	data     map[form.Name]*core.Data
	globals  map[form.Name]*core.Global
	declared map[source.Span]core.Type // in a dump, of each variable before expand-objects erased it
	unboxed  map[form.Name]form.Name   // for each tag that unbox-variants made, the case that lost its fields
	layouts  []core.Layout
	shapes   map[string]*shape // by name, of the types asked for so far
}

// learn looks at a stage of the program.
func (t *typeTable) learn(program form.Node, beforeNotes bool) {
	if laidOut, ok := program.(*core.LaidOut); ok {
		t.layouts, program = laidOut.Layouts, laidOut.Code()
	}
	p, ok := program.(*core.Program)
	if !ok || !beforeNotes {
		return
	}
	index := core.NewIndex(p)
	for _, d := range p.Data {
		if whole, ok := strings.CutSuffix(string(d.Name), "/tag"); ok && t.data[form.Name(whole)] != nil {
			for i, c := range t.data[form.Name(whole)].Cases {
				if i < len(d.Cases) && len(d.Cases[i].Fields) < len(c.Fields) {
					t.unboxed[d.Name] = c.Name
				}
			}
		}
	}
	t.data, t.globals = index.Data, index.Globals
	if t.language == "" {
		form.Each(p, func(n form.Node) {
			form.EachBinder(n, func(binder form.Node) {
				if v, ok := binder.(*core.Var); ok && t.declared[v.Span()] == nil {
					t.declared[v.Span()] = v.Type
				}
			})
		})
	}
}

func (t *typeTable) of(v *core.Var) core.Type {
	if before := t.declared[v.Span()]; v.Type == core.Address && before != nil && core.IsReference(before) {
		return before
	}
	return v.Type
}

// shape tells printers.py how to read a value.
type shape struct {
	Kind  string   `json:"kind"`            // the keyword of the type
	Words []string `json:"words"`           // the scalars that the value takes
	Parts []string `json:"parts,omitempty"` // the types of a tuple's items, or of what a list, buffer, cell or array holds
	// Offsets place the words of one item of a list or a buffer, in a slot of Size bytes.
	Offsets []int32     `json:"offsets,omitempty"`
	Size    int32       `json:"size,omitempty"`
	Cases   []caseShape `json:"cases,omitempty"`
	Unboxed form.Name   `json:"unboxed,omitempty"` // the case whose fields follow this word, in a tuple
}

type caseShape struct {
	Name           form.Name           `json:"name"`
	Representation core.Representation `json:"representation"`
	Tag            int32               `json:"tag"`
	Parts          []string            `json:"parts,omitempty"`
	Offsets        []int32             `json:"offsets,omitempty"` // of the words of its parts, in an object
}

// shapeOf enters typ and all that it leads to in the table, and gives its name.
func (t *typeTable) shapeOf(typ core.Type) string {
	name := t.nameOf(typ)
	if t.shapes[name] != nil {
		return name
	}
	s := &shape{Kind: form.Keyword(typ), Words: []string{}}
	t.shapes[name] = s
	for _, w := range wordsOf(typ) {
		s.Words = append(s.Words, form.Keyword(scalarOf(w)))
	}
	switch typ := typ.(type) {
	case *core.TupleType:
		s.Kind, s.Parts = "tuple", t.shapesOf(typ.Items...)
	case *core.DataType:
		s.Unboxed = t.unboxed[typ.Name]
		for i, l := range t.caseLayouts(typ) {
			c := caseShape{l.Name, l.Representation, l.Tag.Number, t.shapesOf(t.data[typ.Name].Cases[i].Fields...), nil}
			for _, record := range l.Record {
				c.Offsets = offsetsIn(record)
			}
			s.Cases = append(s.Cases, c)
		}
	case *core.ListType, *core.BufferType:
		s.Parts = t.shapesOf(core.ElemOf(typ))
		if slot := t.slot(core.ElemOf(typ)); slot != nil {
			s.Offsets, s.Size = offsetsIn(slot), slot.Size.Bytes
		} else if scalar, ok := core.ElemOf(typ).(core.Scalar); ok { // text, which only the runtime fills
			s.Offsets, s.Size = []int32{0}, core.SizeOf(scalar)
		}
	case *core.CellType, *core.ArrayType:
		s.Parts = t.shapesOf(core.ElemOf(typ))
	}
	return name
}

func (t *typeTable) shapesOf(types ...core.Type) (names []string) {
	for _, typ := range types {
		names = append(names, t.shapeOf(typ))
	}
	return names
}

func (t *typeTable) caseLayouts(typ *core.DataType) []*core.CaseLayout {
	for _, l := range t.layouts {
		if l, ok := l.(*core.DataLayout); ok && l.Data == typ.Name {
			return l.Cases
		}
	}
	return nil
}

// slot finds the layout of an item. That depends only on which of its words are scalars or data.
func (t *typeTable) slot(elem core.Type) *core.Record {
	alike := func(a, b core.Type) bool {
		_, aIsData := a.(*core.DataType)
		_, bIsData := b.(*core.DataType)
		return core.Equal(a, b) || !aIsData && !bIsData && core.IsReference(a) && core.IsReference(b)
	}
	for _, l := range t.layouts {
		if l, ok := l.(*core.SlotLayout); ok && slices.EqualFunc(wordsOf(l.Elem), wordsOf(elem), alike) {
			return l.Record
		}
	}
	return nil
}

func offsetsIn(r *core.Record) (offsets []int32) {
	for _, f := range r.Fields {
		offsets = append(offsets, f.Offset)
	}
	return offsets
}

// wordsOf lists what flatten-lists and split-tuples make of a type.
func wordsOf(t core.Type) (words []core.Type) {
	for _, part := range core.Parts(t) {
		if list, ok := part.(*core.ListType); ok {
			words = append(words, &core.BufferType{Elem: list.Elem}, core.Int, core.Int)
		} else {
			words = append(words, part)
		}
	}
	return words
}

func scalarOf(word core.Type) core.Scalar {
	if scalar, ok := word.(core.Scalar); ok {
		return scalar
	}
	return core.Address
}

var scalarNames = map[string]map[core.Type]string{
	"albs":   {core.Bool: "bln", core.Byte: "chr"},
	"lcases": {core.Bool: "Bool", core.Int: "Char", core.Long: "Int", core.Real: "Real"},
}

// nameOf spells a type, for whatis. No two have the same name.
func (t *typeTable) nameOf(typ core.Type) string {
	join := func(types []core.Type, separator string) string {
		names := make([]string, len(types))
		for i, item := range types {
			names[i] = t.nameOf(item)
		}
		return strings.Join(names, separator)
	}
	switch typ := typ.(type) {
	case core.Scalar:
		return cmp.Or(scalarNames[t.language][typ], form.Keyword(typ))
	case *core.ListType:
		return "<" + t.nameOf(typ.Elem) + ">"
	case *core.TupleType:
		return "(" + join(typ.Items, " x ") + ")"
	case *core.FuncType:
		return "{" + join(typ.Params, " ") + " : " + t.nameOf(typ.Result) + "}"
	case *core.DataType:
		return "data " + string(typ.Name)
	}
	return form.Keyword(typ) + " of " + t.nameOf(core.ElemOf(typ))
}
