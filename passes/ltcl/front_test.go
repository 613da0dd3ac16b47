package ltcl_test

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

var (
	front    = pass.Steps(passes.Ltcl.Passes...)
	pipeline = pass.Steps(passes.Ltcl.Pipeline()...)
)

// compile runs the passes from first up to end, and shows each result to inspect. Unless that is nil,
// each result must be in its language.
func compile(t testing.TB, first int, program form.Node, end int, inspect func(*form.Language, form.Node)) source.Diagnostics {
	for _, p := range pipeline[first:end] {
		var diagnostics source.Diagnostics
		if program, diagnostics = p.Run(program); diagnostics.HasErrors() {
			return diagnostics
		}
		if inspect != nil {
			if faults := p.To.Check(program); faults.HasErrors() {
				t.Fatalf("%s left %s: %s\n%s", p.Name, p.To.Name, faults[0].Message, form.Print(program))
			}
			inspect(p.To, program)
		}
	}
	return nil
}

func readsBack(t *testing.T) func(*form.Language, form.Node) {
	return func(l *form.Language, program form.Node) {
		dump := form.Print(program)
		if again, faults := l.Read(dump); again == nil || form.Print(again) != dump {
			t.Fatalf("this does not read back as %s: %v\n%s", l.Name, faults, dump)
		}
	}
}

// dumps gives what each pass of the front end makes of text.
func dumps(t testing.TB, text string) (all []string) {
	compile(t, 0, &form.Text{Body: text}, len(front), func(_ *form.Language, p form.Node) { all = append(all, form.Print(p)) })
	return all
}

func snapshotSources(t testing.TB) (texts []string) {
	paths, _ := filepath.Glob("../../snapshots/ltcl/*.ltcl")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, regexp.MustCompile("::.*\n").ReplaceAllString(string(text), ""))
	}
	if len(texts) == 0 {
		t.Fatal("there are no snapshot programs")
	}
	return texts
}

// FuzzSource wants Core, or errors that each have a place, from any text.
func FuzzSource(f *testing.F) {
	for _, text := range append(snapshotSources(f), prelude) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if utf8.ValidString(text) { // as the driver makes it
			diagnostics := compile(t, 0, &form.Text{Body: text}, len(front), readsBack(t))
			if i := slices.IndexFunc(diagnostics, func(d source.Diagnostic) bool { return d.Span.IsZero() }); i >= 0 {
				t.Errorf("%q has no place", diagnostics[i].Message)
			}
		}
	})
}

var dumpParts = regexp.MustCompile(`\([^()]*\)|[^()\s]+`)

// FuzzDump edits a dump as a student might, by copying one word or innermost form over another. If
// the checker accepts that, it must compile.
func FuzzDump(f *testing.F) {
	var originals []string
	for _, text := range snapshotSources(f) {
		if all := dumps(f, text); len(all) == len(front) {
			originals = append(originals, all...)
		}
	}
	for i := range originals {
		f.Add(uint(i), uint(7*i), uint(11*i), uint(3*i), uint(5*i))
	}
	f.Fuzz(func(t *testing.T, which, from1, to1, from2, to2 uint) {
		dump, stage := originals[which%uint(len(originals))], int(which%uint(len(originals)))%len(front)
		for _, edit := range [][2]uint{{from1, to1}, {from2, to2}} {
			parts := dumpParts.FindAllStringIndex(dump, -1)
			from, to := parts[edit[0]%uint(len(parts))], parts[edit[1]%uint(len(parts))]
			dump = dump[:to[0]] + dump[from[0]:from[1]] + dump[to[1]:]
			if program, _ := front[stage].To.Read(dump); program != nil {
				compile(t, stage+1, program, len(pipeline), func(*form.Language, form.Node) {})
			}
		}
	})
}

func TestCheckersReject(t *testing.T) {
	for _, c := range []struct {
		language   *form.Language
		body, want string
	}{
		{ltcl.Syntax, "(# (a a) 1)", "repeated"},
		{ltcl.Scoped, "(block (locals (x) x) 1)", "whole body"},
		{ltcl.Scoped, "(builtin print)", "no built-in"},
		{ltcl.TopLevel, "(global g)", "no global"},
		{ltcl.TopLevel, "(function-ref f)", "no function"},
		{ltcl.TopLevel, "(global g) (global g) 1", "declared twice"},
		{ltcl.Bound, "(block (block (let x 1) 2) x)", "not in scope"},
		{ltcl.Bound, "(block (let x x) 1)", "not in scope"},
		{ltcl.Bound, "(block 1 (let x 1))", "step of a block"},
		{ltcl.Bound, "(block (let x y 1) x)", "one value where 2"},
		{ltcl.Bound, "(block (letrec (define f (lambda () 1))) (set f 2))", "cannot be set"},
		{ltcl.Boxed, "(block (let x 1) (lambda () (set x 2)))", "a lambda captures it"},
		{ltcl.Boxed, "(lambda (x) (block (set x 2) (lambda () x)))", "a lambda captures it"},
		{ltcl.Boxed, "(block (let x (box 1)) x)", "is a box"},
		{ltcl.Boxed, "(block (let x (box 1)) (set x 2))", "is a box"},
		{ltcl.Boxed, "(lambda (x) (unbox x))", "not a box"},
		{ltcl.Boxed, "(block (let x 1) (set-box x 2))", "not a box"},
		{ltcl.Boxed, "(lambda (x) (set x (box x)))", "what a let binds"},
		{ltcl.Pure, "(+ 1 (+ 2 3))", "variable or a constant"},
		{ltcl.Pure, "(loop () () (lambda () (again)))", "tail position"},
		{ltcl.Pure, "(loop (x) (1) (again))", "one value for each"},
		{ltcl.Pure, "(loop (x) () x)", "one first value"},
		{ltcl.Pure, "(values 1 2)", "2 values where 1"},
		{ltcl.Calls, "(call-known 1)", "a known function is"},
		{ltcl.Calls, "(function f (x) x) (call-known (function-ref f))", "takes 1"},
		{ltcl.Calls, "(call-builtin arrayLookup 1)", "takes 2"},
	} {
		if _, faults := c.language.Read("(program " + c.body + ")"); len(faults) == 0 || !strings.Contains(faults[0].Message, c.want) {
			t.Errorf("%s in %s: got %v, want %q", c.body, c.language.Name, faults, c.want)
		}
	}
}

