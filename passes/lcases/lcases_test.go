package lcases_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes"
	"albsc/passes/pass"
)

// through runs the front end up to the named pass, and gives the first error instead if there is one.
func through(t *testing.T, last, text string) (program form.Node, refusal string) {
	t.Helper()
	named := pass.WithSteps(passes.Lcases.Passes...)
	end := slices.IndexFunc(named, func(p *pass.Pass) bool { return p.Name == last })
	if end < 0 {
		t.Fatalf("no pass is named %s", last)
	}
	program = &form.Text{Body: text}
	for _, p := range named[:end+1] {
		if p.Steps != nil {
			continue // they have run
		}
		var diagnostics source.Diagnostics
		program, diagnostics = p.Run(program)
		for _, d := range diagnostics {
			if d.Severity == source.Error {
				return nil, d.Message
			}
		}
	}
	return program, ""
}

func compiled(t *testing.T, last, text string) form.Node {
	t.Helper()
	program, refusal := through(t, last, text)
	if refusal != "" {
		t.Fatal(refusal)
	}
	return program
}

func count[N form.Node](root form.Node) (found int) {
	form.Each(root, func(N) { found++ })
	return found
}

// numbered joins n copies of a format, which is given the number of the copy and that of the next.
func numbered(n int, format string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "$", fmt.Sprint(i+1)).Replace(format))
	}
	return all.String()
}

func printing(value string) string { return "main : IO\n  = print(" + value + ")\n" }

func TestLongFlatThingsCompile(t *testing.T) {
	for name, text := range map[string]string{
		"list":       printing("length([" + numbered(100_000, "#, ") + "0])"),
		"sum":        printing(numbered(10_000, "1 + ") + "1"),
		"statements": "main : IO\n  = " + numbered(10_000, "print(#) ;\n"),
		"cases":      "f : Int => Int\n  = cases\n" + numbered(5_000, "    # => $\n") + printing("f(1)"),
		"where":      printing("v0") + "  where\n" + numbered(2_000, "  v# : Int\n    = v$ * v$\n") + "  v2000 : Int\n    = 1\n",
	} {
		t.Run(name, func(t *testing.T) { compiled(t, "select-layouts", text) })
	}
}

func TestWhatIsTooLargeIsRefused(t *testing.T) {
	for want, text := range map[string]string{
		"nests more than 1000":       printing(strings.Repeat("(", 2000) + "1" + strings.Repeat(")", 2000)),
		"more than 100000 links":     printing(strings.Repeat("1^", 100_001) + "1"),
		"a type here has more than":  "d : A => A^2\n  = x => (x, x)\n" + printing(strings.Repeat("d(", 40)+"1"+strings.Repeat(")", 40)),
		"written out, this type has": "type_nickname Two(A) = A x A\nx : " + strings.Repeat("Two(", 40) + "Int" + strings.Repeat(")", 40) + "\n  = x\n",
		"specialised copies": numbered(20, "f# : A => Int\n  = x => f$([x]) + f$(the_value:x)\n") +
			"f20 : A => Int\n  = * => 1\n" + printing("f0(1)"),
	} {
		if _, refusal := through(t, "select-layouts", text); !strings.Contains(refusal, want) {
			t.Errorf("want a refusal with %q, but got %q", want, refusal)
		}
	}
}

// Row i wants columns i and i+n. Testing from the left, a tree must remember every earlier outcome.
func TestAnExponentialMatchStaysSmall(t *testing.T) {
	const n = 30
	text := fmt.Sprintf("f : Bool^%d => Int\n  = cases\n", 2*n)
	for i := range n {
		row := strings.Split(strings.Repeat("_", 2*n), "")
		row[i], row[i+n] = "true", "true"
		text += "    (" + strings.Join(row, ", ") + ") => 1\n"
	}
	trees := compiled(t, "compile-cases", text+"main : IO\n  = do_nothing\n")
	if faults := lcases.Trees.Check(trees); faults.HasErrors() {
		t.Fatal(faults[0].Message)
	}
	if switches := count[*lcases.Switch](trees); switches > 5_000 {
		t.Errorf("%d rows take %d switches", n, switches)
	}
}

