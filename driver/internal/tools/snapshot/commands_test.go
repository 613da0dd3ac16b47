package snapshot_test

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestMain(m *testing.M) { clitest.Main(m) }

// adder keeps its closure, and its 1000, through every pass.
const adder = `{int : {int : int}} adder = step [
    {int : int} add = n [ rtn step + n + 1000; ]
    rtn add;
]
<{int : int}> adders = [adder (listLength input), adder 2];
print (head adders) 4;
`

// course is a folder of programs whose snapshots are up to date.
type course struct {
	clitest.Dir
	t *testing.T
}

var recorded struct {
	sync.Once
	files map[string]string
}

func newCourse(t *testing.T) course {
	t.Helper()
	recorded.Do(func() {
		c := course{clitest.NewDir(t), t}
		c.Write("one.albs", adder).Write("one.albs.stdin", "abc").Write("week 2/two.albs", adder).Write("wrong.albs", "print nothing;\n")
		c.Run("snapshots", "check").WantStatus(1).WantStdout("one.albs: new program", "week 2/two.albs: new program", "wrong.albs: new program")
		c.Run("snapshots", "accept").WantStatus(0)
		recorded.files = c.files()
	})
	c := course{clitest.NewDir(t), t}
	for name, text := range recorded.files {
		c.Write(name, text)
	}
	return c
}

func (c course) files() map[string]string {
	files := map[string]string{}
	if err := fs.WalkDir(os.DirFS(c.Path), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = c.Read(name)
		}
		return err
	}); err != nil {
		c.t.Fatal(err)
	}
	return files
}

func (c course) edit(name, old, replacement string) {
	c.t.Helper()
	if !strings.Contains(c.Read(name), old) {
		c.t.Fatalf("%s has no %q", name, old)
	}
	c.Write(name, strings.ReplaceAll(c.Read(name), old, replacement))
}

// age makes a program's snapshots those of a compiler in which pass turned the 1000 into number.
func (c course) age(program, pass, number string) {
	c.t.Helper()
	_, rest, found := strings.Cut(c.Read(program+".snap/passes.txt"), "\n"+pass+".il\n")
	if !found {
		c.t.Fatalf("%s does not change %s", pass, program)
	}
	for _, file := range strings.Split(pass+".il\n"+rest, "\n") {
		if name := program + ".snap/" + file; strings.Contains(file, ".") {
			c.Write(name, regexp.MustCompile(`\b100[01]\b`).ReplaceAllString(c.Read(name), number))
		}
	}
}

func (c course) remove(name string) {
	c.t.Helper()
	if err := os.Remove(filepath.Join(c.Path, name)); err != nil {
		c.t.Fatal(err)
	}
}

func (c course) wantUpToDate() {
	c.t.Helper()
	c.Run("snapshots", "check").WantStatus(0).WantStdout("up to date")
}

// wantPending wants check to list exactly the changes whose lines start so.
func (c course) wantPending(starts ...string) {
	c.t.Helper()
	if got := c.Run("snapshots", "check").WantStatus(1).WantStdout(starts...); strings.Count(got.Stdout, "\n") != len(starts) {
		c.t.Fatalf("want only %q, but check lists\n%s", starts, got.Stdout)
	}
}

