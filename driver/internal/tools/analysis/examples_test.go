package analysis

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	front "albsc/passes/albs"
)

// eachExample runs a test on the programs of the manual.
func eachExample(t *testing.T, pattern string, test func(t *testing.T, text, language string)) {
	paths, _ := filepath.Glob("../../../../docs/" + pattern)
	if len(paths) == 0 {
		t.Fatal("no example matches", pattern)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, string(text), pipeline.LanguageOf(path)) })
	}
}

func TestALBSNamesAgreeWithTheResolver(t *testing.T) {
	for _, pattern := range []string{"examples/*.albs", "benchmarks/albs/*.albs"} {
		eachExample(t, pattern, func(t *testing.T, text, language string) {
			d := New(text, language)
			resolved, _ := force(&form.Text{Body: text}, front.Parse, front.DesugarStrings, front.ResolveScopes)
			form.Each(resolved, func(use *albs.Use) {
				if at, _ := d.Definition(use.At.Start); at != use.Var.Span() {
					t.Errorf("%s at %v is declared at %v, not %v", use.Name, use.At.Start, use.Var.Span().Start, at.Start)
				}
			})
			form.Each(resolved, func(use *albs.Global) {
				at, _ := d.Definition(d.index().code.find(string(use.Name), use.Span()).Start)
				if !slices.ContainsFunc(d.Outline(), func(s *Symbol) bool { return s.At == at }) {
					t.Errorf("%s at %v is a global", use.Name, use.Span().Start)
				}
			})
		})
	}
}

func TestEveryNameIsKnown(t *testing.T) {
	eachExample(t, "examples/*", func(t *testing.T, text, language string) {
		x := New(text, language).index()
		for pos := range x.code.places(everywhere) {
			name, span := x.code.runAt(pos, x.isNamePart)
			isValueOrType := len(name) > 1 && name[0] > '9' || language != "lcases" && name > ":"
			if span.Start != pos || !isValueOrType || slices.Contains(x.keywords, name) || name == "change" {
				continue
			}
			if m, ok := x.mentionAt(pos); !ok || m.symbol.Kind == Parameter && language == "lcases" && !strings.Contains(m.symbol.Detail, " : ") {
				t.Errorf("%v: nothing is known of %s", pos, name)
			}
		}
	})
}

// Each line of a function is cut short, as it is while it is being typed. The values that were
// in scope at its start must still be offered at the cut.
func TestHalfTypedLines(t *testing.T) {
	eachExample(t, "examples/*", func(t *testing.T, text, language string) {
		whole, lines := New(text, language), strings.Split(text, "\n")
		x := whole.index()
		for i, line := range lines {
			number := int32(i + 1)
			indent, end := x.code.indent(number), int(x.code.end(number).Column-1)
			opensScope := x.code.indent(number+1) > indent || strings.TrimSpace(line) == "where"
			if indent <= 0 || strings.ContainsRune(closers, rune(line[indent])) || opensScope || slices.Contains(x.code.line(number), inLiteral) {
				continue
			}
			wanted, _ := whole.Complete(source.Pos{Line: number, Column: int32(indent + 1)})
			cut := (indent + 2*end) / 3
			typed := slices.Concat(lines[:i], []string{line[:cut]}, lines[i+1:])
			got, _ := New(strings.Join(typed, "\n"), language).Complete(source.Pos{Line: number, Column: int32(cut + 1)})
			if len(got) > 0 && got[0].Kind == Field {
				continue
			}
			for _, s := range wanted {
				if s.At.Start.Line < number && s.Kind != Type && !slices.ContainsFunc(got, func(other *Symbol) bool { return other.Name == s.Name }) {
					t.Errorf("%s is not offered after line %d: %s", s.Name, number, line[:cut])
				}
			}
		}
	})
}

func TestEveryDumpIsDescribed(t *testing.T) {
	for language, text := range thousandLines(1) {
		c, err := New(text, language).compilation()
		if err == nil {
			_, err = c.Until(func(stage pipeline.Stage) bool {
				if stage.Pass != nil && !stage.IsLast() {
					d := New(stage.Dump(), pipeline.DumpLanguage)
					if hover, _ := d.Hover(source.Pos{Line: 2, Column: 2}); !strings.HasPrefix(hover.Code, "(program") || hover.Doc == "" {
						t.Errorf("%s after %s: %+v", language, stage.Name(), hover)
					}
				}
				return false
			})
		}
		if err != nil {
			t.Error(err)
		}
	}
}

// thousandLines gives a program in each language, which has 1,000 lines if it has 125 functions.
func thousandLines(functions int) map[string]string {
	texts := map[string]string{}
	for language, parts := range map[string][3]string{
		"albs": {"{<int> int : int} f_0 = xs n [ rtn n; ]\n", `{<int> int : int} f_%d = xs n [
    if listLength xs == 0 [ rtn n; ]
    int first = head xs;
    {int : int} scale = k [ rtn k * first + n; ]
    int rest = f_%d (tail xs) (scale 2);
    rtn rest + first;
]

`, "print f_%d [1, 2] 3;\n"},
		"lcases": {"f0 : ListOf(Int)s x Int => Int\n  = (l, n) => n\n\n", `f%d : ListOf(Int)s x Int => Int
  = (cases, n)
    empty_l => n + extra
    non_empty_l:(top, rest) => f%d(apply(k => k * top)to_all(rest), extra) + top
  where
  extra : Int
    = max(n, 2) * 3 - length([n, n])

`, "main : IO\n  = print(f%d([1, 2], 3))\n"},
		"ltcl": {"def f0(xs, n) { n }\n", `def f%d(xs, n) {
  var first = call arrayLookup(xs, 0)
  var scale = #(k) { k * first }
  while (n > 9) { n = n - 1 }
  var rest = call f%d(xs, call scale(2))
  rest + first
}

`, "call println(call f%d(call createArray(1), 3))\n"},
	} {
		text := parts[0]
		for i := range functions {
			text += fmt.Sprintf(parts[1], i+1, i)
		}
		texts[language] = text + fmt.Sprintf(parts[2], functions)
	}
	return texts
}

// BenchmarkThousandLines times what follows an edit: the diagnostics, and the first request.
func BenchmarkThousandLines(b *testing.B) {
	texts := thousandLines(125)
	c, _ := New(thousandLines(75)["albs"], "albs").compilation()
	stage, _ := c.Until(func(s pipeline.Stage) bool { return s.Name() == "normalize" })
	texts[pipeline.DumpLanguage] = stage.Dump()
	for _, language := range pipeline.Languages() {
		text := texts[language]
		middle := len(text)/2 + strings.Index(text[len(text)/2:], "(")
		halfTyped := text[:middle+2] + text[middle+strings.Index(text[middle:], "\n"):]
		cursor := source.Pos{Line: int32(strings.Count(text[:middle], "\n") + 1), Column: 9}
		if lines := strings.Count(text, "\n"); lines < 1000 || len(New(text, language).Diagnostics()) > 0 {
			b.Fatal(language, lines, New(text, language).Diagnostics())
		}
		for _, c := range []struct {
			name string
			work func()
		}{
			{"diagnostics", func() { New(text, language).Diagnostics() }},
			{"hover", func() { New(text, language).Hover(cursor) }},
			{"half-typed", func() { New(halfTyped, language).Complete(cursor) }},
		} {
			b.Run(language+"/"+c.name, func(b *testing.B) {
				for b.Loop() {
					c.work()
				}
			})
		}
	}
}
