package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/system/report"
	"albsc/passes"
	"albsc/passes/pass"
)

// rangeMark is between the first and the last pass of a range: normalize..closure-convert.
const rangeMark = ".."

// IsRange reports whether p was made on the spot, from a name with rangeMark.
func IsRange(p *pass.Pass) bool { return p != nil && strings.Contains(p.Name, rangeMark) }

// Passes are told apart by their addresses, so each range is made once.
var ranges sync.Map

type rangeKey struct {
	frontEnd *passes.FrontEnd
	name     string
}

// rangeNamed makes a sequence of every step from the first of one pass to the last of another.
// A range that is just one pass is that pass.
func rangeNamed(f *passes.FrontEnd, from, to string) (*pass.Pass, error) {
	name := from + rangeMark + to
	if from == "" || to == "" || strings.Contains(to, rangeMark) {
		return nil, report.Usagef("a range is two passes, as in normalize..closure-convert, not %q", name)
	}
	first, err := passIn(f, from)
	if err != nil {
		return nil, err
	}
	last, err := passIn(f, to)
	if err != nil {
		return nil, err
	}
	all := pass.Steps(f.Pipeline()...)
	start, end := slices.Index(all, firstStep(first)), slices.Index(all, lastStep(last))
	if end < start {
		return nil, report.Usagef("%s runs before %s, so the range is %[1]s..%[2]s", to, from)
	}
	steps := all[start : end+1]
	for _, p := range Named(f) {
		if slices.Equal(pass.Steps(p), steps) {
			return p, nil
		}
	}
	info := pass.Info{
		Name: name, From: first.From, To: last.To, Example: last.Example,
		Optimises: !slices.ContainsFunc(steps, func(p *pass.Pass) bool { return !p.Optimises }),
		Summary:   fmt.Sprintf("Do the work of every pass from %s to %s", from, to),
	}
	p, _ := ranges.LoadOrStore(rangeKey{f, name}, pass.Sequence(info, steps...))
	return p.(*pass.Pass), nil
}

// overlap reports whether two passes have a step in common.
func overlap(p, q *pass.Pass) bool {
	return slices.ContainsFunc(pass.Steps(p), func(step *pass.Pass) bool { return slices.Contains(pass.Steps(q), step) })
}

// StepsOf lists the steps of p that c does not leave out.
func (c *Compilation) StepsOf(p *pass.Pass) []*pass.Pass {
	return slices.DeleteFunc(pass.Steps(p), func(step *pass.Pass) bool { return step.Optimises && !c.Optimise })
}
