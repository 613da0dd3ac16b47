package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExpandSlots indexes by arithmetic on addresses.
var ExpandSlots = pass.New(pass.Info{
	Name: "expand-slots", From: core.PlainCounts, To: core.PlainSlots,
	Summary: "Reach the items of buffers, cells and arrays by their addresses",
	Purpose: `
The slots of a buffer start 24 bytes in, and its slot-layout says how wide each is:

    (let (item.1 int) (buffer-get xs.1 i.1))
    =>
    (let (slot.1 address) (element xs.1 i.1 4L))
    (let (item.1 int) (load slot int slot.1 24))

To make a buffer or add to one, the code asks for the room and then fills the new slots itself, so
the runtime needs no types. An array has a word for each item, and a cell is an array of one.
A short array whose length is a literal is built in place, like a record.`,
	Example: pass.ALBS(`
{<int> : int} second = xs [ rtn listGet xs 1; ]
print second [4, 7];`),
}, expandSlots)

func expandSlots(p *core.LaidOut) *core.LaidOut {
	s := &slotExpander{laidOut: newLaidOut(p)}
	out := s.program(p, rules{expr: s.expr})
	for i, f := range out.Functions {
		if f.Name == core.Entry && s.buildsReferences {
			points := slices.Clone(f.Body.(*core.Blocks).Points)
			points[0] = form.Copy(points[0])
			points[0].Body = core.Prepend([]core.Stmt{&core.Let{Value: expectArrays.Of()}}, points[0].Body)
			out.Functions[i] = f.WithBody(&core.Blocks{Points: points})
		}
	}
	return out
}

var (
	element       = core.MachineOp("element")
	sameAddress   = core.MachineOp("address=")
	fltBits       = core.MachineOp("flt-bits")
	realBits      = core.MachineOp("real-bits")
	newBuffer     = core.MachineOp("albsc_buffer")
	newTextBuffer = core.MachineOp("albsc_text_buffer")
	newArray      = core.MachineOp("albsc_array")
	expectArrays  = core.MachineOp("albsc_expect_arrays")
	concat        = core.MachineOp("albsc_concat")
	shrink        = core.MachineOp("shrink")
	pushFront     = core.MachineOp("push-front")
	pushBack      = core.MachineOp("push-back")
)

type slotExpander struct {
	laidOut
	buildsReferences bool // some array of references is built in place
}

func (s *slotExpander) expr(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.TextBuffer:
		return newTextBuffer.Of(s.name("bytes", &core.Text{Bytes: e.Bytes}), integer(len(e.Bytes)))
	case *core.Buffer:
		return s.buffer(e)
	case *core.Prim:
		return s.prim(e)
	}
	return e
}

func (s *slotExpander) prim(e *core.Prim) core.Expr {
	switch args := e.Args; e.Op {
	case core.BufferGet:
		parts, slot := s.resultsOf(e), s.Slot(s.TypeOf(e))
		base, start := s.slotAt(args[0], args[1], slot.Size.Bytes, bufferSlotsOffset)
		s.loadFields(core.InSlot, base, start, slot, parts)
		return core.TupleOfValues(core.Uses(parts)...)
	case core.BufferEnd:
		return &core.Load{Region: core.InWindow, Type: core.Int, Base: args[0], Offset: bufferEndOffset}
	case core.BufferPushFront, core.BufferPushBack:
		return s.push(e)
	case core.BufferConcat:
		return s.concat(args)
	case core.MakeCell:
		return s.array(e, integer(1), args[0])
	case core.CellGet:
		return &core.Load{Region: core.InMutableSlot, Type: s.TypeOf(e), Base: args[0], Offset: arraySlotsOffset}
	case core.CellSet:
		return s.overwrite(core.InMutableSlot, args[0], arraySlotsOffset, args[1])
	case core.MakeArray:
		return s.array(e, args[0], args[1])
	case core.ArrayGet:
		base, offset := s.slotAt(args[0], args[1], core.WordBytes, arraySlotsOffset)
		return &core.Load{Region: core.InMutableSlot, Type: s.TypeOf(e), Base: base, Offset: offset}
	case core.ArraySet:
		base, offset := s.slotAt(args[0], args[1], core.WordBytes, arraySlotsOffset)
		return s.overwrite(core.InMutableSlot, base, offset, args[2])
	case core.ArrayLength:
		return &core.Load{Region: core.InLength, Type: core.Int, Base: args[0], Offset: arrayLengthOffset}
	case core.ArraySame:
		return sameAddress.Of(args...)
	}
	return e
}

