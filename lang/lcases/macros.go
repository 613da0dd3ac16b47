package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// Macros is Core, with a macro for each thing that lcases has and Core lacks.
var Macros = core.Core.Extend("lcases-core", "The types and control are Core's; lazy values, literals and primitives are still those of lcases.").
	With(&NewMemo{}, &Memoised{}, &StringLiteral{}, &ListLiteral{}, &PrimitiveCall{}).
	Keeping(declaresText, memosArePrivate, listsAreLinked)

// Stateful has no lazy value.
var Stateful = Macros.Extend("lcases-stateful", "A lazy value is a cell or a global that says how far its evaluation is.").
	Without(&NewMemo{}, &Memoised{}).
	Waiving(memosArePrivate)

// Constructed has no literal for a list or a String.
var Constructed = Stateful.Extend("lcases-constructed", "A list or a String is built from its two cases.").
	Without(&StringLiteral{}, &ListLiteral{}).
	Waiving(listsAreLinked)

// Unlinked lacks only its library.
var Unlinked = Constructed.Extend("lcases-unlinked", "Arithmetic is Core's, with its checks written out.").
	Keeping(onlyLibraryPrimitives)

// The macros.
type (
	// NewMemo is a place to remember one value of Type in. It starts empty.
	NewMemo struct {
		core.MacroForm `form:"memo"`
		Type           core.Type
	}
	// Memoised is a Once in Core. Its Memo, if it has one, is the variable of a NewMemo.
	Memoised struct {
		core.MacroForm `form:"once"`
		Name           form.Name
		Place          source.Pos
		Type           core.Type
		Memo           *core.Var `form:"use,optional"`
		Body           core.Expr `form:"body"`
	}
	// StringLiteral is a String.
	StringLiteral struct {
		core.MacroForm `form:"string"`
		Value          string
	}
	// ListLiteral is a value of Data, which is a linked list of Elem.
	ListLiteral struct {
		core.MacroForm `form:"list-of"`
		Data           form.Name
		Elem           core.Type
		Items          []core.Expr `form:"splice"`
	}
	// PrimitiveCall is a Prim in Core, or a conversion between a String and bytes.
	PrimitiveCall struct {
		core.MacroForm `form:"primitive"`
		Name           form.Name
		Place          source.Pos
		Args           []core.Expr `form:"splice"`
	}
)

// The conversions between a String and its bytes in UTF-8.
const (
	EncodePrimitive      form.Name = "%encode"
	DecodePrimitive      form.Name = "%decode"
	DecodeASCIIPrimitive form.Name = "%decode_ascii" // needs bytes below 128
)

// StringData is the name of the data type that a String is in Core.
const StringData form.Name = "String"

var (
	// Scalars gives the types that Core has of its own.
	Scalars = map[form.Name]core.Type{Int: core.Long, Real: core.Real, Char: core.Int, Bool: core.Bool}

	coreString = &core.DataType{Name: StringData}
	// operandTypes has each type that a primitive takes or gives, and that is no scalar.
	operandTypes = map[form.Name]core.Type{ListOf: coreString, EmptyVal: &core.DataType{Name: EmptyVal}}
)

// MemoType is the type that a NewMemo passes for, until it has a layout.
func MemoType(remembered core.Type) core.Type {
	return &core.CellType{Elem: &core.FuncType{Result: remembered}}
}

// Signature implements core.Macro.
func (e *NewMemo) Signature() ([]core.Type, core.Type) { return nil, MemoType(e.Type) }

// Signature implements core.Macro.
func (e *Memoised) Signature() ([]core.Type, core.Type) {
	if e.Memo == nil {
		return []core.Type{e.Type}, e.Type
	}
	return []core.Type{MemoType(e.Type), e.Type}, e.Type
}

// Signature implements core.Macro.
func (e *StringLiteral) Signature() ([]core.Type, core.Type) { return nil, coreString }

// Signature implements core.Macro.
func (e *ListLiteral) Signature() ([]core.Type, core.Type) {
	return slices.Repeat([]core.Type{e.Elem}, len(e.Items)), &core.DataType{Name: e.Data}
}

// Signature implements core.Macro.
func (e *PrimitiveCall) Signature() (operands []core.Type, result core.Type) {
	switch e.Name {
	case EncodePrimitive:
		return []core.Type{coreString}, core.TextType
	case DecodePrimitive, DecodeASCIIPrimitive:
		return []core.Type{core.TextType}, coreString
	}
	p := Primitives[e.Name]
	if p == nil {
		return nil, nil
	}
	for _, param := range p.Params {
		operands = append(operands, operandType(param))
	}
	return operands, operandType(p.Result)
}

func operandType(t Type) core.Type {
	name, _ := NameOf(t)
	if scalar := Scalars[name]; scalar != nil {
		return scalar
	}
	return operandTypes[name]
}

// IsArithmetic reports whether e takes and gives scalars alone. The library has the other primitives.
func (e *PrimitiveCall) IsArithmetic() bool {
	p := Primitives[e.Name]
	return p != nil && p.OnScalars()
}
