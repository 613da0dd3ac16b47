//go:build class && linux

package course

import (
	"encoding/base64"
	"encoding/csv"
	"encoding/json"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func testdata(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// madeUpClass has an instructor's folder lab, and a dozen submissions in class.
func madeUpClass(t *testing.T) clitest.Dir {
	dir := studentDir(t)
	dir.Run("course", "author", "insert-refcounts", "lab").WantStatus(0)
	dir.Shell("rm -r lab/tests/*").WantStatus(0)
	dir.Write("lab/tests/shown/joined.albs", `print "ab" + "c";`).Write("lab/tests/secret/swordfish.albs", `print "sword" + "fish";`).
		Write("lab/course.json", `{"format": 1, "assignment": "insert-refcounts", "random_points": 10, "groups": [
			{"name": "shown", "points": 40}, {"name": "secret", "points": 20, "visibility": "hidden"}]}`)
	for _, language := range Starters() {
		dir.Run("course", "new", "--from=lab", language, "--starter="+language).WantStatus(0)
	}
	right, manifest, library := testdata(t, "last_uses.py"), dir.Read("python/assignment.json"), dir.Read("python/sexp.py")
	lazy := testdata(t, "insert_refcounts.py") // which the right answer imports
	for name, solution := range map[string]string{
		"student-01":           right,
		"student-02":           lazy,
		"student-03":           dir.Read("python/solution.py"),
		"student-04/week/work": "# All my own work.\n" + right,
		"student-05":           "import time\ntime.sleep(9999)",
		"student-06":           `import os; os.execvp("albsc", ["albsc", "-O0", "--dump-after=insert-refcounts", "--lang=il", "-"])`,
	} {
		dir.Write("class/"+name+"/solution.py", solution).Write("class/"+name+"/assignment.json", manifest).Write("class/"+name+"/sexp.py", library).
			Write("class/"+name+"/insert_refcounts.py", lazy)
	}
	dir.Write("class/student-07.zip", zipped(t, "lab/assignment.json", manifest, "lab/sexp.py", library, "lab/solution.py", right, "lab/insert_refcounts.py", lazy)).
		Write("class/student-08.zip", zipped(t, "assignment.json", manifest, "../student-01/solution.py", "")).
		Write("class/student-09.pdf", "an essay").
		Shell("mkdir class/student-10 && cp -R go class/student-11 && cp -R racket class/student-12").WantStatus(0)
	return dir
}

const limits = " --from=lab --cost=30 --random=2 --seed=31415926535 --seed-each --memory=1G --show=0"

func TestWholeClass(t *testing.T) {
	t.Parallel()
	dir := madeUpClass(t)
	t.Run("submissions", func(t *testing.T) {
		t.Parallel()
		result := dir.Shell("albsc course grade --submissions=class --sandbox --deadline=20m --jobs=3 --reports=reports" + limits).WantStatus(1)
		rows, err := csv.NewReader(strings.NewReader(result.Stdout)).ReadAll()
		// Each row starts with the first text, and has the second.
		want := map[string][2]string{
			"student-01":     {"100,100,", "same as that of student-04, student-07.zip"},
			"student-02":     {"70,100,", "costs too much"},
			"student-03":     {"0,100,", "shown/joined: the compiled program leaks"},
			"student-04":     {"100,100,", "same as that of student-01"},
			"student-05":     {"0,100,", "did not finish in 10s"},
			"student-06":     {"0,100,", "exited with status 1"},
			"student-07.zip": {"100,100,", "same as that of student-01"},
			"student-08.zip": {"0,100,", "leads out"},
			"student-09.pdf": {"0,100,", "not a folder or a zip file"},
			"student-10":     {"0,100,", "holds nothing"},
			"student-11":     {"0,100,", "shown/joined: the compiled program leaks"},
			"student-12":     {"0,100,", "shown/joined: the compiled program leaks"},
		}
		if err != nil || len(rows) != 1+len(want) {
			t.Fatal(err, result.Stdout)
		}
		for i, name := range slices.Sorted(maps.Keys(want)) {
			if row := strings.Join(rows[1+i], ","); !strings.HasPrefix(row, name+","+want[name][0]) || !strings.Contains(row, want[name][1]) {
				t.Errorf("%s should have %q: %s", name, want[name], row)
			}
			if strings.Contains(dir.Read("reports/"+name+".txt"), "sword") {
				t.Errorf("the report on %s shows the hidden test", name)
			}
		}
	})
	dir.Shell("albsc course pack packed" + limits).WantStatus(0)
	t.Run("Gradescope", func(t *testing.T) {
		t.Parallel()
		dir.Write("autograder/submission_metadata.json", `{"users": [{"email": "student-01@example.com"}]}`).
			Shell("cd autograder && mkdir results && unzip -q ../packed/autograder.zip -d source && cp source/run_autograder . && source/setup.sh").WantOnly("")
		for student, score := range map[string]float64{"student-01": 100, "student-02": 70, "student-06": 0, "student-10": 0} {
			dir.Shell("cd autograder && rm -rf submission && cp -R ../class/" + student + " submission && PATH=$PWD/source:$PATH ./run_autograder").WantStatus(0)
			var results gradescopeResults
			if err := json.Unmarshal([]byte(dir.Read("autograder/results/results.json")), &results); err != nil || results.Score != score ||
				len(results.Tests) < 4 || results.Tests[1].Visibility != "hidden" {
				t.Errorf("%s should score %v: %v: %+v", student, score, err, results)
			}
		}
		dir.Shell("cd autograder && rm -r source/assignment && ./run_autograder; cat results/results.json").WantStdout("could not run")
	})
	t.Run("GitHub Classroom", func(t *testing.T) {
		t.Parallel()
		dir.Shell("grep -rl -e swordfish -e 31415926535 --exclude=albsc packed/classroom; find packed/classroom -name 'sword*'").WantOnly("")
		dir.Shell("cp -R class/student-02 repository && cp -R packed/classroom/.github repository && cd repository && " +
			"export GITHUB_OUTPUT=../output GITHUB_REPOSITORY=course/student-02 && " +
			`sed -n 's/^ *run: \(sudo \)\{0,1\}//p' .github/workflows/classroom.yml | sh -e`).WantStatus(0).WantStdout("costs too much")
		var result classroomResult
		data, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(dir.Read("output"), "result="))
		if err != nil || json.Unmarshal(data, &result) != nil || result.MaxScore != 80 || result.Status != "fail" || result.Tests[0].Score != 40 {
			t.Errorf("%v: %s", err, data)
		}
	})
}

// The setup script, on a machine that has none of the compilers, and whose package tools only echo.
func TestWholeSetup(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("bin/apt-get", "#!/bin/sh\necho \"$@\"").Write("bin/ln", "#!/bin/sh\necho \"$@\"").
		Write("bin/apt-cache", "#!/bin/sh\nprintf 'golang-1.%s\\n' 9-go 22-go 23-doc 18-go")
	dir.Run("course", "pack", "select-instructions", "packed", "--random=0", "--packages=ghc").WantStatus(0)
	dir.Shell(`for tool in bash sed sort tail chmod dirname; do ln -s "$(command -v $tool)" bin; done; PATH=$PWD/bin packed/classroom/.github/albsc/setup.sh`).
		WantStatus(0).WantStdout("update\n", "ghc python3 racket clang golang-1.22-go\n", "/usr/lib/go-1.22/bin/go")
}

func TestWholeRacketStarter(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	for name, says := range map[string]string{"parse": "does not behave", "select-instructions": "does not behave", "desugar-strings": "not in the language"} {
		a, _ := Named(name)
		dir.Run("course", "new", name, name, "--starter=racket").WantStatus(0)
		dir.Shell("cd " + name + " && albsc course grade --show=0 --group=" + a.builtIn()[0].Name).WantStatus(1).WantStdout(says)
	}
	dir.WithStdin(awkwardDump).Write("parse/helpers.rkt", `#lang racket/base
(require file/sha1 "sexp.rkt")
(run (lambda (p)
  (define fresh (make-fresh p))
  (printf "~a ~a ~a\n~a\n" (fresh 'x) (fresh 'x) (bytes->hex-string (string-bytes (cadr (caddr p)))) (show p))
  (refuse "no ~a" (head '(way)))))`).Shell("racket parse/helpers.rkt").WantStatus(1).WantStdout(helpersOnAwkwardDump).WantStderr("error: no way\n")
	dir.Write("desugar-strings/solution.rkt", testdata(t, "desugar_strings.rkt")).
		Shell("cd desugar-strings && albsc course grade --sandbox --random=2").WantStatus(0)
}
