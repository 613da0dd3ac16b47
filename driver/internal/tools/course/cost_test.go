package course

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/clitest"
)

func copying(dump string) process.Result { return process.Result{Stdout: []byte(dump)} }

// mentionAll has each lambda in the outermost block of a function use all that is in scope there.
func mentionAll(dump string) string {
	program := parse(dump)
	for _, function := range program.Items[1:] {
		if function.Items[0].Text != "function" {
			continue
		}
		scope := slices.Clone(function.Items[2].Items)
		for _, stmt := range function.Items[4].Items {
			if len(stmt.Items) != 3 || stmt.Items[0].Text != "let" {
				continue
			}
			if value := stmt.Items[2].Items; len(value) > 0 && value[0].Text == "lambda" {
				body := "(block"
				for _, binder := range scope {
					body += fmt.Sprintf(" (let (copy-of-%s %s) %[1]s)", binder.Items[0].Text, flat(binder.Items[1]))
				}
				value[3] = parse(body + " " + flat(value[3]) + ")")
			}
			scope = append(scope, stmt.Items[1])
		}
	}
	header, _, _ := strings.Cut(dump, "(")
	return header + flat(program)
}

// boxes puts x in a box that it does not need, where the programs for cost bind it.
func boxes(x string) edit {
	return func(text string) string {
		if !strings.Contains(text, "(function square ") && !strings.Contains(text, "(function adder ") {
			return text
		}
		return rewrite(x, `(unbox `+x+`)`).
			then(rewrite(`(let (unbox `+x+`) ?e)`, `(let `+x+` (box ?e))`)).
			then(rewrite(`(set (unbox `+x+`) ?e)`, `(set-box `+x+` ?e)`)).
			then(rewrite(`(function ?f (*a (unbox `+x+`)) ?body)`, `(function ?f (*a ?new) (block (let `+x+` (box ?new)) ?body))`))(text)
	}
}

func TestWasteLosesOnlyTheCostPoints(t *testing.T) {
	for name, waste := range map[string]mistake{
		"closure-convert": {input: mentionAll},
		// The slot in front of a tail is taken, so a push there copies it.
		"flatten-lists": {input: rewrite(`(let (?x (list int)) (list-drop ?xs ?n))`, `(let (?x (list int)) (block
			(let (?new (list int)) (list-drop ?xs ?n)) (let (?other (list int)) (list-push-front ?new 0)) (list-drop ?other 1)))`)},
		"box-captured-variables": {output: boxes("result.1").then(boxes("c.1"))},
		"uncurry-calls":          {input: rewrite(`(call (global ?f) ?a ?b ?c)`, `(call (call (call (global ?f) ?a) ?b) ?c)`)},
		"insert-refcounts":       {output: replace(`\(let \((\S+) \(buffer int\)\)(\s+\(\S+ int\))*\s+\([^()]*\)\)`, "$0 (retain $1) (release $1)")},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			a, _ := Named(name)
			first := a.builtIn()[0]
			e := exam(t, name, Options{Cost: 30, Only: []string{first.Name, "cost"}})
			marks := e.Grade(waste.submission(a), 1, Progress{})
			if score, _ := marks.Total(); score != first.Worth() || marks.Shown[0].Failure.Kind != Wasteful {
				t.Error(marks.Text(report.Style{}))
			}
			if marks := e.Grade(reference(a), 1, Progress{}); !marks.Full() {
				t.Error(marks.Text(report.Style{}))
			}
		})
	}
}

func TestCostOfAnswersFromTheHandout(t *testing.T) {
	for answer, want := range map[string]struct{ assignment, score string }{
		"closure_convert":  {"closure-convert", "30 of 30"},
		"last_uses":        {"insert-refcounts", "30 of 30"},
		"insert_refcounts": {"insert-refcounts", "0 of 30"}, // holds everything to the end of its scope
	} {
		t.Run(answer, func(t *testing.T) {
			t.Parallel()
			dir := studentDir(t)
			dir.Run("course", "new", want.assignment, ".", "--starter=python").WantStatus(0)
			if err := os.CopyFS(dir.Path+"/answers", os.DirFS("testdata")); err != nil {
				t.Fatal(err)
			}
			dir.WithEnv("PYTHONPATH=.").Run("course", "grade", "--cost=30", "--group=cost", "--", "python3", "answers/"+answer+".py").
				WantStdout("peak live words", want.assignment+": "+want.score+" points")
		})
	}
}

