package ltcl

import "albsc/lang/form"

// Source is the text of a program.
var Source = form.NewTextLanguage("ltcl", "The text of a program in ltcl.")

// Syntax is what the parser gives.
var Syntax = form.NewLanguage("ltcl-syntax", "The program as it was written, with its grouping made plain.", &Program{}).
	With(&Number{}, &Null{}, &String{}).
	With(&Name{}, &Assignment{}, &Declaration{}, &Definition{}, &Anonymous{}, &Call{}).
	With(&Block{}, &If{}, &When{}, &While{}, &And{}, &Or{}, &Negate{}).With(binaries()...).
	Keeping(distinctParameters)

// Plain has no def, and, or or.
var Plain = Syntax.Extend("ltcl-plain", "There is one way to declare a variable, and only if and when choose.").
	Without(&Definition{}, &And{}, &Or{}).
	With(&Boolean{})

// Scoped has variables instead of names.
var Scoped = Plain.Extend("ltcl-scoped", "Each use of a name lists the variables that it could mean.").
	Without(&Name{}, &Assignment{}, &Declaration{}, &Anonymous{}).
	With(&Var{}, &Locals{}, &Lambda{}, &Builtin{}, &Declare{}, &Lookup{}, &Update{}).
	Waiving(distinctParameters).Keeping(wellFormed)

// Declared has no search for a variable.
var Declared = Scoped.Extend("ltcl-declared", "Each use means one variable, which has been set by then.").
	Without(&Declare{}, &Lookup{}, &Update{}).
	With(&Set{}, &Undeclared{})

// TopLevel has globals and top-level functions.
var TopLevel = Declared.Extend("ltcl-top-level", "Functions reach the top level by name, without capturing it.").
	With(&Global{}, &Function{}, &GetGlobal{}, &SetGlobal{}, &FunctionRef{})

// Bound has let instead of locals.
var Bound = TopLevel.Extend("ltcl-bound", "A variable is bound to its first value, for the rest of a block.").
	Without(&Locals{}).
	With(&Let{}, &LetRec{}, &LocalFunction{})

// Boxed has no variable that is both captured and assigned.
var Boxed = Bound.Extend("ltcl-boxed", "What closures share and change is in a box, so a closure can copy what it captures.").
	With(&Box{}, &Unbox{}, &SetBox{}).
	Keeping(capturesNothingAssigned)

// Pure has no assignment to a variable.
var Pure = Boxed.Extend("ltcl-pure", "A variable never changes: branches give, and loops pass on, new values.").
	Without(&Set{}, &When{}, &While{}).
	With(&Values{}, &Loop{}, &Again{}).
	Waiving(capturesNothingAssigned).Keeping(atomicOperands)

// Calls tells three kinds of call apart.
var Calls = Pure.Extend("ltcl-calls", "Each call is of a known function, of a built-in or of a closure.").
	Without(&Call{}).
	With(&CallKnown{}, &CallBuiltin{}, &CallClosure{})

func binaries() []form.Node {
	examples := make([]form.Node, len(Operators))
	for i, op := range Operators {
		examples[i] = &Binary{Op: op}
	}
	return examples
}
