package albs

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Main is the function that runs after the top-level statements.
const Main form.Name = "main"

// IsMainType reports whether main may have the type t.
func IsMainType(t *FuncType) bool {
	takesArguments := len(t.Params) == 1 && Equal(t.Params[0], ListOfType(Text))
	return (takesArguments || len(t.Params) == 0) && (t.Result == Void || t.Result == Int)
}

// Var is a local variable, and also each use of it.
type Var struct {
	form.Variable `form:"variable"`
	Type          Type
}

func (*Var) isExpr() {}

// NewVar makes a fresh variable. The name is only for people to read.
func NewVar(name string, t Type) *Var { return &Var{Variable: form.Variable{Name: name}, Type: t} }

// Use is a use of a Var that knows where it stands, for the sake of error messages. It prints as
// the variable does, and so reads back as the Var itself.
type Use struct {
	*Var `form:"variable"`
	At   source.Span `form:"-"`
}

// Span implements form.Node.
func (u *Use) Span() source.Span { return u.At }

// varOf returns the variable that n is a use of, or nil.
func varOf(n form.Node) *Var {
	if use, ok := n.(*Use); ok {
		return use.Var
	}
	v, _ := n.(*Var)
	return v
}

// Statements about local variables.
type (
	// Let binds a variable to a value.
	Let struct {
		stmtForm `form:"let"`
		Var      *Var
		Value    Expr
	}
	// Declare binds a variable that a Set or a Define gives its value later.
	Declare struct {
		stmtForm `form:"declare"`
		Var      *Var
	}
	// Set gives a declared variable its value.
	Set struct {
		stmtForm `form:"set"`
		Var      *Var `form:"use"`
		Value    Expr
	}
	// Define gives a function, declared in the same block, its code. Unlike a variable that is Set,
	// it may be mentioned inside functions that come first; calling it too early fails at Place.
	Define struct {
		stmtForm `form:"define"`
		Var      *Var `form:"use"`
		Place    source.Pos
		Lambda   *Lambda `form:"body"`
	}
)

// Statements about globals, which every function sees by name.
type (
	// Function is a global function. It stands only in the Program itself.
	Function struct {
		stmtForm `form:"function,tall"`
		Name     form.Name
		Params   []*Var
		Result   Type
		Body     *Block `form:"body"`
	}
	// DeclareGlobal declares a global variable. It stands only in the Program itself. A function
	// that reads the variable before it is set fails at Place.
	DeclareGlobal struct {
		stmtForm `form:"declare-global"`
		Name     form.Name
		Type     Type
		Place    source.Pos
	}
	// SetGlobal gives a global variable its value.
	SetGlobal struct {
		stmtForm `form:"set-global"`
		Name     form.Name
		Value    Expr
	}
)

// DefinedName implements form.Definition.
func (f *Function) DefinedName() form.Name { return f.Name }

// Type is the type of f as a value.
func (f *Function) Type() *FuncType { return &FuncType{Params: TypesOf(f.Params), Result: f.Result} }

// Expressions once names are resolved.
type (
	// Global is a global variable or function.
	Global struct {
		exprForm `form:"global"`
		Name     form.Name
	}
	// Lambda is a function value, which may use the variables around it.
	Lambda struct {
		exprForm `form:"lambda"`
		Params   []*Var
		Result   Type
		Body     *Block `form:"body"`
	}
)

// Type is the type of the function value.
func (l *Lambda) Type() *FuncType { return &FuncType{Params: TypesOf(l.Params), Result: l.Result} }

// Expressions that say their types.
type (
	// ListOf is a list literal with the type of its items.
	ListOf struct {
		exprForm `form:"list-of"`
		Elem     Type
		Items    []Expr `form:"splice"`
	}
	// Primitive applies an operator or a library function to exactly its operands. Type is the T
	// of its signature: (+ int a b), (head chr text).
	Primitive struct {
		exprForm `form:"primitive"`
		Op       Op `form:"-"`
		Type     Type
		Args     []Expr `form:"splice"`
		Place    source.Pos
	}
	// Convert is a cast between two different types.
	Convert struct {
		exprForm `form:"convert"`
		From, To Type
		Value    Expr
		Place    source.Pos
	}
)

// Keyword implements form.Keyworded.
func (p *Primitive) Keyword() string { return string(p.Op) }

// Production implements form.Described.
func (p *Primitive) Production() string {
	return p.Op.production(" T") + " : " + Spell(p.Op.Signature(typeParameter))
}

// Expressions once calls are exact.
type (
	// Apply calls a function with exactly its arguments.
	Apply struct {
		exprForm `form:"apply"`
		Func     Expr
		Args     []Expr `form:"splice"`
	}
	// ApplyEach calls every function of a list with the same arguments, exactly theirs.
	ApplyEach struct {
		exprForm `form:"apply-each"`
		Funcs    Expr
		Args     []Expr `form:"splice"`
	}
	// Begin takes its steps in order, and gives its Result.
	Begin struct {
		exprForm `form:"begin,tall"`
		Steps    []Step `form:"splice"`
		Result   Expr
	}
)

// Step is a statement that can stand inside an expression, since it never returns or assigns.
type Step interface {
	Stmt
	isStep()
}

func (*Let) isStep()   {}
func (*Do) isStep()    {}
func (*Check) isStep() {}
