package albs

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// Source is the text of an ALBS program.
var Source = form.NewTextLanguage("albs", "A Language with Beautiful Syntax, as it is written.")

// Syntax is what the parser makes.
var Syntax = form.NewLanguage("albs-syntax", "The program as a tree, with nothing left to spacing or precedence.", &Program{}).
	With(Int, Flt, Chr, Bln, Void, &ListType{}, &FuncType{}).
	With(&Block{}, &If{}, &Return{}, &Do{}, &NamedDeclare{}, &NamedLet{}, &NamedSet{}, &NamedDefine{}, &Param{}).
	With(&Literal{}, &Name{}, &String{}, &List{}, &Call{}, &Builtin{}, &Cast{}).With(operations()...).
	Keeping(wellFormed)

// Desugared has no string.
var Desugared = Syntax.Extend("albs-desugared", "A string is a list of chr like any other.").
	Without(&String{}).
	With(&ListOf{})

// Declared has a declaration for every local function.
var Declared = Desugared.Extend("albs-declared", "A local function is declared before it is defined.").
	Keeping(declaredFirst)

// Resolved has no name that needs looking up.
var Resolved = Desugared.Extend("albs-resolved", "Each use of a name says which variable or global it means.").
	Without(&Name{}, &NamedDeclare{}, &NamedLet{}, &NamedSet{}, &NamedDefine{}, &Param{}).
	With(&Var{}, &Use{}, &Global{}, &Lambda{}).
	With(&Let{}, &Declare{}, &Set{}, &Define{}, &Function{}, &DeclareGlobal{}, &SetGlobal{}).
	Keeping(wellScoped)

// Assigned has no path that lacks a value.
var Assigned = Resolved.Extend("albs-assigned", "Every path assigns a variable before it reads it, and ends in rtn.").
	Keeping(wellAssigned, alwaysReturns)

// Typed says the type of everything that could have more than one.
var Typed = Assigned.Extend("albs-typed", "Each list, operator and library function says the type it is used at.").
	Without(&Use{}, &List{}, &Builtin{}, &Cast{}).Without(operations()...).
	With(&Convert{}).With(primitives(operators...)...).With(primitives(Print, Input)...).With(primitives(listFunctions...)...).
	Keeping(wellTyped)

// Uncurried has no call with too few or too many arguments.
var Uncurried = Typed.Extend("albs-uncurried", "Every call passes exactly the arguments that its function takes.").
	Without(&Call{}).
	With(&Apply{}, &ApplyEach{}, &Begin{})

// Guarded reads no global that may lack a value, except by a guarded-global.
var Guarded = Uncurried.Extend("albs-guarded", "A read of a global that may come too early says so.").
	With(&GuardedGlobal{}, &Fail{}).
	Keeping(readsInTime)

// Grouped has no define.
var Grouped = Guarded.Extend("albs-grouped", "Local functions that call each other are bound together.").
	Without(&Define{}).
	With(&LetRec{}, &LocalFunction{}, &CellType{}).With(coreOps(core.MakeCell, core.CellGet, core.CellSet)...)

// ScalarOperators has no operator on lists.
var ScalarOperators = Grouped.Extend("albs-scalar-operators", "Lists are joined and compared by operations of Core.").
	With(selectedForms()...).
	Keeping(scalarOperands)

// Selected has no operator.
var Selected = Grouped.Extend("albs-selected", "Each operator is an operation of Core on one type.").
	Without(primitives(operators...)...).
	With(selectedForms()...)

// Converted has no convert.
var Converted = Selected.Extend("albs-converted", "A cast is a range check and an operation of Core.").
	Without(&Convert{}).
	With(coreOps(core.Convert(core.Int, core.Flt), core.Convert(core.Flt, core.Int))...).
	With(coreOps(core.Convert(core.Int, core.Byte), core.Convert(core.Byte, core.Int))...)

// SingleCalls has no apply-each.
var SingleCalls = Converted.Extend("albs-single-calls", "Only a function can be called, and no list of them.").
	Without(&ApplyEach{})

// Streams has no print or input.
var Streams = SingleCalls.Extend("albs-streams", "Input and output are the runtime's operations on bytes and numbers.").
	Without(primitives(Print, Input)...).
	With(coreOps(core.WriteByte, core.WriteInt, core.WriteFlt, core.WriteText, core.ReadText)...)

// Expanded has no library function.
var Expanded = Streams.Extend("albs-expanded", "All that the library did is spelled out, with its checks.").
	Without(primitives(listFunctions...)...).
	With(coreOps(core.ListTake, core.ListDrop, core.Convert(core.Bool, core.Int))...)

// Exiting leaves nothing to happen after its last statement.
var Exiting = Expanded.Extend("albs-exiting", "The top-level statements call main themselves, and end in exit.").
	With(&Exit{}).With(coreOps(core.ArgumentCount, core.ArgumentText)...).
	Keeping(endsInExit)

func examples[T any, N form.Node](values []T, example func(T) N) []form.Node {
	forms := make([]form.Node, len(values))
	for i, value := range values {
		forms[i] = example(value)
	}
	return forms
}

func operations() []form.Node {
	return examples(operators, func(op Op) *Operation { return &Operation{Op: op} })
}

func primitives(ops ...Op) []form.Node {
	return examples(ops, func(op Op) *Primitive {
		op.Signature(typeParameter) // one that lacks its case fails here, and not in some program
		return &Primitive{Op: op}
	})
}

func coreOps(ops ...*core.Op) []form.Node {
	return examples(ops, func(op *core.Op) *CoreOp { return &CoreOp{Op: op} })
}

// selectedForms are what the operators become.
func selectedForms() []form.Node {
	listOps := coreOps(core.ListLength, core.ListGet, core.ListPushFront, core.ListPushBack, core.ListConcat)
	return slices.Concat([]form.Node{&Choose{}, &Check{}}, coreOps(scalarOps()...), listOps)
}

func scalarOps() []*core.Op {
	ops := []*core.Op{core.Not.On(core.Bool), core.And.On(core.Bool), core.Eq.On(core.Bool), core.Ne.On(core.Bool)}
	for _, t := range []core.Scalar{core.Byte, core.Int, core.Flt} {
		kinds := []core.Kind{core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge}
		if t != core.Byte {
			kinds = append(kinds, core.Add, core.Sub, core.Mul, core.Div, core.Rem, core.Neg)
		}
		for _, kind := range kinds {
			ops = append(ops, kind.On(t))
		}
	}
	return ops
}
