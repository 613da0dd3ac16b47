package passes_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

func TestEachPassReadsWhatTheLastOneWrote(t *testing.T) {
	for _, frontEnd := range passes.FrontEnds {
		pipeline := frontEnd.Pipeline()
		for i, p := range pipeline[1:] {
			if before := pipeline[i]; before.To != p.From {
				t.Errorf("%s reads %s, but %s writes %s", p.Name, p.From.Name, before.Name, before.To.Name)
			}
		}
		named := pass.WithSteps(pipeline...)
		for i, p := range named {
			if p.Added && p.From != p.To {
				t.Errorf("%s was added, so it must keep the language %s", p.Name, p.From.Name)
			}
			if slices.ContainsFunc(named[:i], func(earlier *pass.Pass) bool { return earlier.Name == p.Name }) {
				t.Errorf("%s has two passes named %s", frontEnd.Name, p.Name)
			}
		}
	}
}

func TestTheNamedPassesKeepTheirOrder(t *testing.T) {
	want := []string{"desugar-strings", "resolve-scopes", "infer", "uncurry-calls", "closure-convert", "flatten-lists", "select-instructions"}
	var got []string
	for _, p := range passes.ALBS.Pipeline() {
		if slices.Contains(want, p.Name) {
			got = append(got, p.Name)
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPassesLeaveTheirInputUnchanged(t *testing.T) {
	for _, frontEnd := range passes.FrontEnds {
		for _, owner := range pass.Steps(frontEnd.Pipeline()...) {
			if owner.Example.Language != frontEnd.Name {
				continue
			}
			var program form.Node = &form.Text{Body: owner.Example.Source}
			for _, p := range pass.Steps(frontEnd.Pipeline()...) {
				before := form.Print(program)
				output, diagnostics := p.Run(program)
				if diagnostics.HasErrors() {
					t.Fatalf("%s rejects the example of %s: %v", p.Name, owner.Name, diagnostics)
				}
				if form.Print(program) != before {
					t.Errorf("%s changes its input, on the example of %s", p.Name, owner.Name)
				}
				program = output
			}
		}
	}
}

// The package passes/internal/cases runs these files, and says what each must hold.
func TestEachSharedPassHasCases(t *testing.T) {
	for _, p := range pass.Steps(passes.Shared...) {
		name := strings.TrimSuffix(p.Name, "-again") // a second run is of the same code
		if files, _ := filepath.Glob("*/testdata/" + name + ".il"); len(files) == 0 {
			t.Errorf("%s has no cases: write testdata/%s.il beside it", p.Name, name)
		}
	}
}
