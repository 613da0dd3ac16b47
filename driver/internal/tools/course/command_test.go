package course

import (
	"encoding/json"
	"encoding/xml"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/creack/pty"

	"albsc/driver/internal/tools/clitest"
)

const (
	rightAnswer = "albsc --dump-after=desugar-strings --lang=il -"
	gradeWords  = "albsc course grade desugar-strings --group=words "
)

// unless is a script that is right, except on the case one-word.
func unless(misdeed string) string {
	return "#!/bin/sh\ninput=$(cat)\ncase $input in *tree*) " + misdeed + ";; esac\nprintf '%s' \"$input\" | " + rightAnswer + "\n"
}

func TestList(t *testing.T) {
	clitest.NewDir(t).Run("course", "list").WantStatus(0).WantStdout("desugar-strings", "resolve-scopes", "infer", "uncurry-calls",
		"closure-convert", "flatten-lists", "insert-refcounts", "select-instructions", "compile-cases", "box-captured-variables")
}

func TestNewNeverOverwrites(t *testing.T) {
	dir := clitest.NewDir(t)
	dir.Run("course", "new", "infer", "work").WantStatus(0)
	dir.Write("work/solution.go", "mine").Shell("rm work/README.md").WantOnly("")
	dir.Run("course", "new", "infer", "work").WantStatus(0).WantStderr("put back: 1.")
	dir.Run("course", "new", "normalize", "work").WantStatus(1).WantStderr("nothing was written")
	dir.Run("course", "new", "infer", "work", "--starter=python").WantStatus(1).WantStderr("nothing was written")
	if dir.Read("work/solution.go") != "mine" || !strings.HasPrefix(dir.Read("work/README.md"), "# Assignment: infer") {
		t.Error("the student's file must stay, and the handout come back")
	}
	dir.Write("other/README.md", "mine").Run("course", "new", "infer", "other").WantStatus(1).WantStderr("other/README.md exists")
	dir.Shell("ls -A other; cat other/README.md").WantOnly("README.md\nmine")
}

func TestMisbehaviourCostsOneCase(t *testing.T) {
	for name, test := range map[string]struct{ misdeed, flags, says string }{
		"exit":   {"echo boom >&2; exit 3", "", "exited with status 3"},
		"signal": {"kill -SEGV $$", "", "was ended by a signal"},
		"loop":   {"while :; do sleep 1; done", "--timeout=4s", "did not finish in 4s"},
		"flood":  {"yes", "", "wrote more than"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			clitest.NewDir(t).Write("pass", unless(test.misdeed)).Shell(gradeWords+test.flags+" --show=0 -- ./pass").
				WantStatus(1).WantStdout("2 of  3 cases", "one-word: the pass "+test.says, "20 of 30 points")
		})
	}
}

// The child holds a pipe open, so its reader sees the end only once the child is gone.
func TestChildrenAreEnded(t *testing.T) {
	t.Parallel()
	clitest.NewDir(t).Write("pass", unless("sleep 1000 &\n")).Shell(gradeWords + "-- ./pass 3>&1 | cat").WantStdout("30 of 30 points")
}

func TestFailureIsShownInFull(t *testing.T) {
	clitest.NewDir(t).Shell(gradeWords+`--shrink=1m -- sh -c 'echo thinking >&2; cat'`).WantStatus(1).WantStdout(
		"== words/one-word ==", "The program, cut down", `"tree";`, "The input of the pass:", `(string "tree")`,
		"Its output:", "Its standard error:", "thinking", "What went wrong: the output is not in the language albs-desugared", "output:3:")
}

func TestProgressOnATerminal(t *testing.T) {
	command := exec.Command(clitest.Binary(t), "course", "grade", "desugar-strings", "--group=words", "--", "cat")
	command.Env = append(os.Environ(), "TERM=xterm")
	terminal, err := pty.Start(command)
	if err != nil {
		t.Fatal(err)
	}
	screen, _ := io.ReadAll(terminal) // it ends in an error, once the command has closed its side
	_, _ = command.Wait(), terminal.Close()
	for _, want := range []string{"words: case 2 of 3, two-strings\r", "shrinking words/one-word\r", "0 of 30 points"} {
		if !strings.Contains(string(screen), want) {
			t.Errorf("%q is not in %q", want, screen)
		}
	}
}

func TestGradescopeReport(t *testing.T) {
	dir := clitest.NewDir(t).Write("pass", unless("exit 3")).
		Write("secret/group.json", `{"format": 1, "points": 7, "visibility": "hidden"}`).
		Write("secret/echo.albs", `print input + "!";`).Write("secret/echo.albs.stdin", "hey").
		Write("secret/more/a.albs", `print "a";`).Write("secret/notes.txt", "not a program")
	dir.Shell(gradeWords + "--group=tests,tests/more --tests=secret --format=json -o results.json -- ./pass").WantStatus(1)
	var results struct {
		Score float64
		Tests []struct {
			Name, Status, Output, Visibility string
			Score                            float64
			MaxScore                         float64 `json:"max_score"`
		}
	}
	if err := json.Unmarshal([]byte(dir.Read("results.json")), &results); err != nil || results.Score != 37 || len(results.Tests) != 3 {
		t.Fatalf("%v: %+v", err, results)
	}
	if words := results.Tests[0]; words.Score != 20 || words.MaxScore != 30 || words.Status != "failed" || !strings.Contains(words.Output, "The input of the pass") {
		t.Errorf("%+v", words)
	}
	if own := results.Tests[1]; own.Name != "tests" || own.Score != 7 || own.Status != "passed" || own.Visibility != "hidden" {
		t.Errorf("%+v", own)
	}
	// A submission that does not build still gets a report.
	dir.Shell(gradeWords+"--format=json --build='echo no such type; false' -- ./pass").WantStatus(1).WantStdout(`"score": 0`, "no such type")
}

