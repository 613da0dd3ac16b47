package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/core"
)

// immortal is a constant's count: so far from 1 that nothing frees it or updates it in place, even
// while the cycle collector takes counts away.
const immortal = 1 << 28

// constant puts c in the module's data, and gives the reference to it. Its header claims no size
// and no counted fields, since nothing ever frees it.
func (m *module) constant(c *core.Constant) constant.Constant {
	var words []constant.Constant
	switch e := c.Value.(type) {
	case *core.Construct:
		chosen, tag := m.Case(e.Data, e.Case)
		var field int64
		if len(e.Args) == 1 && (isCompact(chosen) || core.StorageOf(chosen) == core.Immediate) {
			field = e.Args[0].(*core.Const).Bits.Int()
		}
		if core.StorageOf(chosen) == core.Immediate || isCompact(chosen) && field == int64(int32(field)) {
			return immediate(tag, uint32(field))
		}
		words = slices.Insert(m.constantFields(e.Args), 0, header(immortal, tag, 0, 0))
	case *core.MakeClosure:
		words = slices.Insert(m.constantFields(e.Captured), 0, header(immortal, closureTag, 0, 0), constant.Constant(m.functions[e.Code]))
	case *core.TextBuffer:
		words = m.constantBuffer(core.Byte, len(e.Bytes), constant.NewCharArrayFromString(e.Bytes))
	case *core.Buffer:
		words = m.constantBuffer(e.Elem, len(slots(e)), m.constantSlots(e))
	}
	return constant.NewBitCast(m.define("constant."+string(c.Name), structure(words), c), reference)
}

func (m *module) constantFields(fields []core.Expr) []constant.Constant {
	var words []constant.Constant
	for _, i := range m.layoutOf(m.typesOf(fields)).order {
		switch field := fields[i].(type) {
		case *core.GetGlobal:
			words = append(words, m.constants[field.Name])
		case *core.Const:
			if field.Type == core.Bool {
				field = core.Integer(core.Byte, field.Bits.Int())
			}
			words = append(words, literal(field))
		}
	}
	return words
}

func (m *module) constantSlots(e *core.Buffer) constant.Constant {
	var items []constant.Constant
	for _, slot := range slots(e) {
		if parts := m.constantFields(slot); len(parts) == 1 {
			items = append(items, parts[0])
		} else {
			items = append(items, structure(parts))
		}
	}
	if len(items) == 0 {
		return structure(nil)
	}
	return constant.NewArray(types.NewArray(uint64(len(items)), items[0].Type()), items...)
}

// constantBuffer has no free slot, so adding to it copies it.
func (m *module) constantBuffer(elem core.Type, length int, slots constant.Constant) []constant.Constant {
	parts := core.Parts(elem)
	l := m.layoutOf(parts)
	return []constant.Constant{
		header(immortal, bufferTag, 0, int(core.FromBool(m.mayCycle(parts)))), i32(0), i32(length), i32(length),
		constant.NewInt(types.I16, int64(l.bytes)), constant.NewInt(types.I16, int64(l.counted)), slots,
	}
}

func structure(fields []constant.Constant) constant.Constant {
	ts := make([]types.Type, len(fields))
	for i, field := range fields {
		ts[i] = field.Type()
	}
	return constant.NewStruct(types.NewStruct(ts...), fields...)
}
