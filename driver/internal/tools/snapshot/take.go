package snapshot

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// A program that passes these limits is taken to loop.
const (
	maxSteps   = 200_000_000
	nativeTime = time.Minute
)

// take is what the compiler makes of a program today.
type take struct {
	path        string
	compilation *pipeline.Compilation
	dumps       []dump // of each pass, up to one that fails
	messages    string
	rejected    bool
	behaviour   verify.Behaviour
}

type dump struct {
	pipeline.Stage
	text    string // without the header
	changed bool   // it is not the text of the stage before
}

// file is named for the whole sequence after its last step, so splitting a pass moves no record.
func (d dump) file() string {
	if d.InLLVM() {
		return d.Whole().Name() + ".ll"
	} else if d.InAssembly() {
		return d.Name() + ".s"
	}
	return d.Whole().Name() + ".il"
}

// load names the program without its folder, so that its messages are the same wherever it is.
func load(path string) (*take, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cannot("read", path, err)
	}
	defer func() { _ = file.Close() }()
	text, err := textfile.Read(filepath.Base(path), file, pipeline.MaxSourceSize)
	if err != nil {
		return nil, err
	}
	c, err := pipeline.New(text, pipeline.LanguageOf(path))
	return &take{path: path, compilation: c}, err
}

// compile fails only for a fault of the compiler. An error in the program is part of the snapshot.
func (t *take) compile() error {
	before := ""
	t.compilation.Check = true
	_, err := t.compilation.Run(func(s pipeline.Stage) error {
		if s.Pass != nil {
			text := textfile.UnixLines(s.Text())
			t.dumps, before = append(t.dumps, dump{s, text, text != before}), text
			t.messages += report.Style{}.Diagnostics(s.File, s.Warnings)
		}
		return nil
	})
	var rejection *report.Rejection
	if t.rejected = errors.As(err, &rejection); t.rejected {
		t.messages += rejection.Error() + "\n"
		return nil
	}
	return err
}

// interpret runs the program at both ends of the shared passes, which must agree: a miscompiled
// program is never recorded as right.
func (t *take) interpret() (err error) {
	stages := slices.DeleteFunc(slices.Clone(t.dumps), func(d dump) bool { return !d.InCore() })
	if t.rejected || len(stages) == 0 {
		return nil
	}
	first, last := stages[0], stages[len(stages)-1]
	if t.behaviour, err = t.try(func(trial verify.Trial) (verify.Behaviour, error) { return trial.Interpret(first.Stage) }); err != nil {
		return err
	}
	if trouble := t.behaviour.Difference(t.behaviour, report.Style{}); trouble != "" {
		return errors.New(trouble) // it leaks or loops
	}
	return t.confirm("after "+last.Name(), func(trial verify.Trial) (verify.Behaviour, error) { return trial.Interpret(last.Stage) })
}

func (t *take) runNatively(tools *toolchain.Toolchain) error {
	return t.confirm("natively", func(trial verify.Trial) (verify.Behaviour, error) {
		return trial.Native(t.compilation, t.dumps[len(t.dumps)-1].Stage, tools)
	})
}

type runner func(verify.Trial) (verify.Behaviour, error)

func (t *take) confirm(how string, run runner) error {
	got, err := t.try(run)
	if difference := got.Difference(t.behaviour, report.Style{}); err == nil && difference != "" {
		return fmt.Errorf("%s, %s\nalbsc verify names the first pass that breaks it", how, difference)
	}
	return err
}

// try runs the program in an empty folder of its own, on the files NAME.stdin and NAME.args if
// there are any.
func (t *take) try(run runner) (verify.Behaviour, error) {
	inputs, err := textfile.ReadInputs(t.path)
	if err != nil {
		return verify.Behaviour{}, err
	}
	dir, remove, err := process.TempDir()
	if err != nil {
		return verify.Behaviour{}, err
	}
	defer remove()
	return run(verify.Trial{Args: inputs.Arguments(), Stdin: strings.NewReader(inputs.Stdin), Dir: dir, MaxSteps: maxSteps, Timeout: nativeTime})
}

func (t *take) outcome() outcome {
	if t.rejected {
		return notCompiled
	}
	return outcomeOf(t.behaviour)
}

// firstError is one line of the messages, without the program's name.
func (t *take) firstError() string {
	for line := range strings.Lines(t.messages) {
		if place, found := strings.CutPrefix(line, t.compilation.Path+":"); found && strings.Contains(place, " error: ") {
			return strings.TrimSpace(place)
		}
	}
	return "see " + messagesFile
}

func (t *take) index() string {
	index := indexHeader + format + "\n"
	for _, d := range t.dumps {
		if d.changed {
			index += d.file() + "\n"
		} else {
			index += d.Whole().Name() + " changed nothing\n"
		}
	}
	return index
}
