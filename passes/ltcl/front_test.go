package ltcl_test

import (
	"fmt"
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
	for _, text := range snapshotSources(f) {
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

func TestEveryOperatorAndBuiltinHasARule(t *testing.T) {
	var body strings.Builder
	for _, op := range ltcl.Operators {
		fmt.Fprintf(&body, "call println(a %s b) ", op)
	}
	for _, name := range ltcl.Builtins {
		fmt.Fprintf(&body, "call %s(a, b, #() { a }) ", name)
	}
	if faults := compile(t, 0, &form.Text{Body: "def f(a, b) { " + body.String() + "}"}, len(front), readsBack(t)); faults != nil {
		t.Error(faults)
	}
}

// Each of these programs takes a rare path, and every dump of it must be in its language.
func TestRarePaths(t *testing.T) {
	for _, text := range []string{
		"def f(c) { if (c) { var x = 1 } x = 2 x }",                                  // a search with nothing certain
		"def f(k) { def a() { call k(b) } def b() { call a() } call a() }",           // a dropped argument was all that tied a group
		`call println("one" + 1) call call createArray(1)()`,                         // checks that are sure to fail
		"def f() { call f() } var x = 1 if (x ? 2) { x = call f() } call println(x)", // a result that no case reaches
	} {
		if faults := compile(t, 0, &form.Text{Body: text}, len(front), readsBack(t)); faults != nil {
			t.Errorf("%s: %v", text, faults)
		}
	}
}

// A pass that did nothing must not get past its checker.
func TestLanguagesRefuseWhatTheirPassesRewrite(t *testing.T) {
	for i, p := range front {
		// propagate-constants, delay-functions and the optimisations only make a program cheaper, and their
		// released dumps have the same language before as after. The checks change nothing.
		if i == 0 || p.From == p.To {
			continue
		}
		var input form.Node
		compile(t, 0, &form.Text{Body: p.Example.Source}, i, func(_ *form.Language, program form.Node) { input = program })
		if !p.To.Check(input).HasErrors() {
			t.Errorf("%s accepts the example of %s before the pass has run", p.To.Name, p.Name)
		}
	}
}

// TestWhatIsFree checks the costs that the manual promises, by counting the signs of each in a dump.
func TestWhatIsFree(t *testing.T) {
	for _, c := range []struct {
		text, after, sign string
		count             int
	}{
		{"def a() { call b() + n } var n = call createArray(1) def b() { call a() } call a()", "insert-flags", "-declared", 0},
		{"def f(c) { if (c) { var x = 1 } else { var x = 2 } while (c) { var y = x y } }", "insert-flags", "-declared", 0},
		{"def f(c) { if (c) { var x = 1 x } x }", "insert-flags", "(undeclared", 1},
		{"def f(n) { def g() { m } var m = n + 1 var k = 0 k = m call g() }", "box-captured-variables", "(box", 0},
		{"def f(n, m) { #() { n = m } }", "box-captured-variables", "(box", 1},
		{"def f() { def a() { call b() } var k = call f() def b() { call a() k } call println(call a()) }", "select-calls", "call-closure", 0},
		{"def f(c) { if (c) { def g() { 1 } } call g() } if (1 < 2) { def h() { 1 } } call h()", "select-calls", "(call-known (function-ref h", 1},
		{"def f(n) { n + n * n }", "remove-repeated-checks", "(match n", 1},
		{"def f(n) { if (n < 2) { n } else { n * call f(n - 1) } } var i i = 0 while (i < 9) { i = i + call f(i) }", "cancel-tags", "(fail", 0},
		{"var a = call createArray(9) def f(n) { var s = n call #() { s = s + 1 }() call arrayInsert(a, s, 0) } call f(1)", "cancel-tags", "needs an array", 0},
		{"def f(n) { n + 1 } call f(1)", "cancel-tags", "describe-value", 0},
		{"def f(a) { call arrayLookup(a, 0) } call f(call createArray(1))", "link-library", "int>=", 0},
		{"def f(n, c) { if (c) { n + 1 } n + 2 }", "remove-repeated-checks", "(match n", 2},
		{"def f(n) { n ? 0 }", "link-library", "same-values", 0},
		{"var a = 1 + 1 var b = 0 def f() { b = a }", "mark-mutable-globals", "mutable", 1},
		{"def f(a, b, c) { 1 } call f(#(x) { call x(1, 2) })", "represent-closures", "ignored", 0},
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
