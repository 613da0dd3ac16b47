package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Var is a variable, and also each read of it.
type Var struct {
	form.Variable `form:"variable"`
}

func (*Var) isExpr() {}

// NewVar makes a fresh variable. The name is only for people to read.
func NewVar(name string) *Var { return &Var{Variable: form.Variable{Name: name}} }

// The names of the built-in functions.
const (
	Println     form.Name = "println"
	CreateArray form.Name = "createArray"
	ArrayInsert form.Name = "arrayInsert"
	ArrayLookup form.Name = "arrayLookup"
)

// Builtins lists the built-in functions.
var Builtins = []form.Name{Println, CreateArray, ArrayInsert, ArrayLookup}

// Arity says how many arguments a built-in looks at. It is 0 for any other name.
func Arity(builtin form.Name) int {
	switch builtin {
	case Println, CreateArray:
		return 1
	case ArrayLookup:
		return 2
	case ArrayInsert:
		return 3
	}
	return 0
}

// Forms for resolved scopes.
type (
	// Lambda makes a closure, which is the same as no other.
	Lambda struct {
		exprForm `form:"lambda"`
		Params   []*Var
		Body     Expr `form:"body"`
	}
	// Locals is the whole body of a function or of the program, and binds what that declares.
	Locals struct {
		exprForm `form:"locals,tall"`
		Vars     []*Var
		Body     Expr `form:"body"`
	}
	// Builtin is a built-in function as a value.
	Builtin struct {
		exprForm `form:"builtin"`
		Name     form.Name
	}
	// Declare gives a variable a value, and makes its name mean it from now on.
	Declare struct {
		exprForm `form:"declare"`
		Var      *Var `form:"use"`
		Value    Expr `form:"body"`
	}
	// Lookup reads the first of Candidates that has been declared, and fails if none has.
	Lookup struct {
		exprForm   `form:"lookup"`
		Place      source.Pos
		Name       form.Name
		Candidates []*Var `form:"splice,use"`
	}
	// Update evaluates Value, and assigns it to the variable that Target then finds.
	Update struct {
		exprForm `form:"update"`
		Target   *Lookup
		Value    Expr `form:"body"`
	}
)

// Forms for the uses whose variable only a run can tell.
type (
	// Search reads the first of Possible that has been declared, or else Certain. Without that, it fails.
	Search struct {
		exprForm `form:"search"`
		Place    source.Pos
		Name     form.Name
		Possible []*Var `form:"use"`
		Certain  *Var   `form:"use,optional"`
	}
	// SearchAndSet evaluates Value, and assigns it to the variable that Target then finds.
	SearchAndSet struct {
		exprForm `form:"search-and-set"`
		Target   *Search
		Value    Expr `form:"body"`
	}
)

// Forms for variables that need no search.
type (
	// Set assigns a variable, and gives the value.
	Set struct {
		exprForm `form:"set"`
		Var      *Var `form:"use"`
		Value    Expr `form:"body"`
	}
	// Undeclared stops the program, because Name means nothing.
	Undeclared struct {
		exprForm `form:"undeclared"`
		Place    source.Pos
		Name     form.Name
	}
)

// Forms for the top level.
type (
	// Global declares a variable that every function sees. It must be set before it is read.
	Global struct {
		form.Form `form:"global"`
		Name      form.Name
	}
	// Function is a top-level function. It captures nothing.
	Function struct {
		form.Form `form:"function,tall"`
		Name      form.Name
		Params    []*Var
		Body      Expr `form:"body"`
	}
	// GetGlobal reads a global.
	GetGlobal struct {
		exprForm `form:"global"`
		Name     form.Name
	}
	// SetGlobal assigns a global, and gives the value.
	SetGlobal struct {
		exprForm `form:"set-global"`
		Name     form.Name
		Value    Expr `form:"body"`
	}
	// FunctionRef is a top-level function as a value.
	FunctionRef struct {
		exprForm `form:"function-ref"`
		Name     form.Name
	}
)

// DefinedName implements form.Definition.
func (f *Function) DefinedName() form.Name { return f.Name }

// Bindings. Each is a step of a Block, and what it binds is in scope for the rest of the block.
type (
	// Let binds one variable to Value, or any other number to the Values that it gives.
	Let struct {
		exprForm `form:"let,empty=do"`
		Vars     []*Var `form:"splice"`
		Value    Expr
	}
	// LetRec binds local functions that see each other, and are never assigned.
	LetRec struct {
		exprForm  `form:"letrec,tall"`
		Functions []*LocalFunction `form:"splice"`
	}
	// LocalFunction is one binding of a LetRec.
	LocalFunction struct {
		form.Form `form:"define"`
		Var       *Var
		Lambda    *Lambda `form:"body"`
	}
)

// Bind makes a Let of one variable.
func Bind(v *Var, value Expr) *Let { return &Let{Vars: []*Var{v}, Value: value} }

// A box is a mutable slot on the heap. It is not a value: a Let names it, and only Unbox and SetBox
// can use that name.
type (
	// Box makes a box that holds Value.
	Box struct {
		exprForm `form:"box"`
		Value    Expr
	}
	// Unbox gives what a box holds.
	Unbox struct {
		exprForm `form:"unbox"`
		Box      *Var `form:"use"`
	}
	// SetBox puts a value in a box, and gives the value.
	SetBox struct {
		exprForm `form:"set-box"`
		Box      *Var `form:"use"`
		Value    Expr `form:"body"`
	}
)

// Forms that stand in for assignment.
type (
	// Values gives none or several values at once, to a Let of as many variables.
	Values struct {
		exprForm `form:"values"`
		Items    []Expr `form:"splice"`
	}
	// Loop binds Params to Initial, and evaluates Body.
	Loop struct {
		exprForm `form:"loop,tall"`
		Params   []*Var
		Initial  []Expr
		Body     Expr `form:"body"`
	}
	// Again starts the innermost Loop over with new values. It stands in tail position of its body.
	Again struct {
		exprForm `form:"again"`
		Args     []Expr `form:"splice"`
	}
)

// The kinds of call.
type (
	// CallKnown calls a FunctionRef, or a variable of a LetRec, with exactly its arguments.
	CallKnown struct {
		exprForm `form:"call-known"`
		Callee   Expr
		Args     []Expr `form:"splice"`
	}
	// CallBuiltin calls a built-in with exactly its arguments, or println with none.
	CallBuiltin struct {
		exprForm `form:"call-builtin"`
		Place    source.Pos
		Name     form.Name
		Args     []Expr `form:"splice"`
	}
	// CallClosure calls a closure with any number of arguments, and fails on any other value.
	CallClosure struct {
		exprForm `form:"call-closure"`
		Place    source.Pos
		Callee   Expr
		Args     []Expr `form:"splice"`
	}
)

// Forms for closures.
type (
	// Closure is a function as a value. Two are the same if their identities are.
	Closure struct {
		exprForm `form:"closure"`
		Identity Expr    // the variable of a NewIdentity, or a Number that is not positive
		Code     *Lambda `form:"body"`
	}
	// NewIdentity counts upward from 1. It is not a value: a Let names it, and only a Closure can use that name.
	NewIdentity struct {
		exprForm `form:"new-identity"`
	}
)

// IsConstant reports whether e is the same value wherever and whenever it is evaluated.
func IsConstant(e form.Node) bool {
	switch e.(type) {
	case *Number, *Boolean, *Null, *String, *Builtin, *FunctionRef:
		return true
	}
	return false
}

// IsAtom reports whether e is a variable or a constant.
func IsAtom(e form.Node) bool {
	_, isVar := e.(*Var)
	return isVar || IsConstant(e)
}
