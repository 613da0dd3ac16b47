package driver_test

//go:generate go test . -run TestGeneratedPages -update

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/system/diff"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/explain"
	"albsc/passes"
	"albsc/passes/pass"
)

var update = flag.Bool("update", false, "rewrite the generated pages of the manual")

func TestGeneratedPages(t *testing.T) {
	passesPage, err := explain.PassesPage()
	if err != nil {
		fatal(t, err)
	}
	for path, want := range map[string]string{"../docs/passes.md": passesPage, "../docs/languages.md": explain.LanguagesPage()} {
		if *update {
			if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		got, err := os.ReadFile(path)
		if changes := diff.Unified(path, "generated", strings.ReplaceAll(string(got), "\r\n", "\n"), want, report.Style{}); changes != "" {
			t.Errorf("%s is stale (%v): run make generate\n%.2000s", path, err, changes)
		}
	}
}

func TestEveryPassChangesItsExample(t *testing.T) {
	for _, p := range pass.WithSteps(slices.Concat(passes.ALBS.Passes, passes.Lcases.Passes, passes.Ltcl.Passes, passes.Shared, passes.X86)...) {
		if p.Summary == "" || p.Purpose == "" {
			t.Errorf("%s lacks its summary or its purpose", p.Name)
		}
		if before, after, err := explain.BeforeAndAfter(p); err != nil {
			t.Error(err)
		} else if before.Text() == after.Text() && (!p.Added || len(after.Warnings) == 0) {
			t.Errorf("%s leaves its example as it was", p.Name)
		}
	}
}
