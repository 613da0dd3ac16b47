// Package x86 declares the languages of the x86-64 back end: from instructions over any number of
// variables to those that an assembler takes. As in AT&T syntax, the destination comes last.
//
// Every variable, register and slot holds 64 bits. An int, a byte or a bool is kept with zeros
// above it, which is how the processor leaves the result of a 32-bit instruction.
package x86

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// Program has the data of the language machine, and code of its own.
type Program struct {
	form.Form `form:"program,tall"`
	Allowed   []*Allowed           `form:"splice"` // one, while registers are being allocated
	Globals   []*core.Global       `form:"splice"`
	Statics   []*core.StaticObject `form:"splice"`
	Functions []*Function          `form:"splice"`
}

// Allowed lists the registers that variables may be given, the most wanted first.
type Allowed struct {
	form.Form `form:"registers"`
	Registers []Register `form:"splice"`
}

// Function starts at its first block.
type Function struct {
	form.Form `form:"function,tall"`
	Name      form.Name
	Variables []*Variables `form:"splice,body"` // one, while there are any
	Graph     []*Conflicts `form:"splice"`
	Homes     []*Home      `form:"splice"`
	Blocks    []*Block     `form:"splice"`
}

// DefinedName implements form.Definition.
func (f *Function) DefinedName() form.Name { return f.Name }

// What a function says about its variables.
type (
	// Variables declares them. Unlike Core's, they may be assigned many times.
	Variables struct {
		form.Form `form:"variables"`
		List      []*Var `form:"splice"`
	}
	// Conflicts lists the neighbours of a variable in the interference graph.
	Conflicts struct {
		form.Form  `form:"conflicts"`
		Var        *Var       `form:"use"`
		Neighbours []Location `form:"splice"`
	}
	// Home is where a variable is kept: a register or a slot.
	Home struct {
		form.Form `form:"home"`
		Var       *Var `form:"use"`
		Place     Operand
	}
	// Live lists what may be read, from the start of a block on, before it is written.
	Live struct {
		form.Form `form:"live"`
		Locations []Location `form:"splice"`
	}
)

// Block is entered only at its start. It may be left early, by a JumpIf.
type Block struct {
	form.Form `form:"block,tall"`
	Label     *core.Label
	Cold      bool          `form:"flag"`        // it seldom runs
	Live      []*Live       `form:"splice,body"` // one, once liveness is known
	Code      []Instruction `form:"splice"`
}

// Instruction is a step of a block.
type Instruction interface {
	form.Node
	isInstruction()
}

type instructionForm struct{ form.Form }

func (*instructionForm) isInstruction() {}

// Instructions.
type (
	// Operation is a machine instruction that is neither a jump nor a call, printed under its mnemonic.
	Operation struct {
		instructionForm `form:"operation"`
		Op              *Op       `form:"-"`
		Operands        []Operand `form:"splice"`
	}
	// ParallelMove reads all its sources before it writes any destination.
	ParallelMove struct {
		instructionForm `form:"parallel-move"`
		Sources         []Operand
		Destinations    []Operand
	}
	// Jump goes to a block.
	Jump struct {
		instructionForm `form:"jump"`
		Target          *core.Label `form:"use"`
	}
	// JumpIf goes there if the flags meet the condition.
	JumpIf struct {
		instructionForm `form:"jump-if"`
		Condition       Condition
		Target          *core.Label `form:"use"`
	}
	// Receive takes a function's arguments.
	Receive struct {
		instructionForm `form:"receive"`
		Params          []Operand `form:"splice"`
	}
	// Call may change every register that is not CalleeSaved. Variadic marks a call of such a C function.
	Call struct {
		instructionForm `form:"call"`
		Variadic        bool `form:"flag"`
		Target          Operand
		Args, Results   []Operand
	}
	// TailCall leaves the function for another, whose results are then its own.
	TailCall struct {
		instructionForm `form:"tail-call"`
		Target          Operand
		Args            []Operand
	}
	// Return leaves the function.
	Return struct {
		instructionForm `form:"return"`
		Results         []Operand `form:"splice"`
	}
)

// Condition is a test of the flags, spelt as in the mnemonics: the "le" of jle and setle.
type Condition string

var conditions = []Condition{"e", "ne", "l", "ge", "le", "g", "b", "ae", "be", "a", "o", "no", "p", "np"}

// Not is the opposite condition.
func (c Condition) Not() Condition {
	for i, known := range conditions {
		if known == c {
			return conditions[i^1]
		}
	}
	panic("there is no condition " + c)
}

// Leaves reports whether nothing runs after i in its block.
func Leaves(i Instruction) bool {
	switch i := i.(type) {
	case *Jump, *TailCall, *Return:
		return true
	case *Operation:
		return i.Op == Trap
	}
	return false
}

// MapFunctions returns p with each function replaced by a copy that change has edited.
func MapFunctions(p *Program, change func(*Function)) *Program {
	result := form.Copy(p)
	result.Functions = make([]*Function, len(p.Functions))
	for i, f := range p.Functions {
		result.Functions[i] = form.Copy(f)
		change(result.Functions[i])
	}
	return result
}

// Expand replaces each instruction of f by those that rule appends to code, which inherit its span.
func (f *Function) Expand(rule func(code []Instruction, i Instruction) []Instruction) {
	blocks := make([]*Block, len(f.Blocks))
	for n, b := range f.Blocks {
		code := make([]Instruction, 0, len(b.Code))
		for _, i := range b.Code {
			before := len(code)
			code = rule(code, i)
			for _, added := range code[before:] {
				form.At(i.Span(), added)
			}
		}
		blocks[n] = form.Copy(b)
		blocks[n].Code = code
	}
	f.Blocks = blocks
}

// Vars lists f's variables.
func (f *Function) Vars() []*Var {
	if len(f.Variables) == 0 {
		return nil
	}
	return f.Variables[0].List
}

// Declare replaces that list.
func (f *Function) Declare(vars []*Var) { f.Variables = []*Variables{{List: vars}} }
