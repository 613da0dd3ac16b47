package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// window is what the operations that add to a buffer give: a buffer and a start.
var window = types.NewStruct(reference, types.I32)

// mayCycle reports whether a slot of these parts could lead back to its own buffer.
func (m *module) mayCycle(parts []core.Type) bool {
	return slices.ContainsFunc(parts, func(t core.Type) bool {
		if buffer, ok := t.(*core.BufferType); ok {
			return m.mayCycle(core.Parts(buffer.Elem))
		}
		return m.IsCounted(t)
	})
}

// slots cuts the items of e into those of each slot.
func slots(e *core.Buffer) [][]core.Expr {
	return slices.Collect(slices.Chunk(e.Items, max(1, len(core.Parts(e.Elem)))))
}

func (f *function) buffer(e *core.Buffer) value.Value {
	parts, items := core.Parts(e.Elem), slots(e)
	l := f.layoutOf(parts)
	buffer := f.runtime("albsc_buffer", reference, i32(len(items)), i32(l.bytes), i32(l.counted), flag(f.mayCycle(parts)))
	for i, item := range items {
		f.storeAll(buffer, bufferSlots+i*l.bytes, item, inSlot)
	}
	return buffer
}

// advance moves an address on by so many slots.
func (f *function) advance(base, slot value.Value, slotBytes int) value.Value {
	bytes := value.Value(f.NewZExt(slot, types.I64))
	if slotBytes != 1 {
		bytes = f.NewMul(bytes, i64(slotBytes))
	}
	return f.offset(base, bytes)
}

// bufferOperation does one of the operations whose first operand is a buffer.
func (f *function) bufferOperation(e *core.Prim) []value.Value {
	args, parts := f.atoms(e.Args), core.Parts(core.ElemOf(f.TypeOf(e.Args[0])))
	l := f.layoutOf(parts)
	switch e.Op {
	case core.BufferGet:
		return f.loadAll(f.advance(args[0], args[1], l.bytes), bufferSlots, parts, inSlot)
	case core.BufferEnd:
		return []value.Value{f.load(f.address(args[0], bufferHigh, types.I32), core.Int, inWindow)}
	case core.BufferConcat:
		return f.unpack(f.runtime("albsc_concat", window, args...))
	}
	push, length := "albsc.push_front", args[2]
	if e.Op == core.BufferPushBack {
		push = "albsc.push_back"
	}
	grown := f.unpack(f.runtime(push, window, args[0], args[1], length, constant.NewBool(l.counted == 0), constant.NewBool(!f.mayCycle(parts))))
	slot := grown[1]
	if e.Op == core.BufferPushBack {
		slot = f.NewAdd(slot, length)
	}
	f.storeAll(f.advance(grown[0], slot, l.bytes), bufferSlots, e.Args[3:], inSlot)
	return grown
}

// newArray makes an array, or with a length of 1 a cell.
func (f *function) newArray(length value.Value, fill core.Expr) value.Value {
	word := f.atom(fill)
	if t, isScalar := f.TypeOf(fill).(core.Scalar); isScalar {
		if t.IsFloat() {
			word = f.NewBitCast(word, types.NewInt(uint64(8*sizeOf(t))))
		}
		word = f.NewIntToPtr(word, reference)
	}
	return f.runtime("albsc_array", reference, length, word, flag(f.IsCounted(f.TypeOf(fill))))
}

// element is the address of the slot that an operation on a cell or an array means, and its type.
func (f *function) element(e *core.Prim) (value.Value, core.Type) {
	base, t := f.atom(e.Args[0]), core.ElemOf(f.TypeOf(e.Args[0]))
	if e.Op == core.ArrayGet || e.Op == core.ArraySet {
		base = f.advance(base, f.atom(e.Args[1]), wordBytes)
	}
	return f.address(base, arraySlots, storedType(t)), t
}
