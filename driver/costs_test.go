//go:build linux

package driver_test

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"albsc/driver/internal/tools/clitest"
)

// Each program in costs.txt prints true after work in proportion to SIZE.
func eachCostProgram(t *testing.T, test func(t *testing.T, name string, sized func(int) clitest.Dir)) {
	archive, err := txtar.ParseFile("testdata/costs.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		t.Run(file.Name, func(t *testing.T) {
			t.Parallel()
			test(t, file.Name, func(size int) clitest.Dir {
				return clitest.NewDir(t).Write(file.Name, strings.ReplaceAll(string(file.Data), "SIZE", strconv.Itoa(size)))
			})
		})
	}
}

func TestCostProgramsKeepTheHeapRight(t *testing.T) {
	eachCostProgram(t, func(_ *testing.T, name string, sized func(int) clitest.Dir) {
		sized(100).WithEnv("ALBSC_CHECK_HEAP=1").Run("run", name).WantOnly("true\n")
	})
}

func TestCostsAreLinear(t *testing.T) {
	if !*valgrind {
		return // make test-valgrind has the tool that counts
	}
	eachCostProgram(t, func(t *testing.T, name string, sized func(int) clitest.Dir) {
		instructions := func(size int) int {
			dir := sized(size)
			dir.Shell("albsc " + name + " -o a && valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts --log-file=log ./a").WantOnly("true\n")
			count, err := strconv.Atoi(regexp.MustCompile(`summary: (\d+)`).FindStringSubmatch(dir.Read("counts"))[1])
			if err != nil {
				t.Fatal(err)
			}
			return count
		}
		if small, large := instructions(2000), instructions(20_000); large > 12*small {
			t.Errorf("ten times the size takes %d instructions for %d", large, small)
		}
	})
}

// The thousand lists that the tails come from would take 400 MB.
func TestShortTailsFitInLittleMemory(t *testing.T) {
	t.Parallel()
	clitest.NewDir(t).Write("a.albs", `
{int <int> : <int>} fill = n list [ if n == 0 [ rtn list; ] rtn fill (n - 1) ([n] + list); ]
{<int> : <int>} ending = list [ if listLength list == 2 [ rtn list; ] rtn ending (tail list); ]
{int <<int>> : <<int>>} collect = n ends [ if n == 0 [ rtn ends; ] rtn collect (n - 1) ([ending (fill 100000 [n])] + ends); ]
print listGet (collect 1000 []) 6;`).Shell("albsc a.albs && ulimit -v 150000 && ./a").WantOnly("[100000,7]\n")
}

// joined gives what line makes of each number from 1 to n.
func joined(n int, line func(i int) string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		text.WriteString(line(i))
	}
	return text.String()
}

// whereChain has values that each use one of the last two, so none is certain to be needed.
func whereChain(n int) string {
	return fmt.Sprintf("f : Int => Int\n  = n => v%d\n  where\n  v0 : Int\n    = div(n, 2)\n  v1 : Int\n    = div(n, 3)\n", n+1) +
		joined(n, func(i int) string {
			return fmt.Sprintf("  v%d : Int\n    = (n > %d) -> cases\n      true => v%d\n      false => v%d\n", i+1, i, i, i-1)
		}) + "\nmain : IO\n  = print(f(1))\n"
}

func TestAChainOfLazyValuesGivesLinearCode(t *testing.T) {
	t.Parallel()
	if small, large := wordsAfter(t, "specialise", whereChain(50)), wordsAfter(t, "specialise", whereChain(200)); large > 5*small {
		t.Errorf("four times the source gives %d words for %d", large, small)
	}
	clitest.NewDir(t).Write("a.lc", strings.Replace(whereChain(60), "f(1)", "f(30)", 1)).Run("run", "--interpret", "a.lc").WantOnly("10\n")
}

func TestAWideRecordIsChangedInPart(t *testing.T) {
	t.Parallel()
	record := func(n int) string {
		return "tuple_type Wide\nvalue\n  (f0" + joined(n, func(i int) string { return fmt.Sprint(", f", i) }) + fmt.Sprintf(") : Int^%d\n\n", n+1) +
			joined(n, func(i int) string {
				return fmt.Sprintf("set%d : Wide => Wide\n  = w => w.change{f%[1]d = f%d + 1}\n\n", i, i-1)
			}) +
			"main : IO\n  = print(((0" + strings.Repeat(", 0", n) + ")" + joined(n, func(i int) string { return fmt.Sprint(" -> set", i) }) + ").1st)\n"
	}
	if small, large := wordsAfter(t, "spread-tuples", record(35)), wordsAfter(t, "spread-tuples", record(140)); large > 8*small {
		t.Errorf("four times the fields give %d words for %d", large, small)
	}
}

func TestAChainOfWhereValuesIsCopiedLittle(t *testing.T) {
	t.Parallel()
	dir := clitest.NewDir(t).Write("a.lc", whereChain(60))
	dir.Shell("albsc --dump-before=order-values a.lc >before && albsc --dump-after=order-values a.lc >after").WantStatus(0)
	if before, after := strings.Count(dir.Read("before"), "("), strings.Count(dir.Read("after"), "("); after > 4*before {
		t.Errorf("%d forms become %d", before, after)
	}
}

