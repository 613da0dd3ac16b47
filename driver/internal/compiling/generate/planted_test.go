package generate_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// rewriting runs the real pass, and then spoils each form of type N in its output.
func rewriting[N form.Node](spoil func(N) form.Node) pipeline.Replacement {
	return func(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
		output, err := pipeline.Apply(p, input)
		if err == nil {
			output.Program = form.Rewrite(output.Program, func(n form.Node) form.Node {
				if chosen, ok := n.(N); ok {
					return spoil(chosen)
				}
				return n
			})
		}
		return output, err
	}
}

// editing runs the real pass, and then spoils the text of its output.
func editing(pattern, replacement string) pipeline.Replacement {
	return func(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
		output, err := pipeline.Apply(p, input)
		if err != nil {
			return output, err
		}
		text := regexp.MustCompile(pattern).ReplaceAllString(output.Text(), replacement)
		return pipeline.ReadOutput(input.FrontEnd, p, &textfile.File{Path: "spoilt", Text: text})
	}
}

// swapCaptures mixes up two captured variables, only where their types hide it from the checker.
func swapCaptures(closure *core.MakeClosure) form.Node {
	spoilt := form.Copy(closure)
	spoilt.Captured = slices.Clone(closure.Captured)
	for i := 1; i < len(spoilt.Captured); i++ {
		a, isVar := spoilt.Captured[i-1].(*core.Var)
		if b, bothVars := spoilt.Captured[i].(*core.Var); isVar && bothVars && form.Print(a.Type) == form.Print(b.Type) {
			spoilt.Captured[i-1], spoilt.Captured[i] = b, a
			break
		}
	}
	return spoilt
}

// eachStatement puts what spoil makes of each statement in its place.
func eachStatement(spoil func(core.Stmt) []core.Stmt) pipeline.Replacement {
	return rewriting(func(block *core.Block) form.Node {
		spoilt := &core.Block{Result: block.Result}
		for _, stmt := range block.Stmts {
			spoilt.Stmts = append(spoilt.Stmts, spoil(stmt)...)
		}
		return spoilt
	})
}

// applyTwice repeats the call of a function value whose result is named.
func applyTwice(stmt core.Stmt) []core.Stmt {
	if let, ok := stmt.(*core.Let); ok && len(let.Vars) == 1 {
		if _, isApply := let.Value.(*core.Apply); isApply {
			return []core.Stmt{&core.Let{Vars: []*core.Var{let.Vars[0].Fresh()}, Value: let.Value}, let}
		}
	}
	return []core.Stmt{stmt}
}

func without[S core.Stmt](stmt core.Stmt) []core.Stmt {
	if _, ok := stmt.(S); ok {
		return nil
	}
	return []core.Stmt{stmt}
}

// forgetDropped frees an object, but not the fields that it should release.
func forgetDropped(stmt core.Stmt) []core.Stmt {
	if dismantle, ok := stmt.(*core.Dismantle); ok {
		stmt = &core.Dismantle{Value: dismantle.Value, Case: dismantle.Case, Kept: slices.Concat(dismantle.Kept, dismantle.Dropped)}
	}
	return []core.Stmt{stmt}
}

// TestPlantedFaultsAreFoundAndShrunk plants faults that leave the program well typed, so that only
// running it shows them.
func TestPlantedFaultsAreFoundAndShrunk(t *testing.T) {
	tools, err := toolchain.Find("")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, language, pass string
		optimise             bool
		fault                pipeline.Replacement
		mostLines            int // once shrunk; 0 where shrinking would take too long
	}{
		{"captures mixed up", "albs", "closure-convert", false, rewriting(swapCaptures), 20},
		{"a call made twice", "albs", "normalize", false, eachStatement(applyTwice), 10},
		{"captures mixed up", "ltcl", "closure-convert", false, rewriting(swapCaptures), 12},
		{"a wrong end of the list", "albs", "accumulate-lists", true, editing(`\(list-concat (done\.\d+) ([\w.]+)\)`, "(list-concat $2 $1)"), 12},
		{"a missing release", "ltcl", "insert-refcounts", false, eachStatement(without[*core.Release]), 4},
		{"a missing retain", "albs", "insert-refcounts", false, eachStatement(without[*core.Retain]), 8},
		{"a field never released", "lcases", "fuse-refcounts", true, eachStatement(forgetDropped), 0},
		{"a missing release", "lcases", "insert-refcounts", false, eachStatement(without[*core.Release]), 6},
		{"an unsigned comparison", "albs", "select-instructions", false, editing(`(%less\.\d+ = icmp) slt i32`, "$1 ult i32"), 0},
	} {
		t.Run(c.language+"/"+c.name, func(t *testing.T) {
			t.Parallel()
			e := examination{language: c.language, levels: []bool{c.optimise}, planted: map[string]pipeline.Replacement{c.pass: c.fault}}
			if c.pass == "select-instructions" {
				e.tools = tools
			}
			source, found := firstFinding(t, e)
			if found.pass != c.pass {
				t.Fatalf("the wrong pass is blamed: %v", found)
			}
			if c.mostLines == 0 {
				return
			}
			small, found := e.shrink(source, found, shrinkBudget)
			t.Logf("%v\nshrunk from %d lines to:\n%s", found, strings.Count(source, "\n"), small)
			if _, again := e.run(small); again == nil || strings.Count(small, "\n") > c.mostLines {
				t.Errorf("want a failing program of at most %d lines", c.mostLines)
			}
		})
	}
}

// firstFinding tries a hundred programs.
func firstFinding(t *testing.T, e examination) (string, *finding) {
	for seed := range uint64(100) {
		source := generate.Program(e.language, seed)
		if _, found := e.run(source); found != nil {
			t.Logf("found by seed %d", seed)
			return source, found
		}
	}
	t.Fatal("no program shows the fault")
	return "", nil
}
