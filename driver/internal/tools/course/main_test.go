package course

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/clitest"
)

func TestMain(m *testing.M) { clitest.Main(m) }

// python is the interpreter itself: the script that a version manager puts in front of it can take
// ten times as long as a pass.
var python = sync.OnceValues(exec.Command("python3", "-c", "import sys; print(sys.executable, end='')").Output)

// studentDir is a folder outside this module, where Go can download nothing.
func studentDir(t *testing.T) clitest.Dir {
	t.Helper()
	path, err := python()
	if err != nil {
		t.Fatal("these tests need python3:", err)
	}
	search := []string{t.TempDir(), filepath.Dir(clitest.Binary(t)), os.Getenv("PATH")}
	if err := os.Symlink(string(path), filepath.Join(search[0], "python3")); err != nil {
		t.Fatal(err)
	}
	return clitest.NewDir(t).WithEnv("GOPROXY=off", "PATH="+strings.Join(search, string(os.PathListSeparator)))
}

// forEachAssignment runs a subtest for each, side by side.
func forEachAssignment(t *testing.T, test func(*testing.T, *Assignment)) {
	for _, a := range Assignments() {
		t.Run(a.Name, func(t *testing.T) {
			t.Parallel()
			test(t, a)
		})
	}
}

func exam(t *testing.T, name string, options Options) *Exam {
	t.Helper()
	a, err := Named(name)
	if err != nil {
		t.Fatal(err)
	}
	e, err := a.Exam(options)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// reference is the compiler's own pass, as a submission that needs no process.
func reference(a *Assignment) Submission {
	return func(dump string) process.Result {
		stage, err := pipeline.ReadDump(&textfile.File{Path: "input", Text: dump})
		if err == nil {
			stage, err = pipeline.Apply(a.Pass(), stage)
		}
		if err != nil {
			return process.Result{Status: 1, Stderr: []byte(err.Error())}
		}
		return process.Result{Stdout: []byte(stage.Text())}
	}
}
