//go:build linux

package driver_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"

	"albsc/driver/internal/tools/clitest"
)

// Each makes a few hundred MB of cycles that hold a chain of small objects.
var litterers = map[string]string{
	"a.ltcl": `def link(rest) { #() { rest } }
var round = 0
while (round < 1000) {
  var ring = call createArray(2) var chain var i = 0
  while (i < 10000) { chain = call link(chain) i = i + 1 }
  call arrayInsert(call arrayInsert(ring, 0, ring), 1, chain)
  round = round + 1
}
call println(round)`,
	"a.lc": `down_from : Int => ListOf(Int)s
  = cases
    0 => empty_l
    n => non_empty_l:(n, down_from(n - 1))

one_round : Int => Int
  = n => steps.head(2)
  where
  numbers : ListOf(Int)s
    = down_from(n)
  steps : NonEmptyListOf(Int => Int)s
    = (k => (k = 0) -> choose(k), [])
  choose : Int => Bool => Int
    = k => cases
      true => div(length(numbers), n)
      false => (k - 1) -> steps.head

rounds : Int => Int
  = cases
    0 => 0
    n => one_round(10000 + n) + rounds(n - 1)

main : IO
  = print(rounds(1000))
`,
}

func TestCyclicGarbageFitsInLittleMemory(t *testing.T) {
	t.Parallel()
	for name, text := range litterers {
		clitest.NewDir(t).Write(name, text).Shell("albsc " + name + " && ulimit -v 150000 && ./a").WantOnly("1000\n")
	}
}

// The frame of a compiled function is widened by hand, since a program that needs one is huge. The
// frames of the recursion fall far apart, so hardly any would land in the guard by chance.
func TestWideFrameStopsAtTheGuard(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.albs", "{int : int} f = n [ rtn 1 + f (n + 1); ] print f 0;")
	dir.Run("-O0", "--emit=llvm", "a.albs", "-o", "a.ll").WantStatus(0)
	entry := regexp.MustCompile(`define .*@fn\.f\(.*\n(.*:\n)?`)
	dir.Write("wide.ll", entry.ReplaceAllString(dir.Read("a.ll"), "${0}  %wide = alloca i8, i64 1000000000\n  store volatile i8 0, i8* %wide\n"))
	dir.Shell("albsc -O0 --replace-pass='select-instructions=cat wide.ll' a.albs && ulimit -v 150000 && ./a").
		WantStatus(1).WantStderr("runtime error: stack overflow")
}

// nonBlockingPipe gives ends that stay non-blocking in a child, as those of os.Pipe do not.
func nonBlockingPipe(t *testing.T) (reader, writer *os.File) {
	var ends [2]int
	if err := syscall.Pipe2(ends[:], syscall.O_NONBLOCK|syscall.O_CLOEXEC); err != nil {
		t.Fatal(err)
	}
	return os.NewFile(uintptr(ends[0]), "reader"), os.NewFile(uintptr(ends[1]), "writer")
}

// The program finds its input empty after the prompt, and its output full, as that is read slowly.
func TestNonBlockingPipes(t *testing.T) {
	const echo = "main : IO\n  = print_string(\"?\") ; get_input ;> text => print_string(text) ; show_error(text)\n"
	text := strings.Repeat("0123456789", 15000)
	bothWays(t, func(t *testing.T, dir clitest.Dir, how string) {
		stdin, toProgram := nonBlockingPipe(t)
		fromProgram, stdout := nonBlockingPipe(t)
		cmd := exec.CommandContext(t.Context(), clitest.Binary(t), "run", how, "a.lc")
		cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir.Write("a.lc", echo).Path, stdin, stdout, stdout
		if err := errors.Join(cmd.Start(), stdin.Close(), stdout.Close()); err != nil {
			t.Fatal(err)
		}
		_, promptError := fromProgram.Read(make([]byte, 1))
		_, writeError := io.WriteString(toProgram, text)
		closeError := toProgram.Close()
		got, readError := io.ReadAll(iotest.OneByteReader(fromProgram))
		if err := errors.Join(promptError, writeError, closeError, readError, fromProgram.Close()); err != nil {
			t.Error(err)
		}
		if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 1 || !strings.HasPrefix(string(got), text+"a.lc:2:") || strings.Count(string(got), text) != 2 {
			t.Errorf("%v, after %d bytes that end in %q", err, len(got), got[max(0, len(got)-100):])
		}
	})
}

func TestOutputComesBeforeAWriteToItsFile(t *testing.T) {
	bothWays(t, func(_ *testing.T, dir clitest.Dir, how string) {
		dir.Write("a.lc", "main : IO\n  = print_string(\"a\") ; write_file(\"/dev/stdout\", \"b\") ; print_string(\"c\")\n")
		dir.Run("run", how, "a.lc").WantOnly("abc")
	})
}

func TestCacheSeesThroughAWrapper(t *testing.T) {
	dir := withAdder(t).WithEnv("ALBSC_CACHE=cache", "ALBSC_TOOLCHAIN=./clang-wrapper").
		Write("clang-wrapper", "#!/bin/sh\nexec $WRAPPED \"$@\"")
	for _, step := range []struct {
		wrapped  string
		runtimes int
	}{{"clang", 1}, {"clang", 1}, {"clang -fno-inline", 2}} {
		dir.WithEnv("WRAPPED=" + step.wrapped).Shell("albsc run adder.albs && ls cache | grep -c runtime-").WantOnly(fmt.Sprintf("7\n%d\n", step.runtimes))
	}
}
