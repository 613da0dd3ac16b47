package core

import (
	"slices"

	"albsc/lang/form"
)

// Type is a type of Core. There are no type variables: front ends specialise first.
type Type interface {
	form.Annotation
	isType()
}

type typeForm struct{ form.Form }

func (*typeForm) IsAnnotation() {}
func (*typeForm) isType()       {}

// The types with parts. Compare them with Equal.
type (
	// TupleType is several values side by side. It is never allocated, and never has one item.
	TupleType struct {
		typeForm `form:"tuple,empty=unit"`
		Items    []Type `form:"splice"`
	}
	// FuncType is the type of a function value.
	FuncType struct {
		typeForm `form:"fn"`
		Params   []Type
		Result   Type
	}
	// DataType is a record or a variant, declared by a Data. It may be recursive.
	DataType struct {
		typeForm `form:"data"`
		Name     form.Name
	}
	// ListType is an immutable sequence with indexing in constant time.
	ListType struct {
		typeForm `form:"list"`
		Elem     Type
	}
	// BufferType is the packed storage that lists are windows onto.
	BufferType struct {
		typeForm `form:"buffer"`
		Elem     Type
	}
	// CellType is one mutable slot. Elem is neither a tuple nor a list.
	CellType struct {
		typeForm `form:"cell"`
		Elem     Type
	}
	// ArrayType is a fixed number of mutable slots. Elem is neither a tuple nor a list.
	ArrayType struct {
		typeForm `form:"array"`
		Elem     Type
	}
)

// Unit is the type of what is done only for its effect.
var Unit Type = &TupleType{}

// TextType is the type of the bytes that go in and out of a program.
var TextType Type = &ListType{Elem: Byte}

// TupleOf returns the type of the given values side by side: the type itself if there is one.
func TupleOf(items ...Type) Type {
	if len(items) == 1 {
		return items[0]
	}
	return &TupleType{Items: items}
}

// Equal reports whether two types are the same.
func Equal(a, b Type) bool {
	if a == b {
		return true
	}
	switch a := a.(type) {
	case *TupleType:
		b, ok := b.(*TupleType)
		return ok && slices.EqualFunc(a.Items, b.Items, Equal)
	case *FuncType:
		b, ok := b.(*FuncType)
		return ok && slices.EqualFunc(a.Params, b.Params, Equal) && Equal(a.Result, b.Result)
	case *DataType:
		b, ok := b.(*DataType)
		return ok && a.Name == b.Name
	case Scalar:
		return false
	}
	return form.Keyword(a) == form.Keyword(b) && Equal(ElemOf(a), ElemOf(b))
}

// ElemOf returns what a list, buffer, cell or array holds, and nil for any other type.
func ElemOf(t Type) Type {
	switch t := t.(type) {
	case *ListType:
		return t.Elem
	case *BufferType:
		return t.Elem
	case *CellType:
		return t.Elem
	case *ArrayType:
		return t.Elem
	}
	return nil
}

// Parts lists the types with every tuple among them opened up, however deeply.
func Parts(types ...Type) []Type {
	var parts []Type
	for _, t := range types {
		if tuple, ok := t.(*TupleType); ok {
			parts = append(parts, Parts(tuple.Items...)...)
		} else {
			parts = append(parts, t)
		}
	}
	return parts
}

// TypesOf lists the types of variables.
func TypesOf(vars []*Var) []Type {
	types := make([]Type, len(vars))
	for i, v := range vars {
		types[i] = v.Type
	}
	return types
}
