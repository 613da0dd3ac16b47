//go:build gdb

package driver_test

import (
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

var debugToolchains = []string{"llc-14", "clang-14", "clang-19", "clang-22"}

// debugDir has the programs of testdata/debug.
func debugDir(t *testing.T) clitest.Dir {
	dir := clitest.NewDir(t)
	if err := os.CopyFS(dir.Path, os.DirFS("testdata/debug")); err != nil {
		t.Fatal(err)
	}
	return dir
}

// batch has gdb run commands, which semicolons separate, on the executable a.out.
func batch(dir clitest.Dir, commands string, flags ...string) clitest.Result {
	args := slices.Concat([]string{"gdb", "-nx", "-batch"}, flags)
	for command := range strings.SplitSeq(commands, ";") {
		args = append(args, "-ex", strings.TrimSpace(command))
	}
	return dir.Exec(append(args, "./a.out")...)
}

var trusting = []string{"-iex", "add-auto-load-safe-path ."}

var shownLine = regexp.MustCompile(`(?m)^(\d+)\t`)

// A session is commands, and either pieces of what gdb answers, or the lines that it stops at.
type session struct {
	commands string
	want     []string
	lines    string
}

func (s session) check(t *testing.T, dir clitest.Dir) {
	t.Helper()
	result := batch(dir, s.commands, trusting...).WantStdout(s.want...)
	var lines []string
	for _, match := range shownLine.FindAllStringSubmatch(result.Stdout, -1) {
		lines = append(lines, match[1])
	}
	if got := strings.Join(slices.Compact(lines), " "); s.lines != "" && got != s.lines {
		t.Errorf("%s\nstops at the lines %s, not %s", s.commands, got, s.lines)
	}
}

var sessions = map[string][]session{
	"-g pick.albs": {
		{commands: "break walk; run; step; step; step; step" + strings.Repeat("; next", 7), lines: "17 21 19 22 5 6 7 8 12 13 14 23"},
		{commands: "break pick.albs:14; run; print all; print label; print rows; print twice; print limit; bt; up 2; print title", want: []string{
			"= 13\n", `= "item"`, "= [[5, 2, 3, 4], [7]]", "= 8\n", "= 3\n",
			"pick (xs=[5, 2, 3, 4], n=4) at pick.albs:14", "walk (xs=[1, 2, 3, 4]) at pick.albs:22", "program-start () at pick.albs:26", `= "scores"`,
		}},
		{commands: "break scale; run; print factor; print words; print n", want: []string{"= 0.1\n", `= ["a\n", ""]`, "= 3\n"}},
		{commands: "break albsc_fail; run; up; print half", want: []string{"pick.albs:36", "= <function scale>"}},
		{commands: "break pick.albs:6; run; info locals; set print elements 2; print xs", want: []string{"];\nlabel = \"item\"\n$1 = [5, 2, ...]"}},
	},
	"-g shapes.lc": {
		{commands: "break shapes.lc:11; run; print w; print h; up; print first; print rest; bt", want: []string{
			"area (subject=box:(2, 3))", "= 2\n", "= 3\n", "= box:(2, 3)", "= [circle:1.5]",
			`describe (who=("Ann", 30), shapes=[dot, box:(2, 3), circle:1.5], flag=true, letter='x') at shapes.lc:18`,
		}},
		{commands: "break shapes.lc:26; run; print n; up; print total; print twice", want: []string{"subject=the_value:9", "= 9\n", "= 9\n", "= 18\n"}},
	},
	"-g account.ltcl": {
		{commands: "break main; run; next", lines: "16 17"},
		{commands: "break account.ltcl:16; run" + strings.Repeat("; next", 25), lines: "16 17 18 19 20 21 22 25 26 20 21 22 25 26 20 21 22 23 25 26 20 28 29"},
		{
			commands: "break account.ltcl:12; ignore 1 2; run; print payments; print balance; print log; print count; up; print name; print total; print limit; print pay",
			want:     []string{"(amount=2)", "= 3\n", "= 10\n", `= ["x", ..., TRUE]`, "= 3\n", "main (size=3)", `= "late"`, "= 21\n", "= 7\n", "= CLOSURE <function"},
		},
	},
	"-g -O2 shapes.lc": {
		{commands: "break albsc_main; run; info scope sum", want: []string{"Symbol subject"}},
	},
	"-g -O2 deep.ltcl": {
		{commands: "break albsc_fail; run; bt", want: []string{"deep.ltcl:3", "deep.ltcl:6", "deep.ltcl:6", "deep.ltcl:6", "deep.ltcl:9", "albsc_main", "start_thread"}},
	},
	"-O2 deep.ltcl": {
		{commands: "break albsc_fail; run; bt", want: []string{"deep.ltcl:3", "deep.ltcl:6", "deep.ltcl:6", "deep.ltcl:6", "deep.ltcl:9", "albsc_main", "start_thread"}},
	},
}

func TestDebugSessions(t *testing.T) {
	for _, toolchain := range debugToolchains {
		for args, list := range sessions {
			t.Run(toolchain+" "+args, func(t *testing.T) {
				t.Parallel()
				dir := debugDir(t)
				dir.Shell("albsc -o a.out --toolchain=" + toolchain + " " + args).WantOnly("")
				dir.Exec("llvm-dwarfdump-14", "--verify", "a.out").WantStatus(0).WantStdout("No errors")
				for _, s := range list {
					s.check(t, dir)
				}
			})
		}
	}
}

func TestDebugWithoutPrinters(t *testing.T) {
	dir := debugDir(t)
	dir.Run("-g", "-o", "a.out", "pick.albs").WantOnly("")
	batch(dir, "break pick.albs:12; run; print xs; print label; print n").WantStdout("items = {5, 2, 3, 4}", `items = "item"`, "= 4\n")
	dir.Run("-g", "-o", "a.out", "account.ltcl").WantOnly("")
	batch(dir, "break account.ltcl:28; run; print total").WantStdout("number = 33")
}

func TestDebugKeepsObjectsAtAFailure(t *testing.T) {
	const program = "def f(n) {\n  var a = call createArray(n)\n  a + 1\n}\ncall f(2)\n"
	debugDir(t).Write("a.ltcl", program).Run("debug", "--ex=run", "--ex=up", "--ex=print a", "a.ltcl").WantStdout("= [NULL, NULL]")
}

func TestDebugCommand(t *testing.T) {
	dir := debugDir(t)
	dir.Run("debug", "--ex=run", "--ex=up", "--ex=print title", "pick.albs").WantStatus(0).WantStdout("albsc_fail", "pick.albs:36", `= "scores"`)
	dir.Run("debug", "--ex=show args", "pick.albs", "-x", "y").WantStdout(`"-x y"`)
	dir.Run("debug", "--backend=x86", "--ex=run", "--ex=bt", "pick.albs").WantStatus(0).WantStdout("albsc_fail", "pick.albs:36")
	dir.WithEnv("PATH=").Run("debug", "pick.albs").WantStatus(2).WantStderr("needs gdb")
}

func TestDebugDumps(t *testing.T) {
	for pass, line := range map[string]struct{ text, variable, value string }{
		"normalize":        {"(let (got.1 ", "rows_1", "[[5, 2, 3, 4], [7]]"},
		"flatten-lists":    {"(let (got.1 ", "twice_1", "8"},
		"insert-refcounts": {"(let (got.1 ", "xs_length_1", "4"},
		"expand-objects":   {"(let (got.1 ", "n_1", "4"},
		"emit-llvm":        {"%got.1 = ", "1", "1"},
	} {
		t.Run(pass, func(t *testing.T) {
			t.Parallel()
			dir := debugDir(t)
			dump := dir.Run("-O0", "--dump-after="+pass, "pick.albs").WantStatus(0).Stdout
			before, _, _ := strings.Cut(dump, line.text)
			dir.Write("pick.il", dump).Run("-g", "-o", "a.out", "pick.il").WantOnly("")
			dir.Exec("llvm-dwarfdump-14", "--verify", "a.out").WantStatus(0)
			place := "pick.il:" + strconv.Itoa(strings.Count(before, "\n")+1)
			batch(dir, "break "+place+"; run; print "+line.variable, trusting...).WantStdout("pick (", place+"\n", line.text, "$1 = "+line.value+"\n")
		})
	}
}

func TestDebugReplacedPass(t *testing.T) {
	dir := debugDir(t)
	for _, pass := range []string{"closure-convert", "select-instructions"} {
		dir.Run("run", "-g", "--replace-pass="+pass+"=albsc -O0 --lang=il --dump-after="+pass+" -", "shapes.lc").WantOnly("84\n")
	}
}

func TestDebugProfile(t *testing.T) {
	dir := debugDir(t).Write("spin.ltcl", "var i = 0\nvar sum = 0\nwhile (i < 300000) {\n  sum = (sum * 31) % (i + 7)\n  sum = sum + i = i + 1\n}\ncall println(sum)\n")
	dir.Run("-g", "-O2", "-o", "a.out", "spin.ltcl").WantStatus(0)
	report := dir.Shell("valgrind -q --tool=callgrind --callgrind-out-file=counts ./a.out && callgrind_annotate counts spin.ltcl").WantStatus(0).Stdout
	if !regexp.MustCompile(`\d{3},\d{3} .*sum = \(sum \* 31\)`).MatchString(report) {
		t.Errorf("the loop's work is not on its line:\n%s", report)
	}
}

// At -O2 this recursion is a loop. It fills over a gigabyte, which is too much for make test.
func TestDebugEndlessListNamesItsCall(t *testing.T) {
	const program = "from : Int => ListOf(Int)s\n  = n => non_empty_l:(n, from(n + 1))\n\nmain : IO\n  = print(length(from(1)))"
	wantTrace(t, clitest.NewDir(t).Write("a.lc", program).Run("run", "a.lc"), "a.lc", "from 2:26|main 5:18")
}
