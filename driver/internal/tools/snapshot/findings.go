package snapshot

import (
	"fmt"
	"slices"
	"strings"
)

// Findings is the result of a survey.
type Findings struct {
	Programs []*Program // those that were looked at
	options  Options
	// What the filters left out: programs that were not looked at, and files of the others that differ.
	unexamined, unlisted int
}

// Pending leaves out the programs that are as recorded.
func (f *Findings) Pending() []*Program {
	return slices.DeleteFunc(slices.Clone(f.Programs), func(p *Program) bool { return len(p.Changes) == 0 && p.Behaviour != Broken })
}

// AllClear is what to say if nothing is pending. It claims no more than was looked at.
func (f *Findings) AllClear() string {
	if f.unexamined+f.unlisted > 0 {
		return "Nothing differs in the part that was chosen.\n" + f.LeftOut()
	}
	return fmt.Sprintf("The snapshots of %s are up to date.\n", Count(len(f.Programs), "program")) + f.LeftOut()
}

// LeftOut has a line for each filter.
func (f *Findings) LeftOut() (lines string) {
	if len(f.options.Programs) > 0 {
		lines += fmt.Sprintf("--program=%s left %d of %s unchecked.\n",
			strings.Join(f.options.Programs, " --program="), f.unexamined, Count(f.unexamined+len(f.Programs), "program"))
	}
	if len(f.options.Passes) > 0 {
		lines += fmt.Sprintf("--pass=%s left out %s.\n", strings.Join(f.options.Passes, ","), Count(f.unlisted, "differing file"))
	}
	return lines
}

func countDifferences(programs []*Program) (n int) {
	for _, p := range programs {
		for _, c := range p.Changes {
			n += len(c.Differences)
		}
	}
	return n
}