func TestOptimisationsAreMarkedOnCost(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"fold-constants", "remove-dead-code"} {
		e := exam(t, name, Options{Random: 2})
		if score, _ := e.Grade(copying, 0, Progress{}).Total(); score != 0 {
			t.Errorf("%s: copying the input earns %v points", name, score)
		}
		// An answer that does the first case alone is right on the others, but saves nothing there.
		right, first := reference(e.Assignment), e.easiest().dump
		lazy := func(dump string) process.Result {
			if dump == first {
				return right(dump)
			}
			return copying(dump)
		}
		marks, passed := e.Grade(lazy, 0, Progress{}), 0
		for _, g := range marks.Groups {
			passed += len(g.Cases) - len(g.Failed())
		}
		if passed != 1+2 {
			t.Errorf("want the first case and the generated ones:\n%s", marks.Text(report.Style{}))
		}
		if marks := exam(t, name, Options{IgnoreCost: true}).Grade(lazy, 0, Progress{}); !marks.Full() {
			t.Error(marks.Text(report.Style{}))
		}
	}
}

func TestLimitsOfCost(t *testing.T) {
	plain := &testCase{reference: Cost{1000, 1000, 1000, 1000}}
	faster := &testCase{reference: Cost{600, 10, 10, 0, 90}, unoptimised: Cost{1000, 10, 10, 0, 50}}
	smaller := &testCase{reference: Cost{1000, 10, 10, 0, 30}, unoptimised: Cost{1000, 10, 10, 0, 50}}
	for _, test := range []struct {
		k    *testCase
		got  Cost
		over string
	}{
		{plain, Cost{2032, 1282, 1282, 1282}, ""},
		{plain, Cost{2033, 1000, 1000, 1000}, "steps"},
		{plain, Cost{1000, 1283, 1000, 1000}, "words allocated"},
		{plain, Cost{1000, 1000, 1283, 1000}, "peak live words"},
		{plain, Cost{1000, 1000, 1000, 1283}, "count operations"},
		{faster, Cost{800, 10, 10, 0, 500}, ""},
		{faster, Cost{801, 10, 10, 0, 1}, "steps"},
		{smaller, Cost{1000, 10, 10, 0, 40}, ""},
		{smaller, Cost{1000, 10, 10, 0, 41}, "words of code"},
	} {
		if over, _, _ := strings.Cut(test.k.overspent(test.got), ":"); over != test.over {
			t.Errorf("%v against %v: got %q, want %q", test.got, test.k.reference, over, test.over)
		}
	}
}

func TestLeaderboardHasOnlyWholeAnswers(t *testing.T) {
	e := exam(t, "closure-convert", Options{Only: []string{"no-captures"}})
	right, first := reference(e.Assignment), e.easiest().dump
	leaderboard := func(s Submission) []gradescopeRank {
		var results gradescopeResults
		if data, err := e.Grade(s, 0, Progress{}).Gradescope(); err != nil || json.Unmarshal(data, &results) != nil {
			t.Fatal(err, string(data))
		}
		return results.Leaderboard
	}
	if ranks := leaderboard(right); len(ranks) != 4 || ranks[0].Name != "steps" || ranks[0].Value == 0 || ranks[0].Order != "asc" {
		t.Errorf("got %v", ranks)
	}
	if ranks := leaderboard(func(string) process.Result { return right(first) }); ranks != nil {
		t.Errorf("an answer with wrong cases is ranked: %v", ranks)
	}
}

func TestCostNeedsTheInterpreter(t *testing.T) {
	clitest.NewDir(t).Run("course", "grade", "select-instructions", "--cost=5", "--", "cat").WantStatus(2).WantStderr("--cost does not apply")
}
