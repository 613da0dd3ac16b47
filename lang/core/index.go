package core

import (
	"slices"

	"albsc/lang/form"
)

// Index finds a program's definitions by name, and with them the type of any expression.
type Index struct {
	Data      map[form.Name]*Data
	Globals   map[form.Name]*Global // a Constant is here as a global that is not mutable
	Functions map[form.Name]*Function
	cases     map[caseKey]int
}

type caseKey struct{ data, name form.Name }

// NewIndex indexes p.
func NewIndex(p *Program) *Index {
	x := &Index{
		Data:      make(map[form.Name]*Data, len(p.Data)),
		Globals:   make(map[form.Name]*Global, len(p.Globals)+len(p.Constants)),
		Functions: make(map[form.Name]*Function, len(p.Functions)),
		cases:     map[caseKey]int{},
	}
	for _, d := range p.Data {
		x.Data[d.Name] = d
		for tag, c := range d.Cases {
			x.cases[caseKey{d.Name, c.Name}] = tag
		}
	}
	for _, c := range p.Constants {
		x.Globals[c.Name] = &Global{Name: c.Name, Type: c.Type}
	}
	for _, g := range p.Globals {
		x.Globals[g.Name] = g
	}
	for _, f := range p.Functions {
		x.Functions[f.Name] = f
	}
	return x
}

// Case finds a case of a data type and its tag, which is its position. It is nil if there is none.
func (x *Index) Case(data, name form.Name) (c *Case, tag int) {
	tag, ok := x.cases[caseKey{data, name}]
	if !ok {
		return nil, 0
	}
	return x.Data[data].Cases[tag], tag
}

// TypeOf gives the type of a well-typed expression.
func (x *Index) TypeOf(e Expr) Type {
	switch e := e.(type) {
	case *Var:
		return e.Type
	case *Const:
		return e.Type
	case *Prim:
		_, result := e.Op.Signature(func(i int) Type { return x.TypeOf(e.Args[i]) })
		return result
	case *Tuple:
		items := make([]Type, len(e.Items))
		for i, item := range e.Items {
			items[i] = x.TypeOf(item)
		}
		return &TupleType{Items: items}
	case *List:
		return &ListType{Elem: e.Elem}
	case *Text:
		return TextType
	case *Buffer:
		return &BufferType{Elem: e.Elem}
	case *TextBuffer:
		return &BufferType{Elem: Byte}
	case *Construct:
		return &DataType{Name: e.Data}
	case *GetGlobal:
		return x.Globals[e.Name].Type
	case *SetGlobal:
		return Unit
	case *Lambda:
		return e.Type()
	case *FuncRef:
		return x.Functions[e.Name].Type()
	case *MakeClosure:
		return x.Functions[e.Code].Params[0].Type
	case *Call:
		return x.Functions[e.Func].Result
	case *Apply:
		return x.TypeOf(e.Func).(*FuncType).Result
	case *CallClosure:
		return x.TypeOf(e.Closure).(*FuncType).Result
	case *Unspill:
		return e.Type
	case Macro:
		_, result := e.Signature()
		return result
	case *AddressOf:
		return Address
	case *Load:
		return e.Type
	case *Store:
		return Unit
	case *CallAddress:
		return e.Result
	}
	for _, tail := range Tails(e) {
		if t := x.TypeOf(tail); t != Never {
			return t
		}
	}
	return Never
}

// Storage is how the values of one case are kept.
type Storage uint8

// A value of a data type is one word: an immediate, or the address of an object.
const (
	// Boxed values are objects of their own, with a count.
	Boxed Storage = iota
	// Immediate values fit the word: the case has no field, or one scalar of at most 32 bits.
	Immediate
)

// StorageOf says how c's values are kept.
func StorageOf(c *Case) Storage {
	if len(c.Fields) == 0 || len(c.Fields) == 1 && slices.Contains(types(Bool, Byte, Int), c.Fields[0]) {
		return Immediate
	}
	return Boxed
}

// IsCounted reports whether a value of t, which is not a tuple, may be an object with a count.
// Retaining or releasing an immediate does nothing.
func (x *Index) IsCounted(t Type) bool {
	switch t := t.(type) {
	case Scalar, *TupleType:
		return false
	case *DataType:
		return slices.ContainsFunc(x.Data[t.Name].Cases, func(c *Case) bool { return StorageOf(c) == Boxed })
	}
	return true
}

// IsImmediate reports whether the values of a case are immediates.
func (x *Index) IsImmediate(data, name form.Name) bool {
	c, _ := x.Case(data, name)
	return StorageOf(c) == Immediate
}
