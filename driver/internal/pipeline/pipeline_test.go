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

// FuzzDump wants any text to give a diagnostic or a program, and that program to get through the
// rest of the compiler. It is seeded with what each pass makes of its example.
func FuzzDump(f *testing.F) {
	seeded := map[*pass.Pass]bool{}
	for _, frontEnd := range passes.FrontEnds {
		for _, p := range frontEnd.Pipeline() {
			if seeded[p] {
				continue
			}
			seeded[p] = true
			c, err := Example(p)
			if err != nil {
				f.Fatal(err)
			}
			stage, err := c.Until(func(s Stage) bool { return s.Pass == p })
			if err != nil {
				f.Fatal(err)
			}
			f.Add(stage.Dump())
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if file, err := textfile.Decode("fuzz.il", []byte(text)); err == nil {
			resume(t, file)
		}
	})
}

func resume(t *testing.T, file *textfile.File) {
	c, err := New(file, DumpLanguage)
	if err == nil {
		c.Check = true
		_, err = c.Run(nil)
	}
	if text, status := (report.Style{}).Error(err); status == report.StatusFault {
		t.Fatalf("%s\n%s", text, file.Text)
	}
}
