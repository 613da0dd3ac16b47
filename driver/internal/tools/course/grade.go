package course

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// Marks is how one submission did.
type Marks struct {
	Assignment string
	Groups     []GroupMarks
	// Problem says why no case could be run, if none could.
	Problem string
	// Note says where the work was found, if it was in a folder below.
	Note string
	// Shown lists the failures to show in full.
	Shown   []*CaseMarks
	Elapsed time.Duration
	// Twins names the others in a class who wrote the same outputs; see [FindTwins].
	Twins []string
	// The project has the marks of each stage alone, and a line on the first that broke the chain.
	stages       []*Marks
	firstToBreak string
}

// GroupMarks is how it did in one group.
type GroupMarks struct {
	*Group
	Cases []*CaseMarks
	parts []GroupMarks // if it sums up others
}

// CaseMarks is how it did in one case.
type CaseMarks struct {
	Group, Name string
	Failure     *Failure // nil if it passed
	Elapsed     time.Duration
	test        *testCase
	outcome     outcome
	problem     string // the failure in one line, for the instructor even if the group is concealed
}

// Failed lists the cases that did not pass.
func (g GroupMarks) Failed() []*CaseMarks {
	return slices.DeleteFunc(slices.Clone(g.Cases), func(c *CaseMarks) bool { return c.Failure == nil })
}

// broken lists the cases that were tried and did not pass.
func (g GroupMarks) broken() []*CaseMarks {
	return slices.DeleteFunc(g.Failed(), func(c *CaseMarks) bool { return c.Failure.Kind == NotRun })
}

// Score is in hundredths of a point, so that sums are exact.
type Score int64

// Points is the score as a number of points.
func (s Score) Points() float64 { return float64(s) / 100 }

// Worth is the most that g can earn.
func (g *Group) Worth() Score { return Score(100 * g.Points) }

// Score rounds down, so that only a group without a failure earns all its points.
func (g GroupMarks) Score() (sum Score) {
	if g.parts != nil {
		sum, _ = (&Marks{Groups: g.parts}).Total()
		return sum
	}
	return g.Worth() * Score(len(g.Cases)-len(g.Failed())) / Score(len(g.Cases))
}

// Total gives what the submission earned, and what it could have.
func (m *Marks) Total() (score, worth Score) {
	for _, g := range m.Groups {
		score, worth = score+g.Score(), worth+g.Worth()
	}
	return score, worth
}

// Full reports whether every case passed.
func (m *Marks) Full() bool {
	score, worth := m.Total()
	return score == worth && m.Problem == ""
}

// Progress hears of grading as it goes. Either function may be nil.
type Progress struct {
	Working func(activity string)
	Graded  func(GroupMarks)
}

func (p Progress) working(activity string) {
	if p.Working != nil {
		p.Working(activity)
	}
}

// launch builds and grades a submission where it is.
func (e *Exam) launch(l Launcher, shown int, progress Progress) (m *Marks) {
	if IsProject(e.Name) {
		return e.launchProject(l, shown, progress)
	}
	progress.working("building")
	dir, submission, err := e.find(l)
	if err == nil {
		m = e.Grade(submission, shown, progress)
	} else {
		m = e.notRun(errors.New(inside(l.Dir, err.Error())))
	}
	if dir != "" && dir != l.Dir {
		m.Note = foundIn(inside(l.Dir, dir))
	}
	return m
}

// inside gives the paths in a text from the submission's own folder, which is all that its author knows.
func inside(folder, text string) string {
	if folder == "" {
		return text
	}
	return strings.ReplaceAll(text, folder+string(filepath.Separator), "")
}

func foundIn(dir string) string { return "The work was found in the folder " + printable(dir) + "." }

const notRun = "the pass was not run"

func (g GroupMarks) wasNotRun() bool {
	failed := g.Failed()
	return len(failed) == len(g.Cases) && len(failed) > 0 && failed[0].Failure.Summary == notRun
}

// notRun is the marks of a submission that could not be tried on any case.
func (e *Exam) notRun(problem error) *Marks {
	m := e.mark(func(*Group, *testCase) (outcome, *Failure) {
		return outcome{}, &Failure{Kind: NotRun, Summary: notRun}
	}, Progress{})
	m.Problem = diagnosis(problem.Error())
	return m
}

// Ungraded is the marks of a submission that does not even say which assignment it answers.
func Ungraded(problem error) *Marks {
	return &Marks{Assignment: "submission", Problem: diagnosis(problem.Error())}
}

// Grade runs every case, one at a time, and then shrinks up to so many failures to be shown.
func (e *Exam) Grade(submission Submission, shown int, progress Progress) *Marks {
	began := time.Now()
	// Refusing every program, as a pass that crashes may seem to, must earn nothing. Nor must changing none.
	doesTheFirst := sync.OnceValue(func() bool {
		got, f := e.assess(e.easiest(), submission, false)
		return f == nil && !got.idle
	})
	m := e.mark(func(g *Group, k *testCase) (outcome, *Failure) {
		got, f := e.assess(k, submission, g.weighed)
		switch {
		case f == nil && k.refusal != nil && !doesTheFirst():
			f = &Failure{Kind: NotRefused, Summary: "a refusal counts only once the first case passes", Program: k.file.Text}
		case f == nil && e.warns() && len(k.warnings) == 0 && !doesTheFirst():
			f = &Failure{Kind: Misjudged, Summary: "silence counts only once the first case passes", Program: k.file.Text}
		case f == nil && got.idle && !doesTheFirst():
			f = &Failure{Kind: Wasteful, Summary: "an unchanged program counts only once the first case is improved", Program: k.file.Text}
		}
		return got, f
	}, progress)
	m.Shown = m.firstFailures(shown)
	e.shrinkShown(m, submission, time.Since(began), progress)
	m.Elapsed = time.Since(began)
	return m
}

func (e *Exam) mark(judge func(*Group, *testCase) (outcome, *Failure), progress Progress) *Marks {
	m, patience := &Marks{Assignment: e.Name}, patience{deadline: e.options.Deadline}
	for _, group := range e.Groups {
		g := GroupMarks{Group: group}
		for i, k := range group.cases {
			c := &CaseMarks{Group: g.Name, Name: k.name, test: k}
			if g.concealed {
				c.Name = fmt.Sprint("case-", i+1)
			}
			progress.working(fmt.Sprintf("%s: case %d of %d, %s", g.Name, i+1, len(group.cases), c.Name))
			began := time.Now()
			patience.try(group, c, func(c *CaseMarks) { c.outcome, c.Failure = judge(group, k) })
			if c.Failure != nil {
				c.problem = g.Name + "/" + k.name + ": " + c.Failure.Summary
				if g.concealed && c.Failure.Kind != NotRun {
					c.Failure = &Failure{Kind: Hidden, Summary: "fails; the cases of this group are hidden"}
				}
			}
			c.Elapsed, g.Cases = time.Since(began), append(g.Cases, c)
		}
		if m.Groups = append(m.Groups, g); progress.Graded != nil {
			progress.Graded(g)
		}
	}
	return m
}

// firstFailures takes the first of each group before the second of any, since the failures of one
// group tend to have one cause.
func (m *Marks) firstFailures(most int) (chosen []*CaseMarks) {
	for rank, more := 0, true; more; rank++ {
		more = false
		for _, g := range m.Groups {
			if failed := g.broken(); !g.concealed && rank < len(failed) && len(chosen) < most {
				chosen, more = append(chosen, failed[rank]), true
			}
		}
	}
	return chosen
}
