package back

import (
	"cmp"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ChooseLayouts decides how values are stored.
var ChooseLayouts = pass.New(pass.Info{
	Name: "choose-layouts", From: core.Registers, To: core.Layouts,
	Summary: "Choose the tag and the size of each object, and the offset of each field",
	Purpose: `
The code stays as it is. Above it goes a layout for each data type, closure and kind of slot, which
the steps after this one obey:

    (data Tree (case leaf) (case node int (data Tree)))
    =>
    (layout Tree
      (case leaf immediate (tag 0))
      (case node boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data Tree)))))

A value is one word, in one of five ways:

    immediate  an odd word with the tag and any field: no field, or one bool, byte or int
    boxed      the address of an object: a header of 8 bytes with count and tag, then the fields
    compact    one long: an immediate when it fits 32 bits, as most do, and otherwise boxed
    bare       one array or closure: that object itself, whose own tag tells it from the other cases
    nested     one value of another type: that value itself, with tags that follow this type's

Fields that hold a count come first, so that the runtime frees an object knowing only how many there
are. The rest go from the widest down, which leaves no gaps.`,
	Example: pass.ALBS(`
{chr int <int> : {int : int}} mixer = c n xs [
    {int : int} mix = k [ rtn c + n + k + head xs; ]
    rtn mix;
]
print head [mixer 'a' 1 [2]] 3;`),
}, chooseLayouts)

func chooseLayouts(p *core.Program) *core.LaidOut {
	index := core.NewIndex(p)
	out := &core.LaidOut{Form: p.Form, Data: p.Data, Constants: p.Constants, Globals: p.Globals, Functions: p.Functions}
	layouts := map[form.Name]*core.DataLayout{}
	for _, d := range p.Data {
		layouts[d.Name] = layOutData(index, d)
		out.Layouts = append(out.Layouts, layouts[d.Name])
	}
	nestClosures(p.Data, layouts)
	for _, f := range p.Functions {
		if opening := f.Opening(); opening != nil {
			record := layOutFields(index, core.ClosureFieldsStart, core.TypesOf(opening.Vars))
			out.Layouts = append(out.Layouts, &core.ClosureLayout{Code: f.Name, Record: record})
		}
	}
	for _, elem := range core.SlotTypes(p, index) {
		out.Layouts = append(out.Layouts, &core.SlotLayout{Elem: elem, Record: layOutFields(index, 0, core.Parts(elem))})
	}
	return out
}

func layOutData(index *core.Index, d *core.Data) *core.DataLayout {
	layout, hasBare := &core.DataLayout{Data: d.Name}, map[int32]bool{}
	isDynamic := slices.ContainsFunc(d.Cases, holdsOneArray)
	for tag, c := range d.Cases {
		l := &core.CaseLayout{Name: c.Name, Representation: core.AsObject, Tag: &core.Tag{Number: int32(tag)}}
		switch {
		case core.StorageOf(c) == core.Immediate:
			l.Representation = core.AsImmediate
		case isDynamic && core.BareTag(c) != 0 && !hasBare[core.BareTag(c)]: // a second could not be told from the first
			l.Representation, l.Tag.Number, hasBare[core.BareTag(c)] = core.AsArray, core.BareTag(c), true
		case len(c.Fields) == 1 && c.Fields[0] == core.Long:
			l.Representation = core.AsCompact
			fallthrough
		default:
			l.Record = []*core.Record{layOutFields(index, core.RecordFieldsStart, c.Fields)}
		}
		layout.Cases = append(layout.Cases, l)
	}
	return layout
}

// holdsOneArray marks a type of dynamic values, whose tags come off and go on all the time.
func holdsOneArray(c *core.Case) bool { return core.BareTag(c) == core.ArrayTag }

// nestClosures does for the variant that defunctionalise has made of a dynamic value's closures what
// bare does for a closure. Any other type keeps its boxes, since nesting makes a match list every case.
func nestClosures(data []*core.Data, layouts map[form.Name]*core.DataLayout) {
	isDynamic := func(d *core.Data) bool { return slices.ContainsFunc(d.Cases, holdsOneArray) }
	at := slices.IndexFunc(data, isDynamic)
	if at < 0 {
		return
	}
	outer := data[at]
	for i, c := range outer.Cases {
		inner := layouts[core.InnerData(c)]
		if inner == nil || len(outer.Cases)+len(inner.Cases) > core.ClosureTag ||
			slices.ContainsFunc(inner.Cases, func(l *core.CaseLayout) bool { return l.Representation == core.AsArray }) {
			continue
		}
		for _, l := range inner.Cases {
			l.Tag.Number += int32(len(outer.Cases))
		}
		nested := layouts[outer.Name].Cases[i]
		nested.Representation, nested.Record = core.AsNested, nil
		return
	}
}

// layOutFields places fields from the offset start, which is 0 in a slot and after the header in an object.
func layOutFields(index *core.Index, start int32, types []core.Type) *core.Record {
	fields := make([]*core.Field, len(types))
	for i, t := range types {
		fields[i] = &core.Field{Type: t}
	}
	rank := func(f *core.Field) int32 {
		if index.IsCounted(f.Type) {
			return core.WordBytes + 1
		}
		return core.SizeOf(f.Type)
	}
	end, alignment := start, max(1, min(start, core.WordBytes))
	for _, f := range slices.SortedStableFunc(slices.Values(fields), func(a, b *core.Field) int { return cmp.Compare(rank(b), rank(a)) }) {
		f.Offset, end, alignment = end, end+core.SizeOf(f.Type), max(alignment, core.SizeOf(f.Type))
	}
	return &core.Record{Size: &core.Size{Bytes: (end + alignment - 1) / alignment * alignment}, Fields: fields}
}
