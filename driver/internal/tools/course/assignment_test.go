package course

import (
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/clitest"
)

func TestReferenceEarnsFullMarks(t *testing.T) {
	binary := clitest.Binary(t)
	forEachAssignment(t, func(t *testing.T, a *Assignment) {
		e := exam(t, a.Name, Options{Seed: DefaultSeed, Random: 4})
		language := "il"
		if a.readsText() {
			language = a.FrontEnd.Name
		}
		command := Launcher{Command: []string{binary, "--dump-after=" + a.Name, "--lang=" + language, "-"}}
		if a.inX86() {
			command.Command = append(command.Command, "--backend=x86")
		}
		all := []*Marks{e.Launch(command, 1, Progress{})}
		if !a.runsNatively() && !a.readsText() { // there the command runs this one pass, and no optimiser
			all = append(all, e.Grade(reference(a), 1, Progress{}))
		}
		for _, marks := range all {
			if score, _ := marks.Total(); !marks.Full() || score.Points() != 100 {
				t.Error(marks.Text(report.Style{}))
			}
		}
	})
}

// Every case gives the pass something to do, so to copy the input earns nothing at all.
func TestCatEarnsNothing(t *testing.T) {
	forEachAssignment(t, func(t *testing.T, a *Assignment) {
		marks := exam(t, a.Name, Options{Seed: DefaultSeed, Random: 4}).Launch(Launcher{Command: []string{"cat"}}, 0, Progress{})
		if score, _ := marks.Total(); score != 0 || marks.Problem != "" {
			t.Error(marks.Text(report.Style{}))
		}
	})
}

// A starter must build offline outside this module, and run well enough to be judged on its output.
func TestUntouchedStarters(t *testing.T) {
	forEachAssignment(t, func(t *testing.T, a *Assignment) {
		for _, language := range []string{"go", "python"} { // make test-class tries Racket, which is slow to build
			dir := studentDir(t)
			dir.Run("course", "new", a.Name, ".", "--starter="+language).WantStatus(0)
			result := dir.Run("course", "grade", "--show=0", "--group="+a.builtIn()[0].Name).WantStatus(1).WantStdout(a.Name + ": 0 of ")
			if strings.Contains(result.Stdout, "the pass ") || strings.Contains(result.Stdout, "No case") || strings.Contains(result.Stdout, "cannot build") {
				t.Errorf("the starter in %s does not run:\n%s", language, result.Stdout)
			}
		}
	})
}

func TestGoStartersAreClean(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"closure-convert", "select-instructions"} {
		dir := studentDir(t)
		dir.Run("course", "new", name, ".").WantStatus(0)
		dir.Shell("gofmt -l . && go vet ./...").WantOnly("")
	}
}

const (
	awkwardDump          = "; a comment (\n(program (x.1 ()) (text (\"a;(\\\\n\" \"\\t\\xff\\\"λ\"))) ; )\n"
	helpersOnAwkwardDump = "x.2 x.3 613b285c6e09ff22cebb\n(program (x.1 ()) (text (\"a;(\\\\n\" \"\\t\\xff\\\"λ\")))\n"
)

// Each helper of each starter, on a dump with the awkward parts of the syntax.
func TestStarterHelpers(t *testing.T) {
	t.Parallel()
	const dump, want = awkwardDump, helpersOnAwkwardDump
	dir := studentDir(t).WithStdin(dump)
	dir.Run("course", "new", "infer", "go").WantStatus(0)
	dir.Run("course", "new", "infer", "python", "--starter=python").WantStatus(0)
	dir.Write("go/solution.go", `package main
import "fmt"
func main() {
	p := ReadInput()
	names := NewNames(p)
	fmt.Printf("%s %s %x\n%s\n", names.Fresh("x"), names.Fresh("x"), StringBytes(p.(List)[2].(List)[1]), Show(p))
	Refuse("no %s", Head(Form("way")))
}`).Shell("cd go && go build -buildvcs=false && ./solution").WantStatus(1).WantStdout(want).WantStderr("error: no way\n")
	dir.Write("python/solution.py", `from sexp import *
def transform(p):
    names = Names(p)
    print(names.fresh("x"), names.fresh("x"), string_bytes(p[2][1]).hex() + "\n" + show(p))
    refuse("no " + head(["way"]))
run(transform)`).Shell("cd python && PYTHONUTF8=1 python3 solution.py").WantStatus(1).WantStdout(want).WantStderr("error: no way\n")
}

