package course

import (
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/tools/clitest"
)

func manifestFor(assignment, run string) string {
	return Manifest{versioned{1}, assignment, "", "", run, nil}.text()
}

func TestCommandWithoutPass(t *testing.T) {
	clitest.NewDir(t).Write(ManifestName, manifestFor("desugar-strings", "false")).
		Shell("albsc course grade --group=words -- " + rightAnswer).WantStatus(0).WantStdout("30 of 30 points")
}

func TestEveryUploadGetsAReport(t *testing.T) {
	t.Parallel()
	right := manifestFor("desugar-strings", "cat")
	for says, files := range map[string]map[string]string{
		"the submission holds nothing":      {},
		"the submission holds work.zip":     {"work.zip": "PK"},
		"assignment.json:2: ":               {ManifestName: "{\n'format': 1}"},
		"assignment.json is a binary":       {ManifestName: "\x00"},
		"assignment.json is not a plain":    {ManifestName + "/a": ""},
		"assignment.json:1: this must name": {"work/" + ManifestName: `{"format": 1}`},
		"write a backslash twice":           {ManifestName: `{"format": 1, "assignment": "desugar-strings", "run": "out\bin"}`},
		"homework":                          {ManifestName: manifestFor("homework", "cat")},
		"the assignment infer":              {ManifestName: manifestFor("infer", "cat")},
		"which to grade: first, last-try":   {"first/" + ManifestName: right, "last-try/" + ManifestName: right},
	} {
		dir := clitest.NewDir(t).Write("class/ann/.keep", "")
		for name, text := range files {
			dir.Write("class/ann/"+name, text)
		}
		for format, verdict := range map[string]string{"text": "No case was run", "json": `"score": 0,`, "junit": "<failure "} {
			for _, pass := range []string{"desugar-strings", ""} {
				dir.Shell("cd class/ann; albsc course grade " + pass + " --group=words -o ../../report --format=" + format +
					" || { cat ../../report && rm ../../report; }").WantStdout(verdict).WantStdout(says)
			}
		}
		dir.Shell(gradeWords+"--submissions=class").WantStatus(1).WantStdout("ann,0,30,0,", says)
	}
}

func TestWorkInAFolderBelow(t *testing.T) {
	t.Parallel()
	const found = "The work was found in the folder hw 1."
	dir := clitest.NewDir(t).Write("class/ann/hw 1/pass", unless(":")).Write("class/ann/__MACOSX/hw 1/._pass", "")
	for _, command := range []string{"./pass", "sh pass", "sh {}/pass"} {
		dir.Shell(gradeWords + "--submissions=class -- " + command).WantStatus(0).WantStdout("ann,30,30")
	}
	dir.Write("class/ann/notes.txt", "").Write("class/ann/old/"+ManifestName+".bak", "")
	dir.Shell("cd class/ann; " + gradeWords + "-- sh pass").WantStatus(0).WantStdout(found)
	dir.Write("class/ann/hw 1/"+ManifestName, manifestFor("desugar-strings", "./pass"))
	dir.Shell("cd class/ann; albsc course grade --group=words --format=json").WantStatus(0).WantStdout(found)
	dir.Write("class/ann/old/"+ManifestName, manifestFor("infer", "false"))
	dir.Shell(gradeWords + "--submissions=class").WantStatus(0).WantStdout("ann,30,30")
	// A command that works where it is stays there, and so does one whose own file fails.
	dir.Shell("cd class/ann; " + gradeWords + "-- sh 'hw 1/pass'").WantStatus(0)
	dir.Write("class/ann/pass", "exit 3").Shell("cd class/ann; " + gradeWords + "--show=0 -- sh pass").WantStatus(1).WantStdout("status 3")
}

func TestOnlyTheInstructorSeesSecrets(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("class/ann/pass", "cat").Write("mine/group.json", `{"format": 1, "visibility": "after_due_date"}`).
		Write("mine/below/riddle.albs", `print "riddle";`)
	const grade = "albsc course grade desugar-strings --seed=70419 --random=1 --group=random,tests/below --tests=mine --show=2 "
	for _, format := range []string{"text", "junit", "json"} {
		for _, line := range []string{
			grade + "%s --format=" + format + " -- sh class/ann/pass",
			grade + "%s --format=" + format + " --submissions=class --reports=out -o marks.csv -- sh pass; cat out/*; rm -r out",
		} {
			// Gradescope is told to hide the group, and shows it to the instructor.
			seen := dir.Shell(strings.Replace(line, "%s", "", 1)).WantStdout("program-1", "tests/below")
			if format == "json" {
				seen.WantStdout("riddle", `"visibility": "after_due_date"`)
			}
			if strings.Contains(seen.Stdout, "70419") || format != "json" && strings.Contains(seen.Stdout, "riddle") {
				t.Errorf("%s shows a secret:\n%s", line, seen.Stdout)
			}
		}
	}
	dir.Shell(grade+"--instructor -- sh class/ann/pass").WantStdout("seed-70419-1", "riddle.albs", `"riddle";`)
	dir.Shell("albsc course grade desugar-strings --group=tests/below --tests=mine --submissions=class -- sh pass").
		WantStdout("tests/below/riddle.albs: the output is not in the language")
}

func TestDiagnosisIsWhole(t *testing.T) {
	e := exam(t, "insert-refcounts", Options{})
	right, diagnosed := reference(e.Assignment), 0
	for _, k := range e.Groups[1].cases {
		f := e.judge(k, func(dump string) process.Result {
			result := right(dump)
			result.Stdout = []byte(strings.ReplaceAll(string(result.Stdout), "(retain ", "(release "))
			return result
		})
		if f != nil && strings.Contains(f.Detail, "use after free") {
			if diagnosed++; !strings.Contains(f.text(report.Style{}), "a release is too early or one too many") {
				t.Errorf("the diagnosis is cut short: %s", f.Detail)
			}
		}
	}
	if diagnosed == 0 {
		t.Error("no case uses memory after it is freed")
	}
}
