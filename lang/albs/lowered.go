package albs

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// Forms that stand for their namesakes in Core.
type (
	// CoreOp is a primitive operation of Core, printed under its name. It checks nothing.
	CoreOp struct {
		exprForm `form:"core-operation"`
		Op       *core.Op `form:"-"`
		Args     []Expr   `form:"splice"`
	}
	// Choose is an if that gives a value.
	Choose struct {
		exprForm `form:"choose"`
		Cond     Expr
		Then     Expr `form:"body"`
		Else     Expr `form:"chain"`
	}
	// Check goes on if Cond holds, and fails otherwise.
	Check struct {
		stmtForm  `form:"check"`
		Cond      Expr
		Otherwise *Fail `form:"body"`
	}
	// Fail stops the program with a run-time error. Each {} in Message stands for the next of Args.
	Fail struct {
		stmtForm `form:"fail"`
		Place    source.Pos
		Message  string
		Args     []Expr `form:"splice"`
	}
	// LetRec binds local functions that see each other.
	LetRec struct {
		stmtForm  `form:"letrec,tall"`
		Functions []*LocalFunction `form:"splice"`
	}
	// LocalFunction is one binding of a LetRec.
	LocalFunction struct {
		form.Form `form:"recursive"`
		Var       *Var
		Lambda    *Lambda `form:"body"`
	}
)

// GuardedGlobal reads a global variable, and fails if it has no value yet.
type GuardedGlobal struct {
	exprForm  `form:"guarded-global"`
	Name      form.Name
	Otherwise *Fail `form:"body"`
}

// Exit ends the program with a status. A program that has one does not call main by itself.
type Exit struct {
	stmtForm `form:"exit"`
	Status   Expr
}

// Keyword implements form.Keyworded.
func (c *CoreOp) Keyword() string { return c.Op.Name }

// Production implements form.Described.
func (c *CoreOp) Production() string { return c.Op.Of().Production() }

// CoreType returns the type that stands for t in Core.
func CoreType(t Type) core.Type {
	switch t := t.(type) {
	case *ListType:
		return &core.ListType{Elem: CoreType(t.Elem)}
	case *CellType:
		return &core.CellType{Elem: CoreType(t.Elem)}
	case *FuncType:
		params := make([]core.Type, len(t.Params))
		for i, param := range t.Params {
			params[i] = CoreType(param)
		}
		return &core.FuncType{Params: params, Result: CoreType(t.Result)}
	}
	if t == Void {
		return core.Unit
	}
	return t.(Basic).Scalar()
}

// Scalar returns the type that stands for b, which is not Void, in Core.
func (b Basic) Scalar() core.Scalar {
	return [...]core.Scalar{Int: core.Int, Flt: core.Flt, Chr: core.Byte, Bln: core.Bool}[b]
}

// fromCore undoes CoreType.
func fromCore(t core.Type) Type {
	switch t := t.(type) {
	case *core.ListType:
		return ListOfType(fromCore(t.Elem))
	case *core.CellType:
		return &CellType{Elem: fromCore(t.Elem)}
	case *core.FuncType:
		f := &FuncType{Result: fromCore(t.Result)}
		for _, param := range t.Params {
			f.Params = append(f.Params, fromCore(param))
		}
		return f
	}
	for _, b := range []Basic{Int, Flt, Chr, Bln} {
		if t == b.Scalar() {
			return b
		}
	}
	return Void
}
