package course

import (
	"cmp"
	"strings"
	"time"

	"albsc/driver/internal/compiling/generate"
)

// Shrinking ends after so many tries, of which a native build is much the dearer.
const shrinkTries, nativeShrinkTries = 400, 150

// cheap is for programs that nobody wrote, of which many are tried and some do not end.
var cheap = budget{1_000_000, 256 << 20}

// shrinkShown gives each shown failure an equal share of the time. By default that is what the
// cases took, so that a failing run is at most twice as long as a passing one.
func (e *Exam) shrinkShown(m *Marks, submission Submission, spent time.Duration, progress Progress) {
	end := Deadline{time.Now().Add(cmp.Or(e.options.ShrinkTime, spent))}
	for i, c := range m.Shown {
		// Each try at a pass that hangs would take the whole of its time limit.
		if c.Failure.timedOut() && e.options.ShrinkTime == 0 {
			continue
		}
		progress.working("shrinking " + c.Group + "/" + c.Name)
		k, f, share := c.test, c.Failure, end.share(len(m.Shown)-i)
		smaller, _ := before(e.options.Deadline, func() (*Failure, error) { return e.shrink(k, f, submission, share), nil })
		c.Failure = cmp.Or(smaller, f)
	}
}

// shrink looks for the smallest program on which a submission fails as it does on k.
func (e *Exam) shrink(k *testCase, f *Failure, submission Submission, end Deadline) *Failure {
	if k.refusal != nil || f.Kind == Wasteful {
		return f // cut down, a wrong program would be wrong in other ways, and waste would not show
	}
	most := budget{max(cheap.steps, 2*k.want.Steps), max(cheap.bytes, 2*k.want.Allocated)}
	tries := shrinkTries
	if e.runsNatively() {
		tries = nativeShrinkTries
	}
	failures, longest := map[string]*Failure{}, len(k.dump)
	smallest := generate.ShrinkUntil(end.passed, k.language(), k.file.Text, tries, func(text string) bool {
		if e.readsText() && emptyBrackets(text) > emptyBrackets(k.file.Text) {
			return false
		}
		smaller, err := e.prepare(k.withText(text), most)
		// A shorter source can make a longer dump, and the dump is what the student has to read.
		if err != nil || smaller.refusal != nil || len(smaller.dump) > longest {
			return false
		}
		again := e.judge(smaller, submission)
		if again == nil || again.Kind != f.Kind {
			return false
		}
		again.Shrunk, failures[text], longest = true, again, len(smaller.dump)
		return true
	})
	return cmp.Or(failures[smallest], f)
}

// emptyBrackets counts what may be an empty block, which the handout of parse does not ask for.
func emptyBrackets(text string) int {
	return strings.Count(strings.Join(strings.Fields(text), ""), "[]")
}
