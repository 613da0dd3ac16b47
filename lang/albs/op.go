package albs

import (
	"slices"
	"strings"
)

// Op is an operator or a library function.
type Op string

// The operators. And and Or evaluate their second operand only when the first does not decide.
const (
	Add          Op = "+"
	Subtract     Op = "-"
	Multiply     Op = "*"
	Divide       Op = "/"
	Remainder    Op = "%"
	Less         Op = "<"
	LessEqual    Op = "<="
	Greater      Op = ">"
	GreaterEqual Op = ">="
	Equals       Op = "=="
	NotEquals    Op = "!="
	And          Op = "&"
	Or           Op = "|"
	Negate       Op = "negate"
	Not          Op = "!"
)

// The library functions.
const (
	Print       Op = "print"
	Input       Op = "input"
	ListLength  Op = "listLength"
	Head        Op = "head"
	Tail        Op = "tail"
	ListGet     Op = "listGet"
	ListAdd     Op = "listAdd"
	LeftReduce  Op = "leftReduce"
	RightReduce Op = "rightReduce"
)

// The second meanings of two library functions, which get names of their own once types are known.
const (
	ListGetFlipped Op = "listGetFlipped" // listGet with the index first
	ListInsert     Op = "listInsert"     // listAdd with an index
)

// The groups of operations.
var (
	Arithmetic = []Op{Add, Subtract, Multiply, Divide, Remainder}
	Orderings  = []Op{Less, LessEqual, Greater, GreaterEqual}
	Binary     = slices.Concat(Arithmetic, Orderings, []Op{Equals, NotEquals, And, Or})
	Library    = []Op{Print, Input, ListLength, Head, Tail, ListGet, ListAdd, LeftReduce, RightReduce}

	operators     = slices.Concat(Binary, []Op{Negate, Not})
	listFunctions = []Op{ListLength, Head, Tail, ListGet, ListGetFlipped, ListAdd, ListInsert, LeftReduce, RightReduce}
)

// Signature gives the type of op when its one type parameter is t.
func (op Op) Signature(t Type) *FuncType {
	function := func(result Type, params ...Type) *FuncType { return &FuncType{Params: params, Result: result} }
	switch op {
	case Add, Subtract, Multiply, Divide, Remainder, And, Or:
		return function(t, t, t)
	case Negate, Not:
		return function(t, t)
	case Print:
		return function(Void, t)
	case Input:
		return function(ListOfType(t))
	case ListLength:
		return function(Int, ListOfType(t))
	case Head:
		return function(t, ListOfType(t))
	case Tail:
		return function(ListOfType(t), ListOfType(t))
	case ListGet:
		return function(t, ListOfType(t), Int)
	case ListGetFlipped:
		return function(t, Int, ListOfType(t))
	case ListAdd:
		return function(ListOfType(t), t, ListOfType(t))
	case ListInsert:
		return function(ListOfType(t), t, ListOfType(t), Int)
	case LeftReduce, RightReduce:
		return function(t, function(t, t, t), ListOfType(t))
	case Less, LessEqual, Greater, GreaterEqual, Equals, NotEquals:
		return function(Bln, t, t)
	}
	panic("albs: " + string(op) + " has no signature")
}

// Arity counts op's operands.
func (op Op) Arity() int { return len(op.Signature(typeParameter).Params) }

// Accepts reports whether op's type parameter may be t.
func (op Op) Accepts(t Type) bool {
	switch op {
	case Add:
		_, isList := t.(*ListType)
		return isList || t == Int || t == Flt
	case Subtract, Multiply, Divide, Remainder, Negate:
		return t == Int || t == Flt
	case And, Or, Not:
		return t == Bln
	case Input:
		return t == Chr
	}
	return IsData(t) || t != Void && slices.Contains(listFunctions, op)
}

// CanFail reports whether op can stop a program, and so needs a place.
func (op Op) CanFail() bool {
	switch op {
	case Divide, Remainder, Head, ListGet, ListGetFlipped, ListAdd, ListInsert, LeftReduce, RightReduce:
		return true
	}
	return false
}

func (op Op) production(typeArgument string) string {
	text := "(" + string(op) + typeArgument + strings.Repeat(" Expr", op.Arity())
	if op.CanFail() && op != ListAdd {
		text += " [@line:column]"
	}
	return text + ")"
}
