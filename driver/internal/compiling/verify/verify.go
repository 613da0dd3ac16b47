// Package verify finds the first pass that breaks a program.
//
// What a program should do is what the interpreter makes of it straight after the compiler's own
// front end. Every stage must then be in its language, read back from its dump, and do the same.
package verify

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/report"
)

// DefaultMaxSteps is how long the interpreter waits for the program as it was written.
const DefaultMaxSteps = 100_000_000

// A pass may make a program this much slower before it is taken to have made it loop.
const (
	slowdown   = 50
	spareSteps = 2_000_000
	spareTime  = 10 * time.Second
)

// Options say how to verify. The Trial's limits are for the program as it was written.
type Options struct {
	Trial
	Tools *toolchain.Toolchain // nil to leave out the native run
	Style report.Style
	// Passed, if there is one, hears of each stage that is in order, and what was done to see that.
	Passed func(stage pipeline.Stage, how string)
	// Interpreted, if there is one, hears of each run of the interpreter.
	Interpreted func(stage pipeline.Stage, b Behaviour)
}

// Finding is the error for a pass that broke the program.
type Finding struct {
	Pass    string
	Problem string
	// Ours is set if the pass and all those before it are the compiler's own.
	Ours bool
	// Input is what the pass was given. Output has no Program if the pass gave none.
	Input, Output pipeline.Stage
}

func (f *Finding) Error() string { return fmt.Sprintf("%s breaks the program: %s", f.Pass, f.Problem) }

// Run returns nil if every pass of c keeps the program's meaning, or else a Finding. Any other
// error is the program's own, or the machine's.
func Run(c *pipeline.Compilation, options Options) error {
	v := verifier{Options: options, compilation: c}
	if err := v.learn(); err != nil {
		return err
	}
	input, ours := c.Start, true
	for _, p := range c.Passes() {
		ours = ours && c.Replacements[p] == nil
		output, err := c.Step(p, input)
		how := ""
		if err == nil {
			how, err = v.examine(output)
		}
		var machine *toolchain.ToolError
		if errors.As(err, &machine) {
			return err
		}
		if err != nil {
			name := p.Name
			if output.Pass != nil && output.IsLast() && !output.Replaced { // any of the steps that were built with it may be at fault
				name = output.Whole().Name()
			}
			return &Finding{Pass: name, Problem: v.word(err), Ours: ours, Input: input, Output: output}
		}
		if v.Passed != nil {
			v.Passed(output, how)
		}
		input = output
	}
	return nil
}

type verifier struct {
	Options
	compilation *pipeline.Compilation
	want        Behaviour
	stdin       bytes.Buffer // as much as the program read
}

// learn runs the program as it was written, and sets the limits for the runs after it.
func (v *verifier) learn() (err error) {
	first := v.Trial
	first.Stdin, first.MaxSteps = io.TeeReader(first.input(), &v.stdin), cmp.Or(first.MaxSteps, DefaultMaxSteps)
	began := time.Now()
	switch v.want, err = v.interpret(first, v.compilation.Start); {
	case err != nil:
		return err
	case v.want.Unfinished != "":
		return fmt.Errorf("cannot verify %s: before any pass has changed it, it %s", v.compilation.Path, v.want.Unfinished)
	case v.want.exhaustsMemory():
		return fmt.Errorf("cannot verify %s: how far it gets depends on the memory there is (%s)", v.compilation.Path, v.want.Error)
	case strings.HasPrefix(v.want.Error, "runtime error: cannot read the input"):
		return fmt.Errorf("cannot verify %s: %s", v.compilation.Path, v.want.Error)
	case v.want.Broken != "" && v.compilation.Start.Pass != nil:
		return fmt.Errorf("%s is broken already: %s", v.compilation.Path, v.want.Broken)
	}
	v.MaxSteps = v.want.Steps*slowdown + spareSteps
	v.Timeout = cmp.Or(v.Timeout, time.Since(began)*slowdown+spareTime)
	return nil
}

// examine gives an error for whatever is wrong with a stage.
func (v *verifier) examine(stage pipeline.Stage) (how string, err error) {
	if err := stage.Check(); err != nil {
		return "", err
	}
	if _, err := stage.Reread(); err != nil {
		return "", err
	}
	trial := v.Trial
	trial.Stdin = bytes.NewReader(v.stdin.Bytes())
	var got Behaviour
	switch {
	case stage.IsLast() && v.Tools == nil:
		return "not run", nil
	case stage.BelowLayout() && v.Tools == nil:
		return "only checked", nil
	case stage.IsLast() || stage.BelowLayout() && stage.Replaced:
		how = "ran natively"
		got, err = trial.Native(v.compilation, stage, v.Tools)
	case stage.BelowLayout():
		return "checked, and runs natively below", nil // to build it is to run the steps after it
	case stage.InCore() || stage.Replaced:
		how = "checked and ran"
		got, err = v.interpret(trial, stage)
	default:
		return "checked", nil // to run it would be to run the rest of the front end once more
	}
	if err != nil {
		return "", err
	}
	if difference := got.Difference(v.want, v.Style); difference != "" {
		return "", errors.New(difference)
	}
	return how, nil
}

func (v *verifier) interpret(trial Trial, stage pipeline.Stage) (Behaviour, error) {
	b, err := trial.Interpret(stage)
	if err == nil && v.Interpreted != nil {
		v.Interpreted(stage, b)
	}
	return b, err
}

func (v *verifier) word(err error) string {
	var rejection *report.Rejection
	var fault *report.Fault
	switch {
	case errors.As(err, &rejection):
		return "its output is ill-formed\n" + strings.TrimSuffix(v.Style.Diagnostics(rejection.File, rejection.Diagnostics), "\n")
	case errors.As(err, &fault) && fault.Stack != nil:
		return "the compiler crashed: " + fault.Message
	case fault != nil:
		return fault.Message
	}
	return err.Error()
}
