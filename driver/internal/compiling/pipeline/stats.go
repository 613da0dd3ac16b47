package pipeline

import (
	"fmt"

	"albsc/lang/interp"
)

// StatNames are the counts that --stats shows, in the order of StatsOf.
var StatNames = []string{"operations", "steps", "allocations", "words", "peak-words", "retains", "releases", "depth"}

// StatsOf words the counts of a run.
func StatsOf(cost interp.Cost, steps int64, depth int) (stats []string) {
	for _, n := range []int64{cost.Operations, steps, cost.Allocations, cost.Words, cost.PeakWords, cost.Retains, cost.Releases, int64(depth)} {
		stats = append(stats, fmt.Sprint(n))
	}
	return stats
}