func TestWhatIsRecorded(t *testing.T) {
	c := newCourse(t)
	c.Run("snapshots", "check", c.Path).WantOnly("The snapshots of 3 programs are up to date.\n")
	c.Run("snapshots", "check", "week 2").WantOnly("The snapshots of 1 program are up to date.\n")
	c.Run("--dump-after=closure-convert", "one.albs").WantOnly(c.Read("one.albs.snap/closure-convert.il"))
	for name, want := range map[string]string{
		"one.albs.snap/output.txt": "1007", "week 2/two.albs.snap/output.txt": "1004", "wrong.albs.snap/output.txt": "[does not compile]",
		"wrong.albs.snap/messages.txt": "wrong.albs:1:7: error: ", "one.albs.snap/passes.txt": "; albsc snapshots, format 2\nparse.il\n",
	} {
		if got := c.Read(name); !strings.HasPrefix(got, want) {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if _, copied := c.files()["one.albs.snap/expand-casts.il"]; copied || !strings.Contains(c.Read("one.albs.snap/passes.txt"), "expand-casts changed nothing") {
		t.Error("a pass that changed nothing should have a line, and no file")
	}
}

func TestCheckFoldsWhatFollowsAndWritesNothing(t *testing.T) {
	c := newCourse(t)
	c.age("one.albs", "closure-convert", "1001")
	before := c.files()
	c.wantPending("one.albs: closure-convert.il differs, and with it ")
	c.Run("snapshots", "check", "--diff").WantStatus(1).WantStdout("(behaviour unchanged)", "--- one.albs.snap/closure-convert.il", "@@ -", "\n-", "1001", "\n+", "1000")
	if !maps.Equal(before, c.files()) {
		t.Error("check wrote something")
	}
	c.age("one.albs", "insert-refcounts", "1002")
	c.wantPending("one.albs: closure-convert.il differs", "one.albs: insert-refcounts.il differs")
	c.Run("snapshots", "accept").WantStatus(0)
	if !maps.Equal(recorded.files, c.files()) {
		t.Error("accept did not bring back the right files")
	}
}

func TestAcceptFilters(t *testing.T) {
	c := newCourse(t)
	c.age("one.albs", "closure-convert", "1001")
	c.age("week 2/two.albs", "closure-convert", "1001")
	c.age("week 2/two.albs", "insert-refcounts", "1002")
	c.Run("snapshots", "accept", "--program=onee").WantStatus(2).WantStderr("did you mean one?")
	c.Run("snapshots", "accept", "--pass=closure-covert").WantStatus(2).WantStderr("did you mean closure-convert?")
	c.Run("snapshots", "accept", "--program=tw*", "--pass=insert-refcounts").WantStatus(0)
	c.wantPending("one.albs: closure-convert.il", "week 2/two.albs: closure-convert.il")
	c.Run("snapshots", "accept", "--program=week 2").WantStatus(0)
	c.wantPending("one.albs: closure-convert.il")
}

func TestChangedOutputIsNeverAcceptedInBulk(t *testing.T) {
	c := newCourse(t)
	c.edit("one.albs", "1000", "2000")
	before := c.files()
	c.wantPending("one.albs: parse.il differs", "one.albs: output.txt differs (BEHAVIOUR CHANGED)")
	c.Run("snapshots", "accept").WantStatus(1).WantStderr("never accepted in bulk")
	c.Run("snapshots", "accept", "--pass=output").WantStatus(1)
	c.Run("snapshots", "accept", "--output").WantStatus(2)
	c.Run("snapshots", "accept", "--output", "--program=*").WantStatus(2)
	if !maps.Equal(before, c.files()) {
		t.Error("something was accepted")
	}
	c.Run("snapshots", "accept", "--output", "--program=one").WantStatus(0)
	c.wantUpToDate()
}

func TestMissingAndOrphanedFiles(t *testing.T) {
	c := newCourse(t)
	c.remove("one.albs.snap/closure-convert.il")
	c.Write("one.albs.snap/old-pass.il", "(program)\n").Write("one.albs.snap/expand-casts.il", "(program)\n")
	c.remove("week 2/two.albs")
	c.Write("week 2/two.albs.snap/notes.md", "mine").Write("other.snap/kept.il", "mine")
	c.edit("wrong.albs.snap/passes.txt", "parse.il\n", "")
	c.wantPending("expand-casts.il is needless", "closure-convert.il is missing", "old-pass.il is orphaned",
		"two.albs: orphaned snapshots", "wrong.albs: passes.txt differs")
	c.Run("snapshots", "accept").WantStatus(0)
	c.wantUpToDate()
	if files := c.files(); files["week 2/two.albs.snap/notes.md"] != "mine" || files["other.snap/kept.il"] != "mine" || files["week 2/two.albs.snap/parse.il"] != "" {
		t.Error("accept should remove its own files, and only those")
	}
}

func TestCRLFCheckoutsCompareEqual(t *testing.T) {
	c := newCourse(t)
	for name, text := range c.files() {
		c.Write(name, strings.ReplaceAll(text, "\n", "\r\n"))
	}
	c.wantUpToDate()
}

func TestRefusals(t *testing.T) {
	c := newCourse(t)
	c.Run("snapshots", "review").WantStatus(2).WantStderr("needs a terminal")
	c.Run("snapshots", "check", "absent").WantStatus(2).WantStderr("cannot read absent")
	c.Run("snapshots", "check", "one.albs").WantStatus(2).WantStderr("not a folder")
	c.Run("snapshots", "check", "one.albs.snap").WantStatus(1).WantStderr("no .albs, .lc or .ltcl programs")
	c.Run("snapshots", "review", "--html", "-o", "one.albs").WantStatus(2).WantStderr("would overwrite")
	c.edit("one.albs.snap/passes.txt", "format 2", "format 3")
	c.Write("loop.albs", "{: void} spin = [ print \"0123456789012345678901234567890123456789\"; spin(); ]\nspin();\n")
	before := c.files()
	c.Run("snapshots", "accept").WantStatus(1).WantStderr("loop.albs: BROKEN: the program wrote more than", "one.albs: BROKEN", "format 3")
	if !maps.Equal(before, c.files()) {
		t.Error("something was accepted")
	}
}

func TestReviewPage(t *testing.T) {
	c := newCourse(t)
	c.age("one.albs", "closure-convert", "1001")
	c.Write("script.albs", "print \"</pre><script>\";\n")
	c.Run("snapshots", "review", "--html").WantStatus(0).WantStderr("snapshot-review.html")
	page := c.Run("snapshots", "review", "--html", "-o", "-").WantOnly(c.Read("snapshot-review.html")).
		WantStdout("one.albs", "behaviour unchanged", "<mark>1001</mark>", "<mark>1000</mark>", "<details>", "&lt;/pre&gt;&lt;script&gt;")
	if strings.Contains(page.Stdout, "<script") {
		t.Error("source text became markup")
	}
	c.wantPending("one.albs", "script.albs")
}
