// Package interp runs the programs of Core, and of every language after it short of LLVM IR.
//
// It works in two steps. The compile*.go files turn each function into instructions (code.go) for
// a register machine, so that no name is looked up while the program runs. The machine (machine.go,
// sprint.go) then carries them out. It has a stack of its own, which is what makes tail calls real and deep
// recursion safe.
//
// Memory belongs to Go's collector. The reference counts of a counted program are kept only to be
// checked (counts.go, leaks.go): a freed object stays behind as a tombstone that can say what it was.
package interp

import (
	"cmp"
	"fmt"
	"io"

	"albsc/lang/core"
	"albsc/lang/source"
)

// Options is the world that a program runs in.
type Options struct {
	Args   []string  // without the program's own name
	Stdin  io.Reader // nil is empty
	Stdout io.Writer // nil discards
	// Counted says that the program manages its own reference counts: see core.CountsReferences.
	Counted bool
	// MaxSteps stops the program after so many calls and jumps. Zero is no limit.
	MaxSteps int64
	// MaxAllocated stops it in the same way once it has allocated so many bytes in all, since one
	// step can copy a list of any length. Zero is no limit.
	MaxAllocated int64
	// StackBytes is the size of the stack. Zero allows two million calls, of any size.
	StackBytes int64
	// Dir is where the program's relative paths start. Empty is the working directory.
	Dir string
	// Confined denies the program every path that leads out of Dir, which must hold no links.
	Confined bool
	// Dump names the text that the program's spans point into, if that is a dump. Faults then give its lines.
	Dump string
	// Measure asks for the Result's Cost, which slows the run.
	Measure bool
	// HeapTrace gets a line for each allocation, retain, release and free of a Counted program read from a Dump.
	HeapTrace io.Writer
}

func (o Options) measures() bool { return o.Measure || o.HeapTrace != nil }

// Result is how a run ended.
type Result struct {
	// Status is what the program gave, or 1 if it was stopped.
	Status int
	// Failure is a run-time error of the program.
	Failure *Failure
	// Stack is how the program got to its Failure, or to its WriteError if that stopped it.
	Stack *Stack
	// Fault is a fault of the compiler: a leak, a use after free, or an operation without what it needs.
	Fault      string
	OutOfSteps bool
	Steps      int64
	Allocated  int64 // bytes in all, freed or not
	Depth      int   // the most calls that were waiting for a result at one time
	Cost       Cost  // zero unless Options asked for it
	// WriteError is why Stdout took no more, which stops the program.
	WriteError error
}

// Failure is a run-time error.
type Failure struct {
	Place   source.Pos // zero if it has none
	Message string
}

// Run runs p, which must have passed the check of its language.
func Run(p *core.Program, options Options) Result { return runWithin(p, options, defaultMemoryLimit()) }

func runWithin(p *core.Program, options Options, memoryLimit int64) (result Result) {
	m := newMachine(compile(p, options), options, memoryLimit)
	var atHalt Cost // the check for leaks is no work of the program's
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case *Failure:
			result = Result{Status: 1, Failure: reason, Stack: m.callStack()}
		case fault:
			result = Result{Status: 1, Fault: string(reason)}
		case useAfterFree:
			result = Result{Status: 1, Fault: string(m.explain(reason))}
		case outOfSteps:
			result = Result{Status: 1, OutOfSteps: true}
		case outputClosed:
			result = Result{Status: 1, Stack: m.callStack()}
		default:
			panic(reason)
		}
		result.Steps, result.Allocated, result.Depth, result.WriteError = m.steps, m.allocated, m.deepest, m.out.Flush()
		result.Cost = cmp.Or(atHalt, m.Cost)
		if result.Fault != "" && options.Dump != "" {
			result.Fault += ". The lines are those of " + options.Dump
		}
	}()
	result.Status = m.run()
	atHalt = m.Cost
	if m.counted {
		m.checkForLeaks()
	}
	return result
}

// The machine stops early by panicking with one of these, a useAfterFree or a *Failure.
type (
	fault        string
	outOfSteps   struct{}
	outputClosed struct{}
)

// faultf blames the compiler for what the current instruction found.
func (m *machine) faultf(format string, args ...any) fault {
	return fault(fmt.Sprintf("in %s: ", m.sites[m.at]) + fmt.Sprintf(format, args...))
}

// needs blames the compiler for an operation that it did not guard.
func (m *machine) needs(format string, args ...any) fault {
	return m.faultf("%s needs %s", m.code[m.at].name, fmt.Sprintf(format, args...))
}