func TestNestedClosuresGiveLinearCode(t *testing.T) {
	t.Parallel()
	nested := func(n int) string {
		return "call println(" + joined(n, func(i int) string { return fmt.Sprintf("#(a%d) { ", i) }) + "0" +
			joined(n, func(i int) string { return fmt.Sprintf(" + a%d", i) }) + strings.Repeat(" }", n) + ")"
	}
	if small, large := linesOfIR(t, "a.ltcl", nested(12)), linesOfIR(t, "a.ltcl", nested(120)); large > 12*small {
		t.Errorf("ten times the source gives %d lines for %d", large, small)
	}
}

func TestATableOfStringsIsData(t *testing.T) {
	t.Parallel()
	table := func(n int) string {
		return "main : IO\n  = print([" + joined(n, func(i int) string { return fmt.Sprintf(`("row %d", %d), `, i, i) }) + `("end", 0)])` + "\n"
	}
	if added := linesOfIR(t, "a.lc", table(110)) - linesOfIR(t, "a.lc", table(10)); added > 300 {
		t.Errorf("100 rows add %d lines", added)
	}
}

func TestOnlyCodeThatRepeatsIsOptimised(t *testing.T) {
	t.Parallel()
	doubling := joined(20, func(i int) string {
		return fmt.Sprintf("{int : int} d%d = n [ rtn d%d n + d%[2]d (n + 1); ]\n", i, i-1)
	})
	dir := clitest.NewDir(t).Write("a.albs", `
{int : int} twice = n [ rtn n + 1; ]
{int : int} looped = n [ rtn n + 2; ]
{int : int} loop = n [ if n > 99 [ rtn n; ] rtn loop (looped n); ]
{int : int} recursive = n [ if n > 99 [ rtn n; ] rtn 1 + recursive (n + 1); ]
{int : int} d0 = n [ rtn n * n; ]
`+doubling+"print d20 (recursive (loop (twice (twice (listLength input)))));")
	ir := dir.Run("--dump-after=emit-llvm", "a.albs").WantStatus(0).Stdout
	for name, want := range map[string]bool{"program-start": false, "twice": false, "d19": false, "looped": true, "loop": true, "recursive": true, "d0": true} {
		head := regexp.MustCompile(`define .*@fn\.` + name + `\(.*`).FindString(ir)
		if head == "" || strings.Contains(head, "optnone") == want {
			t.Errorf("%s should be optimised: %v, but starts %q", name, want, head)
		}
	}
	if !regexp.MustCompile(`call .*@fn\.loop\(.*\) noinline`).MatchString(ir) || regexp.MustCompile(`@fn\.looped\(.*\) noinline`).MatchString(ir) {
		t.Errorf("only the calls outside loops should be noinline:\n%s", ir)
	}
}

func TestALoopBeforeACertainErrorIsOptimised(t *testing.T) {
	t.Parallel()
	ir := clitest.NewDir(t).Write("a.lc", `
spin : Int => Int
  = cases
    0 => 0
    n => spin(n - 1)

main : IO
  = print(spin(1000000)) ; show_error("done")
`).Run("--dump-after=emit-llvm", "a.lc").WantStatus(0).Stdout
	if head := regexp.MustCompile(`define .*@fn\.spin\(.*`).FindString(ir); head == "" || strings.Contains(head, "optnone") {
		t.Errorf("spin should be optimised, but starts %q", head)
	}
}

func TestVeryManyLoneLoopsAreNotOptimised(t *testing.T) {
	t.Parallel()
	loops := joined(501, func(i int) string {
		return fmt.Sprintf("{int : int} f%d = n [ if n > 9 [ rtn n; ] rtn f%[1]d (n + 1); ]\nprint f%[1]d 0;\n", i)
	})
	ir := clitest.NewDir(t).Write("a.albs", loops).Run("--dump-after=emit-llvm", "a.albs").WantStatus(0).Stdout
	if got := len(regexp.MustCompile(`define .*@fn\.f\d.* optnone`).FindAllString(ir, -1)); got != 501 {
		t.Errorf("%d of the 501 functions are left unoptimised", got)
	}
}

func wordsAfter(t *testing.T, pass, lcases string) int {
	return len(strings.Fields(clitest.NewDir(t).Write("a.lc", lcases).Run("--hide-library", "--dump-after="+pass, "a.lc").WantStatus(0).Stdout))
}

func linesOfIR(t *testing.T, name, source string) int {
	dir := clitest.NewDir(t).Write(name, source)
	dir.Run("--emit=llvm", name, "-o", "a.ll").WantStatus(0)
	return strings.Count(dir.Read("a.ll"), "\n")
}

// The list takes 72 MB, and a frame for each item would need more than the stack's third of the limit.
func TestAListIsBuiltWithoutTheStack(t *testing.T) {
	t.Parallel()
	clitest.NewDir(t).Write("a.lc", `down_from : Int => ListOf(Int)s
  = cases
    0 => empty_l
    n => non_empty_l:(n, down_from(n - 1))

main : IO
  = print(sum(down_from(3000000)))
`).Shell("albsc a.lc && ulimit -v 220000 && ./a").WantOnly("4500001500000\n")
}
