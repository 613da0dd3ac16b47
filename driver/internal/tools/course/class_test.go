package course

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/tools/clitest"
)

// zipped is an archive of names and texts in turn. A text that starts with "->" makes a link.
func zipped(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for i := 0; i < len(namesAndTexts); i += 2 {
		header := &zip.FileHeader{Name: namesAndTexts[i], Method: zip.Deflate}
		text, link := strings.CutPrefix(namesAndTexts[i+1], "->")
		if link {
			header.SetMode(fs.ModeSymlink)
		}
		file, err := archive.CreateHeader(header)
		if err == nil {
			_, err = file.Write([]byte(text))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestZips(t *testing.T) {
	t.Parallel()
	right := unless(":")
	dir := clitest.NewDir(t).
		Write("class/1.zip", zipped(t, "pass", right)).Write("class/2.ZIP", zipped(t, `work\pass`, right, "__MACOSX/pass", "")).
		Write("class/3.zip", zipped(t, "pass", right, "../escaped", "")).Write("class/4.zip", zipped(t, "/escaped", "")).
		Write("class/5.zip", zipped(t, "pass", "->/bin/cat")).Write("class/6.zip", "not an archive").Write("class/7.zip", zipped(t))
	dir.Shell(gradeWords+"--submissions=class -- ./pass").WantStdout("1.zip,30,", "2.ZIP,30,", "3.zip,0,", `../escaped"" leads out`,
		"4.zip,0,", "leads out", "5.zip,0,", "is a link", "6.zip,0,", "not a valid zip", "7.zip,0,", "cannot run ./pass")
	dir.Write("all.zip", zipped(t, "export/a/pass", right, "export/b.zip", zipped(t, "pass", right))).
		Shell(gradeWords+"--submissions=all.zip -- ./pass").WantStatus(0).WantStdout("\na,30,", "\nb.zip,30,")
}

func TestZipPastTheLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.zip")
	if err := os.WriteFile(path, []byte(zipped(t, "a", "12345", "b", "67890")), 0o666); err != nil {
		t.Fatal(err)
	}
	for most, fits := range map[room]bool{{10, 3}: true, {9, 3}: false, {10, 1}: false} {
		if err := unzip(path, t.TempDir(), most); (err == nil) != fits {
			t.Errorf("with room for %v: %v", most, err)
		}
	}
}

func TestEachStudentHasASeed(t *testing.T) {
	t.Parallel()
	const grade = "albsc course grade desugar-strings --group=random --random=1 --seed=77 "
	dir := clitest.NewDir(t).Write("class/a/notes", "").Write("class/b.zip", zipped(t, "notes", ""))
	dir.Shell(grade + "--seed-each --submissions=class --reports=out --show=0 --instructor -- cat").WantStatus(1)
	if dir.Read("out/a.txt") == dir.Read("out/b.zip.txt") {
		t.Error("two students have the same seed")
	}
	dir.Shell(grade + "--student=b --show=0 --instructor -- cat").WantStdout(dir.Read("out/b.zip.txt"))
}

// Without the deadline, these would take hours.
func TestDeadlineLeavesAWholeReport(t *testing.T) {
	t.Parallel()
	const grade = "albsc course grade desugar-strings --random=0 --timeout=1h "
	dir := clitest.NewDir(t).Write("class/a/notes", "").Write("class/b/notes", "")
	dir.Shell(grade+"--deadline=3s --format=json -- sleep 9999 3>&1 | cat").WantStdout(`"score": 0`, `"words"`, "the deadline for grading had passed", `"awkward"`)
	dir.Shell(grade+"--deadline=2s --build='sleep 9999' --submissions=class -j1 -- cat").WantStdout("\na,0,", "deadline", "\nb,0,", "deadline")
	dir.Shell(grade+"--deadline=1ns --format=json -- cat").WantStatus(1).WantStdout(`"score": 0`, "deadline")
}

func TestTimeOutsEndARunEarly(t *testing.T) {
	e, runs := exam(t, "closure-convert", Options{}), 0
	marks := e.Grade(func(string) process.Result {
		runs++
		return process.Result{Stopped: true, Abnormal: "did not finish in 10s"}
	}, 0, Progress{})
	last := marks.Groups[len(marks.Groups)-1].Cases[0]
	if runs != timeOutsToEndRun || last.Failure.Summary != "not run, after 5 time-outs in a row" {
		t.Errorf("%d runs, and the last group has %+v", runs, last.Failure)
	}
}

func TestCasesThatWereNotReachedSaySo(t *testing.T) {
	e := exam(t, "desugar-strings", Options{})
	e.Groups[1].concealed, e.options.Deadline = true, DeadlineIn(0)
	marks := e.Grade(reference(e.Assignment), 1, Progress{})
	if hidden := marks.Groups[1].Cases[0].Failure; hidden.Kind != NotRun || len(marks.Shown) > 0 {
		t.Errorf("a hidden case says %q, and %d are shown in full", hidden.Summary, len(marks.Shown))
	}
}
