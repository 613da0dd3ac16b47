package course

import (
	"maps"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

const secret = "print \"the hidden test\";\n"

// smallCourse is an instructor's folder, written by hand.
var smallCourse = map[string]string{
	"course.json": `{
  "format": 1,
  "assignment": "desugar-strings",
  "groups": [
    {"name": "open", "points": 30},
    {"name": "exam", "points": 70, "visibility": "hidden"}
  ],
  "random_points": 0
}`,
	"handout.md":                  "# Lab 1\n\nA type: {{int : int} : int}\n\n<!-- albsc: points -->\r\n",
	"tests/open/hello.albs":       "print \"hello\";\n",
	"tests/exam/secret.albs":      secret,
	"starters/sh/assignment.json": `{"format": 1, "assignment": "desugar-strings", "build": "", "run": "./solution.sh"}`,
	"starters/sh/solution.sh":     "#!/bin/sh\ncat\n",
}

func courseDir(t *testing.T, files map[string]string) clitest.Dir {
	dir := studentDir(t)
	for name, text := range files {
		dir.Write("own/"+name, text)
	}
	return dir
}

func TestAnInstructorsOwnAssignment(t *testing.T) {
	t.Parallel()
	dir := courseDir(t, smallCourse)
	dir.Run("course", "new", "--from=own", "work").WantStatus(0)
	dir.Shell("grep -r -e 'hidden test' -e secret work").WantStatus(1)
	dir.Shell("cat work/README.md").WantStdout("A type: {{int : int} : int}").WantStdout("| open | 30 | hello |\n| exam | 70 |")
	dir.Shell("cd work && albsc course grade").WantStatus(1).WantStdout("open/hello").WantStdout("0 of 30 points")
	dir.Write("work/solution.sh", "#!/bin/sh\nalbsc --dump-after=desugar-strings --lang=il -\n")
	dir.Shell("cd work && albsc course grade").WantStatus(0).WantStdout("desugar-strings: 30 of 30 points")
	// What a student does to the points in their own folder changes no mark.
	dir.Write("work/course.json", strings.Replace(dir.Read("work/course.json"), "30", "3000", 1))
	dir.Shell("cd work && albsc course grade --from=../own").WantStatus(0).WantStdout("desugar-strings: 100 of 100 points")
	dir.Run("course", "grade", "infer", "--from=own", "--", "cat").WantStatus(2).WantStderr("own is an assignment on desugar-strings")
	dir.Run("course", "new", "--from=work/samples", "other").WantStatus(2).WantStderr("has no course.json")
}

func TestAuthorWritesAFolderThatLoads(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	dir.Run("course", "author", "infer", "own").WantStatus(0)
	dir.Run("course", "author", "infer", "own").WantStatus(1).WantStderr("nothing was written")
	dir.Run("course", "new", "--from=own", "work", "--starter=python").WantStatus(0)
	dir.Shell("ls own/tests/hidden/generated-1.albs work/samples/hidden").WantStdout("generated-1").WantStderr("work/samples/hidden")
	dir.Shell("grep -c -e '<!--' -e '^## \\(Traps\\|Points\\|Terms\\|The input\\)' work/README.md").WantOnly("4\n")
	dir.Shell("albsc course grade --from=own --random=1 -- albsc --dump-after=infer --lang=il -").WantStatus(0).WantStdout("100 of 100 points")
}

func TestMistakesInAnInstructorsFolder(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ file, old, new, want string }{
		{"course.json", `"format": 1`, `"format": 2`, "course.json:2: this is in format 2"},
		{"course.json", `"desugar-strings"`, `"desugar-string"`, "course.json:3: unknown assignment"},
		{"course.json", `"groups"`, `"lang": "c", "groups"`, "course.json:4: unknown language"},
		{"course.json", `30`, `"30"`, `course.json:5: "groups.points" must be of the type int`},
		{"course.json", `30`, `30, "points": 3`, `course.json:5: "points" is given twice`},
		{"course.json", `30}`, `30, "visibility": "hidden"}`, "course.json:5: the first group must be visible"},
		{"course.json", `70`, `0`, "course.json:6: the points must be"},
		{"course.json", `"visibility"`, `"visibilty"`, `course.json:6: unknown field "visibilty"`},
		{"course.json", `"hidden"`, `"secret"`, "course.json:6: the visibility must be"},
		{"course.json", `"exam"`, `"open"`, "course.json:6: the group open is listed twice"},
		{"course.json", `"exam"`, `"../exam"`, "course.json:6: a group's name"},
		{"course.json", `"exam"`, `"final"`, "course.json:6: there is no folder"},
		{"course.json", `"hidden"}`, `"hidden"},`, "course.json:7: invalid character"},
		{"course.json", `: 0`, `: -1`, "course.json:8: the points must be"},
		{"handout.md", "points", "pints", "handout.md:5: albsc writes the parts"},
		{"handout.md", smallCourse["handout.md"], " \n", "handout.md:1: the handout is empty"},
		{"tests/more/a.albs", "", secret, "course.json:4: own/tests/more is not the folder of a group"},
		{"tests/exam/b.albs.txt", "", secret, "b.albs.txt:1: this is neither a program"},
		{"tests/exam/b.albs.stdin", "", "1", "b.albs.stdin:1: this is neither a program"},
		{"tests/exam/b.albs", "", "print 1;\nprint (;", "own/tests/exam/b.albs:2:"},
		{"tests/open/copy.albs", "", secret, "secret.albs:1: this test is hidden, but students would find it in their samples/open/copy.albs"},
		{"starters/sh/try.albs", "", secret, "would find it in their try.albs"},
		{"handout.md", "# Lab 1", "```albs\n" + secret + "```", "would find it in their README.md"},
		{"starters/sh/README.md", "", "notes", "README.md:1: albsc writes a file of this name"},
		{"starters/sh/assignment.json", "./solution.sh", "", `assignment.json:1: this must name`},
	} {
		files := maps.Clone(smallCourse)
		files[c.file] = strings.Replace(files[c.file], c.old, c.new, 1)
		dir := courseDir(t, files)
		dir.Run("course", "new", "--from=own", "work").WantStatus(1).WantStderr(c.want)
		dir.Shell("test -e work").WantStatus(1)
	}
}
