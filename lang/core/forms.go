// Package core declares Core, the language that every front end ends in, and the languages that
// the shared passes take it through on the way to LLVM IR.
//
// Core is strict, typed and monomorphic. Operands run from left to right. A call in tail position
// runs in constant stack. Nothing fails by itself: a front end guards each partial operation, such
// as a division or an index, with a Check that has its own language's message.
//
// This file has the forms of Core. Later languages add those of lowered.go, layouts.go and
// machine.go, and languages.go says which language has which.
package core

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Entry is the function that a program starts in. It has no parameters and gives the exit status.
// No source language can spell its name.
const Entry form.Name = "program-start"

// StackOverflow is the message of the run-time error for a recursion that is too deep.
const StackOverflow = "stack overflow: the recursion is too deep"

// Program is a whole program. Data types, globals and functions each have names of their own.
type Program struct {
	form.Form `form:"program,tall"`
	Data      []*Data     `form:"splice"`
	Constants []*Constant `form:"splice"` // none in Core itself
	Globals   []*Global   `form:"splice"`
	Functions []*Function `form:"splice"`
}

// Data declares a variant, or with one case a record. A tagged dynamic value is a variant too:
// its small cases are never allocated (see StorageOf).
type Data struct {
	form.Form `form:"data"`
	Name      form.Name
	Cases     []*Case `form:"splice,body"`
}

// Case is one way to build a value of a Data.
type Case struct {
	form.Form `form:"case"`
	Name      form.Name
	Fields    []Type `form:"splice"`
}

// Global declares a variable that every function sees. It must be set before it is read, and at
// most once in a run unless it is Mutable.
type Global struct {
	form.Form `form:"global"`
	Name      form.Name
	Type      Type
	Mutable   bool `form:"flag"`
}

// Function is a top-level function. It captures nothing.
type Function struct {
	form.Form `form:"function,tall"`
	Name      form.Name
	Params    []*Var
	Result    Type
	Body      Expr `form:"body"`
}

// DefinedName implements form.Definition.
func (f *Function) DefinedName() form.Name { return f.Name }

// Type is the type of f as a value.
func (f *Function) Type() *FuncType { return &FuncType{Params: TypesOf(f.Params), Result: f.Result} }

// Expr is a form that gives a value.
type Expr interface {
	form.Node
	isExpr()
}

type exprForm struct{ form.Form }

func (*exprForm) isExpr() {}

// Var is a local variable, and also each use of it. It is bound in one place, and never assigned.
type Var struct {
	form.Variable `form:"variable"`
	Type          Type
}

func (*Var) isExpr() {}

// NewVar makes a fresh variable. The name is only for people to read.
func NewVar(name string, t Type) *Var { return &Var{Variable: form.Variable{Name: name}, Type: t} }

// Label names a Point.
type Label struct {
	form.Variable `form:"label"`
}

// NewLabel makes a fresh label.
func NewLabel(name string) *Label { return &Label{Variable: form.Variable{Name: name}} }

// Values.
type (
	// Tuple puts values side by side. Let takes them apart.
	Tuple struct {
		exprForm `form:"tuple,empty=unit"`
		Items    []Expr `form:"splice"`
	}
	// List is a list of the given items.
	List struct {
		exprForm `form:"list"`
		Elem     Type
		Items    []Expr `form:"splice"`
	}
	// Text is a list of constant bytes.
	Text struct {
		exprForm `form:"text"`
		Bytes    string
	}
	// Construct builds a value of a Data. Match takes it apart.
	Construct struct {
		exprForm `form:"construct"`
		Data     form.Name
		Case     form.Name
		Args     []Expr `form:"splice"`
	}
	// Prim is a primitive operation, printed under the operation's name.
	Prim struct {
		exprForm `form:"primitive"`
		Op       *Op    `form:"-"`
		Args     []Expr `form:"splice"`
	}
	// GetGlobal reads a global.
	GetGlobal struct {
		exprForm `form:"global"`
		Name     form.Name
	}
	// SetGlobal writes a global, and gives unit.
	SetGlobal struct {
		exprForm `form:"set-global"`
		Name     form.Name
		Value    Expr
	}
)

