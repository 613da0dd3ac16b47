// Package clitest tests albsc end to end, through the built binary.
//
//	func TestMain(m *testing.M) { clitest.Main(m) }
//
//	func TestCheck(t *testing.T) {
//		dir := clitest.NewDir(t).Write("a.albs", "print x;")
//		dir.Run("check", "a.albs").WantStatus(1).WantStderr("a.albs:1:7: error:")
//	}
package clitest

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"albsc/driver/internal/system/process"
)

var binDir string

// Main runs a package's tests, and then removes the binary if they had it built.
func Main(m *testing.M) {
	dir, remove, err := process.TempDir()
	if err != nil {
		panic(err)
	}
	defer remove()
	binDir = dir
	m.Run()
}

var build = sync.OnceValues(func() (string, error) {
	if binDir == "" {
		return "", fmt.Errorf("TestMain must call clitest.Main")
	}
	path := filepath.Join(binDir, "albsc"+process.ExecutableSuffix)
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", path, "albsc/cmd/albsc").CombinedOutput(); err != nil {
		return "", fmt.Errorf("go build: %w\n%s", err, output)
	}
	return path, nil
})

// Binary is the path of albsc, which is built once for all the tests of a package.
func Binary(t testing.TB) string {
	t.Helper()
	path, err := build()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// Dir is a scratch folder to run commands in, with albsc on their PATH.
type Dir struct {
	t     testing.TB
	Path  string
	env   []string
	stdin string
}

// NewDir makes a Dir that lasts as long as the test.
func NewDir(t testing.TB) Dir {
	t.Helper()
	return Dir{t: t, Path: t.TempDir(), env: []string{"PATH=" + filepath.Dir(Binary(t)) + string(os.PathListSeparator) + os.Getenv("PATH")}}
}

// WithEnv returns d with more NAME=VALUE settings for its commands.
func (d Dir) WithEnv(settings ...string) Dir {
	d.env = slices.Concat(d.env, settings)
	return d
}

// WithStdin returns d with an input for its commands.
func (d Dir) WithStdin(text string) Dir {
	d.stdin = text
	return d
}

// Write makes a file, and the folders above it.
func (d Dir) Write(name, text string) Dir {
	d.t.Helper()
	path := filepath.Join(d.Path, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o777)); err != nil {
		d.t.Fatal(err)
	}
	return d
}

// Read returns a file's contents.
func (d Dir) Read(name string) string {
	d.t.Helper()
	data, err := os.ReadFile(filepath.Join(d.Path, name))
	if err != nil {
		d.t.Fatal(err)
	}
	return string(data)
}

// Run runs albsc.
func (d Dir) Run(args ...string) Result {
	d.t.Helper()
	return d.Exec(append([]string{Binary(d.t)}, args...)...)
}

// Shell runs a line of sh.
func (d Dir) Shell(line string) Result {
	d.t.Helper()
	return d.Exec(process.Shell(line)...)
}

// Exec runs any program. One that hangs fails the test.
func (d Dir) Exec(args ...string) Result {
	d.t.Helper()
	result, err := process.Command{Args: args, Dir: d.Path, Env: d.env, Stdin: []byte(d.stdin), Timeout: 5 * time.Minute, MaxOutput: 1 << 30}.Run()
	if err != nil || result.Stopped {
		d.t.Fatalf("%q: %v %s", args, err, result.Abnormal)
	}
	return Result{d.t, args, string(result.Stdout), string(result.Stderr), result.Status}
}

// Result is how a command ended. Its Want methods fail the test, and can be chained.
type Result struct {
	t              testing.TB
	args           []string
	Stdout, Stderr string
	Status         int
}

func (r Result) want(ok bool, format string, args ...any) Result {
	r.t.Helper()
	if !ok {
		r.t.Fatalf("%q: want %s\nstatus: %d\nstdout: %.4000s\nstderr: %.4000s", r.args, fmt.Sprintf(format, args...), r.Status, r.Stdout, r.Stderr)
	}
	return r
}

// WantStatus wants an exit status.
func (r Result) WantStatus(status int) Result {
	r.t.Helper()
	return r.want(r.Status == status, "status %d", status)
}

// WantOnly wants success, exactly this on standard output, and nothing on standard error.
func (r Result) WantOnly(stdout string) Result {
	r.t.Helper()
	return r.want(r.Status == 0 && r.Stdout == stdout && r.Stderr == "", "success with only the output %q", stdout)
}

// WantStdout wants these pieces on standard output, in order.
func (r Result) WantStdout(pieces ...string) Result {
	r.t.Helper()
	return r.want(containsInOrder(r.Stdout, pieces), "%q on standard output", pieces)
}

// WantStderr wants these pieces on standard error, in order.
func (r Result) WantStderr(pieces ...string) Result {
	r.t.Helper()
	return r.want(containsInOrder(r.Stderr, pieces), "%q on standard error", pieces)
}

func containsInOrder(text string, pieces []string) bool {
	for _, piece := range pieces {
		var found bool
		if _, text, found = strings.Cut(text, piece); !found {
			return false
		}
	}
	return true
}
