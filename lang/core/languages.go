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
var Static = Words.Extend("static", "Objects that are known at compile time are built at compile time.").
	With(&Constant{}).
	Keeping(literalsAreConstants)

// Borrowing lets a function borrow its parameters.
var Borrowing = Static.Extend("borrowing", "A function may borrow parameters that it only looks at.").
	With(&Borrows{}).
	Waiving(literalsAreConstants)

// Loans says which variables need no count of their own while another is alive.
var Loans = Borrowing.Extend("loans", "What is read out of an object is on loan from it, unless a write could free it.").
	With(&Lends{}).
	Keeping(loansAreDeclared)

// Lifetimes says where each counted variable stops being needed.
var Lifetimes = Loans.Extend("lifetimes", "The end of each counted variable's life is marked, on every path.").
	With(&LastUse{}, &Dead{}).
	Keeping(lifetimesEndOnce)

// Counted has explicit reference counts. The interpreter keeps them from here on.
var Counted = Borrowing.Extend("counted", "Each object's count says how many references own it.").
	Without(&Borrows{}).
	With(&Retain{}, &Release{}).
	Keeping(objectsAreGivenUp)

// Fused can take an object apart in one step.
var Fused = Counted.Extend("fused", "An object can hand its fields over without touching their counts.").
	With(&Dismantle{}).
	Waiving(objectsAreGivenUp)

// Flow has basic blocks.
var Flow = Fused.Extend("flow", "A function is a flow graph of basic blocks.").
	Without(&Join{}).
	With(&Blocks{}).
	Keeping(basicBlocks)

// Registers passes nothing on the stack.
var Registers = Flow.Extend("registers", "All arguments and results fit in registers.").
	With(&Spill{}, &Unspill{}).
	Keeping(fitsRegisters)

// Layouts says how values are stored.
var Layouts = Registers.Extend("layouts", "The tag and the size of every object, and the offset of every field, are written down.").
	Rooted(&LaidOut{}, func(p form.Node) form.Node { return p.(*LaidOut).Code() }).
	With(&DataLayout{}, &CaseLayout{}, &ClosureLayout{}, &SlotLayout{}, &Record{}, &Field{}, &Size{}, &Tag{}).
	Keeping(wellLaidOut)

// Addressed can load and store. The languages after it only take forms away, until Machine.
var Addressed = Layouts.Extend("addressed", "Constants and globals are memory at fixed addresses, and any reference serves as an address.").
	Without(&Constant{}, &GetGlobal{}, &SetGlobal{}, &Spill{}, &Unspill{}).
	With(Address, &StaticObject{}, &AddressOf{}, &FuncRef{}, &Text{}, &Load{}, &Store{}).
	With(prims(wordOps)...).With(prims(fastPaths)...).With(prims(memoryCalls)...).
	Keeping(wellFormedStatics, fastPathNamesFree)

// PlainCounts has no retain, release or dismantle.
var PlainCounts = Addressed.Extend("plain-counts", "Counting no longer depends on a value's type.").
	Without(&Retain{}, &Release{}, &Dismantle{})

// PlainSlots has no operation on buffers, cells or arrays.
var PlainSlots = PlainCounts.Extend("plain-slots", "An item of a buffer, a cell or an array is reached by its address.").
	Without(&Buffer{}, &TextBuffer{}).Without(prims(bufferOps)...).Without(prims(mutableOps)...)

// RuntimeCalls has no check.
var RuntimeCalls = PlainSlots.Extend("runtime-calls", "Input, output and failure are calls of C functions.").
	Without(&Check{}, &Fail{}).Without(prims(onSystem)...).
	With(&Abort{}).With(prims(systemCalls)...)

// Machine is what a back end translates.
var Machine = RuntimeCalls.Extend("machine", "There are only words, loads, stores, arithmetic, calls and blocks.").
	Waiving(wellLaidOut).
	Without(&DataLayout{}, &CaseLayout{}, &ClosureLayout{}, &SlotLayout{}, &Record{}, &Field{}, &Size{}, &Tag{}).
	Without(&Data{}, &Case{}, &FuncType{}, &DataType{}, &BufferType{}, &CellType{}, &ArrayType{}).
	Without(&Construct{}, &Match{}, &Arm{}, &MakeClosure{}, &OpenClosure{}, &CallClosure{}).
	With(&Switch{}, &SwitchCase{}, &CallAddress{}).
	Rooted(&MachineProgram{}, func(n form.Node) form.Node {
		p := n.(*MachineProgram)
		return &LaidOut{Form: p.Form, Globals: p.Globals, Statics: p.Statics, Functions: p.Functions}
	})

// Linked needs nothing but the runtime.
var Linked = Machine.Extend("linked", "The fast paths are functions of the program itself.").
	Waiving(fastPathNamesFree).
	Without(prims(fastPaths)...)

// LLVM is where the compiler ends.
var LLVM = form.NewTextLanguage("llvm", "LLVM IR, which calls the runtime for what it does not do inline.")

// CountsReferences reports whether the programs of l manage their own reference counts.
func CountsReferences(l *form.Language) bool { return l.Extends(Counted) }
