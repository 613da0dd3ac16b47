package core

import (
	"cmp"
	"math"
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var wellLaidOut = form.NewInvariant(
	"Each data type, open-closure and kind of slot has a layout. Tags differ, and fields are aligned and apart, the counted ones first.",
	func(p *LaidOut, log *source.Log) {
		code, layouts := p.Code(), NewLayoutIndex(p)
		c := layoutChecker{NewIndex(code), log}
		for _, d := range p.Data {
			c.data(d, layouts.DataLayouts[d.Name])
		}
		for _, d := range p.Data {
			if log.Errors() == 0 {
				c.nesting(d, layouts)
			}
		}
		for _, f := range p.Functions {
			if opening, r := f.Opening(), layouts.ClosureRecords[f.Name]; opening != nil {
				c.record(opening, r, ClosureFieldsStart, TypesOf(opening.Vars))
			} else if r != nil {
				c.record(f, r, ClosureFieldsStart, nil)
			}
		}
		for _, elem := range SlotTypes(code, c.Index) {
			c.slot(p, elem, layouts.Slot(elem))
		}
	})

// mostPadding keeps a mistyped size from filling the compiler's memory with a static object's zeros.
const mostPadding = 4096

type layoutChecker struct {
	*Index
	log *source.Log
}

func (c layoutChecker) data(d *Data, l *DataLayout) {
	if l == nil || !slices.EqualFunc(d.Cases, l.Cases, func(a *Case, b *CaseLayout) bool { return a.Name == b.Name }) {
		c.log.Errorf(d.Span(), "%s needs a layout that lists its cases in order", d.Name)
		return
	}
	taken := map[int32]bool{}
	for i, layout := range l.Cases {
		tag, isBare := layout.Tag.Number, layout.Representation == AsArray
		hasRecord := layout.Representation == AsObject || layout.Representation == AsCompact
		switch {
		case !canRepresent(layout.Representation, d.Cases[i]):
			c.log.Errorf(layout.Span(), "the case %s cannot be %s", layout.Name, layout.Representation).
				WithHint("no field, or one bool, byte or int, is immediate; all else is boxed, but one long may be compact, one array or closure bare, and one value of a data type nested")
		case taken[tag] || isBare && tag != BareTag(d.Cases[i]) || !isBare && (tag < 0 || tag >= maxCases):
			c.log.Errorf(layout.Tag.Span(), "the case %s needs a tag of its own below %d, or %d if it is bare", layout.Name, maxCases, cmp.Or(BareTag(d.Cases[i]), ArrayTag))
		case len(layout.Record) != int(FromBool(hasRecord)):
			c.log.Errorf(layout.Span(), "a boxed or compact case has one record, and any other has none")
		case hasRecord:
			c.record(layout, layout.Record[0], RecordFieldsStart, d.Cases[i].Fields)
			if layout.Representation == AsCompact && layout.Record[0].Size.Bytes != 2*WordBytes {
				c.log.Errorf(layout.Span(), "a compact case takes %d bytes", 2*WordBytes)
			}
		}
		taken[tag] = true
	}
}

// nesting checks that whatever has none of the other tags of d can only be its nested case.
func (c layoutChecker) nesting(d *Data, layouts *LayoutIndex) {
	cases := layouts.DataLayouts[d.Name].Cases
	for i, nested := range cases {
		if nested.Representation != AsNested {
			continue
		}
		taken := map[int32]bool{}
		for _, l := range slices.Concat(cases[:i], cases[i+1:], layouts.DataLayouts[InnerData(d.Cases[i])].Cases) {
			if taken[l.Tag.Number] || l.Representation == AsNested {
				c.log.Errorf(nested.Span(), "the case %s cannot be nested: it could not be told from %s", nested.Name, l.Name).
					WithHint("the cases of both types need tags of their own, and no other of them may be nested")
				return
			}
			taken[l.Tag.Number] = true
		}
	}
}

func canRepresent(r Representation, c *Case) bool {
	switch {
	case StorageOf(c) == Immediate:
		return r == AsImmediate
	case r == AsCompact:
		return slices.Equal(c.Fields, types(Long))
	case r == AsArray:
		return BareTag(c) != 0
	case r == AsNested:
		return InnerData(c) != ""
	}
	return r == AsObject
}

func (c layoutChecker) slot(p *LaidOut, elem Type, r *Record) {
	if r == nil {
		c.log.Errorf(p.Span(), "the program needs a slot-layout for %s", form.Brief(elem))
		return
	}
	c.record(r, r, 0, Parts(elem))
	if elem == Byte && r.Size.Bytes != 1 || r.Size.Bytes > math.MaxUint16 {
		c.log.Errorf(r.Span(), "the runtime takes a slot to be below 64 KiB, and a slot of text to be one byte")
	}
}

// record checks that r places fields of the given types from the offset start on.
func (c layoutChecker) record(owner form.Node, r *Record, start int32, ts []Type) {
	if r == nil || !slices.EqualFunc(r.Fields, ts, func(f *Field, t Type) bool { return Equal(f.Type, t) }) {
		c.log.Errorf(owner.Span(), "this %s needs a record that places %s", form.Keyword(owner), briefly(ts))
		return
	}
	end, countedEnd, alignment := int64(start), start, max(1, min(start, WordBytes))
	for _, f := range slices.SortedFunc(slices.Values(r.Fields), func(a, b *Field) int { return cmp.Compare(a.Offset, b.Offset) }) {
		size, counted := SizeOf(f.Type), c.IsCounted(f.Type)
		switch {
		case int64(f.Offset) < end:
			c.log.Errorf(f.Span(), "this field overlaps what ends at byte %d", end)
		case f.Offset%size != 0:
			c.log.Errorf(f.Span(), "this field must start at a multiple of %d", size)
		case counted && f.Offset != countedEnd:
			c.log.Errorf(f.Span(), "the runtime looks for this counted field at byte %d", countedEnd)
		}
		if counted {
			countedEnd += WordBytes
		}
		end, alignment = int64(f.Offset)+int64(size), max(alignment, size)
	}
	if int64(r.Size.Bytes) < end || r.Size.Bytes%alignment != 0 {
		c.log.Errorf(r.Size.Span(), "the size must be at least %d, and a multiple of %d", end, alignment)
	}
	if most := int(start) + len(ts)*WordBytes + mostPadding; int(r.Size.Bytes) > most {
		c.log.Errorf(r.Size.Span(), "the size must be at most %d", most)
	}
}
