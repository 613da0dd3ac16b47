package course

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/interp"
)

// measure is one thing that a compiled program spends.
type measure int

const (
	steps measure = iota
	wordsAllocated
	peakLiveWords
	countOperations // retains and releases
	programSize     // in words of its dump, which only an optimisation is judged by
	callsWritten    // in its dump, likewise
	spills          // operands that are variables at home in the frame
	movesLeft       // between two different homes
)

var measuresOfARun = []measure{steps, wordsAllocated, peakLiveWords, countOperations}

func (m measure) String() string {
	return [...]string{"steps", "words allocated", "peak live words", "count operations", "words of code", "calls in the code", "spills", "moves left"}[m]
}

// Cost is what a program spends once it has its reference counts. The interpreter
// counts it, so it is the same on every machine. An allocation is counted in its dump instead.
type Cost [movesLeft + 1]int64

func (k *testCase) costOf(stage pipeline.Stage, run interp.Cost) Cost {
	c := Cost{steps: run.Operations, wordsAllocated: run.Words, peakLiveWords: run.PeakWords, countOperations: run.Retains + run.Releases}
	if k.improves {
		text := stage.Text()
		c[programSize], c[callsWritten] = int64(len(strings.Fields(text))), int64(strings.Count(text, "(call "))
	}
	return c
}

func (c *Cost) add(more Cost) {
	for m := range c {
		c[m] += more[m]
	}
}

// A textbook answer may name more values than the reference does, but builds the same objects.
var mostPercent = Cost{steps: 200, wordsAllocated: 125, peakLiveWords: 125, countOperations: 125}

// spare keeps a few words or steps from deciding a small case.
const spare = 32

// overspent says how a cost is too high for a case that is marked on it. It is "" if it is not.
func (k *testCase) overspent(got Cost) string {
	if k.annotated != nil {
		return k.allocatesBadly(got)
	} else if saved := k.savings(); len(saved) > 0 {
		return k.savesTooLittle(got, saved)
	}
	var lines []string
	for _, m := range measuresOfARun {
		if most := k.reference[m]*mostPercent[m]/100 + spare; got[m] > most {
			lines = append(lines, fmt.Sprintf("%v: %d, where the reference has %d and %d are allowed", m, got[m], k.reference[m], most))
		}
	}
	return strings.Join(lines, "\n")
}

// savings lists what the reference saves, if it is an optimisation. Size matters only where a run
// is no cheaper, since most optimisations buy time with it.
func (k *testCase) savings() []measure {
	saves := func(m measure) bool { return k.reference[m] < k.unoptimised[m] }
	saved := slices.DeleteFunc(slices.Clone(measuresOfARun), func(m measure) bool { return !saves(m) })
	for _, m := range []measure{programSize, callsWritten} {
		if len(saved) == 0 && saves(m) {
			return []measure{m}
		}
	}
	return saved
}

// savesTooLittle wants half of any one saving, since two right answers can choose differently.
func (k *testCase) savesTooLittle(got Cost, saved []measure) string {
	var lines []string
	for _, m := range saved {
		most := (k.unoptimised[m] + k.reference[m]) / 2
		if got[m] <= most {
			return ""
		}
		lines = append(lines, fmt.Sprintf("%v: %d, where the input has %d, the reference has %d and %d are allowed",
			m, got[m], k.unoptimised[m], k.reference[m], most))
	}
	return strings.Join(lines, "\nor ")
}

// weigh marks a right output on its cost.
func (k *testCase) weigh(got outcome) *Failure {
	if excess := k.overspent(got.cost); excess != "" {
		return &Failure{Kind: Wasteful, Summary: "the compiled program is right, but costs too much", Detail: excess}
	}
	if got.idle && k.changed {
		return &Failure{Kind: Wasteful, Summary: "the pass leaves the program as it was"}
	}
	return nil
}

// isIdle reports whether an optimisation did nothing: to the cost, or else, where the reference
// leaves that alone too, to the text.
func (k *testCase) isIdle(output pipeline.Stage, got Cost) bool {
	return k.improves && got == k.unoptimised && (k.reference != k.unoptimised || output.Text() == k.input.Text())
}

// costGroup has the programs that expose the usual waste in this pass. Where there is no usual
// waste, it has those of the other groups.
func (e *Exam) costGroup(points int) (*Group, error) {
	if e.runsNatively() {
		return nil, report.Usagef("--cost does not apply to %s: the interpreter counts the cost, and this output only runs natively", e.Name)
	} else if e.annotates() && !e.allocates() {
		return nil, report.Usagef("--cost does not apply to %s, which has only one right answer", e.Name)
	}
	g := &Group{Name: "cost", Points: points, weighed: true}
	paths, err := fs.Glob(files, "assignments/cost/"+e.Name+"/*"+e.FrontEnd.Extension)
	for _, file := range paths {
		name := path.Base(file)
		g.programs = append(g.programs, program{name: strings.TrimSuffix(name, path.Ext(name)), file: &textfile.File{Path: name, Text: embedded(file)}})
	}
	if len(paths) == 0 {
		for _, other := range e.builtIn() {
			if other.isVisible() {
				g.programs = append(g.programs, slices.DeleteFunc(slices.Clone(other.programs), e.refuses)...)
			}
		}
	}
	return g, err
}

func (a *Assignment) refuses(p program) bool {
	k, err := a.prepare(p, affordable)
	return err == nil && k.refusal != nil
}

// Costs sums the cost of the right outputs, and the reference's on the same cases. Only cases that
// every student gets and may see are counted. The sum is whole if none of those is left out.
func (m *Marks) Costs() (answer, reference Cost, whole bool) {
	whole = true
	for _, g := range m.Groups {
		for _, c := range g.Cases {
			switch {
			case g.generated || !g.isVisible() || c.test.refusal != nil:
			case c.outcome.cost == Cost{}:
				whole = false
			default:
				answer.add(c.outcome.cost)
				reference.add(c.test.reference)
			}
		}
	}
	return answer, reference, whole && answer != Cost{}
}

// measuresOf lists what the reports on an assignment show of a cost.
func measuresOf(assignment string) []measure {
	if a, err := lookUp(assignment, ""); err == nil && a.allocates() {
		return measuresOfAnAllocation
	}
	return measuresOfARun
}

// costTable is "" if no output could be measured.
func (m *Marks) costTable() string {
	answer, reference, _ := m.Costs()
	if answer == (Cost{}) {
		return ""
	}
	table := fmt.Sprintf("%-23s %10s %10s\n", "Cost of the right cases", "answer", "reference")
	for _, m := range measuresOf(m.Assignment) {
		table += fmt.Sprintf("  %-21v %10d %10d\n", m, answer[m], reference[m])
	}
	return table
}
