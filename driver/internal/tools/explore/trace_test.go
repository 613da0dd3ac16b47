package explore

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
	"albsc/passes/pass"
)

func compilation(t *testing.T, language, text string) *pipeline.Compilation {
	t.Helper()
	c, err := pipeline.New(&textfile.File{Path: "test", Text: text}, language)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func explored(t *testing.T, c *pipeline.Compilation) *Exploration {
	t.Helper()
	e, err := Run(c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// from gives the tokens of l whose origin is exactly the given source text.
func (e *Exploration) from(l *listing, text string) []string {
	var spellings []string
	for i, token := range l.tokens {
		if origin, source := e.tracer.origins[token.origin], e.listing(0); origin.size() > 0 &&
			source.text[source.tokens[origin[0]].start:source.tokens[origin[1]-1].end] == text {
			spellings = append(spellings, l.spelling(i))
		}
	}
	return spellings
}

func (e *Exploration) wantTraced(t *testing.T, expression, instruction string) {
	t.Helper()
	for _, s := range e.steps {
		if e.from(e.listing(s.After), expression) == nil {
			t.Fatalf("%s loses the span of %s", s.Name, expression)
		}
	}
	if got := e.from(e.listing(len(e.stages)-1), expression); !slices.Contains(got, instruction) || slices.Contains(got, "define") {
		t.Errorf("%s became %q, want a %s", expression, got, instruction)
	}
}

func TestAnExpressionReachesItsInstruction(t *testing.T) {
	for _, test := range []struct{ language, text, expression string }{
		{"albs", adder, "n * 3"},
		{"lcases", scaler, "n * 3"},
		{"ltcl", counter, "step * 3"},
		{"il", tripler, "(int* n.7 3)"},
	} {
		for _, optimise := range []bool{false, true} {
			t.Run(fmt.Sprint(test.language, " ", optimise), func(t *testing.T) {
				c := compilation(t, test.language, test.text)
				c.Optimise = optimise
				explored(t, c).wantTraced(t, test.expression, "mul")
			})
		}
	}
}

func TestOriginsSurviveAReplacedPass(t *testing.T) {
	throughDump := func(p *pass.Pass, input pipeline.Stage) (pipeline.Stage, error) {
		own, err := pipeline.Apply(p, input)
		text := "\n\n" + strings.ReplaceAll(own.Dump(), "(int+ ", "(int- ")
		output, readErr := pipeline.ReadOutput(input.FrontEnd, p, &textfile.File{Text: text})
		return output, errors.Join(err, readErr)
	}
	for _, names := range []string{"parse", "closure-convert", "infer normalize", "select-instructions"} {
		t.Run(names, func(t *testing.T) {
			c := compilation(t, "albs", adder)
			for name := range strings.FieldsSeq(names) {
				p, err := c.PassNamed(name)
				if err != nil {
					t.Fatal(err)
				}
				c.Replacements[p] = throughDump
			}
			explored(t, c).wantTraced(t, "n * 3", "mul")
		})
	}
}

// Each name in want has the number of its variable among those so spelled, and a ! where it is bound.
func TestSourceNamesFindTheirBindings(t *testing.T) {
	for _, test := range []struct{ language, text, want string }{
		{"albs", "int x = 1; {int : int} f = x [ rtn x + 1; ] // x\nprint f x; print \"x\";", "x1! f1! x2! x2 f1 x1"},
		{"ltcl", "var x = 1 def f(x, y) { x + y } call f(x, 2)", "x1! f1! x2! y1! x2 y1 f1 x1"},
		{"lcases", scaler, "scale1! n1! k1! n1 k1 main1! line1! scale1 line1"},
		{"il", tripler, "triple1! n.71! n.81! n.71 n.81 program-start1! triple1"},
	} {
		source := explored(t, compilation(t, test.language, test.text)).listing(0)
		var got []string
		seen := map[string][]int{}
		for i, token := range source.tokens {
			if name := source.spelling(i); token.variable != 0 {
				if !slices.Contains(seen[name], token.variable) {
					seen[name] = append(seen[name], token.variable)
				}
				name += fmt.Sprint(slices.Index(seen[name], token.variable) + 1)
				if token.class == localBinder || token.class == globalOwner {
					name += "!"
				}
				got = append(got, name)
			}
		}
		if strings.Join(got, " ") != test.want {
			t.Errorf("%s: got %s, want %s", test.language, strings.Join(got, " "), test.want)
		}
	}
}

func TestOnlyWhatChangedIsMarked(t *testing.T) {
	before := newListing("(block\n  (let a (f 1))\n  (g a))\n", dumpSyntax)
	after := newListing("(do\n  (block\n    (let a (h 1))\n    (check a)\n    (g a)))\n", dumpSyntax)
	a := align(before, after)
	spell := func(l *listing, tokens []int) (text string) {
		for _, i := range tokens {
			text += l.spelling(i) + " "
		}
		return text
	}
	if removed, added := spell(before, a.removed), spell(after, a.added); removed != "f " || added != "do h check a " {
		t.Errorf("removed %q and added %q", removed, added)
	}
	if want := []int{0, 1, 1, 1, 1, 2, 1, 1}; !slices.Equal(a.runs, want) {
		t.Errorf("the runs are %v, want %v", a.runs, want)
	}
}