// Functions and calls.
type (
	// Lambda is a function value, which may use the variables around it.
	Lambda struct {
		exprForm `form:"lambda"`
		Params   []*Var
		Result   Type
		Body     Expr `form:"body"`
	}
	// FuncRef is a top-level function as a value.
	FuncRef struct {
		exprForm `form:"function-ref"`
		Name     form.Name
	}
	// Apply calls a function value with exactly its arguments.
	Apply struct {
		exprForm `form:"apply"`
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// Call calls a top-level function with exactly its arguments.
	Call struct {
		exprForm `form:"call"`
		Func     form.Name
		Args     []Expr `form:"splice"`
	}
)

// Type is the type of the function value.
func (l *Lambda) Type() *FuncType { return &FuncType{Params: TypesOf(l.Params), Result: l.Result} }

// Control.
type (
	// Block runs its statements in order, and gives its Result.
	Block struct {
		exprForm `form:"block,tall"`
		Stmts    []Stmt `form:"splice"`
		Result   Expr
	}
	// If chooses by a bool.
	If struct {
		exprForm `form:"if"`
		Cond     Expr
		Then     Expr `form:"body"`
		Else     Expr `form:"chain"`
	}
	// Match chooses by the case of a value. It has a Default unless every case has an arm.
	Match struct {
		exprForm `form:"match,tall"`
		Value    Expr
		Arms     []*Arm     `form:"splice,body"`
		Default  []*Default `form:"splice"` // at most one
	}
	// Arm binds all the fields of one case.
	Arm struct {
		form.Form `form:"case"`
		Case      form.Name
		Fields    []*Var
		Body      Expr `form:"body"`
	}
	// Default is taken for the cases that have no Arm.
	Default struct {
		form.Form `form:"else"`
		Body      Expr `form:"body"`
	}
	// Join runs Body, which may end by jumping to Point. So may the Point itself: that is a loop.
	Join struct {
		exprForm `form:"join,tall"`
		Body     Expr
		Point    *Point `form:"chain"`
	}
	// Point is code with parameters that is jumped to, and so needs no closure and no stack.
	Point struct {
		form.Form `form:"point"`
		Label     *Label
		Params    []*Var
		Body      Expr `form:"body"`
	}
	// Jump goes on at a Point. It stands only in tail position of that point's Join.
	Jump struct {
		exprForm `form:"jump"`
		Label    *Label `form:"use"`
		Args     []Expr `form:"splice"`
	}
	// Fail stops the program with a run-time error. Each {} in Message stands for the next of
	// Args: a scalar, or a list of bytes. Like a Jump it has the type Never, so it cannot be an
	// operand; a Let can give it a type.
	Fail struct {
		exprForm `form:"fail"`
		Place    source.Pos
		Message  string
		Args     []Expr `form:"splice"`
	}
)

// Stmt is a step of a Block. What it binds is in scope for the rest of the block.
type Stmt interface {
	form.Node
	isStmt()
}

type stmtForm struct{ form.Form }

func (*stmtForm) isStmt() {}

// Statements.
type (
	// Let binds one variable to Value, or any other number to the items of a tuple. With none,
	// Value is unit, and the form prints as (do ...).
	Let struct {
		stmtForm `form:"let,empty=do"`
		Vars     []*Var `form:"splice"`
		Value    Expr
	}
	// LetRec binds local functions that see each other.
	LetRec struct {
		stmtForm  `form:"letrec,tall"`
		Functions []*LocalFunction `form:"splice"`
	}
	// LocalFunction is one binding of a LetRec.
	LocalFunction struct {
		form.Form `form:"define"`
		Var       *Var
		Lambda    *Lambda `form:"body"`
	}
	// Check goes on if Cond holds, and fails otherwise.
	Check struct {
		stmtForm  `form:"check"`
		Cond      Expr
		Otherwise *Fail `form:"body"`
	}
)
