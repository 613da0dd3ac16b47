package core

import (
	"slices"

	"albsc/lang/form"
)

// LaidOut is a program that says where in memory each field of each object is.
type LaidOut struct {
	form.Form `form:"program,tall"`
	Layouts   []Layout        `form:"splice"`
	Data      []*Data         `form:"splice"`
	Constants []*Constant     `form:"splice"`
	Globals   []*Global       `form:"splice"`
	Statics   []*StaticObject `form:"splice"`
	Functions []*Function     `form:"splice"`
}

// Code is p without its layouts. Static objects are among its globals, whose names they share.
func (p *LaidOut) Code() *Program {
	globals := slices.Clone(p.Globals)
	for _, s := range p.Statics {
		globals = append(globals, &Global{Form: s.Form, Name: s.Name, Type: Address})
	}
	return &Program{Form: p.Form, Data: p.Data, Constants: p.Constants, Globals: globals, Functions: p.Functions}
}

// Layout says how one kind of value is stored.
type Layout interface {
	form.Node
	isLayout()
}

type layoutForm struct{ form.Form }

func (*layoutForm) isLayout() {}

// Layouts.
type (
	// DataLayout has a layout for each case of a data type, in order.
	DataLayout struct {
		layoutForm `form:"layout,tall"`
		Data       form.Name
		Cases      []*CaseLayout `form:"splice,body"`
	}
	// CaseLayout has a Record if the case can be an object of its own.
	CaseLayout struct {
		form.Form      `form:"case"`
		Name           form.Name
		Representation Representation
		Tag            *Tag
		Record         []*Record `form:"splice,body"` // at most one
	}
	// ClosureLayout places what the closures of the function Code capture.
	ClosureLayout struct {
		layoutForm `form:"closure-layout"`
		Code       form.Name
		Record     *Record `form:"body"`
	}
	// SlotLayout places the parts of one item of a buffer.
	SlotLayout struct {
		layoutForm `form:"slot-layout"`
		Elem       Type
		Record     *Record `form:"body"`
	}
	// Record places fields, which it lists in the order of their declaration.
	Record struct {
		form.Form `form:"record"`
		Size      *Size
		Fields    []*Field `form:"splice"`
	}
	// Field is a value so many bytes from the start of an object or a slot.
	Field struct {
		form.Form `form:"at"`
		Offset    int32
		Type      Type
	}
	// Size is that of a whole object or slot.
	Size struct {
		form.Form `form:"bytes"`
		Bytes     int32
	}
	// Tag tells a case from the others of its type.
	Tag struct {
		form.Form `form:"tag"`
		Number    int32
	}
)

// Representation is how the one word of a value stands for its case and its fields.
type Representation string

// The representations. The word of an immediate is odd, so it is no object's address: its low half
// is twice the tag plus one, and its high half is the field, if there is one.
const (
	AsImmediate Representation = "immediate"
	AsObject    Representation = "boxed"
	// AsCompact is for one long: an immediate whenever it fits 32 bits, and otherwise an object.
	AsCompact Representation = "compact"
	// AsArray is for one array or one closure, which then needs no box: the case has that object's tag.
	AsArray Representation = "bare"
	// AsNested is for one value of another data type, whose tags all differ from this type's: it is that value.
	AsNested Representation = "nested"
)

// What the runtime fixes, in runtime/c/albsc.h.
const (
	WordBytes          = 8
	RecordFieldsStart  = 8  // after the header
	ClosureFieldsStart = 16 // after the header and the address of the code

	ClosureTag = 65000
	BufferTag  = 65001
	ArrayTag   = 65002
)

// BareTag is the tag that c has if it is bare, or 0 if it cannot be.
func BareTag(c *Case) int32 {
	if len(c.Fields) == 1 {
		switch c.Fields[0].(type) {
		case *ArrayType:
			return ArrayTag
		case *FuncType:
			return ClosureTag
		}
	}
	return 0
}

// InnerData names the data type of the only field of c. It is empty if c has any other fields.
func InnerData(c *Case) form.Name {
	if len(c.Fields) == 1 {
		if inner, ok := c.Fields[0].(*DataType); ok {
			return inner.Name
		}
	}
	return ""
}

// SizeOf is the bytes that a value of t takes in memory. It is aligned to as many.
func SizeOf(t Type) int32 {
	switch t {
	case Bool, Byte:
		return 1
	case Int, Flt:
		return 4
	}
	return WordBytes
}

// SlotTypes lists, once each, the items of the buffers whose slots p, a program of Flow, fills or reads.
func SlotTypes(p *Program, index *Index) (elems []Type) {
	add := func(elem Type) {
		if !slices.ContainsFunc(elems, func(t Type) bool { return Equal(t, elem) }) {
			elems = append(elems, elem)
		}
	}
	form.Walk(p, func(n form.Node) bool {
		switch n := n.(type) {
		case *Buffer:
			add(n.Elem)
		case *Prim:
			if n.Op == BufferGet || n.Op == BufferPushFront || n.Op == BufferPushBack {
				add(ElemOf(index.TypeOf(n.Args[0])))
			}
		case *Program, *Constant, *Function, *Blocks, *Point, *Block, *Let:
			return true // in basic blocks, nothing else holds an operation
		}
		return false
	})
	return elems
}

// LayoutIndex finds the layouts of a program. Each lookup gives nil where there is none.
type LayoutIndex struct {
	DataLayouts    map[form.Name]*DataLayout
	ClosureRecords map[form.Name]*Record
	slots          []*SlotLayout
}

// NewLayoutIndex indexes the layouts of p.
func NewLayoutIndex(p *LaidOut) *LayoutIndex {
	x := &LayoutIndex{DataLayouts: map[form.Name]*DataLayout{}, ClosureRecords: map[form.Name]*Record{}}
	for _, l := range p.Layouts {
		switch l := l.(type) {
		case *DataLayout:
			x.DataLayouts[l.Data] = l
		case *ClosureLayout:
			x.ClosureRecords[l.Code] = l.Record
		case *SlotLayout:
			x.slots = append(x.slots, l)
		}
	}
	return x
}

// Slot finds the record of a buffer's items.
func (x *LayoutIndex) Slot(elem Type) *Record {
	for _, l := range x.slots {
		if Equal(l.Elem, elem) {
			return l.Record
		}
	}
	return nil
}