// TestWhatIsFree checks the costs that the manual promises, by counting the signs of each in a dump.
func TestWhatIsFree(t *testing.T) {
	for _, c := range []struct {
		text, after, sign string
		count             int
	}{
		{"def a() { call b() + n } var n = call createArray(1) def b() { call a() } call a()", "track-declarations", "-declared", 0},
		{"def f(c) { if (c) { var x = 1 } else { var x = 2 } while (c) { var y = x y } }", "track-declarations", "-declared", 0},
		{"def f(c) { if (c) { var x = 1 x } x }", "track-declarations", "(undeclared", 1},
		{"def f(n) { def g() { m } var m = n + 1 var k = 0 k = m call g() }", "box-captured-variables", "(box", 0},
		{"def f(n, m) { #() { n = m } }", "box-captured-variables", "(box", 1},
		{"def f() { def a() { call b() } var k = call f() def b() { call a() k } call println(call a()) }", "select-calls", "call-closure", 0},
		{"def f(c) { if (c) { def g() { 1 } } call g() } if (1 < 2) { def h() { 1 } } call h()", "select-calls", "(call-known (function-ref h", 1},
		{"def f(n) { n + n * n }", "remove-repeated-checks", "(match n", 1},
		{"def f(n) { if (n < 2) { n } else { n * call f(n - 1) } } var i i = 0 while (i < 9) { i = i + call f(i) }", "cancel-tags", "(fail", 0},
		{"var a = call createArray(9) def f(n) { var s = n call #() { s = s + 1 }() call arrayInsert(a, s, 0) } call f(1)", "cancel-tags", "needs an array", 0},
	} {
		dump := dumps(t, c.text)[slices.IndexFunc(front, func(p *pass.Pass) bool { return p.Name == c.after })]
		if got := strings.Count(dump, c.sign); got != c.count {
			t.Errorf("%s\nhas %q %d times after %s, not %d:\n%s", c.text, c.sign, got, c.after, c.count, dump)
		}
	}
}

// lines writes a pattern n times, with its number for ~ and the next for ^.
func lines(n int, pattern string) string {
	all := make([]string, n)
	for i := range all {
		all[i] = strings.ReplaceAll(strings.ReplaceAll(pattern, "~", strconv.Itoa(i)), "^", strconv.Itoa(i+1))
	}
	return strings.Join(all, "\n")
}

func TestLongProgramsAreLinear(t *testing.T) {
	for _, c := range []struct{ opening, closing string }{
		{"x +", ""},
		{"x > ~ &", ""},
		{"x > ~ ;", ""},
		{"var v^ = x * ~", ""},
		{"x = x + call arrayLookup(x, ~)", ""},
		{`call println("line ~")`, ""},
		{"if (x ? ~) { x = ~ }", ""},
		{"if (x ? ~) { var y = ~ } y", ""},
		{"if (x ? ~) { x = ~ } else {", "}"},
		{"while (x < ~) { var y = x x = y + 1 }", ""},
		{"def f~() { x = call f^() }", ""},
		{"x = #() { x }", ""},
	} {
		for _, frame := range []string{"var x = call createArray(0) BODY call println(x)", "def main(x) { BODY x } call main(1)"} {
			allocated := func(n int) float64 {
				text := strings.Replace(frame, "BODY", lines(n, c.opening)+" x "+lines(n, c.closing), 1)
				var before, after runtime.MemStats
				runtime.ReadMemStats(&before)
				if diagnostics := compile(t, 0, &form.Text{Body: text}, len(front), nil); diagnostics != nil {
					t.Fatalf("%s: %v", c.opening, diagnostics[0])
				}
				runtime.ReadMemStats(&after)
				return float64(after.TotalAlloc - before.TotalAlloc)
			}
			if growth := allocated(1500) / allocated(150); growth > 16 { // maps grow in jumps
				t.Errorf("ten times as many of %q in %q take %.1f times the memory", c.opening, frame, growth)
			}
		}
	}
}

func TestNestingIsBounded(t *testing.T) {
	for _, c := range []struct {
		opening, closing string
		most             int
	}{
		{"(", ")", source.MaxNesting}, {"-", "", source.MaxNesting}, {"x = ", "", source.MaxNesting},
		{"#() {", "}", source.MaxNesting}, {"while (x) {", "}", source.MaxNesting}, {"call f(", ")", source.MaxNesting},
		{"x + ", "", source.MaxChain},
	} {
		for n, errors := range map[int]int{c.most: 0, c.most + 1: 1, 3 * c.most: 1} {
			text := strings.Repeat(c.opening, n) + "x" + strings.Repeat(c.closing, n)
			if got := compile(t, 0, &form.Text{Body: text}, 1, nil); len(got) != errors {
				t.Errorf("%d of %q give %d errors, not %d", n, c.opening, len(got), errors)
			}
		}
	}
}
