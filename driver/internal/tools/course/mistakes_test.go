package course

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

// mistake is the reference pass gone wrong, and the group that must catch it.
type mistake struct {
	name, group   string
	kind          Kind
	input, output edit // either may be nil
}

func (m mistake) submission(a *Assignment) Submission {
	return func(dump string) process.Result {
		if m.input != nil {
			dump = m.input(dump)
		}
		result := reference(a)(dump)
		if m.output != nil && result.Status == 0 {
			result.Stdout = []byte(m.output(string(result.Stdout)))
		}
		return result
	}
}

var dropPlaces = replace(`@\d+:\d+`, "")

var mistakes = map[string][]mistake{
	"desugar-strings": {
		{"escape not decoded", "awkward", Misbehaving, replace(`\\t`, `\\t`), nil},
		{"only the first piece", "awkward", Misbehaving, rewrite(`(string (?first *rest))`, `(string ?first)`), nil},
		{"empty string untyped", "awkward", Misbehaving, nil, rewrite(`(list-of chr)`, `(list)`)},
		{"space not in hexadecimal", "awkward", IllFormed, nil, replace(`'\\x20'`, `' '`)},
	},
	"resolve-scopes": {
		{"shadowing keeps the name", "shadowing", IllFormed, nil, replace(`([a-z])\.\d+`, "$1.1")},
		{"local function not declared", "functions", IllFormed, nil, rewrite(`(block *a (declare (?f (fn *t))) *b)`, `(block *a *b)`)},
		{"global wins over parameter", "shadowing", Misbehaving, nil, rewrite(`(+ n.1 ?b)`, `(+ (global n) ?b)`)},
		{"place dropped", "globals", Misbehaving, nil, dropPlaces},
	},
	"infer": {
		{"chr not converted", "operators", IllFormed, nil, rewrite(`(convert chr int ?e)`, `?e`)},
		{"comparison at bln", "operators", IllFormed, nil, rewrite(`(< ?t ?a ?b)`, `(< bln ?a ?b)`)},
		{"empty list always of int", "unknowns", IllFormed, nil, rewrite(`(list-of ?t)`, `(list-of int)`)},
		{"place dropped", "lists", Misbehaving, nil, dropPlaces},
	},
	"uncurry-calls": {
		{"argument evaluated at each call", "exactly-once", Misbehaving, nil,
			rewrite(`(begin *lets (lambda ?params ?result (block *body)))`, `(lambda ?params ?result (block *lets *body))`)},
		{"void passed on", "exact", IllFormed, nil, rewrite(`(apply ?f)`, `(apply ?f void)`)},
		{"further argument evaluated too early", "too-many", Misbehaving, nil,
			rewrite(`(apply (apply *first) (apply *later))`, `(begin (let (?new int) (apply *later)) (apply (apply *first) ?new))`)},
	},
	"normalize": {
		{"right to left", "order", Misbehaving, nil,
			rewrite(`(block (let ?x (call ?f ?a)) (let ?y (call ?f ?b)) *rest)`, `(block (let ?y (call ?f ?b)) (let ?x (call ?f ?a)) *rest)`)},
		{"lifted out of a branch", "branches", Misbehaving, nil,
			rewrite(`(if ?c (block *steps ?last) false)`, `(block *steps (let (?new bool) ?last) (if ?c ?new false))`)},
		{"tail call named", "branches", StackGrows, nil, rewrite(
			`(function ?f ?params int (block *a (if ?c ?then (block *b (call ?f *args)))))`,
			`(function ?f ?params int (block *a (if ?c ?then (block *b (let (?new int) (call ?f *args)) ?new))))`)},
	},
	"closure-convert": {
		{"capture missed through two levels", "nested", IllFormed, nil, rewrite(
			`(block (open-closure ?self (?x ?t)) (let ?inner (make-closure ?code ?x *others)) ?result)`,
			`(block (let ?inner (make-closure ?code ?x *others)) ?result)`)},
		{"captures in another order", "captures", Misbehaving, nil, rewrite(`(make-closure ?code ?a ?b)`, `(make-closure ?code ?b ?a)`)},
		{"one name for all code", "no-captures", IllFormed, nil, replace(`program-start/lambda[^\s()]*`, "code")},
	},
	"flatten-lists": {
		{"start of the window ignored", "windows", Misbehaving, nil, replace(`(\(buffer-get \S+) [^\s()]*start\.\d+`, "$1 0")},
		{"length not increased", "growing", Misbehaving, nil, replace(`\(int\+ (\S*length\.\d+) 1\)`, "$1")},
		{"tail keeps its length", "windows", Misbehaving, nil, replace(`(length\.\d+ int\)) \(int- (\S*length\.\d+) [^)]+\)`, "$1 $2")},
	},
	"insert-refcounts": {
		{"release missing in a branch", "branches", Broken, nil, rewrite(`(if ?c (block (release ?x) *rest) ?else)`, `(if ?c (block *rest) ?else)`)},
		{"retain missing", "retain", Broken, nil, replace(`\(retain \S+\)`, "")},
		{"release before the last use", "release", Broken, nil, rewrite(
			`(block *a (let ?x (buffer-get ?b ?i)) (release ?b) *c)`, `(block *a (release ?b) (let ?x (buffer-get ?b ?i)) *c)`)},
	},
	"explicate-control": {
		{"branches swapped", "tails", Misbehaving, nil, rewrite(`(if ?c ?then ?else)`, `(if ?c ?else ?then)`)},
		{"value not passed where paths meet", "values", IllFormed, nil, rewrite(`(jump ?label ?value)`, `(jump ?label)`)},
		{"points in the order finished", "values", IllFormed, nil, rewrite(`(blocks ?start *middle ?last)`, `(blocks ?start ?last *middle)`)},
	},
	"select-instructions": {
		{"unsigned division", "numbers", Misbehaving, nil, replace(`\bsdiv\b`, "udiv")},
		{"release left out", "closures", Broken, nil, replace(`(?m)^\s*call void @albsc\.release-object\(.*$`, "")},
		{"ordinary call in tail position", "tail-calls", StackGrows, nil, replace(`musttail call`, "notail call")},
	},
	"uncover-live": {
		{"a live variable left out", "loops", IllFormed, nil, replace(`\(live [^\s)]+`, `(live`)},
		{"nothing passed from block to block", "branches", IllFormed, nil, replace(`\(live[^)]*\)`, `(live)`)},
		{"an empty set not written", "branches", IllFormed, nil, replace(`\(live\)`, "")},
	},
	"build-interference": {
		{"an unnamed register forgotten", "registers", IllFormed, nil, replace(`(\(conflicts [^)]*) %rdx`, `$1`)},
		{"a neighbour left out", "straight", IllFormed, nil, replace(`(\(conflicts [^\s)]+) [^\s)]+`, `$1`)},
		{"a needless edge", "straight", Imprecise, nil, replace(`(\(conflicts [^\s)]+)`, `$1 %rbx`)},
	},
	"compile-cases": {
		{"rows tried out of order", "overlapping", Misbehaving,
			rewrite(`(cases *e (row (items *a) ?x) (row (items *b) ?y) *rest)`, `(cases *e (row (items *b) ?y) (row (items *a) ?x) *rest)`), nil},
		{"no way out of a case", "overlapping", Misbehaving, nil,
			rewrite(`(when ?case ?payload (switch ?payload *arms (jump *row)))`, `(when ?case ?payload (switch ?payload *arms (no-match @1:1)))`)},
		{"else left out", "nested", IllFormed, nil, rewrite(`(switch ?v *arms (jump *row))`, `(switch ?v *arms ())`)},
		{"place dropped", "one-level", Misbehaving, nil, rewrite(`(no-match ?place)`, `(no-match)`)},
	},
	"box-captured-variables": {
		{"read not unboxed", "one-closure", IllFormed, nil, rewrite(`(unbox ?x)`, `?x`)},
		{"parameter not boxed", "parameters", IllFormed, nil, rewrite(`(function ?f (?p) (block (let ?x (box ?p)) *body))`, `(function ?f (?x) (block *body))`)},
		{"closure boxes a copy of its own", "one-closure", Misbehaving, nil,
			rewrite(`(lambda ?params (set-box ?x ?value))`, `(lambda ?params (block (let ?new (box (unbox ?x))) (set-box ?new ?value)))`)},
	},
}

