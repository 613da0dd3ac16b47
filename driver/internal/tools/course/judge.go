package course

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/x86"
)

// Kind is a way to fail. Shrinking keeps it, so that one mistake is not traded for another.
type Kind string

// The kinds, in the order that they are looked for.
const (
	NotRun      Kind = "not-run"     // the submission could not be built or started
	Stopped     Kind = "stopped"     // the pass looped, or flooded its output
	Crashed     Kind = "crashed"     // it ended badly, or wrote nothing
	NotRefused  Kind = "not-refused" // it did not report the error in a wrong program
	Misjudged   Kind = "misjudged"   // it left out a warning, or gave a false one
	IllFormed   Kind = "ill-formed"  // its output is not in the target language
	Imprecise   Kind = "imprecise"   // a live set or a graph is larger than it need be
	Unusable    Kind = "unusable"    // a later pass cannot go on from its output
	Unfinished  Kind = "unfinished"  // the compiled program loops
	Broken      Kind = "broken"      // the compiled program leaks, or does what is undefined
	Misbehaving Kind = "misbehaving" // it prints something else, or ends in another way
	StackGrows  Kind = "stack-grows" // a tail call is no longer one
	Wasteful    Kind = "wasteful"    // it is right but costs too much, in a case that is marked on cost
	Hidden      Kind = "hidden"      // any of these, in a group that the reader may not see
)

// Failure is what went wrong in one case.
type Failure struct {
	Kind    Kind
	Summary string // one line
	Detail  string
	// What the pass was given, and what it wrote.
	Program, Input, Output, Stderr string
	Shrunk                         bool // Program is cut down from the case's own
}

// outcome is what is kept of a submission's output.
type outcome struct {
	text fingerprint
	cost Cost // zero unless the output is right, and can be measured
	idle bool // an optimisation did nothing
}

// judge runs a submission on a case. It gives nil if the output is right, whatever it costs.
func (e *Exam) judge(k *testCase, submission Submission) *Failure {
	_, f := e.assess(k, submission, false)
	return f
}

// assess is judge with the outcome. If the case is weighed, a right output can fail on its cost.
func (e *Exam) assess(k *testCase, submission Submission, weighed bool) (outcome, *Failure) {
	result := submission(k.dump)
	got := outcome{text: fingerprintOf(string(result.Stdout))}
	f := e.examineInto(&got, k, result)
	if f == nil && weighed {
		f = k.weigh(got)
	}
	if f != nil {
		f.Program, f.Input, f.Output, f.Stderr = k.file.Text, excerpt(k.dump), excerpt(string(result.Stdout)), ending(string(result.Stderr))
		if f.Kind == Broken {
			f.Detail += quoteLines(f.Detail, string(result.Stdout))
		}
		f.Detail = diagnosis(f.Detail)
	}
	return got, f
}

func (e *Exam) examine(k *testCase, result process.Result) *Failure {
	return e.examineInto(&outcome{}, k, result)
}

func (e *Exam) examineInto(got *outcome, k *testCase, result process.Result) (f *Failure) {
	switch {
	case result.Stopped:
		return &Failure{Kind: Stopped, Summary: "the pass " + result.Abnormal}
	case k.refusal != nil && result.Status == report.StatusError && bytes.Contains(result.Stderr, []byte("error: ")):
		return nil
	case k.refusal != nil:
		return &Failure{
			Kind: NotRefused, Summary: "the pass does not refuse this program",
			Detail: "It should write a line with \"error: \" in it to standard error, and exit with status 1. albsc says:\n" + k.refusal.Error(),
		}
	case result.Problem() != "":
		return &Failure{Kind: Crashed, Summary: "the pass " + result.Problem()}
	case len(bytes.TrimSpace(result.Stdout)) == 0:
		return &Failure{Kind: Crashed, Summary: "the pass wrote nothing to standard output"}
	}
	output, err := e.read(k, result.Stdout)
	switch {
	case err != nil:
		return &Failure{Kind: IllFormed, Summary: "the output is not in the language " + e.Pass().To.Name, Detail: unblamed(err)}
	case e.annotates():
		if f = compareAnnotations(output.Program.(*x86.Program), k.annotated); f == nil {
			got.cost = allocationCost(output)
		}
		return f
	case output.BelowLayout() && (e.pass.Optimises || e.inX86() && mayCopy(e.pass)) && k.changed && output.Text() == k.input.Text():
		// Nothing counts the cost of a native run, so all that can be asked for is a right change.
		return &Failure{Kind: Wasteful, Summary: "the pass leaves the program as it was"}
	case output.BelowLayout():
		got.idle = e.optimises() && output.Text() == k.input.Text() // nothing is measured here, so the text decides
		return k.runNatively(output, e.tools)
	}
	got.cost, f = k.follow(output)
	if f == nil && e.warns() {
		f = k.compareWarnings(result.Stderr)
	}
	got.idle = f == nil && k.isIdle(output, got.cost)
	return f
}

