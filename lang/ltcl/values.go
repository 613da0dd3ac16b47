package ltcl

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// The data type that every value has in Core, and its cases.
const (
	ValueData form.Name = "value"

	NullCase    form.Name = "null"
	BooleanCase form.Name = "boolean"
	NumberCase  form.Name = "number"
	BuiltinCase form.Name = "builtin" // by its place in Builtins
	ArrayCase   form.Name = "array"
	StringCase  form.Name = "string"  // an identity, which equal texts share, and the text
	ClosureCase form.Name = "closure" // an identity, and the code
)

// The types of a value and of an array.
var (
	ValueType = &core.DataType{Name: ValueData}
	ArrayType = &core.ArrayType{Elem: ValueType}
)

// CodeType is the type of a function of so many values.
func CodeType(arity int) *core.FuncType {
	return &core.FuncType{Params: slices.Repeat([]core.Type{ValueType}, arity), Result: ValueType}
}

// DeclareValue declares ValueData, for a program whose closures have the given arity.
func DeclareValue(arity int) *core.Data {
	return &core.Data{Name: ValueData, Cases: []*core.Case{
		{Name: NullCase},
		{Name: BooleanCase, Fields: []core.Type{core.Bool}},
		{Name: NumberCase, Fields: []core.Type{core.Int}},
		{Name: BuiltinCase, Fields: []core.Type{core.Int}},
		{Name: ArrayCase, Fields: []core.Type{ArrayType}},
		{Name: StringCase, Fields: []core.Type{core.Long, core.TextType}},
		{Name: ClosureCase, Fields: []core.Type{core.Long, CodeType(arity)}},
	}}
}

// ClosureArity undoes DeclareValue, for a program that declares the value first. It is -1 for any other.
func ClosureArity(p *core.Program) int {
	arity := 0
	if len(p.Data) == 0 {
		return -1
	}
	for _, c := range p.Data[0].Cases {
		for _, field := range c.Fields {
			if code, ok := field.(*core.FuncType); ok {
				arity = len(code.Params)
			}
		}
	}
	sameCase := func(a, b *core.Case) bool {
		return a.Name == b.Name && slices.EqualFunc(a.Fields, b.Fields, core.Equal)
	}
	if p.Data[0].Name != ValueData || !slices.EqualFunc(p.Data[0].Cases, DeclareValue(arity).Cases, sameCase) {
		return -1
	}
	return arity
}

// The macros.
type (
	// Operation applies an Operator, a built-in or Negation to values.
	Operation struct {
		core.MacroForm `form:"operation"`
		Place          source.Pos
		Name           form.Name
		Args           []core.Expr `form:"splice"`
	}
	// LibraryCall calls a function of the library, which the program does not have yet.
	LibraryCall struct {
		core.MacroForm `form:"library"`
		Name           form.Name
		Args           []core.Expr `form:"splice"`
	}
	// TypeError stops the program. It says what an operation Needs, and the types of its Operands.
	TypeError struct {
		core.MacroForm `form:"type-error"`
		Place          source.Pos
		Needs          string
		Operands       []core.Expr `form:"splice"`
	}
)

// Negation is the Operation of a leading minus.
const Negation form.Name = "negate"

// Signature implements core.Macro.
func (e *Operation) Signature() ([]core.Type, core.Type) {
	arity := Arity(e.Name)
	switch {
	case e.Name == Println && len(e.Args) == 0:
		arity = 0
	case e.Name == Negation:
		arity = 1
	case slices.Contains(Operators, Operator(e.Name)):
		arity = 2
	case arity == 0:
		return nil, nil
	}
	return CodeType(arity).Params, ValueType
}

// The functions that a LibraryCall can name.
const (
	PrintValue   form.Name = "print-value"
	SameValues   form.Name = "same-values"
	NextIdentity form.Name = "new-identity"
)

// Signature implements core.Macro.
func (e *LibraryCall) Signature() ([]core.Type, core.Type) {
	switch e.Name {
	case PrintValue:
		return []core.Type{ValueType}, core.Unit
	case SameValues:
		return []core.Type{ValueType, ValueType}, core.Bool
	case NextIdentity:
		return nil, core.Long
	}
	return nil, nil
}

// Signature implements core.Macro.
func (e *TypeError) Signature() ([]core.Type, core.Type) {
	if strings.Contains(e.Needs, "{}") { // a fail would take it for the place of a value
		return nil, nil
	}
	return CodeType(len(e.Operands)).Params, core.Never
}

// IsSimple reports whether value can be repeated or dropped: it is an atom, or a tag around atoms and texts.
func IsSimple(value core.Expr) bool {
	tagged, ok := value.(*core.Construct)
	if !ok {
		return core.IsAtom(value)
	}
	return !slices.ContainsFunc(tagged.Args, func(field core.Expr) bool {
		_, isText := field.(*core.Text)
		return !isText && !core.IsAtom(field)
	})
}

// IsWord reports whether a case whose only field has the type t can be tagged and untagged for free.
func IsWord(t core.Type) bool {
	switch t.(type) {
	case core.Scalar, *core.ArrayType:
		return true
	}
	return false
}

// AsCheck gives the variable that e checks and the case that it wants, or nil. A check is a match that
// gives the only field of one case, a word, and fails on all others.
func AsCheck(e core.Expr) (*core.Var, form.Name) {
	m, ok := e.(*core.Match)
	if !ok || len(m.Arms) != 1 || len(m.Default) != 1 {
		return nil, ""
	}
	arm := m.Arms[0]
	if len(arm.Fields) != 1 || arm.Body != arm.Fields[0] || !IsWord(arm.Fields[0].Type) {
		return nil, ""
	}
	switch m.Default[0].Body.(type) {
	case *TypeError, *core.Fail:
		v, _ := m.Value.(*core.Var)
		return v, arm.Case
	}
	return nil, ""
}

// Reassigned finds the globals that may be set more than once in a run.
func Reassigned(p *core.Program) map[form.Name]bool {
	reassigned := map[form.Name]bool{}
	var visit func(n form.Node, repeats bool)
	visit = func(n form.Node, repeats bool) {
		switch n := n.(type) {
		case *core.SetGlobal:
			_, setBefore := reassigned[n.Name]
			reassigned[n.Name] = setBefore || repeats
		case *core.Function:
			repeats = n.Name != core.Entry
		case *core.Lambda, *core.Point:
			repeats = true
		}
		form.EachChild(n, func(child form.Node) { visit(child, repeats) })
	}
	if len(p.Globals) > 0 {
		visit(p, false)
	}
	return reassigned
}
