package verify_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/compiling/verify"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

const program = `
{int : {int : int}} adder = step [
    {int : int} add = n [ rtn step + n; ]
    rtn add;
]
{int : int} countDown = n [
    if n == 0 [ rtn 0; ]
    rtn countDown (n - 1);
]
int n = listLength input;
{int : int} f = adder n;
print f 1000 + f 2000 + countDown n;
`

// spoil runs the real pass, and then changes its output.
func spoil(change func(form.Node) form.Node) pipeline.Replacement {
	return func(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
		output, err := pipeline.Apply(p, input)
		output.Program = change(output.Program)
		return output, err
	}
}

func edit(old, replacement string) pipeline.Replacement {
	return func(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
		output, err := pipeline.Apply(p, input)
		if err != nil {
			return output, err
		}
		return pipeline.ReadOutput(input.FrontEnd, p, &textfile.File{Path: "edited", Text: strings.ReplaceAll(output.Text(), old, replacement)})
	}
}

func doNothing(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
	input.Pass = p
	return input, nil
}

// eachStatement puts what change makes of each statement in its place.
func eachStatement(change func(core.Stmt) []core.Stmt) pipeline.Replacement {
	return spoil(func(program form.Node) form.Node {
		return form.Rewrite(program, func(n form.Node) form.Node {
			block, ok := n.(*core.Block)
			if !ok {
				return n
			}
			changed := form.Copy(block)
			changed.Stmts = nil
			for _, statement := range block.Stmts {
				changed.Stmts = append(changed.Stmts, change(statement)...)
			}
			return changed
		})
	})
}

func releases(times int) pipeline.Replacement {
	return eachStatement(func(s core.Stmt) []core.Stmt {
		if _, ok := s.(*core.Release); ok {
			return slices.Repeat([]core.Stmt{s}, times)
		}
		return []core.Stmt{s}
	})
}

func TestBrokenPassesAreNamed(t *testing.T) {
	tools, err := toolchain.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, pass string
		broken     pipeline.Replacement
		problem    string
	}{
		{"none", "normalize", pipeline.Apply, ""},
		{"a leftover form", "closure-convert", doNothing, "the language closures has no form"},
		{"a panic", "flatten-lists", spoil(func(form.Node) form.Node { panic("oops") }), "crashed: oops"},
		{"a wrong number in the front end", "resolve-scopes", edit("1000", "1001"), "-3006\n+3007"},
		{"a wrong number in Core", "normalize", edit("2000", "2002"), "-3006\n+3008"},
		{"a wrong number in LLVM IR", "select-instructions", edit("i32 2000", "i32 2003"), "-3006\n+3009"},
		{"bad LLVM IR", "select-instructions", edit("i32 2000", "i33 2000"), "LLVM refuses"},
		{"a loop", "normalize", edit("(int- ", "(int* "), "did not finish in"},
		{"a missing release", "insert-refcounts", releases(0), "leak"},
		{"a release too many", "insert-refcounts", releases(2), "free"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			compilation, err := pipeline.New(&textfile.File{Path: "a.albs", Text: program}, "albs")
			if err != nil {
				t.Fatal(err)
			}
			compilation.Optimise = false
			p, err := compilation.PassNamed(c.pass)
			if err != nil {
				t.Fatal(err)
			}
			compilation.Replacements[p] = c.broken
			err = verify.Run(compilation, verify.Options{Trial: verify.Trial{Stdin: strings.NewReader("abc")}, Tools: tools})
			var finding *verify.Finding
			if found := errors.As(err, &finding); c.problem == "" && err != nil ||
				c.problem != "" && (!found || finding.Pass != c.pass || !strings.Contains(finding.Problem, c.problem)) {
				t.Errorf("got %v, want %q from %s", err, c.problem, c.pass)
			}
		})
	}
}
