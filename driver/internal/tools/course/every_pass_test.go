package course

import (
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/passes"
)

var everyPass = flag.Bool("every-pass", false, "set every pass of every language as an assignment, and not just a sample")

// One of each kind: a parser, a check, a warning, a pass that only improves, an optimisation, one
// that the language has no work for, and a range.
var samplePasses = []string{
	"ltcl/parse", "albs/check-assignments", "ltcl/check-tests", "ltcl/propagate-constants", "albs/fold-constants",
	"ltcl/unbox-variants", "albs/normalize..closure-convert",
}

func TestEveryPassIsAnAssignment(t *testing.T) {
	names := samplePasses
	if *everyPass {
		names = []string{"albs/parse..select-instructions", "albs/inline..fold-constants", "lcases/infer..check-recursion"}
		for _, f := range passes.FrontEnds {
			for _, p := range slices.Concat(pipeline.Named(f), passes.X86) {
				names = append(names, f.Name+"/"+p.Name)
			}
		}
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			language, name, _ := strings.Cut(name, "/")
			a, err := Find(name, language)
			if err != nil {
				t.Fatal(err)
			}
			t.Log(describe(a))
			// The ends of a group are its shortest program and its longest. Refusals and warnings are cheap.
			a.groups = a.builtIn()
			for _, g := range a.groups {
				if n := len(g.programs); n > 2 && g.Name != "refusals" && !a.warns() {
					g.programs = []program{g.programs[0], g.programs[n-1]}
				}
			}
			e, err := a.Exam(Options{Seed: DefaultSeed, Random: 1})
			if err != nil {
				t.Fatal(err)
			}
			if _, worth := e.notRun(errLate).Total(); worth.Points() != 100 {
				t.Errorf("it is worth %v points", worth.Points())
			}
			checkHandout(t, e)
			if marks := e.Grade(ownAnswer(a), 0, Progress{}); !marks.Full() {
				t.Error("the reference fails:\n" + marks.Text(report.Style{}))
			}
			marks := e.Grade(func(dump string) process.Result { return process.Result{Stdout: []byte(dump)} }, 0, Progress{})
			if score, _ := marks.Total(); score != 0 {
				t.Error("the input earns points:\n" + marks.Text(report.Style{}))
			}
		})
	}
}

func describe(a *Assignment) (text string) {
	for _, g := range a.builtIn() {
		text += fmt.Sprintf("%s %d in %s, ", g.Name, len(g.programs), g.programs[0].language())
	}
	return text + fmt.Sprint("random points ", a.randomPoints)
}

// ownAnswer is the compiler's own pass, given only what a submission is given.
func ownAnswer(a *Assignment) Submission {
	return func(text string) process.Result {
		language, file := pipeline.DumpLanguage, &textfile.File{Path: "input", Text: text}
		if a.readsText() {
			language = a.FrontEnd.Name
		}
		var output pipeline.Stage
		c, err := pipeline.New(file, language)
		if err == nil {
			c.Optimise = a.optimises()
			output, err = c.Step(a.pass, c.Start)
		}
		if err != nil {
			return process.Result{Status: 1, Stderr: []byte(err.Error())}
		}
		return process.Result{Stdout: []byte(output.Text()), Stderr: []byte(report.Style{}.Diagnostics(file, output.Warnings))}
	}
}

var keywordInDump = regexp.MustCompile(`\(([^\s()]+)`)

// checkHandout wants no form left out that a case has, generated cases among them.
func checkHandout(t *testing.T, e *Exam) {
	folder, err := e.Folder("python")
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range []string{"## The idea", "## Your task", "## A worked example", "## Points", "## Terms"} {
		if handout := folder["README.md"]; !strings.Contains(handout, part) || strings.Contains(handout, "<no value>") {
			t.Errorf("the handout lacks %q", part)
		}
	}
	for _, g := range e.Groups {
		for _, k := range g.cases {
			l := k.input.Language()
			leftOut := without(keywords(l.Grammar()), keywords(e.forms(l)))
			for _, match := range keywordInDump.FindAllStringSubmatch(k.dump, -1) {
				if slices.Contains(leftOut, match[1]) {
					t.Fatalf("%s has the form %s, which the handout leaves out", k.name, match[1])
				}
			}
		}
	}
}
