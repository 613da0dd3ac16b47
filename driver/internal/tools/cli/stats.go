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
	for i, number := range pipeline.StatsOf(result.Cost, result.Steps, result.Depth) {
		table.add("  "+pipeline.StatNames[i], number)
	}
	return fmt.Sprintf("after %s:\n%s", pass, table)
}

// follow has verify tell t of its runs, and gives the function that adds the row of a pass.
func (t *statsTable) follow(c *pipeline.Compilation, options *verify.Options) (passed func(name, how string)) {
	t.add("pass", pipeline.StatNames...)
	runs := map[string][]string{}
	options.Interpreted = func(stage pipeline.Stage, b verify.Behaviour) {
		stats := pipeline.StatsOf(b.Cost, b.Steps, b.Depth)
		if stage.Pass != c.Start.Pass {
			runs[stage.Name()], runs[stage.Whole().Name()] = stats, stats
		} else if stage.InCore() {
			t.add("(input)", stats...)
		}
	}
	return func(name, _ string) {
		if runs[name] == nil {
			runs[name] = slices.Repeat([]string{"-"}, len(pipeline.StatNames))
		}
		t.add(name, runs[name]...)
	}
}
