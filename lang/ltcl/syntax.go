// Package ltcl declares the languages that a program in Stephen Bowles's ltcl, "late call", passes
// through on its way to Core.
//
// All of them are dynamically typed: a value is null, a boolean, a number, a string, an array, a
// closure or a built-in. Operands run from left to right, and only the boolean true passes a test.
//
// This file has the forms that the parser gives, forms.go those that later languages add, values.go
// what ltcl adds to Core, and languages.go says which language has which.
package ltcl

import (
	"strconv"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Program is a whole program. Running it is evaluating Body.
type Program struct {
	form.Form `form:"program,tall"`
	Globals   []*Global   `form:"splice"`
	Functions []*Function `form:"splice"`
	Body      Expr
}

// Expr is a form that gives a value.
type Expr interface {
	form.Node
	isExpr()
}

type exprForm struct{ form.Form }

func (*exprForm) isExpr() {}

// Literals.
type (
	// Number is a 32-bit integer.
	Number struct {
		exprForm `form:"number"`
		Value    int32 `form:"-"`
	}
	// Boolean is true or false. Source text cannot spell one.
	Boolean struct {
		exprForm `form:"boolean"`
		Value    bool `form:"-"`
	}
	// Null is the value of what has no other.
	Null struct {
		exprForm `form:"null"`
	}
	// String is text. No operation makes a new one.
	String struct {
		exprForm `form:"string"`
		Text     string
	}
)

// Word implements form.Word.
func (n *Number) Word() string { return strconv.Itoa(int(n.Value)) }

// ParseWord implements form.Word.
func (*Number) ParseWord(word string) (form.Node, bool) {
	n, err := strconv.ParseInt(word, 10, 32)
	return &Number{Value: int32(n)}, err == nil
}

// Word implements form.Word.
func (b *Boolean) Word() string { return strconv.FormatBool(b.Value) }

// ParseWord implements form.Word.
func (*Boolean) ParseWord(word string) (form.Node, bool) {
	return &Boolean{Value: word == "true"}, word == "true" || word == "false"
}

// Word implements form.Word.
func (*Null) Word() string { return "null" }

// ParseWord implements form.Word.
func (*Null) ParseWord(word string) (form.Node, bool) { return &Null{}, word == "null" }

// Operator is the symbol of a Binary.
type Operator string

// All but Same need two numbers.
const (
	Plus    Operator = "+"
	Minus   Operator = "-"
	Times   Operator = "*"
	Divide  Operator = "/"
	Modulo  Operator = "%"
	Less    Operator = "<"
	Greater Operator = ">"
	Same    Operator = "?"
)

// Operators lists every Operator.
var Operators = []Operator{Plus, Minus, Times, Divide, Modulo, Less, Greater, Same}

// Operations.
type (
	// Binary applies an operator, and is printed under its symbol.
	Binary struct {
		exprForm `form:"binary"`
		Op       Operator `form:"-"`
		Place    source.Pos
		Left     Expr
		Right    Expr `form:"chain"`
	}
	// Negate is a leading minus.
	Negate struct {
		exprForm `form:"negate"`
		Place    source.Pos
		Operand  Expr
	}
	// Call calls whatever Callee turns out to be, with any number of arguments.
	Call struct {
		exprForm `form:"call"`
		Place    source.Pos
		Callee   Expr
		Args     []Expr `form:"splice"`
	}
)

// Keyword implements form.Keyworded.
func (b *Binary) Keyword() string { return string(b.Op) }

// Control.
type (
	// Block evaluates its Steps for their effects, and then gives its Result.
	Block struct {
		exprForm `form:"block,tall"`
		Steps    []Expr `form:"splice"`
		Result   Expr
	}
	// If gives the value of the branch that it takes.
	If struct {
		exprForm `form:"if"`
		Cond     Expr
		Then     Expr `form:"body"`
		Else     Expr `form:"chain"`
	}
	// When is an if without an else. If Cond is not true, it gives Cond's value.
	When struct {
		exprForm `form:"when"`
		Cond     Expr
		Then     Expr `form:"chain"`
	}
	// While gives the last value of its Body, or null if that never ran.
	While struct {
		exprForm `form:"while"`
		Cond     Expr
		Body     Expr `form:"body"`
	}
	// And is the operator &.
	And struct {
		exprForm `form:"and"`
		Left     Expr
		Right    Expr `form:"chain"`
	}
	// Or is the operator ;.
	Or struct {
		exprForm `form:"or"`
		Left     Expr
		Right    Expr `form:"chain"`
	}
)

// Sequence returns steps followed by result: result itself if there are none.
func Sequence(steps []Expr, result Expr) Expr {
	if len(steps) == 0 {
		return result
	}
	return &Block{Steps: steps, Result: result}
}

// Forms that know variables only by their spelling.
type (
	// Name reads a variable.
	Name struct {
		exprForm `form:"name"`
		Place    source.Pos
		Name     form.Name
	}
	// Assignment is name = value.
	Assignment struct {
		exprForm `form:"="`
		Place    source.Pos
		Name     form.Name
		Value    Expr `form:"body"`
	}
	// Declaration is var name = value.
	Declaration struct {
		exprForm `form:"var"`
		Name     form.Name
		Value    Expr `form:"body"`
	}
	// Definition is def name(params) { body }.
	Definition struct {
		exprForm `form:"def,tall"`
		Name     form.Name
		Params   []form.Name
		Body     Expr `form:"body"`
	}
	// Anonymous is #(params) { body }.
	Anonymous struct {
		exprForm `form:"#"`
		Params   []form.Name
		Body     Expr `form:"body"`
	}
)
