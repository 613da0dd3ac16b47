package pipeline

import (
	"errors"
	"testing"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/form"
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
