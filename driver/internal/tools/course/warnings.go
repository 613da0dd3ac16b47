package course

import (
	"bytes"
	"strings"

	"albsc/driver/internal/system/report"
)

// warns reports whether the pass is there for its warnings. Its output alone would then show nothing.
func (a *Assignment) warns() bool {
	return a.pass.From == a.pass.To && a.pass.Steps == nil && strings.HasPrefix(a.Name, "check-")
}

// compareWarnings wants a warning for just those programs that the compiler's own pass has one for.
func (k *testCase) compareWarnings(stderr []byte) *Failure {
	switch warned := bytes.Contains(stderr, []byte("warning: ")); {
	case warned && len(k.warnings) == 0:
		return &Failure{Kind: Misjudged, Summary: "the pass warns of a program that deserves no warning"}
	case !warned && len(k.warnings) > 0:
		return &Failure{
			Kind: Misjudged, Summary: "the pass does not warn of this program",
			Detail: "It should write a line with \"warning: \" in it to standard error. albsc says:\n" + report.Style{}.Diagnostics(k.file, k.warnings),
		}
	}
	return nil
}
