package albs_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// compile runs the passes as the driver does. Until there is an error, it calls after on each output.
func compile(program form.Node, pipeline []*pass.Pass, after func(*pass.Pass, form.Node)) (failures source.Diagnostics) {
	for _, p := range pipeline {
		var diagnostics source.Diagnostics
		program, diagnostics = p.Run(program)
		if failures != nil || diagnostics.HasErrors() {
			if failures = append(failures, diagnostics...); !p.Recovers {
				break
			}
		} else {
			after(p, program)
		}
	}
	return failures
}

// inLanguage requires that what each pass makes is in its language, and reads back.
func inLanguage(t *testing.T) func(*pass.Pass, form.Node) {
	return func(p *pass.Pass, program form.Node) {
		if diagnostics := p.To.Check(program); diagnostics.HasErrors() {
			t.Fatalf("%s left %s: %s", p.Name, p.To.Name, diagnostics[0].Message)
		}
		dump := form.Print(program)
		if again, diagnostics := p.To.Read(dump); again == nil || form.Print(again) != dump {
			t.Fatalf("the dump after %s does not read back: %v\n%s", p.Name, diagnostics, dump)
		}
	}
}

func samples(t testing.TB) []string {
	paths, err := filepath.Glob("../../driver/testdata/albs/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no sample programs: %v", err)
	}
	var programs []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		withoutComments := regexp.MustCompile(`(?m) *// .*$`).ReplaceAllString(string(text), "")
		programs = append(programs, regexp.MustCompile(`(?m)^-- .* --$`).Split(withoutComments, -1)...)
	}
	return programs
}

// FuzzSource wants a program of Core or an error with a place, from any text.
func FuzzSource(f *testing.F) {
	for _, program := range samples(f) {
		f.Add(program)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			return // the driver decodes files first
		}
		for _, d := range compile(&form.Text{Body: text}, pass.Steps(passes.ALBS.Passes...), inLanguage(t)) {
			if d.Span.IsZero() {
				t.Errorf("%q has no place", d.Message)
			}
		}
	})
}

// FuzzDump wants each language's checker to reject whatever the passes after it cannot handle.
func FuzzDump(f *testing.F) {
	front := pass.Steps(passes.ALBS.Passes...)
	for _, p := range front {
		stage := uint8(0)
		compile(&form.Text{Body: p.Example.Source}, front, func(_ *pass.Pass, program form.Node) {
			f.Add(stage, form.Print(program))
			stage++
		})
	}
	f.Fuzz(func(t *testing.T, stage uint8, dump string) {
		i := int(stage) % len(front)
		if program, _ := front[i].To.Read(dump); program != nil {
			compile(program, front[i+1:], inLanguage(t))
		}
	})
}

// TestNoPassCanBeLeftOut wants the input of each pass's example to be refused by its output language.
func TestNoPassCanBeLeftOut(t *testing.T) {
	exceptions := map[string]string{
		"localise-globals": "it only frees memory sooner, so a program that keeps its globals is right too",
		"check-recursion":  "it only warns",
	}
	steps := pass.Steps(passes.ALBS.Passes...)
	for _, p := range pass.WithSteps(passes.ALBS.Passes...) {
		var input form.Node = &form.Text{Body: p.Example.Source}
		compile(input, steps[:slices.Index(steps, pass.Steps(p)[0])], func(_ *pass.Pass, output form.Node) { input = output })
		if refused, excepted := p.To.Check(input).HasErrors(), exceptions[p.Name] != ""; refused == excepted {
			t.Errorf("%s: refused by %s: %t; an exception: %t", p.Name, p.To.Name, refused, excepted)
		}
	}
}

func TestExpansionsHaveNoNoise(t *testing.T) {
	for text, noise := range map[string]string{
		"print xs != [];":            "bool-not",
		"print leftReduce + xs;":     "(int+ 0 1)",
		"print [-(head xs)] + xs;":   "(let (item",
		"print listAdd 1 (tail xs);": "(let (list",
		"{int : int} f = (*) 2;":     "(apply",
	} {
		var dump string
		program := &form.Text{Body: "<int> xs = [1];" + text}
		if failures := compile(program, passes.ALBS.Passes, func(_ *pass.Pass, p form.Node) { dump = form.Print(p) }); failures != nil {
			t.Fatal(failures)
		}
		if strings.Contains(dump, noise) {
			t.Errorf("%s gives %s:\n%s", text, noise, dump)
		}
	}
}

func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(format))
	}
	return text.String()
}

func inFunction(body string) string { return "{int : int} f = n [" + body + " rtn n; ] print f 1;" }

