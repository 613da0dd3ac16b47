package core

import "albsc/lang/form"

// Core is what every front end ends in.
var Core = form.NewLanguage("core", "Typed, monomorphic expressions that serve all three source languages.", &Program{}).
	With(&Data{}, &Case{}, &Global{}, &Function{}).
	With(Bool, Byte, Int, Long, Flt, Real, &TupleType{}, &FuncType{}, &DataType{}, &ListType{}, &CellType{}, &ArrayType{}).
	With(&Var{}, &Label{}, &Const{}, &Tuple{}, &List{}, &Text{}, &Construct{}, &GetGlobal{}, &SetGlobal{}).
	With(&Lambda{}, &FuncRef{}, &Apply{}, &Call{}).
	With(&Block{}, &If{}, &Match{}, &Arm{}, &Default{}, &Join{}, &Point{}, &Jump{}, &Fail{}).
	With(&Let{}, &LetRec{}, &LocalFunction{}, &Check{}).
	With(prims(listOps)...).With(prims(mutableOps)...).
	With(prims(textOps)...).With(prims(systemOps)...).With(prims(scalarOps)...).
	Keeping(wellDeclared, wellTyped)

// KnownCalls has no function-ref.
var KnownCalls = Core.Extend("known-calls", "A top-level function is only ever called, by its name.").
	Without(&FuncRef{})

// Lifted has no letrec.
var Lifted = KnownCalls.Extend("lifted", "Only top-level functions are recursive.").
	Without(&LetRec{}, &LocalFunction{})

// Normal is Core in A-normal form. The optimiser works on it.
var Normal = Lifted.Extend("normal", "Every intermediate value has a name.").
	Keeping(atomicOperands)

// Closures has no lambda.
var Closures = Normal.Extend("closures", "A function value is top-level code paired with what it captured.").
	Without(&Lambda{}, &Apply{}).
	With(&MakeClosure{}, &OpenClosure{}, &CallClosure{})

// Buffers has no list.
var Buffers = Closures.Extend("buffers", "A list is a tuple of a buffer, a start and a length.").
	Without(&ListType{}, &List{}, &Text{}).Without(prims(listOps)...).Without(prims(textOps)...).
	With(&BufferType{}, &Buffer{}, &TextBuffer{}).With(prims(bufferOps)...).With(prims(bufferTwins(textOps))...)

// Words has no variable of a tuple type.
var Words = Buffers.Extend("words", "Every variable, field and global is one machine word.").
	Keeping(singleWords)

// Static has constants.
var Static = Words.Extend("static", "Objects that are known at compile time can be built at compile time.").
	With(&Constant{})

// Borrowing lets a function borrow its parameters.
var Borrowing = Static.Extend("borrowing", "A function may borrow parameters that it only looks at.").
	With(&Borrows{})

// Counted has explicit reference counts. The interpreter keeps them from here on.
var Counted = Borrowing.Extend("counted", "Each object's count says how many references own it.").
	Without(&Borrows{}).
	With(&Retain{}, &Release{})

// Fused can take an object apart in one step.
var Fused = Counted.Extend("fused", "An object can hand its fields over without touching their counts.").
	With(&Dismantle{})

// Flow has basic blocks.
var Flow = Fused.Extend("flow", "A function is a flow graph of basic blocks.").
	Without(&Join{}).
	With(&Blocks{}).
	Keeping(basicBlocks)

// Registers passes nothing on the stack.
var Registers = Flow.Extend("registers", "All arguments and results fit in registers.").
	With(&Spill{}, &Unspill{}).
	Keeping(fitsRegisters)

// LLVM is where the compiler ends.
var LLVM = form.NewTextLanguage("llvm", "LLVM IR, which calls the runtime for what it does not do inline.")

// CountsReferences reports whether the programs of l manage their own reference counts.
func CountsReferences(l *form.Language) bool {
	return l != nil && (l == Counted || CountsReferences(l.Parent))
}
