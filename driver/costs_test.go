//go:build linux

package driver_test

import (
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
