package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

// Forms of the ground languages.
type (
	// Prim is one of the Primitives, which fails at Place if it fails.
	Prim struct {
		exprForm `form:"primitive"`
		Name     form.Name
		Place    source.Pos
		Args     []Expr `form:"splice"`
	}
	// Fail stands for a value of any Type, and stops the program with a String as the message.
	Fail struct {
		exprForm `form:"fail"`
		Place    source.Pos
		Type     Type
		Message  Expr
	}
	// Thunk is an action: a function without parameters. Its type is (A)FromIO if Body's is A.
	Thunk struct {
		exprForm `form:"thunk"`
		Body     Expr `form:"body"`
	}
	// Run runs a Thunk.
	Run struct {
		exprForm `form:"run"`
		Thunk    Expr
	}
	// Cell gives Body a place to remember one value of the given type in.
	Cell struct {
		exprForm `form:"cell,tall"`
		Var      *Var
		Type     Type
		Body     Expr `form:"chain"`
	}
	// Once evaluates Body unless its Cell remembers the value, and fails at Place if it is already
	// doing so. Without a Cell, it remembers the value for the rest of the run.
	Once struct {
		exprForm `form:"once"`
		Name     form.Name
		Place    source.Pos
		Cell     *Var `form:"use,optional"`
		Body     Expr `form:"body"`
	}
)

// Decision trees.
type (
	// Switch takes the arm for a variable's case or value, or else Else, which it has unless
	// every case has an arm.
	Switch struct {
		exprForm `form:"switch,tall"`
		Value    *Var  `form:"use"`
		Arms     []Arm `form:"splice,body"`
		Else     Expr  `form:"optional"`
	}
	// CaseArm is taken for one case, and names its payload if it has one.
	CaseArm struct {
		armForm `form:"when"`
		Case    form.Name
		Payload *Var `form:"optional"`
		Body    Expr `form:"body"`
	}
	// LiteralArm is taken for one number or character.
	LiteralArm struct {
		armForm `form:"equal"`
		Literal Literal
		Body    Expr `form:"body"`
	}
	// Unpack names all the items of a tuple.
	Unpack struct {
		exprForm `form:"unpack,tall"`
		Vars     []*Var
		Tuple    Expr
		Body     Expr `form:"chain"`
	}
	// Join evaluates Body, which may end by jumping to Point, and does so somewhere.
	Join struct {
		exprForm `form:"join,tall"`
		Body     Expr
		Point    *Point `form:"chain"`
	}
	// Point is code that several branches share. It sees what its Join does, and its parameters.
	Point struct {
		form.Form `form:"point"`
		Label     *Label
		Params    []*Var
		Body      Expr `form:"body"`
	}
	// Jump goes on at a Point. It stands only in tail position of the body of that point's Join.
	Jump struct {
		exprForm `form:"jump"`
		Label    *Label `form:"use"`
		Args     []Expr `form:"splice"`
	}
	// NoMatch stops the program because no case matches. Like a Jump, it stands only in a branch.
	NoMatch struct {
		exprForm `form:"no-match"`
		Place    source.Pos
	}
)

// Arm is a branch of a Switch.
type Arm interface {
	form.Node
	isArm()
}

type armForm struct{ form.Form }

func (*armForm) isArm() {}
