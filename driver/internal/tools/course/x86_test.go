package course

import (
	"cmp"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/lang/form"
	"albsc/lang/x86"
)

func TestLinearScanFromTheHandout(t *testing.T) {
	t.Parallel()
	answer, err := os.ReadFile("testdata/allocate_registers.py")
	if err != nil {
		t.Fatal(err)
	}
	dir := studentDir(t)
	dir.Run("course", "new", "allocate-registers", ".", "--starter=python").WantStatus(0)
	// A C compiler that cannot be found shows that marking needs none.
	dir.Write("solution.py", string(answer)).Run("course", "grade", "--random=2", "--toolchain=absent").
		WantStatus(0).WantStdout("\n  spills ", "\n  moves left ", "allocate-registers: 100 of 100 points")
	if runtime.GOOS == "linux" && runtime.GOARCH == "amd64" {
		dir.Run("run", "--backend=x86", "--registers=4", "--replace-pass=allocate-registers=python3 -B solution.py", "samples/few-registers/lists.albs").
			WantOnly("[0,16,9,4,1]\n")
	}
}

// Each edit to the reference's output is caught, and explained.
func TestWrongAnnotations(t *testing.T) {
	for _, c := range []struct {
		assignment, test, old, new string
		kind                       Kind
		says                       string
	}{
		{"uncover-live", "loops/used-after-the-loop", `\(live [^\s)]+`, `(live`, IllFormed, "is live here too"},
		{"uncover-live", "branches/two-ways", `\(addl \$1 `, `(addl $$2 `, IllFormed, "the output has: (addl $2 "},
		{"build-interference", "registers/division", `(\(conflicts [^)]*) %rdx`, `$1`, IllFormed, "lack %rdx"},
		{"build-interference", "straight/temporaries", `(\(conflicts [^\s)]+)`, `$1 %rbx`, Imprecise, "have %rbx, but"},
		{"allocate-registers", "plenty/arithmetic", `(\(home \S+) %r\w+`, `$1 %rbx`, IllFormed, "are both in %rbx"},
		{"allocate-registers", "few-registers/two", `\(registers `, `(registers %rbx `, IllFormed, "the output has: (registers %rbx "},
	} {
		t.Run(c.assignment+"/"+c.says, func(t *testing.T) {
			t.Parallel()
			group, _, _ := strings.Cut(c.test, "/")
			e := onlyCase(t, exam(t, c.assignment, Options{Only: []string{group}}), c.test)
			marks := e.Grade(func(dump string) process.Result {
				return process.Result{Stdout: regexp.MustCompile(c.old).ReplaceAll(reference(e.Assignment)(dump).Stdout, []byte(c.new))}
			}, 0, Progress{})
			if f := marks.Groups[0].Cases[0].Failure; f == nil || f.Kind != c.kind || !strings.Contains(f.Detail, c.says) {
				t.Errorf("%s\n%+v", marks.Text(report.Style{}), f)
			}
		})
	}
}

// To start from full sets and shrink them gives a fixed point too, which the checker accepts.
func TestLargerFixedPointFails(t *testing.T) {
	t.Parallel()
	e := exam(t, "uncover-live", Options{Only: []string{"loops"}})
	for _, k := range e.Groups[0].cases {
		tree, _ := x86.Lives.Read(form.Print(k.annotated))
		for _, f := range tree.(*x86.Program).Functions {
			for _, b := range f.Blocks {
				b.Live[0].Locations = append(b.Live[0].Locations, x86.RBX)
			}
			for range f.Blocks {
				for _, b := range f.Blocks {
					b.Live[0].Locations = f.LiveSets().Backwards(b, nil)
				}
			}
		}
		if f := e.examine(k, process.Result{Stdout: []byte(form.Print(tree))}); f == nil || f.Kind != Imprecise || !strings.Contains(f.Detail, "%rbx is in") {
			t.Errorf("%s: %+v", k.name, f)
		}
	}
}

func TestProjectEndsInAssembly(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	dir.Write("mine/assignment.json", `{"format": 1, "assignment": "project"}`).Write("answer.albs", "print 6 * 7;")
	dir.Write("mine/14-select-instructions/assignment.json", `{"format": 1, "assignment": "select-instructions", "run": "false", "finished": true}`)
	for _, name := range []string{"select-x86", "allocate-registers"} {
		answer, err := os.ReadFile("testdata/" + strings.ReplaceAll(name, "-", "_") + ".py")
		if err != nil {
			t.Fatal(err)
		}
		folder := "mine/14-" + name
		dir.Run("course", "new", name, folder, "--starter=python").WantStatus(0)
		dir.Write(folder+"/solution.py", string(answer)).Write(folder+"/assignment.json",
			`{"format": 1, "assignment": "`+name+`", "run": "echo `+name+` ran >&2; python3 -B solution.py", "finished": true}`)
	}
	dir.Run("--project=mine", "--backend=x86", "--dump-after=emit-assembly", "answer.albs").
		WantStatus(0).WantStdout("imull").WantStderr("select-x86 ran", "allocate-registers ran")
}

// Each stage gets what those before it wrote, and is blamed for its own mistake alone.
func TestX86StagesAreChained(t *testing.T) {
	t.Parallel()
	a, err := Named(ProjectX86)
	if err != nil {
		t.Fatal(err)
	}
	k, links := a.easiest(), chain{}
	through := func(name, old, new string) *Failure {
		part, err := Named(name)
		if err != nil {
			t.Fatal(err)
		}
		return links.extend(k, stage{Name: name}, &Exam{Assignment: part}, func(dump string) process.Result {
			return process.Result{Stdout: regexp.MustCompile(old).ReplaceAll(reference(part)(dump).Stdout, []byte(new))}
		})
	}
	if f := cmp.Or(through("limit-arity", "insert", "oddName"), through("uncover-live", "", ""), through("build-interference", "", "")); f != nil {
		t.Fatalf("%+v", f)
	}
	f := through("allocate-registers", `(\(home \S+) %r\w+`, "$1 %rbx")
	if f == nil || !strings.Contains(f.Detail, "are both in %rbx") || !strings.Contains(f.Detail, "your stages limit-arity, uncover-live, build-interference.") {
		t.Errorf("%+v", f)
	}
}
