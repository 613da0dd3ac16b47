package pipeline

import (
	"errors"
	"testing"

	"albsc/driver/internal/report"
	"albsc/driver/internal/textfile"
	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

func TestAPanicNamesItsPass(t *testing.T) {
	c, err := New(&textfile.File{Text: "print 1;"}, "albs")
	if err != nil {
		t.Fatal(err)
	}
	crashing := pass.New(pass.Info{Name: "crash"}, func(*form.Text) *form.Text { panic("oops") })
	var fault *report.Fault
	if _, err := c.Step(crashing, c.Start); !errors.As(err, &fault) || fault.Pass != "crash" || fault.Message != "oops" {
		t.Errorf("got %v", err)
	}
}

func TestEachPassReadsWhatTheOneBeforeWrites(t *testing.T) {
	for _, f := range passes.FrontEnds {
		all, seen := f.Pipeline(), map[string]bool{}
		for i, p := range all {
			if i > 0 && p.From != all[i-1].To {
				t.Errorf("%s: %s writes %s, but %s reads %s", f.Name, all[i-1].Name, all[i-1].To.Name, p.Name, p.From.Name)
			}
			if seen[p.Name] {
				t.Errorf("%s has two passes called %s", f.Name, p.Name)
			}
			seen[p.Name] = true
		}
	}
}
