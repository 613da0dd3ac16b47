package albs

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Type is a type of ALBS. Compare types with Equal.
type Type interface {
	form.Annotation
	isType()
}

// Basic is a type without parts.
type Basic uint8

// The basic types. Only a function's result can be Void.
const (
	Int Basic = iota
	Flt
	Chr
	Bln
	Void

	// typeParameter stands for T where a grammar shows the signature of an Op.
	typeParameter
)

// Keyword implements form.Keyworded.
func (b Basic) Keyword() string { return [...]string{"int", "flt", "chr", "bln", "void", "T"}[b] }

// Span implements form.Node.
func (Basic) Span() source.Span { return source.Span{} }

// IsAnnotation implements form.Annotation.
func (Basic) IsAnnotation() {}
func (Basic) isType()       {}

type typeForm struct{ form.Form }

func (*typeForm) IsAnnotation() {}
func (*typeForm) isType()       {}

// The types with parts.
type (
	// ListType is <Elem>.
	ListType struct {
		typeForm `form:"list"`
		Elem     Type
	}
	// FuncType is {Params : Result}.
	FuncType struct {
		typeForm `form:"fn"`
		Params   []Type
		Result   Type
	}
	// CellType is a mutable slot that holds a function. No source program has one.
	CellType struct {
		typeForm `form:"cell"`
		Elem     Type
	}
)

// Text is the type of strings.
var Text Type = ListOfType(Chr)

// ListOfType returns <elem>.
func ListOfType(elem Type) *ListType { return &ListType{Elem: elem} }

// Equal reports whether two types are the same.
func Equal(a, b Type) bool {
	switch a := a.(type) {
	case *ListType:
		b, ok := b.(*ListType)
		return ok && Equal(a.Elem, b.Elem)
	case *CellType:
		b, ok := b.(*CellType)
		return ok && Equal(a.Elem, b.Elem)
	case *FuncType:
		b, ok := b.(*FuncType)
		return ok && slices.EqualFunc(a.Params, b.Params, Equal) && Equal(a.Result, b.Result)
	}
	return a == b
}

// Spell writes t as an ALBS program would.
func Spell(t Type) string {
	switch t := t.(type) {
	case *ListType:
		return "<" + Spell(t.Elem) + ">"
	case *CellType:
		return "a cell of " + Spell(t.Elem)
	case *FuncType:
		var words []string
		for _, param := range t.Params {
			words = append(words, Spell(param))
		}
		return "{" + strings.Join(append(words, ":", Spell(t.Result)), " ") + "}"
	}
	return form.Keyword(t)
}

// IsData reports whether the values of t can be printed and compared: it is not void, and there
// is no function in it.
func IsData(t Type) bool {
	if list, ok := t.(*ListType); ok {
		return IsData(list.Elem)
	}
	_, basic := t.(Basic)
	return basic && t != Void
}

// CanConvert reports whether a cast leads from one type to a different one.
func CanConvert(from, to Type) bool {
	fromList, isList := from.(*ListType)
	if toList, ok := to.(*ListType); ok && isList {
		from, to = fromList.Elem, toList.Elem
	}
	return from == Int && (to == Flt || to == Chr) || to == Int && (from == Flt || from == Chr)
}

// TypesOf lists the types of variables.
func TypesOf(vars []*Var) []Type {
	types := make([]Type, len(vars))
	for i, v := range vars {
		types[i] = v.Type
	}
	return types
}
