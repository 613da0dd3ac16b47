package ltcl_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/interp"
	"albsc/lang/ltcl"
)

var randomPrograms = flag.Int("programs", 150, "how many random programs to compare with the reference")

// grammar makes programs that mostly run to their end. It has few names, so that they are forever
// being shadowed, redeclared and captured. In each rule the first choice ends the recursion.
var grammar = map[string][]string{
	"N": {"a", "b", "c"}, // numbers
	"F": {"f", "g", "h"}, // functions that give numbers
	"V": {"v", "w"},      // anything
	"R": {"r", "s"},      // arrays of two
	"Number": {
		"$N", "$N", "0", "1", "7", "($Number + $Number)", "($Number - $Number)", "($Number * 3)", "($Number % 5)", "(-$Number)",
		"($N = $Number)", "(if ($Test) { $Block $Number } else { $Block $Number })", "$Call", "$Call",
	},
	"Call": {"call #(a) { a }($N)", "(if (call fuel()) { call $F($Number, $Number, $Value) } else { 2 })",
		"(if (call fuel()) { call ($Function)($Number, $N, $Value, 9) } else { 3 })"},
	"Function": {"$F", "$F", "#(a, b) { $Block $Number }", "#() { $N = $N + 1 }", "#(c, b, v) { $Block $Number }"},
	"Test":     {"$N < $N", "$Number > $Number", "$Value ? $Value", "$F ? $F", "($Test) & $Test", "($Test) ; $Test", "$Value"},
	"Array":    {"$R", "$R", "call createArray(2)", "call arrayInsert($Array, 0, $Value)", "call arrayInsert($R, 1, $Array)"},
	"Value": {
		"$V", "$V", "$Number", "$Number", "($Test)", `"text"`, "$Function", "$Array", "println", "call arrayLookup($Array, 0)",
		"call arrayLookup($R, 1)", "(if ($Test) { $Block })", "($Loop)", "($V = $Value)", "call #() { $Block }()",
	},
	"Loop":  {"while (1 < 0) { }", "while (call fuel() & $Test) { $Block }", "while (0 < (fuelLeft = fuelLeft - 1) % 3) { $Block }"},
	"Block": {"call println($N)\n", "$Statement\n", "$Statement\n$Statement\n", "$Statement\n$Statement\n$Statement\n$Statement\n"},
	"Statement": {
		"call println($N)", "call println($Value)", "call println($Call)", "var $N = $Number", "var $N = $Number", "$N = $Number",
		"var $V = $Value", "var $V", "$V = $Value", "var $R = $Array", "$R = $Array", "$Array", "var $F = $Function", "$F = $Function",
		"def $F(a, b) { $Block $Number }", "def $F() { $Block $Number }", "def $F(b, c, w) { $Block call println($V) $N }",
		"if ($Test) { $Block }", "if ($Test) { $Block } else { $Block }", "$Loop", "call println(call #() { $Block $Block $Call }())",
	},
}

const prelude = `
var fuelLeft = 60 def fuel() { 0 < fuelLeft = fuelLeft - 1 }
var a = 1 var b = 2 var c = 3 var v var w = "w" var r = call createArray(2) var s = r
def f(a) { a + 1 } def g() { b = b + 1 } def h() { c }
`

var nonterminal = regexp.MustCompile(`\$[A-Z][a-z]*`)

func expand(text string, random *rand.Rand, depth int) string {
	return nonterminal.ReplaceAllStringFunc(text, func(name string) string {
		choices := grammar[name[1:]]
		if depth <= 0 && len(name) > 2 {
			choices = choices[:1]
		}
		return expand(choices[random.IntN(len(choices))], random, depth-1)
	})
}

// TestRandomPrograms compares the reference with the compiler: in Core, and once references are counted.
func TestRandomPrograms(t *testing.T) {
	ranToTheEnd := 0
	for seed := range uint64(*randomPrograms) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := prelude + expand("$Block $Block call println(call #() { $Block $Block $Call }())", random, 4+int(seed%4))
		if seed%8 == 0 { // so that something is misused
			text = strings.Replace(text, []string{"var b = 2", "def h() { c }", "var s = r", "var w"}[seed/8%4], "var unused", 1)
		}
		var want outcome
		var finished bool
		diagnostics := compile(t, 0, &form.Text{Body: text}, len(pipeline)-1, func(l *form.Language, program form.Node) {
			if l == ltcl.Syntax {
				want, finished = walk(program.(*ltcl.Program))
			} else if finished && (l == core.Core || l == core.Fused) {
				if got := interpret(program.(*core.Program), l); got != want {
					t.Fatalf("seed %d, in %s: got %v, want %v\n%s", seed, l.Name, got, want, text)
				}
			}
		})
		if diagnostics.HasErrors() {
			t.Fatalf("seed %d: %v\n%s", seed, diagnostics, text)
		}
		if finished && want.failedAt.IsZero() {
			ranToTheEnd++
		}
	}
	if ranToTheEnd < *randomPrograms/2 {
		t.Errorf("only %d of %d programs ran to their end", ranToTheEnd, *randomPrograms)
	}
}

func interpret(p *core.Program, l *form.Language) outcome {
	var output strings.Builder
	result := interp.Run(p, interp.Options{Stdout: &output, Counted: core.CountsReferences(l), MaxSteps: 1_000_000})
	if result.Fault != "" || result.OutOfSteps {
		fmt.Fprintf(&output, "(%+v)", result)
	}
	if result.Failure != nil {
		return outcome{output.String(), result.Failure.Place}
	}
	return outcome{output: output.String()}
}
