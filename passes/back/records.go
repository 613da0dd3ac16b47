package back

import (
	"slices"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/growth"
)

// Offsets that the runtime fixes, in runtime/c/albsc.h.
const (
	tagOffset         = 4
	closureCodeOffset = 8
	bufferEndOffset   = 12
	bufferSlotsOffset = 24
	arrayLengthOffset = 8
	arraySlotsOffset  = 16
)

// smallWords is the size of the largest object that has a free list.
const smallWords = 64

// laidOut is an expander that obeys a program's layouts.
type laidOut struct {
	expander
	*core.LayoutIndex
	holders func() growth.Holders // few programs have lists that need it
}

func newLaidOut(p *core.LaidOut) laidOut {
	holders := sync.OnceValue(func() growth.Holders { return growth.FindHolders(p.Code()) })
	return laidOut{expander{Index: core.NewIndex(p.Code())}, core.NewLayoutIndex(p), holders}
}

// program returns p with its functions expanded.
func (x *laidOut) program(p *core.LaidOut, r rules) *core.LaidOut {
	out := form.Copy(p)
	out.Functions = x.expand(p.Functions, r)
	return out
}

func (x *laidOut) caseLayout(data, name form.Name) *core.CaseLayout {
	_, position := x.Case(data, name)
	return x.DataLayouts[data].Cases[position]
}

func (x *laidOut) closureRecord(code form.Name) *core.Record {
	if record := x.ClosureRecords[code]; record != nil {
		return record
	}
	return &core.Record{Size: &core.Size{Bytes: core.ClosureFieldsStart}} // it captures nothing
}

func wordsIn(r *core.Record) int32 { return r.Size.Bytes / core.WordBytes }

func (x *laidOut) countedIn(r *core.Record) (counted int32) {
	for _, f := range r.Fields {
		if x.IsCounted(f.Type) {
			counted++
		}
	}
	return counted
}

// isUncounted tells a fast path whether an item holds no reference. It asks the type, since only
// the slots that a program fills or reads have a layout.
func (x *laidOut) isUncounted(item core.Type) core.Expr {
	return core.Boolean(!slices.ContainsFunc(core.Parts(item), x.IsCounted))
}

// loadFields binds vars to the fields of the record that is start bytes after base.
func (x *laidOut) loadFields(region core.Region, base core.Expr, start int32, r *core.Record, vars []*core.Var) {
	for i, f := range r.Fields {
		x.bind(vars[i:i+1], &core.Load{Region: region, Type: f.Type, Base: base, Offset: start + f.Offset})
	}
}

func (x *laidOut) storeFields(region core.Region, base core.Expr, start int32, r *core.Record, values []core.Expr) {
	for i, f := range r.Fields {
		x.do(&core.Store{Region: region, Base: base, Offset: start + f.Offset, Value: values[i]})
	}
}

// overwrite stores a value in a mutable place, and releases what was there. It returns its last step.
func (x *laidOut) overwrite(region core.Region, base core.Expr, offset int32, value core.Expr) core.Expr {
	store, t := &core.Store{Region: region, Base: base, Offset: offset, Value: value}, x.TypeOf(value)
	if !x.IsCounted(t) {
		return store
	}
	old := x.name("old", &core.Load{Region: region, Type: t, Base: base, Offset: offset})
	x.do(store)
	return releaseAny.Of(old) // a global starts as an immediate, whatever its type
}

// key is the low half of an immediate: twice its tag, plus one to make the word odd.
func key(l *core.CaseLayout) int32 { return l.Tag.Number<<1 | 1 }

// immediateLiteral gives the word of a case with the given fields, if that is a known immediate.
func immediateLiteral(l *core.CaseLayout, fields []core.Expr) (word *core.Const, ok bool) {
	if !mayBeImmediate(l) {
		return nil, false
	}
	var high int64
	if len(fields) == 1 {
		literal, isLiteral := fields[0].(*core.Const)
		if !isLiteral || literal.Bits.Int() != int64(int32(literal.Bits)) {
			return nil, false
		}
		high = literal.Bits.Int()
	}
	return long(high<<32 | int64(key(l))), true
}

func mayBeImmediate(l *core.CaseLayout) bool {
	return l.Representation == core.AsImmediate || l.Representation == core.AsCompact || l.Representation == core.AsNested
}

// mayCycle reports whether an item of the type elem could lead back to its own buffer.
func (x *laidOut) mayCycle(elem core.Type) bool {
	return slices.ContainsFunc(core.Parts(elem), x.IsCounted) && x.holders().MayHold(elem, &core.BufferType{Elem: elem})
}

// slotsOf cuts the items of e into the parts of each slot.
func slotsOf(e *core.Buffer) [][]core.Expr {
	return slices.Collect(slices.Chunk(e.Items, max(1, len(core.Parts(e.Elem)))))
}
