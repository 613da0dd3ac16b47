package driver_test

import (
	"compress/gzip"
	"encoding/base64"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

func TestX86Commands(t *testing.T) {
	dir := withAdder(t)
	dir.Run("passes", "--backend=x86").WantStdout("\nexpand-objects ", "\nselect-x86 ", "\nallocate-registers ", "\nemit-assembly ")
	dir.Run("verify", "--backend=x86", "-O0", "adder.albs").WantStatus(0).WantStdout("ok   emit-assembly ", "ran natively")
	dir.Run("--backend=x86", "--emit=asm", "adder.albs").WantStdout("albsc_main:", `.asciz "adder.albs"`)
	dir.Run("--backend=x86", "--emit=obj", "adder.albs").WantOnly("")
	dir.Run("--backend=x86", "-O0", "--dump-after=emit-assembly", "--only=adder/add", "--with-source", "adder.albs").WantStdout("# 2 | ", "# function adder/add", "addl ")
	dir.Shell("ALBSC_BACKEND=x86 albsc --emit=llvm adder.albs").WantStdout("define ")
	dir.Run("explore", "--backend=x86", "adder.albs").WantStatus(0)
	_, data, _ := strings.Cut(dir.Read("adder.html"), `<div id="data" hidden>`)
	data, _, _ = strings.Cut(data, "<")
	unzipper, err := gzip.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(data)))
	if err != nil {
		t.Fatal(err)
	}
	if stages, err := io.ReadAll(unzipper); err != nil || !strings.Contains(string(stages), "allocate-registers") {
		t.Error("the explorer lacks the x86 passes")
	}

	spilled := dir.Run("--backend=x86", "-O0", "--registers=0", "--dump-after=allocate-registers", "adder.albs").WantStdout("(registers)", " (slot 0))").Stdout
	dir.Write("spilled.il", spilled).Run("run", "spilled.il").WantOnly("7\n")
	dir.Write("clash.il", strings.ReplaceAll(spilled, "(slot 1)", "(slot 0)")).Run("run", "clash.il").WantStatus(1).WantStderr("clash.il:", " are both in (slot 0) at line ")

	dir.Run("--backend=llvm", "spilled.il").WantStatus(2).WantStderr("a dump from the x86 back end")
	dir.Run("--dump-after=uncover-live", "adder.albs").WantStatus(2).WantStderr("give --backend=x86")
	dir.Run("--registers=2", "adder.albs").WantStatus(2).WantStderr("needs --backend=x86")
	dir.Run("--backend=arm", "adder.albs").WantStatus(2).WantStderr("llvm, x86")
	dir.Run("--backend=x86", "--target=aarch64-linux-gnu", "adder.albs").WantStatus(1).WantStderr("x86-64 Linux alone")
}

func TestX86HasCallTraces(t *testing.T) {
	dir := clitest.NewDir(t).Write("half.albs", "{int : int} share = n [\n    rtn 12 / n;\n]\nprint share 2;\nprint share 0;\n")
	want := dir.Run("run", "--interpret", "half.albs").WantStatus(1).WantStderr("half.albs:2:", "share", "half.albs:5:").Stderr
	if got := dir.Run("run", "-O0", "--backend=x86", "half.albs").WantStatus(1).Stderr; got != want {
		t.Errorf("the trace is\n%s\nbut the interpreter's is\n%s", got, want)
	}
}

func TestX86HasLinesUnderG(t *testing.T) {
	withAdder(t).Run("-g", "-O0", "--backend=x86", "--emit=asm", "adder.albs").WantStdout(`.file 1 "adder.albs"`, "\t.loc 1 2 ")
}

func TestPictures(t *testing.T) {
	dir := clitest.NewDir(t).Write("f.albs", "{int int : int} f = a b [\n    if a < b [ print a; ]\n    rtn a + b;\n]\nprint f 1 2;\n")
	dir.Run("-O0", "--emit=dot", "--only=f", "f.albs").WantStdout(`"f start.1" -> "f then.1"`, `"f then.1" -> "f after.1"`)
	dir.Run("-O0", "--emit=dot", "--backend=x86", "--dump-after=uncover-live", "--only=f", "f.albs").WantStdout("(live ")
	coloured := dir.Run("-O0", "--emit=dot", "--backend=x86", "--only=f", "f.albs").WantStdout("dir=none", " %r", "fillcolor=\"0.").Stdout
	if !strings.Contains(coloured, `"f a.1" -> "f b.1"`) && !strings.Contains(coloured, `"f b.1" -> "f a.1"`) {
		t.Errorf("a and b are live together, but have no edge:\n%s", coloured)
	}
	for _, flags := range []string{"", "--backend=x86", "--backend=x86 --dump-after=order-blocks"} {
		dir.Shell("albsc --emit=dot " + flags + " f.albs | dot -Tsvg").WantStatus(0).WantStdout("<svg")
	}
	dir.Run("--emit=dot", "--dump-after=infer", "f.albs").WantStatus(2).WantStderr("no basic blocks")
	dir.Run("-O0", "--emit=dot", "--only=g", "f.albs").WantStatus(2).WantStderr("none by that name")
}

func TestX86ServesWhereThereIsNoLLVM(t *testing.T) {
	dir, tools := withAdder(t), t.TempDir()
	for _, name := range []string{"gcc", "as", "ld"} {
		path, err := exec.LookPath(name)
		if err == nil {
			err = os.Symlink(path, filepath.Join(tools, name))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	const withoutLLVM = `albsc=$(command -v albsc); unset CC ALBSC_TOOLCHAIN; PATH=%s; "$albsc" %s`
	dir.Shell(fmt.Sprintf(withoutLLVM, tools, "run adder.albs")).WantOnly("7\n")
	dir.Shell(fmt.Sprintf(withoutLLVM, tools, "adder.albs && ./adder")).WantOnly("7\n")
}
