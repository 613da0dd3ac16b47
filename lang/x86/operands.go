package x86

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// Operand is what an instruction reads or writes.
type Operand interface {
	form.Node
	isOperand()
}

type operandForm struct{ form.Form }

func (*operandForm) isOperand() {}

// Location is a variable or a register: what liveness and interference are about. Compare them with ==.
type Location interface {
	Operand
	IsFloat() bool
}

// Class says which kind of register a variable needs.
type Class string

// The classes.
const (
	General Class = "general"
	Float   Class = "float"
)

// Var is a variable, and also each use of it.
type Var struct {
	form.Variable `form:"variable"`
	Class         Class
}

// NewVar makes a fresh variable.
func NewVar(name string, class Class) *Var { return &Var{form.Variable{Name: name}, class} }

func (*Var) isOperand() {}

// IsFloat implements Location.
func (v *Var) IsFloat() bool { return v.Class == Float }

// Register goes by the name of all its 64 bits, whatever part an instruction uses.
type Register uint8

// The general registers, and the first and last of the sixteen for floats.
const (
	RAX Register = iota
	RCX
	RDX
	RBX
	RSP
	RBP
	RSI
	RDI
	R8
	R9
	R10
	R11
	R12
	R13
	R14
	R15
	XMM0
	XMM15 = XMM0 + 15
)

// The System V convention, which a program's own functions extend with a third result.
var (
	ArgumentRegisters = []Register{RDI, RSI, RDX, RCX, R8, R9}
	ResultRegisters   = []Register{RAX, RDX, RCX}
	CalleeSaved       = []Register{RBX, R12, R13, R14, R15}
	// Scratch is kept from variables, for patch-instructions to use.
	Scratch = []Register{R11, R10, XMM15}
	// Allocatable has the caller-saved registers first, since using one costs no push.
	Allocatable = slices.DeleteFunc(slices.Concat([]Register{RAX, RCX, RDX, RSI, RDI, R8, R9}, CalleeSaved, registersFrom(XMM0)),
		func(r Register) bool { return r == XMM15 })
	callerSaved = slices.DeleteFunc(slices.Clone(Allocatable), func(r Register) bool { return slices.Contains(CalleeSaved, r) })
)

func registersFrom(first Register) (registers []Register) {
	for r := first; r <= XMM15; r++ {
		registers = append(registers, r)
	}
	return registers
}

// Name spells the lowest 1, 4 or 8 bytes of r.
func (r Register) Name(bytes int) string {
	switch {
	case r.IsFloat():
		return "%xmm" + strconv.Itoa(int(r-XMM0))
	case r >= R8:
		return "%r" + strconv.Itoa(int(r)) + [...]string{1: "b", 4: "d", 8: ""}[bytes]
	}
	stem := [...]string{"ax", "cx", "dx", "bx", "sp", "bp", "si", "di"}[r]
	return "%" + [...]string{1: strings.TrimSuffix(stem, "x") + "l", 4: "e" + stem, 8: "r" + stem}[bytes]
}

// Keyword implements form.Keyworded.
func (r Register) Keyword() string { return r.Name(8) }

// Production implements form.Described.
func (Register) Production() string { return "register: %rax to %r15, %xmm0 to %xmm15" }

// Span implements form.Node.
func (Register) Span() source.Span { return source.Span{} }

// IsFloat implements Location.
func (r Register) IsFloat() bool { return r >= XMM0 }

func (Register) isOperand() {}

// Operands that are no Location.
type (
	// Immediate is a number in the instruction itself: $5.
	Immediate struct {
		operandForm `form:"immediate"`
		Value       int64 `form:"-"`
	}
	// Slot is a word of the function's own frame.
	Slot struct {
		operandForm `form:"slot"`
		Number      int32
	}
	// Memory is what lies at Offset plus Base, plus an index if there is one.
	Memory struct {
		operandForm `form:"at"`
		Offset      int32
		Base        Operand
		Index       []*Scaled `form:"splice"` // at most one
	}
	// Scaled is an index times 1, 2, 4 or 8.
	Scaled struct {
		form.Form `form:"times"`
		Index     Operand
		Scale     int32
	}
	// Symbol is what lies Offset bytes after a name: memory, or the target of a call.
	Symbol struct {
		operandForm `form:"symbol"`
		Space       Space
		Name        form.Name
		Offset      int32
	}
	// String is memory that holds these bytes and then a zero.
	String struct {
		operandForm `form:"string"`
		Bytes       string
	}
)

// Space says where a Symbol's name is defined.
type Space string

// The spaces of names.
const (
	InCode    Space = "code"     // a function of the program
	InData    Space = "data"     // a global or a static object
	InRuntime Space = "external" // the runtime or the C library
)

// Word implements form.Word.
func (i *Immediate) Word() string { return "$" + strconv.FormatInt(i.Value, 10) }

// ParseWord implements form.Word.
func (*Immediate) ParseWord(word string) (form.Node, bool) {
	digits, hasSign := strings.CutPrefix(word, "$")
	n, err := strconv.ParseInt(digits, 10, 64)
	return &Immediate{Value: n}, hasSign && err == nil
}

// Production implements form.Described.
func (*Immediate) Production() string { return "immediate: $5" }

// InMemory reports whether reading o is a load.
func InMemory(o Operand) bool {
	switch o.(type) {
	case *Slot, *Memory, *Symbol, *String:
		return true
	}
	return false
}

// Quote spells any bytes as a string for the assembler.
func Quote(text string) string {
	quoted := []byte{'"'}
	for _, b := range []byte(text) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			quoted = fmt.Appendf(quoted, `\%03o`, b)
		} else {
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}
