package driver_test

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/clitest"
	"albsc/lang/source"
)

var (
	nativeOnly = flag.Bool("native", false, "only run the test programs natively; -short only interprets them")
	backEnd    = flag.String("backend", pipeline.LLVM, "the back end of the test programs")
	registers  = flag.Int("registers", -1, "how many registers of each class the x86 back end allocates")
	debugInfo  = flag.Bool("g", false, "build the test programs with -g")
	valgrind   = flag.Bool("valgrind", false, "only run the test programs natively, at -O2, under valgrind")
)

func TestMain(m *testing.M) { clitest.Main(m) }

// TestPrograms takes each program through every pass at both levels. Each stage must be in its
// language and read back from its dump, and what is read back must run as the program says.
func TestPrograms(t *testing.T) {
	for _, p := range readPrograms(t) {
		t.Run(p.name, func(t *testing.T) {
			t.Parallel()
			if !p.checkDiagnostics(t) {
				return
			}
			seen := map[string]bool{}
			for _, optimise := range []bool{true, false} {
				if *valgrind && (p.heavy || !optimise) {
					continue
				}
				p.checkStages(t, optimise, seen)
			}
		})
	}
}

func (p *program) compilation(t testing.TB) *pipeline.Compilation {
	c, err := pipeline.New(p.file, p.language)
	if err != nil {
		t.Fatal(err)
	}
	if err := c.UseBackEnd(*backEnd); err != nil {
		t.Fatal(err)
	}
	if *registers >= 0 {
		c.Registers = registers
	}
	c.Check, c.Debug = true, *debugInfo
	return c
}

// checkDiagnostics wants just the errors and warnings that p expects, and reports whether p compiles.
func (p *program) checkDiagnostics(t *testing.T) bool {
	var got source.Diagnostics
	_, err := p.compilation(t).Until(func(s pipeline.Stage) bool {
		got = append(got, s.Warnings...)
		return s.PastFrontEnd()
	})
	var rejection *report.Rejection
	if errors.As(err, &rejection) {
		got = append(got, rejection.Diagnostics...)
	} else if err != nil {
		fatal(t, err)
	}
	missing := slices.Clone(p.diagnostics)
	for _, d := range got {
		i := slices.IndexFunc(missing, func(e expectation) bool {
			return e.line == int(d.Span.Start.Line) && e.severity == d.Severity.String() && strings.Contains(d.Message+"\n"+d.Hint, e.text)
		})
		if i < 0 {
			t.Errorf("unexpected:\n%s", report.Style{}.Diagnostics(p.file, source.Diagnostics{d}))
		} else {
			missing = slices.Delete(missing, i, i+1)
		}
	}
	for _, e := range missing {
		t.Errorf("%s:%d: missing %s: %s", p.file.Path, e.line, e.severity, e.text)
	}
	return err == nil
}

// checkStages skips the dumps that were seen already, since most passes are the same at both levels.
func (p *program) checkStages(t *testing.T, optimise bool, seen map[string]bool) {
	c := p.compilation(t)
	c.Optimise = optimise
	level := map[bool]string{false: "-O0", true: "-O2"}[optimise]
	last, err := c.Run(func(s pipeline.Stage) error {
		if *nativeOnly || *valgrind {
			return nil
		}
		key := s.Language().Name + s.Text()
		if seen[key] {
			return nil
		}
		seen[key] = true
		again, err := s.Reread()
		if err != nil || p.heavy || s.BelowLayout() {
			return err
		}
		got, err := p.trial(t).Interpret(again)
		p.checkBehaviour(t, fmt.Sprintf("after %s at %s", s.Name(), level), got, err)
		return nil
	})
	if err != nil {
		fatal(t, err)
	}
	if testing.Short() {
		return
	}
	tools, err := toolchain.Request{Assembly: *backEnd == pipeline.X86}.Find(toolchain.Executable)
	if err != nil {
		t.Fatal(err)
	}
	var wrapper []string
	if *valgrind {
		// The runtime counts its own leaks. Valgrind's search for them would read the whole unused stack.
		wrapper = []string{"valgrind", "--quiet", "--error-exitcode=99", "--leak-check=no"}
	}
	got, err := p.trial(t).Native(c, last, tools, wrapper...)
	p.checkBehaviour(t, "natively at "+level, got, err)
}

func (p *program) trial(t *testing.T) verify.Trial {
	return verify.Trial{Args: p.args, Stdin: strings.NewReader(p.stdin), Dir: t.TempDir(), MaxSteps: 200_000_000, Timeout: 2 * time.Minute}
}

func (p *program) checkBehaviour(t *testing.T, when string, got verify.Behaviour, err error) {
	if err != nil {
		fatal(t, fmt.Errorf("%s: %w", when, err))
	}
	want := verify.Behaviour{Stdout: p.stdout, Status: p.status}
	if !strings.HasSuffix(got.Stdout, "\n") && got.Stdout != "" {
		got.Stdout += "\n" // an out: line cannot say that the last line is open
	}
	if e := p.runtimeError; e != nil {
		want.Error = fmt.Sprintf("%d:_: runtime error: ...%s...", e.line, e.text)
		placed := strings.HasPrefix(got.Error, fmt.Sprint(e.line, ":")) || strings.HasPrefix(got.Error, "runtime error: ")
		if placed && strings.Contains(got.Error, e.text) {
			want.Error = got.Error
		}
	}
	if difference := got.Difference(want, report.Style{}); difference != "" {
		t.Fatalf("%s: %s", when, difference)
	}
}

func fatal(t testing.TB, err error) {
	t.Helper()
	var fault *report.Fault
	if errors.As(err, &fault) {
		t.Fatalf("%v\n%s", err, fault.Stack)
	}
	t.Fatal(err)
}