func TestOnlyAValueThatMayNotBeNeededTakesACell(t *testing.T) {
	for body, cells := range map[string]int{
		"n + v":                   0,
		"v * v":                   0,
		"max(abs(n), v) + v":      0,
		"n > 0 & v > v":           0,
		"(n > 0 & v > 0, v).2nd":  1,
		"apply(_ + v)to_all([n])": 1,
		"apply(_ + w)to_all([n])": 0,
		"apply(_ + v)to_all([v])": 0,
		"apply(_ + u)to_all([n])": 0,
		"n -> cases\n      0 => v + v\n      1 => v\n      ... => 0": 0,
	} {
		text := "f : Int => Int\n  = n => (" + body + ") -> * => 0\n  where\n" +
			"  v, w, u : all Int\n    = gcd(n, 6), 7, n + 1\n" + printing("f(1)")
		if got := count[*lcases.Cell](compiled(t, "memoise-values", text)); got != cells {
			t.Errorf("%s: %d cells, want %d", body, got, cells)
		}
	}
}

func TestADumpHasOnlyThePreludeThatIsUsed(t *testing.T) {
	const text = "main : IO\n  = print_line(\"hello\")\n"
	for last, want := range map[string]int{"check-cases": 1, "monomorphise": 2} {
		if got := count[*lcases.Definition](compiled(t, last, text)); got != want {
			t.Errorf("after %s there are %d definitions, want %d", last, got, want)
		}
	}
}

// The output of compile-cases is what a student hands in.
func TestTheCheckerOfTreesCatchesMistakes(t *testing.T) {
	const program = `(program
	  (or-type Bool () (case false ()) (case true ()))
	  (or-type EmptyVal () (case empty_val ()))
	  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
	  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
	  (define main (type []FromIO Int) (thunk (let l (list-of Int 1) %s))))`
	for body, want := range map[string]string{
		"(join (switch l (when non_empty_l p (unpack (h t) p (jump k h))) (no-match)) (point k (x) x))": "",

		"(cases l (row (any) 1))":                                                   "has no form cases",
		"(switch l (when empty_l () 1) ())":                                         "an arm for every case",
		"(switch l (when empty_l () 1) (when empty_l () 2) 3)":                      "two arms",
		"(switch l (when non_empty_l () 1) 2)":                                      "has a payload",
		"(switch l (when true () 1) 2)":                                             "has no case true",
		"(switch l (equal 1 1) 2)":                                                  "but this is Int",
		"(switch l (when empty_l () 1) 2.5)":                                        "expected Int",
		"(switch l (when non_empty_l p (unpack (a b c) p a)) 2)":                    "a tuple of 3 items",
		"(switch l (when non_empty_l p 1) (item 1 p))":                              "not in scope",
		"(join (let y 1 (jump k)) (point k () y))":                                  "not in scope",
		"(join (let y (jump k) y) (point k () 1))":                                  "cannot be jumped to",
		"(join (jump k) (point k () (jump k)))":                                     "cannot be jumped to",
		"(join 1 (point k () 2))":                                                   "nothing jumps",
		"(join (jump k 1 2) (point k (x) x))":                                       "takes 1 values",
		"(join (switch l (when empty_l () (jump k 1)) (jump k l)) (point k (x) x))": "expected Int",
		"(no-match)": "every branch is a no-match",
	} {
		read, diagnostics := lcases.Trees.Read(fmt.Sprintf(program, body))
		switch {
		case want == "" && read == nil:
			t.Errorf("%s: %s", body, diagnostics[0].Message)
		case want != "" && (read != nil || !strings.Contains(diagnostics[0].Message, want)):
			t.Errorf("%s: want an error with %q, but got %v", body, want, diagnostics)
		}
	}
}
