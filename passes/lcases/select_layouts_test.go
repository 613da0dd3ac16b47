package lcases_test

import (
	"fmt"
	"strings"
	"testing"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes"
	front "albsc/passes/lcases"
	"albsc/passes/pass"
)

// stepThrough runs the steps from the first that reads l to the named one, and checks each result.
func stepThrough(t *testing.T, program form.Node, l *form.Language, last string) form.Node {
	t.Helper()
	started := false
	for _, step := range pass.Steps(passes.Lcases.Passes...) {
		if started = started || step.From == l; !started {
			continue
		}
		result, diagnostics := step.Run(program)
		if !diagnostics.HasErrors() {
			diagnostics = step.To.Check(result)
		}
		if diagnostics.HasErrors() {
			t.Fatalf("%s: %v", step.Name, diagnostics)
		}
		if program = result; step.Name == last {
			break
		}
	}
	return program
}

// strictProgram reads some definitions, beside those that every program needs.
func strictProgram(t *testing.T, definitions string) form.Node {
	t.Helper()
	program, diagnostics := lcases.Strict.Read(`(program
	  (or-type Bool () (case false ()) (case true ()))
	  (or-type EmptyVal () (case empty_val ()))
	  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
	  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
	  (define main (type []FromIO Int) (thunk 0)) ` + definitions + ")")
	if program == nil {
		t.Fatal(diagnostics[0].Message)
	}
	return program
}

// Core's checker then compares each expansion, and each function of the library, with the primitive's type.
func TestEveryPrimitiveReachesCore(t *testing.T) {
	var definitions strings.Builder
	for name, p := range lcases.Primitives {
		params := strings.Join([]string{"a", "b"}[:len(p.Params)], " ")
		input := form.Brief(lcases.ProductOf(p.Params...))
		// The definition has the primitive's name, so the library must give way.
		fmt.Fprintf(&definitions, "(define %s (=> %s %s) (lambda (%s) %s (primitive %s %s)))",
			name, input, form.Brief(p.Result), params, input, name, params)
	}
	stepThrough(t, strictProgram(t, definitions.String()), lcases.Strict, "link-library")
}

func TestOnlyTheLibraryThatIsReachedIsLinked(t *testing.T) {
	for body, want := range map[string]string{
		"(Int)FromIO\n  = wrap(1)":          "",
		"(String)FromIO\n  = wrap(\"abc\")": "%decode_ascii",
		"(String)FromIO\n  = wrap(\"äbc\")": "%decode decode-utf8 decode-sequence",
	} {
		unlinked := stepThrough(t, &form.Text{Body: "main : " + body + "\n"}, lcases.Source, "expand-primitives").(*core.Program)
		linked := stepThrough(t, unlinked, lcases.Unlinked, "link-library").(*core.Program)
		var added []string
		for _, f := range linked.Functions[len(unlinked.Functions):] {
			added = append(added, string(f.Name))
		}
		if got := strings.Join(added, " "); got != want || len(linked.Globals) != len(unlinked.Globals) {
			t.Errorf("%s links %q and %d globals, want %q and none", body, got, len(linked.Globals)-len(unlinked.Globals), want)
		}
	}
}

func TestStepsWriteWhatAPersonWould(t *testing.T) {
	const stream = "(tuple-type Stream () (field now Int) (field later (=> Int Stream))) "
	for _, c := range []struct{ step, input, function, want string }{
		{"spread-tuples", "(x (x Int Int) Int)", "(p n) (primitive %plus (item 1 p) (item 2 p))",
			"(unpack (p-1.1 p-2.1) p.1 (primitive %plus p-1.1 p-2.1))"},
		{"spread-tuples", "(x (x Int Int) Int)", "(p n) n", "Int) n.1)"},
		{"spread-tuples", "Int", "(n) (let p (tuple n 2) (unpack (a b) p (let c a (primitive %plus c b))))",
			"(let b.1 2 (primitive %plus n.1 b.1))"},
		{"spread-tuples", "Stream", "(now later) now", "(lambda (tuple.1) Stream (unpack (now.1 later.1) tuple.1 now.1))"},
		{"expand-switches", "Int", "(n) (let b (primitive %int_lt n 0) (switch b (when false () 1) (when true () 2) ()))",
			"Int (if (primitive %int_lt n.1 0) 2 1)"},
		{"expand-switches", "Int", "(n) (let b (primitive %int_lt n 0) (switch b (when true () (if b 1 2)) 3))",
			"(let b.1 (primitive %int_lt n.1 0) (if b.1 (if b.1 1 2) 3))"},
		// The else is never taken, but its point still needs a jump.
		{"expand-switches", "Bool", "(b) (join (switch b (when true () 1) (when false () 2) (jump k)) (point k () 3))",
			"(if b.1 1 (if b.1 (jump k.1) 2))"},
		{"expand-primitives", "Int", "(n) (primitive %minus 48 (primitive %remainder n 10))", "long (long- 48L (long% n.1 10L))"},
		{"expand-primitives", "Int", "(n) (primitive %int_mod n 2)",
			"(block (let (remainder.1 long) (long% n.1 2L)) (if (long< remainder.1 0L) (long+ remainder.1 2L) remainder.1))"},
		{"expand-memos", "Int", "(n) (cell c Int (once v c n))", "(let (c.1 (cell (data Memo<long>))) (make-cell (construct Memo<long> waiting)))"},
	} {
		params, body, _ := strings.Cut(c.function, ") ")
		definition := fmt.Sprintf("(define f (=> %s Int) (lambda %s) %s %s))", c.input, params, c.input, body)
		result := stepThrough(t, strictProgram(t, stream+definition), lcases.Strict, c.step)
		if got := form.Brief(result); !strings.Contains(got, c.want) {
			t.Errorf("%s of %s lacks %s:\n%s", c.step, c.function, c.want, got)
		}
	}
}

func TestAListCanBeTheTailOfATupleThatHoldsItself(t *testing.T) {
	stepThrough(t, strictProgram(t, `
	  (tuple-type Knot () (field first Knot) (field others (type ListOf[]s Knot)))
	  (define f (=> Knot (type ListOf[]s Knot)) (lambda (k) Knot (list-of Knot k k)))`), lcases.Strict, "link-library")
}

// A step that did nothing would be caught by the checker after it. inline-values, sink-values and
// group-wide-tuples are left out: they only spare cells or code, and a program is right without them.
func TestEachStepsExampleIsRefusedByItsOutputLanguage(t *testing.T) {
	for _, step := range pass.Steps(front.Monomorphise, front.LowerActions, front.CompileCases, front.SortValues, front.MemoiseValues, front.SelectLayouts) {
		if step == front.GroupWideTuples {
			continue
		}
		var program form.Node = &form.Text{Body: step.Example.Source}
		for _, earlier := range pass.Steps(passes.Lcases.Passes...) {
			if earlier == step {
				break
			}
			result, diagnostics := earlier.Run(program)
			if program = result; diagnostics.HasErrors() {
				t.Fatalf("the example of %s: %v", step.Name, diagnostics)
			}
		}
		if !step.To.Check(program).HasErrors() {
			t.Errorf("%s accepts the input of %s", step.To.Name, step.Name)
		}
	}
}
