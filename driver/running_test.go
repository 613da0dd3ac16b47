//go:build linux

package driver_test

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"albsc/driver/internal/tools/clitest"
)

// bothWays runs a test with the flag for the interpreter, and with that for native code.
func bothWays(t *testing.T, test func(t *testing.T, dir clitest.Dir, how string)) {
	t.Parallel()
	for _, how := range []string{"--interpret", "-O2"} {
		t.Run(how, func(t *testing.T) { test(t, clitest.NewDir(t), how) })
	}
}

func TestRunPassesOnArgumentsAndStatus(t *testing.T) {
	bothWays(t, func(_ *testing.T, dir clitest.Dir, how string) {
		dir.Write("a.albs", "{<<chr>> : int} main = args [ print args; print input; rtn 42; ]")
		dir.WithStdin("typed").Run("run", how, "a.albs", "--help", "two words").WantStatus(42).WantStdout("[--help,two words]\ntyped\n")
	})
}

func TestOutputBeforeAnErrorIsKept(t *testing.T) {
	bothWays(t, func(_ *testing.T, dir clitest.Dir, how string) {
		dir.Write("a.albs", "print 1;\nprint listGet [5, 6] 9;")
		dir.Shell("albsc run "+how+" a.albs 2>&1").WantStatus(1).WantStdout("1\na.albs:2:7: runtime error: ", "9", "2")
	})
}

const endlessPrinter = "{int : void} f = n [ print n; f (n + 1); ] f 0;"

func TestClosedPipeAndFullDisk(t *testing.T) {
	bothWays(t, func(_ *testing.T, dir clitest.Dir, how string) {
		dir.Write("a.albs", endlessPrinter)
		dir.Shell("albsc run " + how + " a.albs | head -n 2").WantOnly("0\n1\n")
		dir.Shell("albsc run "+how+" a.albs >/dev/full").WantStatus(1).WantStderr("a.albs: runtime error: cannot write the output: ", "space left")
	})
}

func TestUnreadableInput(t *testing.T) {
	bothWays(t, func(_ *testing.T, dir clitest.Dir, how string) {
		dir.Write("a.albs", `print "before"; print input;`)
		dir.Shell("albsc run "+how+" a.albs <.").WantStatus(1).WantStdout("before\n").
			WantStderr("a.albs: runtime error: cannot read the input: ", "a directory")
		dir.Shell("albsc run " + how + " a.albs <&-").WantOnly("before\n\n")
		dir.Shell("albsc run " + how + " a.albs 0>/dev/null").WantOnly("before\n\n") // as nohup leaves it
	})
	clitest.NewDir(t).Write("a.albs", "print input;").Shell("albsc verify a.albs <.").WantStatus(1).WantStderr("cannot verify a.albs")
}

func TestDumpToAFullDisk(t *testing.T) {
	withAdder(t).Shell("albsc --dump-after=infer adder.albs >/dev/full").WantStatus(1).WantStderr("no space left")
}

func TestSmallAddressSpace(t *testing.T) {
	dir := withAdder(t).Write("endless.albs", "{int : <int>} f = n [ rtn tail (f (n + 1)); ] print f 0;")
	dir.Shell("albsc adder.albs && albsc -O0 endless.albs && ulimit -v 1000000 && ./adder && ./endless").
		WantStatus(1).WantStdout("7\n").WantStderr("runtime error: stack overflow")
}

// start runs albsc, and gives the first line that it prints. Every process that it starts inherits
// the pipe, so the rest ends only when all of them have.
func start(t *testing.T, dir clitest.Dir, env string, args ...string) (cmd *exec.Cmd, stdin io.WriteCloser, first string, rest io.Reader) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	cmd = exec.CommandContext(t.Context(), clitest.Binary(t), args...)
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.ExtraFiles = dir.Path, append(os.Environ(), env), writer, []*os.File{writer}
	if stdin, err = cmd.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(cmd.Start(), writer.Close(), reader.SetDeadline(time.Now().Add(2*time.Minute))); err != nil {
		t.Fatal(err)
	}
	output := bufio.NewReader(reader)
	if first, err = output.ReadString('\n'); err != nil {
		t.Fatalf("albsc %q printed no line: %v", args, err)
	}
	return cmd, stdin, first, output
}

const asker = `print "name?"; print input;`

func TestPromptComesBeforeTheWait(t *testing.T) {
	bothWays(t, func(t *testing.T, dir clitest.Dir, how string) {
		cmd, stdin, prompt, rest := start(t, dir.Write("a.albs", asker), "TMPDIR="+t.TempDir(), "run", how, "a.albs")
		_, writeError := io.WriteString(stdin, "Ada")
		closeError := stdin.Close()
		answer, readError := io.ReadAll(rest)
		if err := errors.Join(writeError, closeError, readError, cmd.Wait()); err != nil || prompt+string(answer) != "name?\nAda\n" {
			t.Errorf("got %q, %q, %v", prompt, answer, err)
		}
	})
}

func TestInterruptLeavesNothing(t *testing.T) {
	t.Parallel()
	const slow = `echo started >&3; touch "$TMPDIR/clang-$$.o"; sleep 600 & wait`
	dir := clitest.NewDir(t).Write("a.albs", asker).Write("clang-slow", "#!/bin/sh\n"+slow)
	for _, args := range [][]string{
		{"run", "a.albs"},
		{"--toolchain=./clang-slow", "a.albs"},
		{"--replace-pass=infer=" + strings.Replace(slow, "touch", ":", 1), "a.albs"},
	} {
		temporary := t.TempDir()
		cmd, _, _, rest := start(t, dir, "TMPDIR="+temporary, args...)
		if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
			t.Fatal(err)
		}
		if _, err := io.ReadAll(rest); err != nil {
			t.Errorf("albsc %q left a process behind: %v", args, err)
		}
		if err := cmd.Wait(); err == nil || !strings.Contains(err.Error(), "terminated") {
			t.Errorf("albsc %q ended with %v", args, err)
		}
		wantFiles(t, temporary, "")
		wantFiles(t, dir.Path, "a.albs clang-slow")
	}
}

func TestColourOnATerminal(t *testing.T) {
	dir := withAdder(t).Write("bad.albs", "print x;").WithEnv("TERM=xterm")
	for setting, coloured := range map[string]bool{"NO_COLOR=": true, "NO_COLOR=1": false} {
		for _, line := range []string{"albsc check bad.albs", "albsc -O0 --diff=closure-convert adder.albs"} {
			if got := dir.WithEnv(setting).Exec("script", "-qc", line, "/dev/null").Stdout; got == "" || strings.Contains(got, "\x1b[") != coloured {
				t.Errorf("%s %s gives %q", setting, line, got)
			}
		}
	}
}
