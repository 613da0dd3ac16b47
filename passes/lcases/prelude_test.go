package lcases

import (
	"testing"

	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/parser"
)

// The compiler reads the prelude without places, so this is where a fault in it gets its line.
func TestPreludeIsWellTypedAndMissesNoCase(t *testing.T) {
	var log source.Log
	p := parser.Parse(preludeText, parser.Options{Prelude: true}, &log)
	if log.Errors() == 0 {
		p = typeAlone(p, &log)
	}
	if log.Errors() == 0 {
		checkCases(p, &log)
		for _, d := range lcases.Spelled.Check(p) {
			log.Errorf(d.Span, "%s", d.Message)
		}
	}
	for _, d := range log.Diagnostics() {
		t.Errorf("prelude.lc:%s: %s", d.Span.Start, d.Message)
	}
}

func BenchmarkPrelude(b *testing.B) {
	for b.Loop() {
		var log source.Log
		p := parser.Parse(preludeText, parser.Options{Prelude: true, Placeless: true}, &log)
		lcases.Failing(p)
		typeAlone(p, &log)
	}
}
