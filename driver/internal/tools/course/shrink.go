package course

import (
	"cmp"
	"strings"
	"time"

	"albsc/driver/internal/compiling/generate"
	"albsc/driver/internal/system/process"
)

// Shrinking ends after so many tries, of which a native build is much the dearer. It also ends after
// so long a wait for a submission that is slow, or for what loops.
const shrinkTries, nativeShrinkTries, shrinkWait = 400, 150, 30 * time.Second

// cheap is for programs that nobody wrote, of which many are tried and some do not end.
var cheap = budget{1_000_000, 256 << 20}

// shrink looks for the smallest program on which a submission fails as it does on k.
func (e *Exam) shrink(k *testCase, f *Failure, submission Submission) *Failure {
	if k.refusal != nil || f.Kind == Wasteful {
		return f // cut down, a wrong program would be wrong in other ways, and waste would not show
	}
	most := budget{max(cheap.steps, 2*k.want.Steps), max(cheap.bytes, 2*k.want.Allocated)}
	tries, waited := shrinkTries, time.Duration(0)
	if e.runsNatively() {
		tries = nativeShrinkTries
	}
	failures, longest := map[string]*Failure{}, len(k.dump)
	smallest := generate.Shrink(k.language(), k.file.Text, tries, func(text string) bool {
		if waited > shrinkWait || e.readsText() && emptyBrackets(text) > emptyBrackets(k.file.Text) {
			return false
		}
		smaller, err := e.prepare(k.withText(text), most)
		// A shorter source can make a longer dump, and the dump is what the student has to read.
		if err != nil || smaller.refusal != nil || len(smaller.dump) > longest {
			return false
		}
		began, inPass := time.Now(), time.Duration(0)
		again := e.judge(smaller, func(dump string) process.Result {
			defer func() { inPass = time.Since(began) }()
			return submission(dump)
		})
		if waited += inPass; again != nil && again.Kind == Unfinished {
			waited += time.Since(began) - inPass
		}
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
