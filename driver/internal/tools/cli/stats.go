package cli

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/compiling/verify"
	"albsc/lang/interp"
)

// statNames are the counts that --stats shows, in the order of statsOf.
var statNames = []string{"operations", "steps", "allocations", "words", "peak-words", "retains", "releases", "depth"}

func statsOf(cost interp.Cost, steps int64, depth int) (stats []string) {
	for _, n := range []int64{cost.Operations, steps, cost.Allocations, cost.Words, cost.PeakWords, cost.Retains, cost.Releases, int64(depth)} {
		stats = append(stats, fmt.Sprint(n))
	}
	return stats
}

// statsTable has a name and then numbers in each row.
type statsTable [][]string

func (t *statsTable) add(name string, numbers ...string) {
	*t = append(*t, append([]string{name}, numbers...))
}

func (t statsTable) String() string {
	widths := map[int]int{}
	for _, row := range t {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var out strings.Builder
	for _, row := range t {
		fmt.Fprintf(&out, "%-*s", widths[0], row[0])
		for i, number := range row[1:] {
			fmt.Fprintf(&out, "  %*s", widths[i+1], number)
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// runStats is the counts of one run, a line each.
func runStats(pass string, result interp.Result) string {
	var table statsTable
	for i, number := range statsOf(result.Cost, result.Steps, result.Depth) {
		table.add("  "+statNames[i], number)
	}
	return fmt.Sprintf("after %s:\n%s", pass, table)
}

// follow has verify tell t of its runs, and gives the function that adds the row of a pass.
func (t *statsTable) follow(c *pipeline.Compilation, options *verify.Options) (passed func(name, how string)) {
	t.add("pass", statNames...)
	runs := map[string][]string{}
	options.Interpreted = func(stage pipeline.Stage, b verify.Behaviour) {
		stats := statsOf(b.Cost, b.Steps, b.Depth)
		if stage.Pass != c.Start.Pass {
			runs[stage.Name()], runs[stage.Whole().Name()] = stats, stats
		} else if stage.InCore() {
			t.add("(input)", stats...)
		}
	}
	return func(name, _ string) {
		if runs[name] == nil {
			runs[name] = slices.Repeat([]string{"-"}, len(statNames))
		}
		t.add(name, runs[name]...)
	}
}
