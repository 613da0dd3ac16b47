package interp

import (
	"fmt"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// register numbers a value in the frame of the running function. Its parameters come first.
type register = int32

// address numbers an instruction.
type address = int32

// executable is a compiled program. It starts at address 0.
type executable struct {
	code  []instruction
	sites []site // of each instruction
	// largestFrame is how many registers the stack must have free for any function to start.
	largestFrame int
	globals      []*variable // the constants too
}

// site is where in the program an instruction comes from.
type site struct {
	owner form.Name // the top-level function
	line  int32     // of the dump; zero if the program was not read from one
	top   register  // the first that is free
	span  source.Span
}

func (s site) String() string {
	if s.line == 0 {
		return string(s.owner)
	}
	return fmt.Sprintf("%s (line %d)", s.owner, s.line)
}

type function struct{ entry address }

// variable is a global or a spill slot.
type variable struct {
	name  form.Name
	words []value
	isSet bool
}

// instruction is mostly "a = b op c". It reads all its operands before it writes a.
type instruction struct {
	op       opcode
	outcomes outcomes // those for which a comparison holds
	a, b, c  int32
	k        core.Bits
	*detail
}

// detail holds the operands that few instructions have.
type detail struct {
	name     string // of the operation, for faults
	moves    []move
	sources  []register
	callee   *function
	origin   *origin
	literal  *object
	global   *variable
	arms     []address // by tag; zero for a case that has none
	eval     func(a, b core.Bits) core.Bits
	delegate func(m *machine, r []value)
}

type move struct{ to, from register }

type opcode uint8

// Only what programs spend their time on has an opcode. The rest is left to opDelegate.
const (
	opDelegate opcode = iota // delegate(m, r)
	opLiteral                // a = k and literal
	opMove                   // a = b
	opMoves                  // moves
	opGlobal                 // a = global
	opTally                  // count an operation

	opEval    // a = eval(b, c)
	opAddIntK // a = b + k
	opAddInt  // a = b + c, and so on
	opSubInt
	opMulInt
	opDivInt
	opRemInt
	opAddLong
	opSubLong
	opAddFlt
	opSubFlt
	opMulFlt
	opDivFlt
	opAnd
	opCompare    // a = whether comparing the integers b and c has one of the outcomes
	opCompareK   // the same for b and k
	opCompareFlt // the same for the floats b and c

	opGoto         // go to a
	opBranch       // go to a if comparing the integers b and c has one of the outcomes
	opBranchK      // the same for b and k
	opBranchLength // the same for the length of the list b, and k
	opMatch        // go to the arm for b, with its fields from a up; or else to c
	opJump         // moves, and go to a
	opCall         // moves, and a = callee, whose frame starts at b; without a callee, the closure in b
	opTailCall     // moves, and go to callee; without one, to the closure in register 0
	opReturn       // give the c words from b up
	opHalt         // end with the status b

	opNew         // a = an object of origin that holds sources
	opImmediate   // a = the case literal, with the field b
	opItem        // a = item c of the object b
	opIndex       // a = item c of the array or buffer b, where c is a register
	opStore       // item b of the array a = c
	opSetCell     // what the cell a holds = c
	opArrayLength // a = the length of b
	opListLength  // a = the length of b
	opListGet     // a = item c of b
	opListDrop    // a = b without its first c items
	opRetain      // b
	opRelease     // b
)

// outcomes is a set of the ways in which a comparison can turn out.
type outcomes uint8

const (
	less outcomes = 1 << iota
	equal
	greater
	unordered // a NaN
)

var comparisons = map[core.Kind]outcomes{
	core.Lt: less, core.Le: less | equal, core.Eq: equal,
	core.Gt: greater, core.Ge: greater | equal, core.Ne: less | greater | unordered,
}

func compareIntegers(a, b core.Bits) outcomes {
	outcome := equal
	if a.Int() < b.Int() {
		outcome = less
	}
	if a.Int() > b.Int() {
		outcome = greater
	}
	return outcome
}

func compareFloats(a, b float64) outcomes {
	switch {
	case a < b:
		return less
	case a > b:
		return greater
	case a == b:
		return equal
	}
	return unordered
}
