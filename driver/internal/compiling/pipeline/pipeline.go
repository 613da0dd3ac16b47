// Package pipeline runs the pass table over a file, and runs the program at any stage.
//
// [Load] or [New] gives a [Compilation]; its fields say how to compile; [Compilation.Run] shows
// each [Stage] to an observer. Every error is one that package report knows how to show.
//
// The package also runs in a browser, without the files that need a process: those marked !js.
package pipeline

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// Stage is the program between two passes.
type Stage struct {
	FrontEnd *passes.FrontEnd
	Pass     *pass.Pass // that made it; nil for source text
	Program  form.Node
	// File is the text that the program's spans point into: the source, until a dump is read.
	File     *textfile.File
	Warnings source.Diagnostics // of Pass
	Elapsed  time.Duration      // in Pass
	Replaced bool               // a Replacement stood in for Pass
	// fromDump is set if File is a dump.
	fromDump bool
	// beforeAdded is the last older pass that ran, if Pass is one that was Added.
	beforeAdded *pass.Pass
	// isLibrary has an entry for each top-level definition of Program.
	isLibrary map[form.Name]bool
}

// Name is that of the pass that made s, or "source".
func (s Stage) Name() string {
	if s.Pass == nil {
		return "source"
	}
	return s.Pass.Name
}

// Language is the language that s is in.
func (s Stage) Language() *form.Language {
	if s.Pass == nil {
		return s.FrontEnd.Pipeline()[0].From
	}
	return s.Pass.To
}

// Compilation is a program and the way to compile it. Running it does not change it.
type Compilation struct {
	Path     string // that run-time errors name
	Start    Stage
	Optimise bool   // run the passes that -O0 leaves out
	Level    string // what follows -O for LLVM, if Optimise is set; by default 2
	Check    bool   // check the output of every pass against its language
	// Registers, unless it is nil, is how many of each class the x86 back end may allocate.
	Registers *int
	Debug     bool // describe the variables to debuggers, in what Build makes
	// Replacements stand in for the passes that they are keyed by.
	Replacements map[*pass.Pass]Replacement
}

// Replacement stands in for the pass p. [Apply] is the one that changes nothing.
type Replacement func(p *pass.Pass, input Stage) (Stage, error)

// Observer sees each stage as it is made. An error ends the run.
type Observer func(Stage) error

// Stop is what an Observer returns to end a run that has gone far enough.
var Stop = errors.New("stop") //nolint:staticcheck // a signal like fs.SkipAll, not a failure

// Run shows observe, which may be nil, the start and then the output of each pass. It returns the
// last stage that was made, also when the pass after it failed.
func (c *Compilation) Run(observe Observer) (Stage, error) {
	if observe == nil {
		observe = func(Stage) error { return nil }
	}
	stage := c.Start
	err := observe(stage)
	for _, p := range c.Passes() {
		if err != nil {
			break
		}
		var next Stage
		if next, err = c.Step(p, stage); err == nil {
			stage, err = next, observe(next)
		}
	}
	if errors.Is(err, Stop) {
		return stage, nil
	}
	return stage, err
}

// Until runs up to the first stage that is wanted, or else to the end.
func (c *Compilation) Until(wanted func(Stage) bool) (Stage, error) {
	return c.Run(func(s Stage) error {
		if wanted(s) {
			return Stop
		}
		return nil
	})
}

// Step runs one pass, or its replacement. A panic becomes a Fault that names the pass.
func (c *Compilation) Step(p *pass.Pass, input Stage) (output Stage, err error) {
	defer blame(p.Name, &err)
	began := time.Now()
	if replacement := c.Replacements[p]; replacement != nil {
		if output, err = replacement(p, input); err == nil {
			output = output.ownFirst(input)
		}
		output.Replaced = true
	} else if p.Steps != nil {
		output, err = applySteps(p, c.StepsOf(p), input)
	} else {
		output, err = Apply(p, input)
	}
	output.Program = c.limitRegisters(output.Program)
	output.Elapsed = time.Since(began)
	if lastStep(p).Added {
		output.beforeAdded = input.AsInput().Pass
		for _, step := range c.StepsOf(p) {
			if !step.Added {
				output.beforeAdded = step
			}
		}
	}
	if err == nil && c.Check {
		err = output.Check()
	}
	return output, err
}

// Apply runs a pass of the compiler's own.
func Apply(p *pass.Pass, input Stage) (Stage, error) {
	if p.Steps != nil {
		return applySteps(p, p.Steps, input)
	}
	program, diagnostics := p.Run(input.Program)
	output := Stage{FrontEnd: input.FrontEnd, Pass: p, Program: program, File: input.File, fromDump: input.fromDump, Warnings: diagnostics}
	if diagnostics.HasErrors() {
		return Stage{}, &report.Rejection{File: input.File, Diagnostics: output.withLaterErrors(diagnostics)}
	}
	return output.ownFirst(input).withFramesSettled(input), output.checkDepth()
}

func applySteps(p *pass.Pass, steps []*pass.Pass, stage Stage) (_ Stage, err error) {
	var warnings source.Diagnostics
	for _, step := range steps {
		if stage, err = Apply(step, stage); err != nil {
			return Stage{}, err
		}
		warnings = append(warnings, stage.Warnings...)
	}
	stage.Pass, stage.Warnings = p, warnings
	return stage, nil
}

// withLaterErrors adds what the passes after s find, for as long as each recovers from its own.
func (s Stage) withLaterErrors(all source.Diagnostics) source.Diagnostics {
	for program := s.Program; s.Pass.Recovers; {
		var more source.Diagnostics
		s.Pass = s.Remaining()[0]
		program, more = s.Pass.Run(program)
		all = append(all, more...)
	}
	slices.SortStableFunc(all, func(a, b source.Diagnostic) int { return a.Span.Start.Compare(b.Span.Start) })
	return all
}

// Check gives a Fault if s is not in its language.
func (s Stage) Check() (err error) {
	defer blame(s.Name(), &err)
	if diagnostics := s.Language().Check(s.Program); diagnostics.HasErrors() {
		return &report.Fault{Pass: s.Name(), Message: fmt.Sprintf("its output is not in the language %s\n%v",
			s.Language().Name, &report.Rejection{File: s.File, Diagnostics: diagnostics})}
	}
	return nil
}

// blame, when deferred, turns a panic into a Fault.
func blame(passName string, err *error) {
	if cause := recover(); cause != nil {
		*err = &report.Fault{Pass: passName, Message: fmt.Sprint(cause), Stack: debug.Stack()}
	}
}
