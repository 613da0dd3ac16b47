package lcases_test

import (
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes"
	front "albsc/passes/lcases"
	"albsc/passes/pass"
)

// check-cases is the exception: it only warns and prunes, so its output is in the language of its input.
func TestUpToCheckCasesNoStepCanBeLeftOut(t *testing.T) {
	steps := pass.Steps(passes.Lcases.Passes...)
	for i := 1; steps[i] != front.CheckCases; i++ {
		if input := compiled(t, steps[i-1].Name, steps[i].Example.Source); !steps[i].To.Check(input).HasErrors() {
			t.Errorf("%s accepts the example of %s as it is before that pass", steps[i].To.Name, steps[i].Name)
		}
	}
}

func TestTheChosenTheoremIsShown(t *testing.T) {
	const sizes = "type_proposition (T)Has_Size\nvalue\n  size : T => Int\n" +
		"type_theorem (A)Has_Size\nproof\n  size = * => 1\n" +
		"type_theorem (A)Has_Size => (Possibly(A))Has_Size\nproof\n  size = * => 2\n"
	for value, want := range map[string]string{
		"size('a')":           "(A)Has_Size with Char",
		"size(the_value:'a')": "(A)Has_Size => (Possibly(A))Has_Size with Char",
		"1 + 2.5":             "(Int)And(Real)Add_To(Real)",
		"[1] + 2":             "(ListOf(A)s)And(A)Add_To(ListOf(A)s) with Int",
		"[[1]] + [[2]]":       "(ListOf(A)s)And(ListOf(A)s)Add_To(ListOf(A)s) with ListOf(Int)s",
	} {
		var chosen []string
		form.Each(compiled(t, "choose-theorems", sizes+printing(value)), func(r *lcases.ByTheorem) {
			words := []string{r.Theorem}
			for _, meaning := range r.Types {
				words = append(words, lcases.Notation(meaning))
			}
			chosen = append(chosen, strings.Join(words, " with "))
		})
		if !slices.Contains(chosen, want) {
			t.Errorf("%s uses %q, want %q", value, chosen, want)
		}
	}
}

func TestAnAssumptionGoesToTheNearestPolymorphicSignature(t *testing.T) {
	text := "f : A => Bool\n  = a => same & g(1)\n  where\n" +
		"  same : Bool\n    = a = a & a = a\n  g : B => Bool\n    = b => b < b\n" + printing("f('x')")
	var got []string
	for _, written := range lcases.Annotations(compiled(t, "state-conditions", text)) {
		for _, claim := range lcases.SchemeOf(written).Conditions {
			got = append(got, lcases.Notation(written)+" if "+claim.String())
		}
	}
	if want := []string{"A => Bool if (A)And(A)Can_Be_Equal", "B => Bool if (B)Can_Be_Less_Than(B)"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOnlyWhatMustWaitIsNamed(t *testing.T) {
	for body, lets := range map[string]int{
		"p.change{1st = 1, 2nd = 2}":       0,
		"p.change{2nd = 2, 1st = 1}":       2,
		"p -> q => q":                      0,
		"lazy -> q => q":                   1,
		"(p.2nd, p.1st).change{1st = 2nd}": 1,
	} {
		text := "f : Int^2 => Int^2\n  = p => " + body + "\n  where\n  lazy : Int^2\n    = p\n" + printing("f(1, 2)")
		if got := count[*lcases.Let](compiled(t, "uncurry-calls", text)); got != lets {
			t.Errorf("%s: %d lets, want %d", body, got, lets)
		}
	}
}

// Before sum was predefined, a program's own had no prime in a dump.
func TestADumpMayHideAPredefinedNameWithoutAPrime(t *testing.T) {
	program, faults := lcases.Spelled.Read(`(program
	  (define sum Int 3)
	  (define main (type []FromIO EmptyVal) (apply (global print Int) (global sum))))`)
	if program == nil {
		t.Fatal(faults[0].Message)
	}
	if _, faults := front.Monomorphise.Run(program); faults.HasErrors() {
		t.Error(faults[0].Message)
	}
}
