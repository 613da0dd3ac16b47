package course

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/sandbox"
	"albsc/lang/source"
	"albsc/lang/x86"
)

// testCase is a program, with the pass's input and what the pass's output must do.
type testCase struct {
	program
	compilation *pipeline.Compilation
	input       pipeline.Stage
	dump        string // of input
	changed     bool   // the compiler's own pass does something to it
	want        verify.Behaviour
	// refusal is set, in place of want, for a program in which the pass must find an error.
	refusal  *report.Rejection
	sandbox  *sandbox.Sandbox
	warnings source.Diagnostics // of the compiler's own pass
	improves bool               // see Assignment.improves
	// helpsLater marks a case on which the pass saves nothing itself, so the later optimisations run too.
	helpsLater bool
	// What the program costs after the compiler's own pass and, if that is an optimisation, without it.
	reference, unoptimised Cost
	referenceTexts         []func() fingerprint
	inventsNames           bool // the compiler's own pass does
	// annotated is the output of the compiler's own pass, if that only annotates.
	annotated  *x86.Program
	movesCount bool // see movesGroup
}

// budget is the most that the interpreter spends on one run.
type budget struct{ steps, bytes int64 }

// affordable is for a program as it was written.
var affordable = budget{verify.DefaultMaxSteps, 4 << 30}

// allowance is for the same program after a student's pass, which may be wasteful and still right.
func (k *testCase) allowance() budget {
	return budget{20*k.want.Steps + 200_000, 50*k.want.Allocated + 64<<20}
}

// prepare makes a case of a program. It refuses one that the compiler itself would fail on, so
// that no student is blamed for that.
func (a *Assignment) prepare(p program, most budget) (k *testCase, err error) {
	k = &testCase{program: p, sandbox: a.sandbox, improves: a.improves()}
	if k.compilation, k.input, err = a.upTo(p.file); err != nil {
		return nil, err
	}
	k.dump = k.input.Dump()
	output, err := k.compilation.Step(a.Pass(), k.input)
	if errors.As(err, &k.refusal) {
		return k, nil
	} else if err != nil {
		return nil, err
	}
	switch k.want, err = k.interpret(k.compilation.Start, most); {
	case err != nil:
		return nil, err
	case k.want.Unfinished != "":
		return nil, fmt.Errorf("%s cannot be a case: it %s", p.file.Path, k.want.Unfinished)
	case strings.HasPrefix(k.want.Error, "runtime error: "):
		return nil, fmt.Errorf("%s cannot be a case: how far it gets depends on the machine (%s)", p.file.Path, k.want.Error)
	}
	text := output.Text()
	k.warnings = output.Warnings
	k.changed, k.referenceTexts, k.inventsNames = text != k.input.Text(), a.referenceTexts(k, text), inventsNames(k.dump, text)
	if a.annotates() {
		k.annotated, k.reference = output.Program.(*x86.Program), allocationCost(output)
	}
	if k.input.BelowLayout() {
		return k, nil
	} else if output.BelowLayout() {
		output = k.input
	}
	f := k.measure(output)
	if f == nil && k.improves && k.changed && len(k.savings()) == 0 && !a.has(".txt") {
		k.helpsLater = true
		f = k.measure(output)
	}
	if f != nil {
		return nil, &report.Fault{Message: fmt.Sprintf("the compiler's own passes fail on %s: %s\n%s", p.file.Path, f.Summary, f.Detail)}
	}
	return k, nil
}

// measure finds what the program costs with the compiler's own output, and without it.
func (k *testCase) measure(output pipeline.Stage) (f *Failure) {
	if k.reference, f = k.follow(output); f == nil && k.improves {
		skipped := k.input
		if p := output.Pass; p.Optimises || mayCopy(p) {
			skipped.Pass = p // or the rest of the compiler would start with this very pass
		}
		var wrong *Failure
		k.unoptimised, wrong = k.follow(skipped)
		k.improves = wrong == nil // a later pass may count on what no grammar demands
	}
	return f
}

// try gives the program a folder of its own, for any files that it writes.
func (k *testCase) try(most budget, run func(verify.Trial) (verify.Behaviour, error)) (verify.Behaviour, error) {
	dir, remove, err := process.TempDir()
	if err != nil {
		return verify.Behaviour{}, err
	}
	defer remove()
	const nativeTime, nativeStep = 5 * time.Second, 50 * time.Nanosecond
	return run(verify.Trial{
		Args: k.Arguments(), Stdin: strings.NewReader(k.Stdin), Dir: dir, MaxSteps: most.steps, MaxAllocated: most.bytes,
		Timeout: (nativeTime + nativeStep*time.Duration(most.steps)).Round(time.Second), Sandbox: k.sandbox,
	})
}

func (k *testCase) interpret(stage pipeline.Stage, most budget) (verify.Behaviour, error) {
	return k.try(most, func(t verify.Trial) (verify.Behaviour, error) { return t.Interpret(stage) })
}
