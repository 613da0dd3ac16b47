package debuginfo

import (
	"fmt"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/metadata"
	"github.com/llir/llvm/ir/types"

	"albsc/lang/core"
)

// This file gives the types of DWARF. A value that is no scalar is a structure of its words, which
// the printers read. For a debugger that has not loaded them, a list and a value of a data type
// also have members that show what the words stand for.

// bufferSlots is where the items of a buffer start, as runtime/c/albsc.h fixes it.
const bufferSlots = 24

var encodings = map[core.Scalar]enum.DwarfAttEncoding{
	core.Bool: enum.DwarfAttEncodingBoolean, core.Byte: enum.DwarfAttEncodingUnsignedChar,
	core.Int: enum.DwarfAttEncodingSigned, core.Long: enum.DwarfAttEncodingSigned,
	core.Flt: enum.DwarfAttEncodingFloat, core.Real: enum.DwarfAttEncodingFloat,
}

func bits(bytes int32) uint64 { return 8 * uint64(bytes) }

// typeOf gives the type of a slot.
func (v *variables) typeOf(t core.Type) metadata.Field {
	name := v.types.shapeOf(t)
	return v.once(name, func() metadata.Definition {
		scalar, isScalar := t.(core.Scalar)
		switch {
		case !isScalar:
			return v.structure(name, t)
		case scalar == core.Address:
			return pointerTo(&metadata.NullLit{})
		case name == "Char":
			return &metadata.DIBasicType{Name: name, Size: bits(core.SizeOf(t)), Encoding: enum.DwarfAttEncodingUTF}
		}
		return &metadata.DIBasicType{Name: name, Size: bits(core.SizeOf(t)), Encoding: encodings[scalar]}
	})
}

func (v *variables) once(name string, build func() metadata.Definition) metadata.Field {
	if v.dwarf[name] == nil {
		v.dwarf[name] = define(v.d, build())
	}
	return v.dwarf[name]
}

func pointerTo(target metadata.Field) *metadata.DIDerivedType {
	return &metadata.DIDerivedType{Tag: enum.DwarfTagPointerType, BaseType: target, Size: bits(core.WordBytes)}
}

func (v *variables) member(name string, t metadata.Field, offset, size int32) metadata.Field {
	return define(v.d, &metadata.DIDerivedType{Tag: enum.DwarfTagMember, Name: name, BaseType: t, Offset: bits(offset), Size: bits(size)})
}

// structure lays the words of t out as LLVM does, each aligned to its size.
func (v *variables) structure(name string, t core.Type) *metadata.DICompositeType {
	var members []metadata.Field
	_, isList := t.(*core.ListType)
	elem, hasScalars := core.ElemOf(t).(core.Scalar)
	if data, isData := t.(*core.DataType); isData && !v.Optimised { // these need the slot to be in memory
		members = append(members, v.immediates(data))
	} else if isList && hasScalars && !v.Optimised {
		members = append(members, v.items(elem))
	}
	end, alignment := int32(0), int32(1)
	for i, word := range wordsOf(t) {
		size, label := core.SizeOf(word), fmt.Sprint("word", i+1)
		if _, isTuple := t.(*core.TupleType); !isTuple {
			label = "word"
		}
		if isList {
			label = [...]string{"buffer", "start", "length"}[i]
		}
		offset := roundUp(end, size)
		members, end, alignment = append(members, v.member(label, v.typeOf(scalarOf(word)), offset, size)), offset+size, max(alignment, size)
	}
	return &metadata.DICompositeType{Tag: enum.DwarfTagStructureType, Name: name, Size: bits(roundUp(end, alignment)), Elements: tuple(members...)}
}

func roundUp(n, multiple int32) int32 { return (n + multiple - 1) / multiple * multiple }

// items is the member that shows a list of scalars: an array whose place and length the debugger computes.
func (v *variables) items(elem core.Type) metadata.Field {
	const start, length = core.WordBytes, core.WordBytes + 4
	intAt := func(offset metadata.UintLit) []metadata.DIExpressionField {
		return []metadata.DIExpressionField{enum.DwarfOpPushObjectAddress, enum.DwarfOpPlusUconst, offset, enum.DwarfOpDerefSize, metadata.UintLit(4)}
	}
	first := append(intAt(start), enum.DwarfOpConstu, metadata.UintLit(core.SizeOf(elem)), enum.DwarfOpMul,
		enum.DwarfOpPushObjectAddress, enum.DwarfOpDeref, enum.DwarfOpPlus, enum.DwarfOpPlusUconst, metadata.UintLit(bufferSlots))
	array := define(v.d, &metadata.DICompositeType{
		Tag: enum.DwarfTagArrayType, BaseType: v.typeOf(elem), DataLocation: expression(first...),
		Elements: tuple(define(v.d, &metadata.DISubrange{Count: expression(intAt(length)...)})),
	})
	return v.member("items", array, 0, 0)
}

// immediates is the member that shows the case of a word that is no object, and its field. The low
// half of the word chooses among its members.
func (v *variables) immediates(data *core.DataType) metadata.Field {
	const half = core.WordBytes / 2
	integer := func(name string, encoding enum.DwarfAttEncoding) metadata.Field {
		return v.once(name, func() metadata.Definition {
			return &metadata.DIBasicType{Name: name, Size: bits(half), Encoding: encoding}
		})
	}
	key := integer("key", enum.DwarfAttEncodingUnsigned)
	var cases []metadata.Field
	for i, l := range v.types.caseLayouts(data) {
		if l.Representation != core.AsImmediate && l.Representation != core.AsCompact {
			continue
		}
		field, size := v.once("no field", func() metadata.Definition {
			return &metadata.DICompositeType{Tag: enum.DwarfTagStructureType, Name: "no field", Elements: tuple[metadata.Field]()}
		}), int32(0)
		if words := wordsOf(core.TupleOf(v.types.data[data.Name].Cases[i].Fields...)); l.Representation == core.AsCompact {
			field, size = integer("small Int", enum.DwarfAttEncodingSigned), half
		} else if len(words) == 1 {
			field, size = v.typeOf(words[0]), core.SizeOf(words[0])
		}
		cases = append(cases, define(v.d, &metadata.DIDerivedType{
			Tag: enum.DwarfTagMember, Name: string(l.Name), BaseType: field, Offset: bits(half), Size: bits(size),
			ExtraData: constant.NewInt(types.I64, int64(l.Tag.Number)<<1|1),
		}))
	}
	return define(v.d, &metadata.DICompositeType{
		Tag: enum.DwarfTagVariantPart, Size: bits(core.WordBytes), Elements: tuple(cases...),
		Discriminator: define(v.d, &metadata.DIDerivedType{Tag: enum.DwarfTagMember, Name: "key", BaseType: key, Size: bits(half), Flags: enum.DIFlagArtificial}),
	})
}

// expression is written where it is used.
func expression(fields ...metadata.DIExpressionField) *metadata.DIExpression {
	return &metadata.DIExpression{MetadataID: -1, Fields: fields}
}
