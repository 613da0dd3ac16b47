package course

import (
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

func writing(output string) Submission {
	return func(string) process.Result { return process.Result{Stdout: []byte(output)} }
}

// However bad an output is, it costs its case and is explained.
func TestBadOutputs(t *testing.T) {
	t.Parallel()
	const start = "(program (function program-start () int "
	const llvm = "define void @albsc_release_globals() { ret void }\ndefine i32 @albsc_main() { "
	for _, test := range []struct {
		assignment, output string
		kind               Kind
		says               string
	}{
		{"closure-convert", " \n", Crashed, "wrote nothing"},
		{"closure-convert", "\x00\x01", IllFormed, "binary"},
		{"closure-convert", "(program", IllFormed, "output:1:1: error: this ( is never closed"},
		{"closure-convert", "\x1b[2J", IllFormed, "stray character"},
		{"closure-convert", start + "true))", IllFormed, "expected int"},
		{"closure-convert", start + "0))", Misbehaving, "-10"},
		{"closure-convert", start + "(int/ 1 0)))", Broken, "int/ needs"},
		{"closure-convert", start + "(call program-start)))", Unfinished, "did not finish"},
		{"closure-convert", start + `(block (let (xs.1 (list byte)) (text "a")) (call grow xs.1)))
			(function grow ((xs.1 (list byte))) int (block (let (ys.1 (list byte)) (list-concat xs.1 xs.1)) (call grow ys.1))))`, Unfinished, "allocated more than"},
		{"resolve-scopes", "(program (do (+ 1 true)))", Unusable, "output:1:14: error: + cannot combine int and bln"},
		{"select-instructions", "nonsense", IllFormed, "output:1:1"},
		{"select-instructions", "; nothing", IllFormed, "albsc_main"},
		{"select-instructions", llvm + "store volatile i32 1, i32* null\nret i32 0 }", Broken, "signal"},
		{"select-instructions", llvm + "br label %again\nagain: br label %again }", Unfinished, "did not finish"},
	} {
		e := exam(t, test.assignment, Options{Only: []string{map[string]string{
			"closure-convert": "no-captures", "resolve-scopes": "globals", "select-instructions": "numbers",
		}[test.assignment]}})
		f := e.judge(e.easiest(), writing(test.output))
		if f == nil {
			t.Errorf("%q passes", test.output)
		} else if text := f.text(report.Style{}); f.Kind != test.kind || !strings.Contains(text, test.says) || strings.ContainsAny(text, "\x00\x1b") {
			t.Errorf("%q: want %s with %q, got %s:\n%s", test.output, test.kind, test.says, f.Kind, text)
		}
	}
}

func TestPanicOfALaterPassCostsTheCase(t *testing.T) {
	k := exam(t, "closure-convert", Options{}).easiest()
	notCore := k.input
	notCore.Program = k.compilation.Start.Program
	_, f := k.follow(notCore)
	if f == nil || f.Kind != Unusable || !strings.Contains(f.Detail, "the pass closure-convert gives up") || strings.Contains(f.Detail, "internal") {
		t.Errorf("got %+v", f)
	}
}

func TestRefusals(t *testing.T) {
	e := exam(t, "infer", Options{Only: []string{"errors"}})
	right := reference(e.Assignment)
	otherwise := func(instead process.Result) Submission {
		return func(dump string) process.Result {
			if result := right(dump); result.Status == 0 {
				return result
			}
			return instead
		}
	}
	for name, test := range map[string]struct {
		submission Submission
		want       Score
	}{
		"refuses in its own words": {otherwise(process.Result{Status: 1, Stderr: []byte("error: no")}), 1500},
		"accepts":                  {otherwise(process.Result{Stdout: []byte("(program)")}), 0},
		"crashes":                  {otherwise(process.Result{Status: 1, Stderr: []byte("KeyError: 'x'")}), 0},
		"refuses everything":       {func(string) process.Result { return process.Result{Status: 1, Stderr: []byte("error: no")} }, 0},
	} {
		if got, _ := e.Grade(test.submission, 1, Progress{}).Total(); got != test.want {
			t.Errorf("%s: got %v points, want %v", name, got, test.want)
		}
	}
}

func TestSeedChoosesThePrograms(t *testing.T) {
	texts := func(seed uint64) (all string) {
		for _, k := range exam(t, "normalize", Options{Seed: seed, Random: 3, Only: []string{"random"}}).Groups[0].cases {
			all += k.file.Text
		}
		return all
	}
	if first := texts(5); first != texts(5) || first == texts(6) {
		t.Error("one seed must give the same programs, and another seed others")
	}
}

func TestNamesStayText(t *testing.T) {
	for _, name := range []string{"=1+1", "+1", "-x", "@SUM(A1)", "007", "1e5", "3-4", " =1", "TRUE", "march1", "Sep-2", "\t=1"} {
		if got := asText(name); got != "'"+name {
			t.Errorf("%q became %q", name, got)
		}
	}
	for _, name := range []string{"team-a", "équipe", "mark", "trueman", "a=1", ""} {
		if got := asText(name); got != name {
			t.Errorf("%q became %q", name, got)
		}
	}
}
