package cli

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"syscall"

	"github.com/spf13/pflag"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/interp"
	"albsc/passes/pass"
)

var runCommand = &command{
	name: "run", operands: "FILE [ARGS...]", summary: "Run a program: natively where LLVM or a C compiler is found, else interpreted",
	details:     "Flags go before FILE: all that follows it is the program's. The exit status is the program's.",
	programArgs: true,
	declare: func(flags *pflag.FlagSet) action {
		r := &runner{}
		flags.BoolVar(&r.interpreted, "interpret", false, "use the interpreter")
		flags.StringVar(&r.after, "after", "", "run what `PASS` produced; from choose-layouts on, natively")
		flags.BoolVar(&r.stats, "stats", false, "interpret, and count the operations, allocations and memory")
		flags.BoolVar(&r.traceHeap, "trace-heap", false, "interpret, and list each allocation, retain, release and free")
		r.input, r.toolchain = declareInput(flags), declareMachine(flags)
		r.input.declareDebug(flags)
		return r.run
	},
}

type runner struct {
	input            *inputFlags
	toolchain        *toolchain.Request
	interpreted      bool
	after            string
	stats, traceHeap bool
}

func (r *runner) run(s *session, operands []string) error {
	c, err := r.input.loadFirst(s, operands)
	if err != nil {
		return err
	}
	r.interpreted = r.interpreted || r.stats || r.traceHeap
	var native found
	if !r.interpreted {
		native = r.input.backEnd.suit(c, r.toolchain)
	}
	wanted, err := r.stageToInterpret(c)
	if err != nil {
		return err
	}
	if !r.interpreted && r.after == "" {
		if tools, err := s.optionalToolchain(native, "the program is interpreted"); err != nil {
			return err
		} else if tools != nil {
			wanted = pipeline.Stage.IsLast
		}
	}
	stage, err := s.compile(c, wanted)
	switch {
	case err != nil:
		return err
	case !stage.BelowLayout() || r.interpreted:
		return r.interpret(s, c, stage, operands[1:])
	case native.err != nil:
		return native.err
	}
	return s.runNatively(c, stage, native.tools, operands[1:])
}

// stageToInterpret is the one that --after names, or else the first in Core that has been through
// the whole front end and every replaced pass. A trace of the heap waits for reference counts, and
// the counts of --stats for every pass that the interpreter can follow.
func (r *runner) stageToInterpret(c *pipeline.Compilation) (func(pipeline.Stage) bool, error) {
	last := c.Start.Pass
	if r.after == "" {
		for _, p := range c.Passes() {
			counted := r.stats && !r.traceHeap && !(pipeline.Stage{Pass: p}).BelowLayout()
			if counted || c.Replacements[p] != nil || slices.Contains(pass.Steps(c.Start.FrontEnd.Passes...), p) {
				last = p
			}
		}
	} else if last == nil || r.after != last.Name {
		var err error
		if last, err = c.PassNamed(r.after); err != nil {
			return nil, err
		}
	}
	reached := false
	return func(stage pipeline.Stage) bool {
		reached = reached || stage.IsAfter(last)
		tooEarly := r.traceHeap && r.after == "" && !stage.BelowLayout() && !core.CountsReferences(stage.Language())
		return reached && stage.PastFrontEnd() && !tooEarly
	}, nil
}

func (r *runner) interpret(s *session, c *pipeline.Compilation, stage pipeline.Stage, args []string) (err error) {
	options := interp.Options{Args: args, Stdin: s.stdin, Stdout: s.stdout, Measure: r.stats}
	if options.StackBytes, err = stackSize(); err != nil {
		return err
	}
	traced := c // whose file the calls of a trace are in
	if r.traceHeap && !stage.BelowLayout() {
		if !core.CountsReferences(stage.Language()) {
			return report.Usagef("--trace-heap needs reference counts, and there are none after %s; try --after=insert-refcounts", stage.Name())
		}
		if options.HeapTrace = s.stderr; stage.Pass != c.Start.Pass { // a dump that is run as it is keeps its own lines
			if stage, err = stage.Reread(); err != nil {
				return err
			}
			traced = &pipeline.Compilation{Path: stage.File.Path, Start: stage}
		}
	}
	result, err := stage.Interpret(options)
	if err != nil {
		return err
	}
	if r.stats {
		defer s.say("%s", runStats(stage.Name(), result))
	}
	switch {
	case errors.Is(result.WriteError, syscall.EPIPE):
		return nil
	case result.WriteError != nil:
		result.Failure = &interp.Failure{Message: fmt.Sprintf("cannot write the output: %v", textfile.Cause(result.WriteError))}
	case result.Fault != "" && (c.Start.Pass != nil || len(c.Replacements) > 0):
		return fmt.Errorf("the program after %s is broken: %s", stage.Name(), result.Fault)
	case result.Fault != "":
		return &report.Fault{Pass: stage.Name(), Message: result.Fault + "\nalbsc verify names the first pass that breaks the program."}
	}
	if result.Failure != nil {
		s.say("%s:%s\n%s", c.Path, pipeline.RuntimeError(result.Failure), traced.Trace(stage, result.Failure.Place, result.Stack))
		return report.Exit(report.StatusError)
	}
	return report.Exit(result.Status)
}

func (s *session) runNatively(c *pipeline.Compilation, last pipeline.Stage, tools *toolchain.Toolchain, args []string) error {
	last, err := last.ToLast()
	if err != nil {
		return err
	}
	emulator, err := tools.Emulator()
	if err != nil {
		return err
	}
	executable, remove, err := c.Build(last, tools, toolchain.Executable)
	if err != nil {
		return err
	}
	defer remove()
	started := remove // at once, so that nothing is left however albsc ends
	if runtime.GOOS == "windows" || emulator != nil {
		started = func() {} // Windows cannot remove a running executable, and an emulator has yet to open it
	}
	result, err := process.Attach(slices.Concat(emulator, []string{executable}, args), s.stdin, s.stdout, s.stderr, started)
	if err != nil {
		return fmt.Errorf("cannot start the program: %w", err)
	}
	if result.Abnormal != "" && result.Status != process.StatusOf(syscall.SIGINT) {
		s.say("albsc: the program %s\n", result.Abnormal)
	}
	return report.Exit(result.Status)
}
