package course

import (
	"strings"
	"testing"
)

func TestFlagsTheReferenceText(t *testing.T) {
	t.Parallel()
	oneLine, renamed := replace(`;.*\n|\n`, " "), replace(`self\.`, "me.")
	for _, test := range []struct {
		assignment string
		output     edit
		flagged    bool
	}{
		{"closure-convert", nil, true},
		{"closure-convert", oneLine, true},
		{"closure-convert", renamed, false},
		{"desugar-strings", nil, true},
		{"desugar-strings", replace(`\(program\s+`, "(program\n\n"), false}, // every right answer differs only in layout
	} {
		a, _ := Named(test.assignment)
		e := exam(t, a.Name, Options{Only: []string{a.builtIn()[0].Name}})
		if marks := e.Grade(mistake{output: test.output}.submission(a), 0, Progress{}); !marks.Full() || (marks.Flags() != nil) != test.flagged {
			t.Errorf("%s: want full marks and flagged %v; got the flags %q", a.Name, test.flagged, marks.Flags())
		}
	}
}

func TestFlagsTwins(t *testing.T) {
	t.Parallel()
	const solve = "albsc -O0 --dump-after=closure-convert --lang=il - | sed s/self[.]/"
	dir := studentDir(t).Write("class/ann/pass", solve+"a./g").Write("class/bob/pass", solve+"a./g").Write("class/cat/pass", solve+"c./g").
		Write("class/dan/pass", "albsc --dump-after=closure-convert --lang=il -").Write("class/eve/pass", "cat").Write("class/fay/pass", "cat")
	const grade = "albsc course grade closure-convert --group=no-captures --submissions=class --reports=out --show=0 "
	const same = "every output is the same as that of "
	result := dir.Shell(grade+"--format=json -- sh pass").WantStderr("Flagged ann: "+same+"bob").WantStdout(",flags\n",
		"ann,15,15,15,,"+same+"bob\n", "bob,15,15,15,,"+same+"ann\n", "cat,15,15,15,,\n", "dan,15,15,15,,every output is the reference's own text\n")
	if strings.Contains(result.Stdout, "of fay") {
		t.Errorf("answers that get nothing right are flagged:\n%s", result.Stdout)
	}
	dir.Shell("cat out/ann.json").WantStdout(same+"bob", `"visibility": "hidden"`, `"extra_data"`)
	dir.Shell(grade + "-- sh pass")
	if feedback := dir.Read("out/ann.txt"); strings.Contains(feedback, "bob") {
		t.Errorf("a student's report names another:\n%s", feedback)
	}
}
