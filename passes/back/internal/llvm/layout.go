package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/core"
	"albsc/lang/form"
)

// Offsets in bytes from the start of an object.
const (
	recordFields  = 8
	closureCode   = 8
	closureFields = 16
	bufferHigh    = 12
	bufferSlots   = 24
	arrayLength   = 8
	arraySlots    = 16
)

const (
	wordBytes  = 8
	smallWords = 64 // the largest object that has a free list
)

// The tags of objects that are not records.
const (
	closureTag = 65000 + iota
	bufferTag
	arrayTag
)

// reference is the type of all that is not a scalar.
var reference = types.I8Ptr

var scalarTypes = [...]types.Type{
	core.Bool: types.I1, core.Byte: types.I8, core.Int: types.I32, core.Long: types.I64,
	core.Flt: types.Float, core.Real: types.Double,
}

func typeOf(t core.Type) types.Type {
	switch t := t.(type) {
	case core.Scalar:
		return scalarTypes[t]
	case *core.TupleType:
		if len(t.Items) == 0 {
			return types.Void
		}
		items := make([]types.Type, len(t.Items))
		for i, item := range t.Items {
			items[i] = typeOf(item)
		}
		return types.NewStruct(items...)
	}
	return reference
}

// storedType is typeOf in memory, where a bool takes a byte.
func storedType(t core.Type) types.Type {
	if t == core.Bool {
		return types.I8
	}
	return typeOf(t)
}

func sizeOf(t core.Type) int {
	switch t {
	case core.Bool, core.Byte:
		return 1
	case core.Int, core.Flt:
		return 4
	}
	return wordBytes
}

// layout places the fields of a record, a closure or a slot. The counted ones come first, so that
// the runtime need only know how many there are, and then the widest, which leaves no gaps.
type layout struct {
	order   []int // the fields by position
	offsets []int
	counted int
	bytes   int // rounded up to the widest field
}

func (m *module) layoutOf(fields []core.Type) layout {
	l := layout{order: make([]int, len(fields)), offsets: make([]int, len(fields))}
	rank := make([]int, len(fields))
	for i, t := range fields {
		l.order[i], rank[i] = i, sizeOf(t)
		if m.IsCounted(t) {
			l.counted++
			rank[i]++
		}
	}
	slices.SortStableFunc(l.order, func(a, b int) int { return rank[b] - rank[a] })
	for _, i := range l.order {
		l.offsets[i] = l.bytes
		l.bytes += sizeOf(fields[i])
	}
	if len(fields) > 0 {
		l.bytes = roundUp(l.bytes, sizeOf(fields[l.order[0]]))
	}
	return l
}

// words is the size of an object whose fields start at the given offset.
func (l layout) words(start int) int { return roundUp(start+l.bytes, wordBytes) / wordBytes }

func roundUp(n, unit int) int { return (n + unit - 1) / unit * unit }

// header is an object's first word, on a little-endian machine.
func header(count, tag, words, counted int) constant.Constant {
	return constant.NewInt(types.I64, int64(count)|int64(tag)<<32|int64(words)<<48|int64(counted)<<56)
}

// immediateKey is the low half of an immediate. The high half is its field.
func immediateKey(tag int) int { return tag<<1 | 1 }

func immediate(tag int, field uint32) constant.Constant {
	return constant.NewIntToPtr(constant.NewInt(types.I64, int64(field)<<32|int64(immediateKey(tag))), reference)
}

// shape sums up how the cases of a data type are stored.
type shape struct {
	immediates, objects int
	// bare is a case whose only field is an array. It needs no box: the array's own tag tells it
	// from the other cases. So an ltcl array is one object.
	bare *core.Case
}

// isCompact reports whether c holds just a long. It is then an immediate whenever the long fits 32
// bits, as most do, and so the leaves of a tree of numbers are not allocated.
func isCompact(c *core.Case) bool { return len(c.Fields) == 1 && c.Fields[0] == core.Long }

func (m *module) shapeOf(data form.Name) *shape {
	if m.shapes[data] == nil {
		s := &shape{}
		for _, c := range m.Data[data].Cases {
			if core.StorageOf(c) == core.Immediate {
				s.immediates++
				continue
			}
			s.objects++
			if isCompact(c) {
				s.immediates++
			}
			if _, isArray := c.Fields[0].(*core.ArrayType); isArray && len(c.Fields) == 1 && s.bare == nil {
				s.bare = c
			}
		}
		m.shapes[data] = s
	}
	return m.shapes[data]
}

func (m *module) mayBeImmediate(t core.Type) bool {
	data, ok := t.(*core.DataType)
	return ok && m.shapeOf(data.Name).immediates > 0
}

func i32(n int) constant.Constant { return constant.NewInt(types.I32, int64(n)) }

func i64(n int) constant.Constant { return constant.NewInt(types.I64, int64(n)) }

// flag is a truth value as C takes it.
func flag(truth bool) constant.Constant { return i32(int(core.FromBool(truth))) }
