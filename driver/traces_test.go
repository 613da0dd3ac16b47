package driver_test

import (
	"cmp"
	"debug/elf"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"albsc/driver/internal/tools/clitest"
)

const traceNote = "  (innermost first; tail calls leave no frame)\n"

// In a trace below, "f 1:2" stands for the line "at f (FILE:1:2)", and N for any count.
var tracedPrograms = []struct{ file, text, trace string }{
	{"second-use.albs", `{int int : int} share = a b [ rtn 1 + a / b; ]
{<int> : int} fine = xs [ rtn 1 + leftReduce share xs; ]
{<int> : int} doomed = xs [ rtn 2 + leftReduce share xs; ]
{<int> : int} relay = xs [ rtn doomed xs; ]
{int : int} down = n [ if n == 0 [ rtn 1 + relay [1, n]; ] rtn 1 + down (n - 1); ]
print fine [1, 2];
print down 30;`,
		"share 1:41|doomed 3:37|down 5:44|down 5:68|... the call above, 30 times in all|<top level> 7:7"},
	{"local.albs", `{<int> : int} outer = xs [
  {int : int} pick = i [ rtn 1 + listGet xs i; ]
  rtn pick 0 + pick 1;
]
{int : int} loop = n [ if n == 0 [ rtn 0; ] rtn outer [n] + loop (n - 1); ]
print loop 2;`,
		"pick 2:34|outer 3:16|loop 5:49|<top level> 6:7"},
	{"unrolled.albs", `{int : int} paths = n [
  if n < 2 [ rtn 10 / (n + 1); ]
  rtn paths (n - 1) + paths (n - 3);
]
print paths 9;`,
		"paths 2:21|paths 3:23|paths 3:7|... the call above, 7 times in all|<top level> 5:7"},
	{"library.lc", `inverse : Int => Int
  = n => div(100, n)

total : ListOf(Int)s => Int
  = xs => length(apply(inverse)to_all([1])) + go(xs)
  where
  go : ListOf(Int)s => Int
    = ys => length(apply(x => inverse(x) + 1)to_all(ys)) + 1

main : IO
  = print(total([1, 2, 0]))`,
		"inverse 2:10|go 8:31|go 8:20|total 5:47|main 11:11"},
	{"action.lc", `echo : IO
  = get_line ;> print_line

forever : IO
  = echo ; forever

main : IO
  = forever`,
		"echo 2:5|forever 5:5"},
	{"anonymous.ltcl", `def get(a, i) { 1 + call arrayLookup(a, i) }
def each(n, f) { var i = 0 while (i < n) { call f(i) i = i + 1 } }
var cells = call arrayInsert(call createArray(1), 0, 5)
call each(2, #(i) { 1 + call get(cells, i) })
call println(0)`,
		"get 1:21|<anonymous> 4:25|each 2:44|<top level> 4:1"},
	{"cycle.ltcl", `def ping(n) { if (n < 1) { 1 / n } else { 1 + call pong(n) } }
def pong(n) { 2 * call ping(n - 1) }
call println(call ping(40))`,
		"ping 1:30|pong 2:19|ping 1:47|... the 2 calls above, 40 times in all|<top level> 3:14"},
	{"endless.albs", "{int : int} climb = n [ if n == 0 [ rtn 0; ] rtn 1 + climb n; ]\nprint climb 1;",
		"climb 1:54|... the call above, N times in all|<top level> 2:7"},
	{"endless.lc", "climb : Int => Int\n  = n => 1 + climb(n + 1)\n\nmain : IO\n  = print(climb(0))",
		"climb 2:14|... the call above, N times in all|main 5:11"},
}

// wantTrace checks all that follows the first line of the error.
func wantTrace(t *testing.T, result clitest.Result, file, trace string) {
	t.Helper()
	pattern := ""
	for line := range strings.SplitSeq(trace, "|") {
		if cut := strings.LastIndex(line, " "); !strings.HasPrefix(line, "...") {
			line = fmt.Sprintf("at %s (%s:%s)", line[:cut], file, line[cut+1:])
		}
		pattern += "  " + strings.ReplaceAll(regexp.QuoteMeta(line), "N", `\d+`) + "\n"
	}
	if !regexp.MustCompile("runtime error: .*\n" + pattern + regexp.QuoteMeta(traceNote) + `\z`).MatchString(result.WantStatus(1).Stderr) {
		t.Errorf("want the trace %s\ngot %s", trace, result.Stderr)
	}
}

var everyMode = []string{"--interpret", "-O0", "-O2"}

func TestTraces(t *testing.T) {
	for _, p := range tracedPrograms {
		for _, mode := range everyMode {
			t.Run(p.file+mode, func(t *testing.T) {
				t.Parallel()
				wantTrace(t, clitest.NewDir(t).WithEnv("ALBSC_STACK=1M").Write(p.file, p.text).Run("run", mode, p.file), p.file, p.trace)
			})
		}
	}
}