// These answers were written from the starter and the handout, and work unlike the compiler's own.
func TestAnswersFromTheHandout(t *testing.T) {
	for name, sample := range map[string]string{"closure-convert": "captures/one-variable", "insert-refcounts": "retain/passed-twice"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			answer, err := os.ReadFile("testdata/" + strings.ReplaceAll(name, "-", "_") + ".py")
			if err != nil {
				t.Fatal(err)
			}
			dir := studentDir(t)
			dir.Run("course", "new", name, ".", "--starter=python").WantStatus(0)
			dir.Write("solution.py", string(answer)).Run("course", "grade", "--random=8").WantStatus(0).WantStdout(name + ": 100 of 100 points")
			dir.Run("run", "-O0", "--replace-pass="+name+"=python3 -B solution.py", "samples/"+sample+".albs").WantOnly("42\n")
		})
	}
}

// Whoever wrote these answers had the handout, the starter and the samples, and nothing else.
func TestStudentAnswers(t *testing.T) {
	if !*everyPass {
		t.Skip("make test-every-pass runs this")
	}
	for _, name := range []string{"parse", "remove-dead-code"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			answer, err := os.ReadFile("testdata/student_" + strings.ReplaceAll(name, "-", "_") + ".py")
			if err != nil {
				t.Fatal(err)
			}
			marks := exam(t, name, Options{Seed: DefaultSeed, Random: DefaultRandom}).Grade(script(t, string(answer)), 0, Progress{})
			if !marks.Full() {
				t.Error(marks.Text(report.Style{}))
			}
		})
	}
}

// A handout says so if its cases are marked on cost, whether or not its task is written by hand.
func TestHandoutsTellOfCost(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]bool{"remove-dead-code": true, "inline": true, "fold-constants": true, "parse": false} {
		a, err := Find(name, "albs")
		if err != nil {
			t.Fatal(err)
		}
		handout, err := a.handout(starter{})
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Contains(handout, "at least half"); got != want {
			t.Errorf("the handout of %s tells of cost: %v, want %v", name, got, want)
		}
	}
}

func TestHandouts(t *testing.T) {
	forEachAssignment(t, func(t *testing.T, a *Assignment) {
		folder, err := a.Folder("python")
		if err != nil {
			t.Fatal(err)
		}
		handout, target := folder["README.md"], "## The output: the language "+a.Pass().To.Name
		if a.writesLLVM() {
			target = "Window albsc_push_back("
		}
		parts := []string{"## The idea", "## Your task", a.example().Text, "## Traps", "::= (program", target}
		if !a.readsText() {
			parts = append(parts, "## The input: the language")
		}
		for _, part := range parts {
			if !strings.Contains(handout, part) {
				t.Errorf("the handout lacks %q", part)
			}
		}
		// A sample is just what the grader gives the pass.
		inputs := slices.Collect(maps.Values(folder))
		exam(t, a.Name, Options{}).Grade(func(dump string) process.Result {
			if !slices.Contains(inputs, dump) {
				t.Errorf("no sample is\n%s", dump)
			}
			return process.Result{}
		}, 0, Progress{})
	})
}

// The offsets in the handout's prose must be those of the header that it shows.
func TestHandoutAgreesWithTheRuntime(t *testing.T) {
	dir := clitest.NewDir(t)
	dir.Run("course", "new", "select-instructions", ".").WantStatus(0)
	handout := dir.Read("README.md")
	_, header, _ := strings.Cut(handout, "```c\n")
	header, _, _ = strings.Cut(header, "```")
	header += "#include <stddef.h>\n"
	for words, value := range map[string]string{
		`albsc_allocate\(words, (\d+),`:             "TAG_CLOSURE",
		`the code is at byte (\d+)`:                 "sizeof(Object)",
		`the slots, which start at byte (\d+)`:      "offsetof(Buffer, slots)",
		"`buffer-end` \\| the `i32` at byte (\\d+)": "offsetof(Buffer, high)",
		`whose slot is at byte (\d+)`:               "offsetof(Array, slots)",
	} {
		said := regexp.MustCompile(words).FindStringSubmatch(handout)
		if said == nil {
			t.Fatalf("the handout lacks %s", words)
		}
		header += fmt.Sprintf("_Static_assert(%s == %s, \"the handout is out of date\");\n", value, said[1])
	}
	dir.Write("layout.c", header).Shell(`"$(command -v cc || command -v clang)" -std=gnu11 -fsyntax-only layout.c`).WantOnly("")
}
