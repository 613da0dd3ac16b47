// Package cases tests each shared pass on small programs that are written by hand.
//
// The cases of a pass are in testdata/PASS.il, beside its code. Each is one program, written as a
// diff: a line that starts with - is only in the input, and one with + only in the output.
//
//	-- a sum of literals is worked out --
//	  (function program-start () int
//	-   (int+ 1 2))
//	+   3)
//
// So a case without such lines is one that the pass must leave unchanged. The (program ...) around
// the definitions is left out, and so is a program-start or program-end that does nothing. Layout,
// the numbers of variables and the order of definitions do not matter.
package cases

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/interp"
	"albsc/passes"
	"albsc/passes/back"
	"albsc/passes/pass"
)

// Run runs the cases in the folder testdata.
func Run(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.il")
	if len(paths) == 0 {
		t.Fatal("testdata has no cases")
	}
	shared := pass.WithSteps(slices.Concat(passes.Shared, passes.X86)...)
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".il")
		t.Run(name, func(t *testing.T) {
			i := slices.IndexFunc(shared, func(p *pass.Pass) bool { return p.Name == name })
			if i < 0 {
				t.Fatalf("%s is named after no shared pass", path)
			}
			runFile(t, shared[i], path)
		})
	}
}

func runFile(t *testing.T, p *pass.Pass, path string) {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	// Two passes change every function, if only by writing it in another notation.
	changes, leavesAlone := false, p == back.ExplicateControl || p == back.EmitLLVM
	for _, c := range txtar.Parse(text).Files {
		before, after := side(string(c.Data), "-", "+"), side(string(c.Data), "+", "-")
		changes, leavesAlone = changes || before != after, leavesAlone || before == after
		t.Run(c.Name, func(t *testing.T) { runCase(t, p, before, after) })
	}
	if !changes || !leavesAlone {
		t.Errorf("%s needs a case that the pass changes, and one that it must leave unchanged", path)
	}
}

// side gives one side of a diff. A line of the other side stays as a blank, to keep the numbering.
func side(diff, ours, theirs string) string {
	lines := strings.Split(diff, "\n")
	for i, line := range lines {
		if lines[i] = strings.TrimPrefix(line, ours); strings.HasPrefix(line, theirs) {
			lines[i] = ""
		}
	}
	return strings.Join(lines, "\n")
}

func runCase(t *testing.T, p *pass.Pass, before, after string) {
	input := read(t, "input", p.From, before)
	output, problems := p.Run(input)
	if problems = append(problems, p.To.Check(output)...); len(problems) > 0 {
		t.Fatalf("%v in the output\n%s", problems, form.Print(output))
	}
	if p.To.IsText() {
		if got := form.Print(output); !strings.Contains(words(got), words(after)) || words(after) == "" {
			t.Errorf("got\n%s\nwant it to contain\n%s", got, strings.TrimSpace(after))
		}
		return
	}
	if got, want := definitions(output), definitions(read(t, "expected output", p.To, after)); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if program, canRun := output.(*core.Program); canRun {
		if got, want := behaviour(t, program, p.To), behaviour(t, input.(*core.Program), p.From); got != want {
			t.Errorf("the output %s, but the input %s", got, want)
		}
	}
}

// read makes a whole program of some definitions.
func read(t *testing.T, what string, l *form.Language, text string) form.Node {
	supply := func(name form.Name, result, body string) {
		if l.Extends(core.Flow) {
			body = "(blocks (point start () " + body + "))"
		}
		if !strings.Contains(text, "(function "+string(name)+" ") {
			text += fmt.Sprintf("\n(function %s () %s %s)", name, result, body)
		}
	}
	supply(core.Entry, "int", "0")
	if l.Extends(core.Addressed) {
		supply(core.Exit, "(unit)", "(unit)")
	}
	program, problems := l.Read("(program " + text + ")")
	if problems != nil {
		t.Fatalf("the %s is not in the language %s: %v", what, l.Name, problems)
	}
	return program
}

func words(text string) string { return strings.Join(strings.Fields(text), " ") }

// definitions prints a program in a way that does not depend on the order of its definitions.
func definitions(program form.Node) string {
	var printed []string
	form.EachChild(program, func(definition form.Node) { printed = append(printed, form.Print(definition)) })
	slices.Sort(printed)
	return strings.Join(printed, "")
}

// behaviour interprets a program, which must end, and keep its counts right if it has them.
func behaviour(t *testing.T, program *core.Program, l *form.Language) string {
	var stdout strings.Builder
	result := interp.Run(program, interp.Options{Stdout: &stdout, Counted: core.CountsReferences(l), MaxSteps: 10_000})
	if result.Fault != "" || result.OutOfSteps {
		t.Errorf("in the language %s, the run goes wrong: %+v", l.Name, result)
	}
	return fmt.Sprintf("prints %q and ends with status %d and failure %v", stdout.String(), result.Status, result.Failure)
}
