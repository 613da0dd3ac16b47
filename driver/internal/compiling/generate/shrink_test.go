package generate_test

import (
	"strings"
	"testing"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
)

// printsLine stands for a failure. It also holds Shrink to offering only programs that compile.
func printsLine(t *testing.T, language, line string) func(string) bool {
	return func(source string) bool {
		c, err := pipeline.New(&textfile.File{Path: "candidate", Text: source}, language)
		if err != nil {
			t.Fatal(err)
		}
		got, err := firstTrial.Interpret(c.Start)
		if err != nil {
			t.Fatalf("%v\n%s", err, source)
		}
		return strings.Contains("\n"+got.Stdout, "\n"+line+"\n")
	}
}

func TestShrinkKeepsOnlyWhatMatters(t *testing.T) {
	for _, c := range []struct{ name, language, source, want string }{
		{"blocks and comments", "albs", `// Sorts nothing.
<int> unused = [3, 1, 2];
{int : void} report = n [
	if n > 2 [
		print "é";
		print 40 + 2; // the answer
	] else [
		print 0;
	]
]
report (listLength unused);
`, "print 40 + 2;\n"},
		{"one line", "albs", `print "ü"; int a = 6; int b = 1; print b; print a * 7; print 9;`, "int a = 6; print a * 7;"},
		{"a loop", "ltcl", `var i = 0
while (i < 3) {
  i = i + 1
  if (i ? 2) { call println(42) }
}
call println(i)
`, "call println(42)\n"},
		{"definitions", "lcases", `or_type Light
values
  red | green

wait : Light => Int
  = cases
    red => 30
    green => 0

main : IO
  = print("waiting") ;
    print(max(wait(red), 6 * 7)) ;
    print(wait(green))
`, "main : IO\n  = print(6 * 7)\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := generate.Shrink(c.language, c.source, 200, printsLine(t, c.language, "42")); got != c.want {
				t.Errorf("got\n%s\nwant\n%s", got, c.want)
			}
		})
	}
}

func TestShrinkKeepsToItsBudget(t *testing.T) {
	source := generate.Program("albs", 3)
	for _, budget := range []int{0, 1, 7} {
		tries := 0
		got := generate.Shrink("albs", source, budget, func(string) bool { tries++; return false })
		if got != source || tries != budget {
			t.Errorf("with a budget of %d: %d tries, and the program became\n%s", budget, tries, got)
		}
	}
}

func TestShrinkNeedsNoValidProgram(t *testing.T) {
	hasStray := func(source string) bool { return strings.Contains(source, "@") }
	got := generate.Shrink("albs", "int a = 1;\nprint (a @ [2;\nprint a;\n", 200, hasStray)
	if strings.TrimSpace(got) != "@" {
		t.Errorf("got %q, want the one character", got)
	}
}

func TestSeedsChoosePrograms(t *testing.T) {
	for _, language := range generate.Languages() {
		seen, failing := map[string]bool{}, 0
		for seed := range uint64(200) {
			sample := generate.New(language, seed)
			if sample != generate.New(language, seed) || seen[sample.Source] {
				t.Fatalf("%s: seed %d does not stand for one program of its own", language, seed)
			}
			if seen[sample.Source] = true; sample.Fails {
				failing++
			}
		}
		if failing > 20 {
			t.Errorf("%s: %d programs in 200 end in a run-time error", language, failing)
		}
	}
}
