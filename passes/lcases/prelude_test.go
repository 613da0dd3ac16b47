package lcases

import (
	"flag"
	"os"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/parser"
)

// The compiler reads the prelude without places, so this is where a fault in it gets its line.
func TestPreludeIsWellTypedAndMissesNoCase(t *testing.T) {
	var log source.Log
	p := parser.Parse(preludeText, parser.Options{Prelude: true}, &log)
	resolveTypes(p, &lcases.Program{}, &log)
	declareGlobals(p, &lcases.Program{}, &log)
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

var update = flag.Bool("update", false, "write lang/lcases/predefined.il from the prelude")

func TestTheCheckersKnowThePrelude(t *testing.T) {
	const path = "../../lang/lcases/predefined.il"
	withoutBody := func(d *lcases.Definition) form.Node {
		return &lcases.Definition{Name: d.Name, Type: d.Type, Body: &lcases.Hole{}}
	}
	parts := rewriteEach(typedPrelude(), withoutBody).Parts
	for _, part := range parsedPrelude().parsed.Parts {
		switch part.(type) {
		case *lcases.Nickname, *lcases.Renaming:
			parts = append(parts, part)
		}
	}
	want := "; Generated from passes/lcases/prelude.lc by: go test ./passes/lcases -run KnowThePrelude -update\n(program"
	for _, part := range parts {
		want += "\n  " + strings.Join(strings.Fields(form.Print(part)), " ")
	}
	want += ")\n"
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s is out of date (%v); run this test with -update", path, err)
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
