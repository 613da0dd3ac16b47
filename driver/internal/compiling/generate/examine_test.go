package generate_test

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/passes/pass"
)

// Generated programs need far less. The first limits are for the loops that the shrinker makes of
// them, and the second for those that a faulty pass makes.
var (
	firstTrial = verify.Trial{MaxSteps: 300_000, MaxAllocated: 100 << 20}
	trial      = verify.Trial{MaxSteps: 10_000_000, MaxAllocated: 400 << 20, Timeout: 20 * time.Second}
)

const lastInterpreted = "limit-arity"

var backEnds = flag.String("backend", pipeline.LLVM, "the back ends of the random programs, with commas between")

// examination says how thoroughly to try a program. Unless it is quick, every stage is checked against
// its language, and every stage from Core on is interpreted.
type examination struct {
	language string
	stdin    string
	backEnd  string               // LLVM unless it is set
	quick    bool                 // run only the last stage that can be interpreted, and the executable
	reread   bool                 // read every dump back
	levels   []bool               // whether to optimise, for each way through the shared passes
	tools    *toolchain.Toolchain // to run natively; nil not to
	planted  map[string]pipeline.Replacement
}

// finding is a stage that is ill-formed, or does not behave as the first stage in Core does.
type finding struct {
	pass     string
	optimise bool
	problem  error
}

func (f *finding) String() string {
	var fault *report.Fault
	text := fmt.Sprintf("%s (optimising: %t): %v", f.pass, f.optimise, f.problem)
	if errors.As(f.problem, &fault) {
		text += "\n" + string(fault.Stack)
	}
	return text
}

var errEndless = errors.New("the program does not end")

// blamesProgram reports whether the program is invalid or endless, and the compiler not at fault.
func (f *finding) blamesProgram() bool {
	var rejection *report.Rejection
	return errors.As(f.problem, &rejection) || errors.Is(f.problem, errEndless)
}

// Most of the time would otherwise go on collecting the trees that passes leave behind.
func init() { debug.SetGCPercent(400) }

// run also gives the behaviour that every stage was held to.
func (e examination) run(source string) (want verify.Behaviour, found *finding) {
	c, err := pipeline.New(&textfile.File{Path: "random", Text: source}, e.language)
	if err != nil {
		return want, &finding{problem: err}
	}
	if err := c.UseBackEnd(cmp.Or(e.backEnd, pipeline.LLVM)); err != nil {
		return want, &finding{problem: err}
	}
	for _, p := range c.Named() {
		c.Replacements[p] = e.planted[p.Name]
	}
	if c.Start, found = e.frontEnd(c); found != nil {
		return want, found
	}
	want, err = e.fed(firstTrial).Interpret(c.Start)
	if lacksMemory := strings.HasPrefix(want.Error, "runtime error: "); want.Unfinished != "" || lacksMemory { // other errors have a place
		err = errEndless
	}
	if err != nil {
		return want, &finding{pass: c.Start.Name(), problem: err}
	}
	for _, c.Optimise = range e.levels {
		stage := c.Start
		for _, p := range c.Passes() {
			if stage, err = e.step(c, p, stage); err == nil {
				err = e.compare(c, stage, want)
			}
			if err != nil {
				return want, &finding{p.Name, c.Optimise, err}
			}
		}
	}
	return want, nil
}

func (e examination) frontEnd(c *pipeline.Compilation) (stage pipeline.Stage, found *finding) {
	stage = c.Start
	for _, p := range pass.Steps(stage.FrontEnd.Passes...) {
		var err error
		if stage, err = e.step(c, p, stage); err != nil {
			return stage, &finding{pass: p.Name, problem: err}
		}
	}
	return stage, nil
}

func (e examination) step(c *pipeline.Compilation, p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
	output, err := c.Step(p, input)
	if err == nil && !e.quick {
		err = output.Check()
	}
	if err == nil && e.reread {
		_, err = output.Reread()
	}
	return output, err
}

// fed gives a trial the program's input.
func (e examination) fed(t verify.Trial) verify.Trial {
	t.Stdin = strings.NewReader(e.stdin)
	return t
}

// bothHeaps runs an executable as it is given, with the runtime checking the heap, and then with
// the allocator that users get. Whatever it says on standard error counts as a fault.
const bothHeaps = `input=$(cat; echo .)
run() { printf %s "${input%.}" 2>/dev/null | "$0"; }
run; status=$?
[ "$(run 2>&1; echo $?)" = "$(export ALBSC_CHECK_HEAP=0; run 2>&1; echo $?)" ] || echo "it behaves otherwise without ALBSC_CHECK_HEAP" >&2
exit $status`

func (e examination) compare(c *pipeline.Compilation, stage pipeline.Stage, want verify.Behaviour) (err error) {
	var got verify.Behaviour
	switch {
	case !stage.BelowLayout() && (!e.quick || stage.Name() == lastInterpreted):
		got, err = e.fed(trial).Interpret(stage)
	case stage.IsLast() && e.tools != nil:
		got, err = e.fed(trial).Native(c, stage, e.tools, "sh", "-c", bothHeaps)
	default:
		return nil
	}
	if difference := got.Difference(want, report.Style{}); err == nil && difference != "" {
		return errors.New(difference)
	}
	return err
}

// shrink keeps to programs that go wrong in the same pass.
func (e examination) shrink(source string, first *finding, budget int) (string, *finding) {
	if !slices.Contains([]string{"select-instructions", "emit-llvm", "emit-assembly"}, first.pass) {
		e.tools = nil
	}
	last := first
	e.levels = []bool{first.optimise}
	return generate.Shrink(e.language, source, budget, func(candidate string) bool {
		_, found := e.run(candidate)
		same := found != nil && found.pass == first.pass && !found.blamesProgram()
		if same {
			last = found
		}
		return same
	}), last
}