func TestLongTraceKeepsItsEnds(t *testing.T) {
	t.Parallel()
	const functions = 40
	text, calls := "def f0(n) { 1 / n }\n", []string{"f0 1:15"}
	for i := 1; i < functions; i++ {
		text += fmt.Sprintf("def f%d(n) {\n1 + call f%d(n) }\n", i, i-1)
		calls = append(calls, fmt.Sprintf("f%d %d:5", i, 2*i+1))
	}
	text += fmt.Sprintf("call println(call f%d(0))", functions-1)
	calls = append(calls, fmt.Sprintf("<top level> %d:14", 2*functions))
	want := strings.Join(slices.Concat(calls[:16], []string{"... 20 more calls"}, calls[36:]), "|")
	for _, mode := range everyMode[:2] {
		wantTrace(t, clitest.NewDir(t).Write("a.ltcl", text).Run("run", mode, "a.ltcl"), "a.ltcl", want)
	}
}

func TestOutOfMemorySaysWhere(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.ltcl", "def grab(n) { call createArray(n) 0 }\ncall println(call grab(2000000000))")
	const want = "grab 1:15|<top level> 2:14"
	wantTrace(t, dir.Run("run", "--interpret", "a.ltcl"), "a.ltcl", want)
	wantTrace(t, dir.Shell("albsc -O0 a.ltcl && ulimit -v 500000 && ./a"), "a.ltcl", want)
}

// At -O2 this recursion is a loop, which counts its turns.
func TestOverflowOfAnAccumulatingLoop(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.albs", "{chr : <chr>} fill = c [ if c == 'b' [ rtn []; ] rtn [c] + fill c; ]\nprint listLength (fill 'a');")
	wantTrace(t, dir.Run("run", "a.albs"), "a.albs", "fill 1:60|<top level> 2:19")
}

func TestTraceOfADumpHasItsLines(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.il", `; after check-recursion, language core, source albs, format 1
(program
  (function stop () int
    (fail @9:9 "stopped"))
  (function program-start () int
    (int+ 1 (call stop))))`)
	for _, mode := range everyMode {
		wantTrace(t, dir.Run("run", mode, "a.il"), "a.il", "stop 4:5|program-start 6:13")
	}
}

func TestTraceAfterAReplacedPassHasOnlyTheError(t *testing.T) {
	t.Parallel()
	p := tracedPrograms[1]
	dir := clitest.NewDir(t).Write(p.file, p.text)
	for _, mode := range everyMode[:2] {
		wantTrace(t, dir.Run("run", mode, "--replace-pass=normalize=albsc --dump-after=normalize "+p.file, p.file), p.file, "pick 2:34")
	}
}

func TestStackSize(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.albs", "{int : int} depth = n [ if n == 0 [ rtn 0; ] rtn 1 + depth (n - 1); ]\nprint depth 2100000;")
	dir.Run("-O0", "a.albs").WantOnly("")
	for _, command := range []string{"./a", "albsc run --interpret a.albs"} {
		for _, size := range []string{"1", "4096k", "8MiB"} {
			dir.WithEnv("ALBSC_STACK="+size).Shell(command).WantStatus(1).WantStderr("stack overflow", "at depth")
		}
		for _, size := range []string{"256M", "99999999999999999999G"} {
			dir.WithEnv("ALBSC_STACK=" + size).Shell(command).WantOnly("2100000\n")
		}
		for _, size := range []string{"0", "-1", "M", "1.5G", "8Mi", "8 M"} {
			dir.WithEnv("ALBSC_STACK="+size).Shell(command).WantStatus(2).WantStderr("ALBSC_STACK must be a size", size)
		}
		if said := dir.WithEnv("ALBSC_STACK=1M", "ALBSC_CALL_TRACE=0").Shell(command).Stderr; strings.Count(said, "\n") != 1 {
			t.Errorf("%s: want no trace, got %s", command, said)
		}
	}
}

func TestTracesNeedNoOtherLibrary(t *testing.T) {
	t.Parallel()
	p := tracedPrograms[0]
	dir := clitest.NewDir(t).Write(p.file, p.text)
	wantTrace(t, dir.Shell("albsc --static -o static "+p.file+" && ./static"), p.file, p.trace)
	wantTrace(t, dir.Shell("albsc -o dynamic "+p.file+" && strip dynamic && ./dynamic"), p.file, p.trace)
	file, err := elf.Open(filepath.Join(dir.Path, "dynamic"))
	if err != nil {
		t.Fatal(err)
	}
	libraries, err := file.ImportedLibraries()
	if err = cmp.Or(err, file.Close()); err != nil {
		t.Fatal(err)
	}
	for _, library := range libraries {
		if !regexp.MustCompile(`^(libc|libm|libpthread|ld-linux.*)\.so`).MatchString(library) {
			t.Errorf("the executable needs %s", library)
		}
	}
}