func (e *Exam) read(k *testCase, output []byte) (pipeline.Stage, error) {
	file, err := textfile.Decode("output", output)
	if err != nil {
		return pipeline.Stage{}, err
	}
	stage, err := pipeline.ReadOutput(k.input.FrontEnd, e.Pass(), file)
	stage.Replaced = true
	return stage, err
}

// follow takes a pass's output through the rest of the compiler, short of LLVM. It runs the first
// stage that can be run, whose faults are told in terms that the student knows. It then runs the
// first that has reference counts, which gives the cost, and the last.
func (k *testCase) follow(output pipeline.Stage) (cost Cost, _ *Failure) {
	rest, ran := &pipeline.Compilation{Path: k.file.Path, Start: output, Optimise: k.helpsLater}, false
	for _, wanted := range []func(pipeline.Stage) bool{pipeline.Stage.InCore, isCounted, isLastInCore} {
		if ran && wanted(rest.Start) {
			continue
		}
		var got verify.Behaviour
		stage, err := rest.Until(wanted)
		measured := err == nil && isCounted(stage) && cost == Cost{}
		if err == nil {
			got, err = k.try(k.allowance(), func(t verify.Trial) (verify.Behaviour, error) {
				t.Measure = measured
				return t.Interpret(stage)
			})
		}
		if err != nil {
			return Cost{}, &Failure{Kind: Unusable, Summary: "the rest of the compiler cannot go on from the output", Detail: unblamed(err)}
		}
		if f := k.compare(got); f != nil {
			return Cost{}, f
		} else if measured {
			cost = k.costOf(stage, got.Cost)
		}
		rest.Start, ran = stage, true
	}
	return cost, nil
}

func isCounted(s pipeline.Stage) bool    { return s.InCore() && core.CountsReferences(s.Language()) }
func isLastInCore(s pipeline.Stage) bool { return s.Language() == core.Registers }

func (k *testCase) runNatively(output pipeline.Stage, tools *toolchain.Toolchain) *Failure {
	// The runtime takes a third of this limit for the stack. Without one, a lost tail call would
	// go unseen in a stack of gigabytes, and a runaway program could fill the machine.
	const spareKiB, kiBPerCall = 96 << 10, 6
	limit := spareKiB + kiBPerCall*int64(k.want.Depth) + 4*k.want.Allocated>>10
	wrapper := append(process.Shell(fmt.Sprintf(`ulimit -v %d 2>/dev/null; exec "$@"`, limit)), "sh")
	output, err := output.ToLast()
	if err != nil {
		return &Failure{Kind: Unusable, Summary: "the rest of the compiler cannot go on from the output", Detail: unblamed(err)}
	}
	got, err := k.try(k.allowance(), func(t verify.Trial) (verify.Behaviour, error) {
		return t.Native(k.compilation, output, tools, wrapper...)
	})
	if err != nil && output.InAssembly() {
		return &Failure{Kind: IllFormed, Summary: "the C compiler cannot assemble and link the output", Detail: unblamed(err)}
	} else if err != nil {
		return &Failure{Kind: IllFormed, Summary: "LLVM cannot build the output", Detail: unblamed(err)}
	}
	return k.compare(got)
}

func (k *testCase) compare(got verify.Behaviour) *Failure {
	const deeper, spareDepth = 4, 1000
	switch difference := got.Difference(k.want, report.Style{}); {
	case got.Broken != "":
		return &Failure{Kind: Broken, Summary: "the compiled program leaks, crashes or misuses memory", Detail: difference}
	case got.Unfinished != "":
		return &Failure{Kind: Unfinished, Summary: "the compiled program " + got.Unfinished}
	case strings.Contains(got.Error, "stack overflow") || difference == "" && got.Depth > deeper*k.want.Depth+spareDepth:
		return &Failure{
			Kind: StackGrows, Summary: "the compiled program needs far more stack than the source",
			Detail: fmt.Sprintf("The source has at most %d calls waiting at one time. Does a tail call now have work after it, "+
				"or does a recursion not end?", k.want.Depth),
		}
	case difference != "":
		return &Failure{Kind: Misbehaving, Summary: "the compiled program does not behave as the source does", Detail: difference}
	}
	return nil
}

// unblamed words an error without calling it the compiler's: it came of the student's output.
func unblamed(err error) string {
	var fault *report.Fault
	switch {
	case !errors.As(err, &fault):
		return err.Error()
	case fault.Pass == "":
		return "the interpreter gives up on it: " + fault.Message
	}
	return fmt.Sprintf("the pass %s gives up on it: %s\nalbsc explain %[1]s says what that pass expects", fault.Pass, fault.Message)
}