// TestMistakes wants each typical mistake caught for what it is, and shown in a few lines.
func TestMistakes(t *testing.T) {
	const fewLines = 9
	forEachAssignment(t, func(t *testing.T, a *Assignment) {
		if len(mistakes[a.Name])+len(spoilings[a.Name]) < 3 {
			t.Fatal("every assignment needs three typical mistakes")
		}
		for _, m := range mistakes[a.Name] {
			marks := exam(t, a.Name, Options{Only: []string{m.group}, ShrinkTime: time.Hour}).Grade(m.submission(a), 1, Progress{})
			if marks.Full() {
				t.Errorf("%s: not caught", m.name)
				continue
			}
			f := marks.Shown[0].Failure
			t.Logf("%s:\n%s", m.name, f.Program)
			if f.Kind != m.kind || !f.Shrunk || strings.Count(f.Program, "\n") > fewLines {
				t.Errorf("%s: want %s, cut down to %d lines; got %s\n%s", m.name, m.kind, fewLines, f.Kind, marks.Text(report.Style{}))
			}
		}
	})
}

// A generated program is long, so this is where shrinking has the most to do.
func TestShrinksGeneratedPrograms(t *testing.T) {
	e := exam(t, "insert-refcounts", Options{Seed: 7, Random: 6, Only: []string{"random"}})
	forgetful := mistake{output: replace(`\(release \S+\)`, "")}.submission(e.Assignment)
	last := e.Groups[0].cases[5]
	f := e.judge(last, forgetful)
	if f == nil {
		t.Fatal("a pass that releases nothing passes")
	}
	before, after := strings.Count(f.Program, "\n"), e.shrink(last, f, forgetful, Deadline{})
	if before < 40 || strings.Count(after.Program, "\n") > 4 || !strings.Contains(after.Detail, "leak") {
		t.Errorf("%d lines were cut down to:\n%s", before, after.text(report.Style{}))
	}
}