// longPrograms grow in one direction each.
var longPrograms = map[string]func(n int) string{
	"list":     func(n int) string { return "print [" + repeat(n, "#,") + "0];" },
	"lists":    func(n int) string { return "print [" + repeat(n, "[],") + "[0.5]];" },
	"string":   func(n int) string { return `print "` + repeat(n, "a") + `";` },
	"sum":      func(n int) string { return inFunction("print n" + repeat(n, " + n") + ";") },
	"quotient": func(n int) string { return inFunction("print n" + repeat(n, " / n") + ";") },
	"joined":   func(n int) string { return inFunction("[n]" + repeat(n, ` + [n] + tail [n]`) + ";") },
	"and":      func(n int) string { return inFunction("n > 0" + repeat(n, " & n > #") + ";") },
	"globals":  func(n int) string { return "int v0 = 0;" + repeat(n, "int v@ = v# + 1;") },
	"locals":   func(n int) string { return inFunction("int v0 = n;" + repeat(n, "int v@ = v# + 1;")) },
	"guards":   func(n int) string { return inFunction(repeat(n, "if n == # [ rtn #; ]")) },
	"joins": func(n int) string {
		return inFunction(repeat(n, "int v#; if n > # [ if n > 9 [ rtn 0; ] v# = 1; ] else [ v# = 2; ]"))
	},
	"else-if": func(n int) string {
		return inFunction("int d;" + repeat(n, "if n == # [ d = #; ] else ") + "[ d = 0; ] print d;")
	},
	"functions": func(n int) string { return "{: int} f0 = [ rtn 0; ]" + repeat(n, "{: int} f@ = [ rtn f#(); ]") },
	"declared": func(n int) string {
		return inFunction(repeat(n+1, "{: int} g#;") + repeat(n, "{: int} g# = [ rtn g@(); ]") + fmt.Sprintf("{: int} g%d = [ rtn n; ]", n))
	},
}

func TestLongProgramsTakeLinearMemory(t *testing.T) {
	for name, program := range longPrograms {
		allocated := func(n int) float64 {
			text := &form.Text{Body: program(n)}
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			if diagnostics := compile(text, passes.ALBS.Passes, func(*pass.Pass, form.Node) {}); diagnostics != nil {
				t.Fatalf("%s: %s", name, diagnostics[0].Message)
			}
			runtime.ReadMemStats(&after)
			return float64(after.TotalAlloc - before.TotalAlloc)
		}
		// Slices and maps grow in jumps, so linear growth is not exactly tenfold.
		if growth := allocated(3000) / allocated(300); growth > 16 {
			t.Errorf("%s: ten times the program takes %.1f times the memory", name, growth)
		}
	}
}

func BenchmarkLongPrograms(b *testing.B) {
	for name, program := range longPrograms {
		for _, n := range []int{2_000, 20_000} {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				text := &form.Text{Body: program(n)}
				for b.Loop() {
					compile(text, passes.ALBS.Passes, func(*pass.Pass, form.Node) {})
				}
			})
		}
	}
}

func TestLimits(t *testing.T) {
	const tooDeep = source.MaxNesting + 1
	nested := func(n int, open, inner, end string) string {
		return strings.Repeat(open, n) + inner + strings.Repeat(end, n)
	}
	for want, programs := range map[string][]string{
		"nests more than 1000": {
			nested(tooDeep, "(", "1", ")") + ";", nested(tooDeep, "[", "1", "]") + ";", nested(tooDeep, "!", "true;", ""),
			nested(tooDeep, "if true [", "", "]"), nested(tooDeep, "<", "int", ">") + " x;", nested(tooDeep, "print ", "1;", ""),
			nested(tooDeep, "{:", "int", "}") + " x;", nested(tooDeep, "{: void} f = [", "", "]"),
		},
		"more than 100000 links": {"1" + strings.Repeat("+1", 100_001) + ";", strings.Repeat("if true [] else ", 100_001) + "[]"},
	} {
		for _, text := range programs {
			got := compile(&form.Text{Body: text}, passes.ALBS.Passes, inLanguage(t))
			if len(got) != 1 || !strings.Contains(got[0].Message, want) {
				t.Errorf("%.30s...: got %v, want one error: %s", text, got, want)
			}
		}
	}
	if got := compile(&form.Text{Body: nested(tooDeep-1, "(", "1", ")") + ";"}, passes.ALBS.Passes, inLanguage(t)); got != nil {
		t.Errorf("the deepest nesting that is allowed gives %v", got)
	}
}
