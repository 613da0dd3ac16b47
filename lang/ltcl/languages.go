package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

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

// Narrowed has no lookup.
var Narrowed = Scoped.Extend("ltcl-narrowed", "A use means one variable, or searches those that may have been declared by then.").
	Without(&Lookup{}, &Update{}).
	With(&Set{}, &Search{}, &SearchAndSet{}).
	Keeping(searchesLocals)

// Declared has no search for a variable.
var Declared = Narrowed.Extend("ltcl-declared", "Each use means one variable, which has been set by then.").
	Without(&Declare{}, &Search{}, &SearchAndSet{}).
	With(&Undeclared{}).
	Waiving(searchesLocals)

// TopLevel has globals and top-level functions.
var TopLevel = Declared.Extend("ltcl-top-level", "Functions reach the top level by name, without capturing it.").
	With(&Global{}, &Function{}, &GetGlobal{}, &SetGlobal{}, &FunctionRef{}).
	Keeping(capturesNoTopLevel)

// Bound has let instead of locals.
var Bound = TopLevel.Extend("ltcl-bound", "A variable is bound to its first value, for the rest of a block.").
	Without(&Locals{}).
	With(&Let{}, &LetRec{}, &LocalFunction{}).
	Waiving(capturesNoTopLevel)

// Boxed has no variable that is both captured and assigned.
var Boxed = Bound.Extend("ltcl-boxed", "What closures share and change is in a box, so a closure can copy what it captures.").
	With(&Box{}, &Unbox{}, &SetBox{}).
	Keeping(capturesNothingAssigned)

// Named has no operand that does anything.
var Named = Boxed.Extend("ltcl-named", "Every operand has a name, so the order of the steps is the order of evaluation.").
	Without(&When{}).
	Keeping(atomicOperands)

// Pure has no assignment to a variable.
var Pure = Named.Extend("ltcl-pure", "A variable never changes: branches give, and loops pass on, new values.").
	Without(&Set{}, &While{}).
	With(&Values{}, &Loop{}, &Again{}).
	Waiving(capturesNothingAssigned)

// Calls tells three kinds of call apart.
var Calls = Pure.Extend("ltcl-calls", "Each call is of a known function, of a built-in or of a closure.").
	Without(&Call{}).
	With(&CallKnown{}, &CallBuiltin{}, &CallClosure{})

// Grouped has no letrec that could be split.
var Grouped = Calls.Extend("ltcl-grouped", "Local functions share a letrec only if they need each other.").
	Keeping(smallestGroups)

// Closures tells a function from a closure of it.
var Closures = Grouped.Extend("ltcl-closures", "A function value is an identity, and code that has the same arity as all other code.").
	With(&Closure{}, &NewIdentity{}).
	Waiving(smallestGroups).Keeping(functionsAreNoValues, oneArity)

// Tagged is Core, with macros for the operations and the library.
var Tagged = core.Core.Extend("ltcl-tagged", "Every value has the one type value, whose case says what it is.").
	With(&Operation{}, &LibraryCall{}, &TypeError{}).
	Keeping(declaresValue, simpleOperands)

// Checked has no operation on values.
var Checked = Tagged.Extend("ltcl-checked", "An operation checks its operands, and works on what is inside them.").
	Without(&Operation{}).
	Waiving(simpleOperands)

// Marked says which globals change.
var Marked = Checked.Extend("ltcl-marked", "A global that is not marked mutable is set at most once.").
	Keeping(marksMutableGlobals)

// CheckedOnce has no check that repeats another.
var CheckedOnce = Marked.Extend("ltcl-checked-once", "What has just been tagged or checked is not checked again.").
	Keeping(checksOnce)

func binaries() []form.Node {
	examples := make([]form.Node, len(Operators))
	for i, op := range Operators {
		examples[i] = &Binary{Op: op}
	}
	return examples
}