// slotAt finds a slot of an object whose slots start at the given offset. A small literal index
// only changes the offset.
func (s *slotExpander) slotAt(object, index core.Expr, slotBytes, start int32) (base core.Expr, offset int32) {
	const small = 1 << 14
	if literal, ok := index.(*core.Const); ok && literal.Bits < small {
		return object, start + int32(literal.Bits)*slotBytes
	}
	return s.name("slot", element.Of(object, index, long(slotBytes))), start
}

func (s *slotExpander) buffer(e *core.Buffer) core.Expr {
	result, slot, slots := s.resultsOf(e), s.Slot(e.Elem), slotsOf(e)
	s.bind(result, newBuffer.Of(integer(len(slots)), integer(slot.Size.Bytes), integer(s.countedIn(slot)), flag(s.mayCycle(e.Elem))))
	for i, parts := range slots {
		s.storeFields(core.InSlot, result[0], bufferSlotsOffset+int32(i)*slot.Size.Bytes, slot, parts)
	}
	return result[0]
}

func (s *slotExpander) push(e *core.Prim) core.Expr {
	op, elem := pushFront, core.ElemOf(s.TypeOf(e.Args[0]))
	if e.Op == core.BufferPushBack {
		op = pushBack
	}
	return s.fill(e, op.Of(e.Args[0], e.Args[1], e.Args[2], s.isUncounted(elem), core.Boolean(!s.mayCycle(elem))))
}

// fill stores the item of a push in the slot that claim has found for it.
func (s *slotExpander) fill(push *core.Prim, claim core.Expr) core.Expr {
	window, slot := s.resultsOf(push), s.Slot(core.ElemOf(s.TypeOf(push.Args[0])))
	s.bind(window, claim)
	index := window[1]
	if push.Op == core.BufferPushBack {
		index = s.name("last", core.Add.On(core.Int).Of(index, push.Args[2]))
	}
	base, start := s.slotAt(window[0], index, slot.Size.Bytes, bufferSlotsOffset)
	s.storeFields(core.InSlot, base, start, slot, push.Args[3:])
	return core.TupleOfValues(core.Uses(window)...)
}

// concat has a fast path for adding the empty list, which only lets a list shed what it does not show.
func (s *slotExpander) concat(args []core.Expr) core.Expr {
	if added, ok := args[5].(*core.Const); !ok || added.Bits != 0 {
		return concat.Of(args...)
	}
	s.do(releaseObject.Of(args[3]))
	return shrink.Of(args[:3]...)
}

// shortArray is the most items in an array that is built in place.
const shortArray = 8

// array builds a short array itself. For any other, it hands the runtime the value to fill it with, as a word.
func (s *slotExpander) array(e, length, fill core.Expr) core.Expr {
	if literal, ok := length.(*core.Const); ok && literal.Bits >= 1 && literal.Bits <= shortArray {
		return s.buildArray(e, int32(literal.Bits), fill)
	}
	t := s.TypeOf(fill)
	word := s.widen(fill)
	for _, conversion := range []*core.Op{fltBits, realBits, core.Convert(core.Int, core.Long), longToAddress} {
		if s.TypeOf(word) == conversion.Params[0] {
			word = s.name("fill", conversion.Of(word))
		}
	}
	return newArray.Of(length, word, flag(s.IsCounted(t)))
}

// buildArray lets a back end see the length and the items, so that the first writes need no checks.
func (s *slotExpander) buildArray(e core.Expr, length int32, fill core.Expr) core.Expr {
	array, counted := s.resultsOf(e), s.IsCounted(s.TypeOf(fill))
	s.buildsReferences = s.buildsReferences || counted
	s.bind(array, allocateSmall.Of(integer(arraySlotsOffset/core.WordBytes+length), integer(core.ArrayTag), flag(counted)))
	s.do(&core.Store{Region: core.InLength, Base: array[0], Offset: arrayLengthOffset, Value: integer(length)})
	for i := range length {
		s.do(&core.Store{Region: core.InMutableSlot, Base: array[0], Offset: arraySlotsOffset + i*core.WordBytes, Value: fill})
		if counted && i > 0 { // the first slot takes over the count of fill
			s.do(retainAny.Of(fill))
		}
	}
	return array[0]
}