func TestShrinkingStopsOnTime(t *testing.T) {
	e := exam(t, "insert-refcounts", Options{Only: []string{"release"}, ShrinkTime: time.Nanosecond})
	runs := 0
	marks := e.Grade(func(dump string) process.Result { runs++; return copying(dump) }, 3, Progress{})
	if want := len(e.Groups[0].cases); runs != want || len(marks.Shown) != 3 || marks.Shown[0].Failure.Shrunk {
		t.Errorf("the pass ran %d times for %d cases:\n%s", runs, want, marks.Text(report.Style{}))
	}
}

func TestMemoryErrorQuotesTheOutput(t *testing.T) {
	e := exam(t, "insert-refcounts", Options{Only: []string{"release"}})
	early := mistake{output: replace(`(\(let \S+ int\) \(buffer-get .*)(\s+)(\(release \S+\))`, "$3$2$1")}
	f := e.judge(e.easiest(), early.submission(e.Assignment))
	quoted := regexp.MustCompile(`use after free.*\n *\d+ \| \(let .*\(buffer int .*\n *\d+ \| \(release .*\n *\d+ \| \(let .*buffer-get`)
	if f == nil || !quoted.MatchString(f.Detail) {
		t.Errorf("want the lines that made, freed and used the buffer; got %+v", f)
	}
}

// The command in the handout must show a leak that leaves the program's output right.
func TestHandoutCommandShowsLeaks(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	dir.Run("course", "new", "insert-refcounts", ".", "--starter=python").WantStatus(0)
	command := regexp.MustCompile("`(albsc run .*--replace-pass.*)`").FindStringSubmatch(dir.Read("README.md"))[1]
	dir.Write("solution.py", `import os
os.system("albsc -O0 --dump-after=insert-refcounts --lang=il - | sed 's/(release \\(.*\\))/(retain \\1) &/'")`).
		Shell(command).WantStatus(1).WantStderr("leak: the (buffer int) made in first (line ")
}
