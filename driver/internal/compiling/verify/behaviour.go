package verify

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/trace"
	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/sandbox"
	"albsc/lang/interp"
)

const maxOutput = 64 << 20

// Trial is the setting that a program is run in.
type Trial struct {
	Args     []string
	Stdin    io.Reader     // nil for none
	Dir      string        // that the program's files are in; "" for the current one
	MaxSteps int64         // for the interpreter; 0 for no limit
	Timeout  time.Duration // for an executable; 0 for none
	// MaxAllocated is how many bytes the interpreter lets the program allocate in all; 0 for no limit.
	MaxAllocated int64
	// Sandbox, if there is one, keeps the program to the files in Dir.
	Sandbox *sandbox.Sandbox
	// Measure has the interpreter find the Cost of each run.
	Measure bool
}

// Behaviour is all that can be seen of one run.
type Behaviour struct {
	Stdout string
	Status int
	Error  string // a run-time error, as "LINE:COLUMN: runtime error: MESSAGE"
	// Broken tells of what no right compilation does: a leak, a use after free, a signal.
	Broken string
	// Unfinished tells of the limit that stopped the run.
	Unfinished string
	// What the run cost the interpreter: see interp.Result.
	Steps, Allocated int64
	Depth            int
	Cost             interp.Cost
}

// Interpret runs any stage but the last.
func (t Trial) Interpret(stage pipeline.Stage) (Behaviour, error) {
	var b Behaviour
	stdout := &process.LimitedBuffer{Limit: maxOutput, Full: func() { b.Unfinished = fmt.Sprintf("wrote more than %d bytes", maxOutput) }}
	result, err := stage.Interpret(interp.Options{
		Args: t.Args, Stdin: t.input(), Stdout: stdout, Dir: t.Dir, Confined: t.Sandbox != nil,
		MaxSteps: t.MaxSteps, MaxAllocated: t.MaxAllocated, Measure: t.Measure,
	})
	b.Stdout, b.Status, b.Broken = string(stdout.Bytes()), result.Status, result.Fault
	b.Steps, b.Allocated, b.Depth, b.Cost = result.Steps, result.Allocated, result.Depth, result.Cost
	if result.Failure != nil {
		b.Error, b.Status = strings.TrimSpace(pipeline.RuntimeError(result.Failure)), report.StatusError
	}
	if result.OutOfSteps && result.Steps < t.MaxSteps {
		b.Unfinished = fmt.Sprintf("allocated more than %d MiB", t.MaxAllocated>>20)
	} else if result.OutOfSteps {
		b.Unfinished = fmt.Sprintf("did not finish in %d steps", t.MaxSteps)
	}
	return b, err
}

// Native builds the last stage of c and runs it with the runtime checking the heap. The wrapper,
// if any, is a command to run it under.
func (t Trial) Native(c *pipeline.Compilation, last pipeline.Stage, tools *toolchain.Toolchain, wrapper ...string) (Behaviour, error) {
	emulator, err := tools.Emulator()
	if err != nil {
		return Behaviour{}, err
	}
	executable, remove, err := buildWithPreciseMaths(c, last, tools.In(t.Sandbox))
	if err != nil {
		return Behaviour{}, err
	}
	defer remove()
	stdin, err := io.ReadAll(t.input())
	if err != nil {
		return Behaviour{}, err
	}
	args := t.Sandbox.Confine(slices.Concat(wrapper, emulator, []string{executable}, t.Args), t.Dir, filepath.Dir(executable))
	result, err := process.Command{
		Args: args, Dir: t.Dir, Env: []string{"ALBSC_CHECK_HEAP=1", "ALBSC_STACK=", trace.Off},
		Stdin: stdin, Timeout: t.Timeout, MaxOutput: maxOutput,
	}.Run()
	b := Behaviour{Stdout: string(result.Stdout), Status: result.Status}
	switch said := strings.TrimSuffix(string(result.Stderr), "\n"); {
	case result.Stopped:
		b.Unfinished = result.Abnormal
	case result.Abnormal != "":
		b.Broken = strings.TrimSpace("the executable " + result.Abnormal + "\n" + said)
	case result.Status == report.StatusError && strings.Contains(said, "runtime error: "):
		b.Error = strings.TrimPrefix(strings.TrimPrefix(said, c.Path+":"), " ")
	default:
		b.Broken = said
	}
	return b, err
}

func (t Trial) input() io.Reader {
	if t.Stdin == nil {
		return bytes.NewReader(nil)
	}
	return t.Stdin
}

// Difference says how b departs from the behaviour wanted. It is "" if it does not.
func (b Behaviour) Difference(want Behaviour, style report.Style) string {
	switch {
	case b.Broken != "":
		return b.Broken
	case b.Unfinished != "":
		return "the program " + b.Unfinished
	}
	var parts []string
	if b.Error != want.Error || b.Status != want.Status {
		parts = append(parts, fmt.Sprintf("the program should %s\nbut it does %s", want.ending(), b.ending()))
	}
	if b.Stdout != want.Stdout {
		parts = append(parts, "the program's output differs\n"+firstLines(diff.Legible("expected", "actual", want.Stdout, b.Stdout, style)))
	}
	return strings.Join(parts, "\n")
}

func (b Behaviour) exhaustsMemory() bool {
	return strings.HasPrefix(b.Error, "runtime error: stack overflow") || strings.HasPrefix(b.Error, "runtime error: out of memory")
}

func (b Behaviour) ending() string {
	if b.Error != "" {
		return "stop with " + b.Error
	}
	return fmt.Sprintf("exit with status %d", b.Status)
}

func firstLines(text string) string {
	const most = 40
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if len(lines) > most {
		lines = append(lines[:most], fmt.Sprintf("... and %d more lines", len(lines)-most))
	}
	return strings.Join(lines, "\n")
}
