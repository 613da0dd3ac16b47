package passes_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/ltcl"
	"albsc/passes/optimise"
	"albsc/passes/pass"
)

func TestTheTableObeysItsConstraints(t *testing.T) {
	for _, c := range passes.Order {
		met := false
		for _, f := range passes.FrontEnds {
			named := pass.WithSteps(f.Pipeline()...)
			first, then := slices.Index(named, c.First), slices.Index(named, c.Then)
			met = met || first >= 0 && then >= 0
			if then >= 0 && first >= then {
				t.Errorf("%s must run before %s: %s", c.First.Name, c.Then.Name, c.Because)
			}
		}
		if !met {
			t.Errorf("no pipeline has both %s and %s", c.First.Name, c.Then.Name)
		}
	}
}

// witnesses show the constraints that the example of neither pass does.
var witnesses = map[[2]*pass.Pass]pass.Example{
	{ltcl.CheckTests, ltcl.PropagateConstants}: pass.Ltcl(`
var limit = 3
if (limit) { call println(1) } else { 0 }`),
	{optimise.RegroupAppends, optimise.AccumulateAppends}: pass.Lcases(`
nested : Int => String
  = cases
    0 => ""
    n => "(" + nested(n - 1) + ")"

main : IO
  = print_line(nested(3))`),
	{optimise.AccumulateAppends, optimise.UnrollRecursion}: pass.Lcases(`
ruler : Int => ListOf(Int)s
  = cases
    0 => []
    n => ruler(n - 1) + [n] + ruler(n - 1)

main : IO
  = print(length(ruler(3)))`),
	{optimise.UnboxVariants, optimise.Inline}: pass.Lcases(`
or_type Rule
values rule:(Int => Int)

use_rule : Rule => Int
  = cases
    rule:f => f(2)

total : Int => Int
  = cases
    0 => 0
    n => use_rule(rule:(k => k * n)) + total(n - 1)

main : IO
  = print(total(3))`),
	// The function large is too large to be copied, but not to be moved.
	{optimise.RemoveDeadCode, optimise.InlineAgain}: pass.ALBS(`
{<int> : int} large = xs [ rtn head xs` + strings.Repeat(" + head xs", 5) + `; ]
{int : int} unused = n [ rtn large [n]; ]
{int : int} used = n [ rtn large [n]; ]
print used 1 + used 2;`),
}

// A constraint that the languages do not force is real only if breaking it changes something.
func TestEachConstraintMatters(t *testing.T) {
	for _, c := range passes.Order {
		examples := []pass.Example{c.First.Example, c.Then.Example}
		if witness, ok := witnesses[[2]*pass.Pass{c.First, c.Then}]; ok {
			examples = []pass.Example{witness}
		}
		if !slices.ContainsFunc(examples, func(e pass.Example) bool { return matters(t, c, e) }) {
			t.Errorf("no program shows that %s must run before %s: add a witness", c.First.Name, c.Then.Name)
		}
	}
}

// matters moves each of c's passes past the other, and reports whether both ways make a difference,
// or one is ruled out by the languages.
func matters(t *testing.T, c passes.Constraint, e pass.Example) bool {
	table := passes.FrontEnds[slices.IndexFunc(passes.FrontEnds, func(f *passes.FrontEnd) bool { return f.Name == e.Language })].Pipeline()
	first, then := slices.Index(table, c.First), slices.Index(table, c.Then)
	late := slices.Concat(table[:first], table[first+1:then+1], table[first:first+1], table[then+1:])
	early := slices.Concat(table[:first], table[then:then+1], table[first:then], table[then+1:])
	if !fits(late) || !fits(early) {
		return true
	}
	want := compile(t, table, e)
	return compile(t, late, e) != want && compile(t, early, e) != want
}

func fits(pipeline []*pass.Pass) bool {
	for i, p := range pipeline[1:] {
		if pipeline[i].To != p.From {
			return false
		}
	}
	return true
}

// compile gives the warnings, and the program as it is before its data is flattened.
func compile(t *testing.T, pipeline []*pass.Pass, e pass.Example) string {
	var out strings.Builder
	var program form.Node = &form.Text{Body: e.Source}
	for _, p := range pipeline {
		if passes.Phase(p) == "data" {
			break
		}
		output, diagnostics := p.Run(program)
		if program = output; diagnostics.HasErrors() {
			t.Fatalf("%s rejects\n%s\n%v", p.Name, e.Source, diagnostics)
		}
		for _, d := range diagnostics {
			fmt.Fprintf(&out, "%+v\n", d)
		}
	}
	return out.String() + form.Print(program)
}