func TestJUnitReport(t *testing.T) {
	result := clitest.NewDir(t).Write("pass", unless(`printf '<\001]]>'; exit`)).Shell(gradeWords + "--format=junit -- ./pass").WantStatus(1)
	var report struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Cases    []struct {
			Name    string `xml:"name,attr"`
			Failure string `xml:"failure"`
		} `xml:"testsuite>testcase"`
	}
	err := xml.Unmarshal([]byte(result.Stdout), &report)
	if err != nil || report.Tests != 3 || report.Failures != 1 || !strings.Contains(report.Cases[0].Failure, "]]>") || report.Cases[1].Failure != "" {
		t.Errorf("%v: %+v", err, report)
	}
}

func TestClass(t *testing.T) {
	t.Parallel()
	manifest := Manifest{versioned{1}, "desugar-strings", "", "", "./pass", nil}.text()
	dir := clitest.NewDir(t).Write("class/roster.csv", "").Write("class/.git/config", "").Write("class/empty/notes", "").
		Write("class/007/pass", unless(":")).Write("class/007/assignment.json", manifest).
		Write("class/=a,é/pass", unless("exit 3")).Write("class/=a,é/assignment.json", manifest)
	const rows = "\ufeffsubmission,score,out of,words,first problem,flags\n'007,30,30,30,,every output is the reference's own text\n" +
		"\"'=a,é\",20,30,20,words/one-word: the pass exited with status 3,\nempty,0,30,0,"
	dir.Shell(gradeWords+"--submissions=class --reports=feedback").WantStatus(1).WantStdout(rows, "assignment.json", "roster.csv,0,30,0,\"it is not a folder").
		WantStderr("Without --sandbox", "[4/4]")
	dir.Shell(gradeWords+"--submissions=class -- ./pass").WantStatus(1).WantStdout(rows, "cannot run ./pass")
	if feedback := dir.Read("feedback/=a,é.txt"); !strings.Contains(feedback, "What went wrong") {
		t.Error(feedback)
	}
	dir.Write("files/a b.sh", unless(":")).Shell(gradeWords + "--submissions=files -- sh {}").WantStatus(0).WantStdout("\na b.sh,30,30,30,")
}

func TestBadRequests(t *testing.T) {
	dir := clitest.NewDir(t).Write("wrong/a.albs", "print 1 +;").Write("other/a.ltcl", "1").
		Write("deep/a.albs", `{: int} f = [ rtn 1 + f(); ] print f();`).
		Write("odd/a.albs", "").Write("odd/group.json", `{"format": 1, "point": 3}`).
		Write("later/assignment.json", `{"format": 2}`).Write("torn/assignment.json", "{\n\"format\": 1,\n}")
	if err := os.Mkdir(filepath.Join(dir.Path, "none"), 0o777); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]struct {
		status int
		says   string
	}{
		"cd none && albsc course grade":                   {2, "no assignment.json here"},
		"albsc course grade closure-conver -- cat":        {2, "did you mean closure-convert?"},
		"albsc course grade infer cat":                    {2, "put -- before the command"},
		"albsc course grade infer --":                     {2, "no COMMAND"},
		"albsc course new infer x --starter=pyton":        {2, "did you mean python?"},
		"albsc course new infer wrong/a.albs":             {1, "is a file"},
		"cd later && albsc course grade":                  {1, "in format 2"},
		"cd torn && albsc course grade":                   {1, "assignment.json:3: "},
		gradeWords + "--group=word -- cat":                {2, "did you mean words?"},
		gradeWords + "--random=-1 -- cat":                 {2, "--random"},
		gradeWords + "--format=csv -- cat":                {2, "--submissions"},
		gradeWords + "-o wrong/a.albs -- cat":             {2, "would overwrite"},
		gradeWords + "--submissions=none":                 {2, "no folders"},
		gradeWords + "--tests=none -- cat":                {2, "no programs in none"},
		gradeWords + "--tests=odd -- cat":                 {1, `unknown field "point"`},
		gradeWords + "--group=tests --tests=wrong -- cat": {1, "wrong/a.albs:1:10: error:"},
		gradeWords + "--group=tests --tests=other -- cat": {2, "does not go through the pass"},
		gradeWords + "--group=tests --tests=deep -- cat":  {1, "cannot be a case"},
	} {
		dir.Shell(line).WantStatus(want.status).WantStderr(want.says)
	}
}
