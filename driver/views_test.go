//go:build unix

package driver_test

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/creack/pty"

	"albsc/driver/internal/tools/clitest"
)

func TestHideLibrary(t *testing.T) {
	dir := withAdder(t)
	whole := dir.Run("--dump-after=normalize", "adder.albs").WantStdout("(function adder ", "(function program-start ", "; library code\n  (function print/int ").Stdout
	own, _, _ := strings.Cut(whole, "\n\n  ; library code")
	for _, file := range []string{"adder.albs", "saved.il"} {
		dir.Write("saved.il", whole).Run("--dump-after=normalize", "--hide-library", file).WantOnly(own + ")\n; 1 library definition is hidden\n")
	}
	dir.Run("--diff=normalize", "--hide-library", "adder.albs").WantStdout("+++ after normalize").WantStderr("1 library definition is hidden")
	dir.Run("--hide-library", "adder.albs").WantStatus(2).WantStderr("--dump-after", "--hide-library")
}

func TestWithSourceStillBuilds(t *testing.T) {
	dir := withAdder(t)
	ir := dir.Run("--dump-after=select-instructions", "--with-source", "adder.albs").WantStdout("; 5 | {int : int} twice = n [ rtn 2 * n; ]\ndefine ").Stdout
	dir.Write("saved.il", ir).Run("run", "saved.il").WantOnly("7\n")
}

func TestOnlySaysWhereAFunctionWent(t *testing.T) {
	dir := withAdder(t).Write("gone.albs", `
{<int> : int} size = xs [ int total = listLength xs; rtn total * total; ]
{<int> : int} grown = xs [ rtn size xs + 1; ]
{int : int} unused = n [ rtn n; ]
{int : int} climb = n [ if n > 99 [ rtn n; ] rtn climb (n + grown [n]); ]
print climb 1;`)
	only := func(name string) clitest.Result {
		return dir.Run("--dump-after=closure-convert,select-instructions", "--only="+name, "gone.albs")
	}
	for name, want := range map[string]string{
		"grown":  "grown was inlined into climb by inline, and removed by remove-dead-code; try --only=climb",
		"size":   "size was inlined into climb by inline, and removed by remove-dead-code; try --only=climb",
		"unused": "unused was removed by remove-dead-code, as nothing needed it",
	} {
		if got := only(name).WantStatus(0); got.Stdout != "" || got.Stderr != "albsc: "+want+"\n" {
			t.Errorf("--only=%s printed %q and said %q", name, got.Stdout, got.Stderr)
		}
	}
	only("total").WantStatus(2).WantStderr("total is local to size; try --only=size")
	dir.Run("--dump-after=parse", "--only=size", "gone.albs").WantStatus(2).WantStderr("try a later pass")
	dir.Run("-O0", "--dump-after=closure-convert", "--only=add", "adder.albs").WantStatus(2).WantStderr("try --only=adder/add")
}

func TestOnlyFollowsAFunctionThatHidesAPredefinedOne(t *testing.T) {
	dir := withAdder(t).Write("primed.lc", `max : ListOf(Int)s => Int
  = ns => length(ns) + 8

climb : Int => Int
  = cases
    9 => 9
    n => climb(max([n]))

main : IO
  = print(climb(1))
`)
	if got := dir.Run("--dump-after=infer", "--only=max", "primed.lc").WantStatus(0); !strings.Contains(got.Stdout, "max'") {
		t.Errorf("--only=max printed %q and said %q", got.Stdout, got.Stderr)
	}
	dir.Run("--dump-after=closure-convert", "--only=max", "primed.lc").WantStatus(0).WantStderr("max was inlined into climb")
}

func TestDumpsAreColouredOnATerminal(t *testing.T) {
	dir := withAdder(t)
	onTerminal := func(noColour string) string {
		command := exec.Command(clitest.Binary(t), "--dump-after=normalize,select-instructions", "adder.albs")
		command.Dir, command.Env = dir.Path, append(os.Environ(), "TERM=xterm", "NO_COLOR="+noColour)
		terminal, err := pty.Start(command)
		if err != nil {
			t.Fatal(err)
		}
		screen, _ := io.ReadAll(terminal) // which ends in an error when the command does
		if err := errors.Join(command.Wait(), terminal.Close()); err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(string(screen), "\r\n", "\n")
	}
	coloured := onTerminal("")
	for _, want := range []string{"\x1b[2m; after normalize", "(\x1b[35mfunction\x1b[0m \x1b[1;34madder\x1b[0m ((step.1 \x1b[36mint", "\t\x1b[35mret\x1b[0m "} {
		if !strings.Contains(coloured, want) {
			t.Errorf("there is no %q in %q", want, coloured)
		}
	}
	plain := dir.Run("--dump-after=normalize,select-instructions", "adder.albs")
	plain.WantOnly(onTerminal("1"))
	plain.WantOnly(regexp.MustCompile("\x1b.*?m").ReplaceAllString(coloured, ""))
}
