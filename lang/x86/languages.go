package x86

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// Selected has the machine's instructions, but any number of variables.
var Selected = form.NewLanguage("x86-selected", "Instructions of x86-64 on any number of variables, with calls as single instructions.", &Program{}).
	With(&core.Global{}, &core.StaticObject{}, &core.Const{}, &core.Text{}, &core.AddressOf{}, &core.FuncRef{}).
	With(core.Bool, core.Byte, core.Int, core.Long, core.Flt, core.Real, core.Address).
	With(&Function{}, &Variables{}, &Block{}, &core.Label{}).
	With(&Var{}, &Immediate{}, &Memory{}, &Scaled{}, &Symbol{}, &String{}).With(registers()...).
	With(&ParallelMove{}, &Jump{}, &JumpIf{}, &Receive{}, &Call{}, &TailCall{}, &Return{}).With(operations()...).
	Keeping(namesAreDefined, operandsFit, blocksEnd, startsByReceiving, valuesFitRegisters, passesNoRegister, sparesReservedRegisters)

// Sequential has no parallel move.
var Sequential = Selected.Extend("x86-sequential", "Values are moved one at a time.").
	Without(&ParallelMove{})

// Conventional passes values in the registers of the calling convention.
var Conventional = Sequential.Extend("x86-conventional", "Arguments and results are in fixed registers, and the rest are up for allocation.").
	With(&Allowed{}, &Slot{}).
	Waiving(passesNoRegister).Keeping(followsConvention)

// Lives says what is live where.
var Lives = Conventional.Extend("x86-live", "Each block starts with the variables and registers that are live there.").
	With(&Live{}).
	Keeping(liveSetsAreFixedPoint)

// Interfering has the interference graph.
var Interfering = Lives.Extend("x86-interference", "Each variable lists what it cannot share a register with.").
	With(&Conflicts{}).
	Keeping(graphIsComplete)

// Allocated gives each variable a home.
var Allocated = Interfering.Extend("x86-allocated", "Each variable has a home: a register, or a slot of the frame.").
	Without(&Conflicts{}).With(&Home{}).
	Waiving(graphIsComplete).Keeping(homesAreAllowed, readsAreKept)

// Homed has no variable.
var Homed = Conventional.Extend("x86-homed", "Instructions name registers and slots, and no variable is left.").
	Without(&Allowed{}, &Variables{}, &Var{}).
	Keeping(callsSpareWhatIsRead)

// Patched has only instructions that the machine can encode.
var Patched = Homed.Extend("x86-patched", "Every instruction is one that the processor has.").
	Waiving(sparesReservedRegisters).Keeping(encodable)

// Framed has no slot.
var Framed = Patched.Extend("x86-framed", "Each function makes its own frame, and puts back the registers that it must save.").
	Without(&Slot{}, &Receive{}).
	Waiving(startsByReceiving).Waiving(callsSpareWhatIsRead).Keeping(framesAreSound)

// Linear lets a block run on into the next.
var Linear = Framed.Extend("x86-linear", "Blocks are in their final order, and one may run on into the next.").
	Waiving(blocksEnd).Keeping(fallsThrough)

// Assembly is where this back end ends.
var Assembly = form.NewTextLanguage("assembly", "Assembly for x86-64 Linux, in the AT&T syntax of the GNU assembler.")

// FunctionComment starts the line of Assembly that gives the name of the function below it.
const FunctionComment = "# function "

func registers() (examples []form.Node) {
	for _, r := range registersFrom(RAX) {
		examples = append(examples, r)
	}
	return examples
}
