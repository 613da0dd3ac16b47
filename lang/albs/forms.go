// Package albs declares the languages that an ALBS program goes through on its way to Core.
//
// This file has the forms that the parser makes, resolved.go those that the passes up to
// uncurry-calls add, and lowered.go the rest. languages.go says which language has which.
package albs

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Expr is a form that gives a value. Its parts are evaluated from left to right.
type Expr interface {
	form.Node
	isExpr()
}

// Stmt is a step of a Block or of the Program.
type Stmt interface {
	form.Node
	isStmt()
}

// Branch is what can follow else: a Block, or the next If of a chain.
type Branch interface {
	form.Node
	isBranch()
}

type (
	exprForm struct{ form.Form }
	stmtForm struct{ form.Form }
)

func (*exprForm) isExpr() {}
func (*stmtForm) isStmt() {}
func (*Block) isBranch()  {}
func (*If) isBranch()     {}

// Program runs its statements in order, and then the function main if it has one.
type Program struct {
	form.Form `form:"program,tall"`
	Body      []Stmt `form:"splice"`
}

// Block is a run of statements with a scope of its own.
type Block struct {
	form.Form `form:"block,tall"`
	Body      []Stmt `form:"splice"`
}

// Statements of every language.
type (
	// If chooses by a bln. A missing else is an empty Block.
	If struct {
		stmtForm `form:"if"`
		Cond     Expr
		Then     *Block `form:"body"`
		Else     Branch `form:"chain"`
	}
	// Return leaves the innermost function. A bare rtn has the Value void.
	Return struct {
		stmtForm `form:"rtn"`
		Value    Expr
	}
	// Do evaluates an expression and drops its value.
	Do struct {
		stmtForm `form:"do"`
		Value    Expr
	}
)

// Chain lists the conditions of s and of the else-ifs after it, and their blocks followed by that
// of the last else.
func (s *If) Chain() (conds []Expr, blocks []*Block) {
	for {
		conds, blocks = append(conds, s.Cond), append(blocks, s.Then)
		next, ok := s.Else.(*If)
		if !ok {
			return conds, append(blocks, s.Else.(*Block))
		}
		s = next
	}
}

// Statements that name things by their spelling. One that has a Place may be used before it has
// run, which is a run-time error reported there.
type (
	// NamedDeclare declares a variable without a value, or a function that is defined later.
	NamedDeclare struct {
		stmtForm `form:"declare"`
		Name     *Name
		Type     Type
		Place    source.Pos
	}
	// NamedLet declares a variable with its value.
	NamedLet struct {
		stmtForm `form:"let"`
		Name     *Name
		Type     Type
		Place    source.Pos
		Value    Expr
	}
	// NamedSet gives a declared variable its value.
	NamedSet struct {
		stmtForm `form:"set"`
		Name     *Name
		Value    Expr
	}
	// NamedDefine defines a function.
	NamedDefine struct {
		stmtForm `form:"define,tall"`
		Name     *Name
		Params   []*Param
		Result   Type
		Place    source.Pos
		Body     *Block `form:"body"`
	}
	// Param is a parameter of a NamedDefine.
	Param struct {
		form.Form `form:"param"`
		Name      *Name
		Type      Type
	}
)

// Type is the type of the function.
func (d *NamedDefine) Type() *FuncType {
	t := &FuncType{Result: d.Result}
	for _, param := range d.Params {
		t.Params = append(t.Params, param.Type)
	}
	return t
}

// Expressions as they are written.
type (
	// Name is a variable or a function, by its spelling.
	Name struct {
		exprForm `form:"name"`
		Text     string `form:"-"`
	}
	// String is a string literal.
	String struct {
		exprForm `form:"string"`
		Bytes    string
	}
	// List is a list literal.
	List struct {
		exprForm `form:"list"`
		Items    []Expr `form:"splice"`
	}
	// Operation applies an operator, and prints under its name: (+ a b).
	Operation struct {
		exprForm `form:"operation"`
		Op       Op     `form:"-"`
		Args     []Expr `form:"splice"`
		Place    source.Pos
		// Tight says that only the lack of spaces keeps this inside an argument, as in f x*2.
		Tight bool `form:"-"`
	}
	// Builtin is a library function, or a binary operator as a function.
	Builtin struct {
		exprForm `form:"builtin"`
		Op       Op
		Place    source.Pos
	}
	// Cast converts a value to another type.
	Cast struct {
		exprForm `form:"cast"`
		To       Type
		Value    Expr
		Place    source.Pos
	}
	// Call gives one or more arguments to a function or a list of functions, however many it takes.
	// A function without parameters is given void.
	Call struct {
		exprForm `form:"call"`
		Callee   Expr
		Args     []Expr `form:"splice"`
	}
)

// Keyword implements form.Keyworded.
func (o *Operation) Keyword() string { return string(o.Op) }

// Production implements form.Described.
func (o *Operation) Production() string { return o.Op.production("") }
