package driver_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

const adder = `{int : {int : int}} adder = step [
    {int : int} add = n [ rtn step + n; ]
    rtn add;
]
{int : int} twice = n [ rtn 2 * n; ]
print adder 3 (twice 2);
`

// withAdder is a folder that holds adder.albs, which prints 7.
func withAdder(t *testing.T) clitest.Dir {
	t.Helper()
	t.Parallel()
	return clitest.NewDir(t).Write("adder.albs", adder)
}

func wantFiles(t *testing.T, path, want string) {
	t.Helper()
	entries, err := os.ReadDir(path)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	if got := strings.Join(names, " "); err != nil || got != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func TestBuild(t *testing.T) {
	temporary := t.TempDir()
	dir := withAdder(t).WithEnv("TMPDIR=" + temporary)
	dir.Run("adder.albs").WantOnly("")
	dir.Exec("./adder").WantOnly("7\n")
	dir.Shell("albsc -O0 --lang=albs - <adder.albs && ./a.out").WantOnly("7\n")
	wantFiles(t, dir.Path, "a.out adder adder.albs")
	wantFiles(t, temporary, "")
}

func TestEmit(t *testing.T) {
	dir := withAdder(t)
	dir.Run("--emit=llvm", "adder.albs").WantStatus(0).WantStdout("define ", `c"adder.albs\00"`)
	dir.Shell("albsc --emit=asm adder.albs -o adder.s && cat adder.s").WantStatus(0).WantStdout("albsc_main:")
	dir.Shell("albsc --emit=obj adder.albs && cat adder.o").WantStatus(0).WantStdout("albsc_main")
}

func TestOutputsDestroyNothing(t *testing.T) {
	dir := withAdder(t).Write("other.lc", "kept").Write("old", "kept").Write("bad.albs", "print x;").Write("script", adder)
	dir.Shell("ln -s adder.albs link && mkdir adder").WantOnly("")
	for _, output := range []string{"adder.albs", "./link", "other.lc"} {
		dir.Run("adder.albs", "-o", output).WantStatus(2).WantStderr("would overwrite")
	}
	dir.Run("--lang=albs", "script").WantStatus(2).WantStderr("would overwrite")
	dir.Shell("albsc --lang=albs - -o script <script").WantStatus(2).WantStderr("would overwrite")
	dir.Run("adder.albs").WantStatus(2).WantStderr("is a folder")
	dir.Run("bad.albs", "-o", "old").WantStatus(1)
	dir.Run("--emit=llvm", "adder.albs", "-o", "no/such/folder").WantStatus(1).WantStderr("cannot write no/such/folder")
	dir.Shell("cat adder.albs script other.lc old").WantOnly(adder + adder + "keptkept")
}

func TestUsage(t *testing.T) {
	dir := withAdder(t).Write("notes.txt", "").Write("folder.albs/x", "")
	for line, want := range map[string]string{
		"rnu adder.albs":                                "did you mean run?",
		"--dump-afetr=infer adder.albs":                 "did you mean --dump-after?",
		"--dump-after=closure-covert adder.albs":        "did you mean closure-convert?",
		"explain closure-covert":                        "did you mean closure-convert?",
		"--emit=lvm adder.albs":                         "did you mean llvm?",
		"--lang=albz -":                                 "did you mean albs?",
		"help verfy":                                    "did you mean verify?",
		"-O4 adder.albs":                                "-O3 or -Os",
		"-Ofast adder.albs":                             "-O3 or -Os",
		"--target=arch64-linux-gnu adder.albs":          "did you mean aarch64?",
		"--target=aarch64-linx-gnu adder.albs":          "did you mean aarch64-linux-gnu?",
		"--target=riscv64-linux-gnu adder.albs":         "builds for x86_64 and aarch64",
		"--target=mips-sgi-irix --emit=llvm adder.albs": "builds for x86_64 and aarch64",
		"run --after=normalize --trace-heap adder.albs": "try --after=insert-refcounts",
		"run --after=choose-layouts --stats adder.albs": "only runs natively",
		"--only=adder adder.albs":                       "--only needs",
		"--replace-pass=infer adder.albs":               "PASS=COMMAND",
		"adder.albs adder.albs":                         "one FILE",
		"run":                                           "no FILE",
		"-":                                             "--lang",
		"missing.albs":                                  "cannot read missing.albs",
		"notes.txt":                                     "cannot tell the language",
		"folder.albs":                                   "is a folder",
	} {
		result := dir.Run(strings.Fields(line)...).WantStatus(2).WantStderr("albsc: error: ", want)
		if strings.Count(result.Stderr, "\n") != 1 || result.Stdout != "" {
			t.Errorf("albsc %s: want one line, got %q and %q", line, result.Stdout, result.Stderr)
		}
	}
	dir.Run().WantStatus(2).WantStderr("Usage:")
	dir.Run("--help").WantStatus(0).WantStdout("Usage:", "verify", "--dump-after=PASS")
	dir.Run("help", "run").WantOnly(dir.Run("run", "-h").WantStdout("--interpret").Stdout)
	dir.Run("--version").WantStatus(0).WantStdout("albsc ")
}

func TestCheck(t *testing.T) {
	dir := withAdder(t).Write("bad.albs", "int total = 1;\n\tprint totl;\n").Write("odd.albs", "print “hi”;")
	dir.Run("check", "adder.albs").WantOnly("")
	dir.Run("check", "odd.albs").WantStatus(0).WantStderr("odd.albs:1:7: warning: ")
	dir.Run("check", "bad.albs", "adder.albs").WantStatus(1).
		WantStderr("bad.albs:2:8: error: ", "\n  2 |     print totl;\n    |           ^^^^\n", "hint: ", "total")
	wantFiles(t, dir.Path, "adder.albs bad.albs odd.albs")
}

func TestCheckFindsEveryWarning(t *testing.T) {
	dir := clitest.NewDir(t).
		Write("a.albs", "{: int} f = [ rtn 1 + f(); ]").
		Write("a.lc", "n : Int\n  = n + 1\n\nmain : IO\n  = print(n)\n").
		Write("a.ltcl", "def f() { 1 + call f() }")
	dir.Run("check", "a.albs", "a.lc", "a.ltcl").WantStatus(0).
		WantStderr("a.albs:1:23: warning: ", "a.lc:2:5: warning: ", "a.ltcl:1:15: warning: ")
}

func TestCheckCountsTheErrorsThatItHides(t *testing.T) {
	for name, line := range map[string]string{"a.albs": "print 1 +;\n", "a.lc": "n : Int = )\n", "a.ltcl": "var 1\n"} {
		dir := clitest.NewDir(t)
		dir.Write(name, strings.Repeat(line, 200)).Run("check", name).WantStatus(1).WantStderr("and 180 more\n")
		dir.Write(name, strings.Repeat(line, 10_500)).Run("check", name).WantStatus(1).WantStderr("and at least 9980 more\n")
	}
}

func TestWithoutLLVM(t *testing.T) {
	dir := withAdder(t).WithEnv("PATH=", "ALBSC_TOOLCHAIN=")
	dir.Run("adder.albs").WantStatus(1).WantStderr("install clang")
	dir.Run("run", "adder.albs").WantStatus(0).WantStdout("7\n").WantStderr("the program is interpreted")
	dir.Run("run", "--interpret", "adder.albs").WantOnly("7\n")
	dir.Run("verify", "adder.albs").WantStatus(0).WantStderr("the native run is left out")
	dir.Run("--emit=llvm", "adder.albs").WantStatus(0)
	dir.Run("run", "--toolchain=clang-99", "adder.albs").WantStatus(1).WantStderr("clang-99 is not installed")
}

func TestFindsAVersionedToolchain(t *testing.T) {
	dir := withAdder(t).Write("tools/clang-15", "#!/bin/sh\necho fifteen >&2; exit 1").Write("tools/clang-21", "#!/bin/sh\necho newest >&2; exit 1")
	dir = dir.WithEnv("PATH="+filepath.Join(dir.Path, "tools"), "ALBSC_TOOLCHAIN=")
	dir.Run("adder.albs").WantStatus(1).WantStderr("newest")
	dir.WithEnv("ALBSC_TOOLCHAIN=clang-15").Run("adder.albs").WantStatus(1).WantStderr("fifteen")
	dir.WithEnv("ALBSC_TOOLCHAIN=clang-15").Run("--toolchain=clang-21", "adder.albs").WantStderr("newest")
}

func TestRuntimeCache(t *testing.T) {
	dir := withAdder(t).WithEnv("ALBSC_CACHE=cache")
	dir.Shell("albsc adder.albs -o one & albsc adder.albs -o two; wait; ./one; ./two; ls cache/runtime-* | wc -l | tr -d ' '").WantOnly("7\n7\n1\n")
	dir.Shell("for entry in cache/*; do echo damaged beyond all hope of being used again >$entry; done; albsc run adder.albs").WantOnly("7\n")
	dir.WithEnv("ALBSC_CACHE=adder.albs/unwritable").Run("run", "adder.albs").WantOnly("7\n")
}
