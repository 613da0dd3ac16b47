package lcases

import (
	_ "embed"
	"flag"
	"os"
	"strings"
	"testing"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/infer"
	"albsc/passes/lcases/internal/parser"
)

//go:embed prelude.lc
var preludeSource string

var update = flag.Bool("update", false, "compile prelude.lc to lang/lcases/prelude.il")

// compilePrelude takes the prelude as far as monomorphise needs. It has no prelude of its own.
func compilePrelude(t *testing.T, options parser.Options) (parsed, p *lcases.Program) {
	t.Helper()
	log, none := &source.Log{}, &lcases.Program{}
	checked := func(p *lcases.Program) *lcases.Program {
		for _, d := range log.Diagnostics() {
			t.Errorf("prelude.lc:%s: %s", d.Span.Start, d.Message)
		}
		if t.Failed() {
			t.FailNow()
		}
		return p
	}
	parsed = checked(parser.Parse(preludeSource, options, log))
	p = checked(expandNicknames(inferKinds(resolveTypes(parsed, none, log), none, log), none, log))
	p = checked(linkNames(declareGlobals(typeProofs(p, none, log), none, log), none, log))
	p = desugarApplications(desugarUnderscores(desugarFunctions(p)))
	p = checked(chooseTheorems(infer.Program(p, none, log), none, log))
	return parsed, spellLists(uncurryCalls(completeCalls(numberFields(stateConditions(p), none))))
}

// The compiled prelude has no places, so this is where a fault in it gets its line.
func TestPreludeIsWellTypedAndMissesNoCase(t *testing.T) {
	var log source.Log
	_, p := compilePrelude(t, parser.Options{Prelude: true})
	checkCases(p, &log)
	for _, d := range append(log.Diagnostics(), lcases.Spelled.Check(p)...) {
		t.Errorf("prelude.lc:%s: %s", d.Span.Start, d.Message)
	}
}

func TestThePreludeIsCompiled(t *testing.T) {
	const path = "../../lang/lcases/prelude.il"
	parsed, p := compilePrelude(t, parser.Options{Prelude: true, Placeless: true})
	for _, part := range inferKinds(parsed, &lcases.Program{}, &source.Log{}).Parts {
		switch part.(type) {
		case *lcases.Nickname, *lcases.Renaming:
			p.Parts = append(p.Parts, part)
		}
	}
	want := "; Generated from passes/lcases/prelude.lc by go generate ./passes/lcases. DO NOT EDIT.\n" + strings.TrimSpace(form.Print(p)) + "\n"
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s is out of date (%v); run go generate ./passes/lcases", path, err)
	}
}
