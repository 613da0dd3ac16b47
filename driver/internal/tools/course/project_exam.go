package course

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/system/report"
)

// stageExam marks one stage of the project by itself.
type stageExam struct {
	stage
	alone *Exam
}

// generateChained makes few programs, because each is judged again after every stage.
func (e *Exam) generateChained(options Options) ([]*testCase, error) {
	const most = 4
	options.Random = min(options.Random, most)
	return e.generate(options)
}

// projectExam has two groups for each stage that is due: alone, and chained.
func (a *Assignment) projectExam(options Options) (*Exam, error) {
	if len(options.Only) > 0 || options.Cost > 0 {
		return nil, report.Usagef("--group and --cost are for one assignment, such as a stage's folder; for the project, there is --week")
	} else if options.Week < 0 || options.Week > ProjectWeeks {
		return nil, report.Usagef("--week must be from 1 to %d", ProjectWeeks)
	}
	e := &Exam{Assignment: a, options: options, chain: a.builtIn()[0]}
	written, err := a.prepareAll(e.chain.programs)
	if err != nil {
		return nil, err
	}
	generated, err := e.generateChained(options)
	if err != nil {
		return nil, err
	}
	e.chain.cases, e.chain.generated = append(written, generated...), true
	for _, s := range stagesOf(a.Name) {
		if options.Week != 0 && s.Week > options.Week {
			break
		}
		part, err := Named(s.Passes)
		if err != nil {
			return nil, err
		}
		own := options
		part.sandbox, own.Week = a.sandbox, 0
		alone, err := part.exam(own)
		if err != nil {
			return nil, err
		}
		e.stages = append(e.stages, stageExam{s, alone})
		for _, g := range s.summarise(alone.notRun(errUnfinished).Groups) {
			e.Groups = append(e.Groups, g.Group)
		}
		e.Groups = append(e.Groups, s.group("chained", e.chain))
	}
	return e, nil
}

// group is a copy of g under the stage's name. Costs and flags are left to the stage's own marks.
func (s stage) group(name string, g *Group) *Group {
	own := *g
	own.Name, own.generated, own.nameWidth = s.Name+" "+name, true, len("select-instructions chained")
	return &own
}

// summarise makes one group of all that a student may see. The others keep their visibility.
func (s stage) summarise(groups []GroupMarks) []GroupMarks {
	summary := []GroupMarks{{Group: s.group("alone", &Group{})}}
	for _, g := range groups {
		if !g.isVisible() {
			summary = append(summary, GroupMarks{Group: s.group(g.Name, g.Group), Cases: g.Cases})
			continue
		}
		all := &summary[0]
		all.Points, all.parts = all.Points+g.Points, append(all.parts, g)
		all.cases, all.Cases = append(all.cases, g.cases...), append(all.Cases, g.Cases...)
		for _, c := range g.Cases {
			c.Group, c.Name = s.Name, g.Name+"/"+c.Name
		}
	}
	for _, g := range summary {
		for _, c := range g.Failed() {
			c.problem = s.Name + "/" + c.problem
		}
	}
	return summary
}

// personaliseProject gives the chain and each stage the student's own generated programs.
func (e *Exam) personaliseProject(student string) error {
	common, options, chain := *e, e.options, *e.chain
	options.Seed = SeedFor(options.Seed, student)
	generated, err := before(options.Deadline, func() ([]*testCase, error) { return common.generateChained(options) })
	if err != nil {
		return err
	}
	chain.cases = slices.Concat(chain.cases[:len(chain.programs)], generated)
	e.chain, e.stages = &chain, slices.Clone(e.stages)
	for i := range e.stages {
		own := e.stages[i].until(e.options.Deadline)
		if err := own.personalise(student); err != nil {
			return err
		}
		e.stages[i].alone = own
	}
	return nil
}

// until is a copy of the stage's exam with one student's deadline.
func (s stageExam) until(deadline Deadline) *Exam {
	own := *s.alone
	own.options.Deadline = deadline
	return &own
}

// launchProject marks the stages in order. One that cannot be built loses only its own points.
func (e *Exam) launchProject(l Launcher, shown int, progress Progress) *Marks {
	began, m, links := time.Now(), &Marks{Assignment: e.Name}, chain{}
	top, err := l.Dir, error(nil)
	if l.deadline.passed() {
		err = errLate
	} else if len(l.Command) > 0 || l.File != "" {
		err = fmt.Errorf("a project is a folder or a zip file, whose stages say in their %s how they are run; it takes no COMMAND", ManifestName)
	} else if l.Dir, err = FindManifest(l.Dir, e.Name); err == nil {
		err = l.openProject(e.Name)
	}
	if err != nil {
		return e.notRun(errors.New(inside(top, err.Error())))
	}
	var notes, unfinished []string
	if l.Dir != top {
		notes = []string{foundIn(inside(top, l.Dir))}
	}
	for i, s := range e.stages {
		// A stage that hangs must leave time for the finished ones after it.
		if l.deadline = e.options.Deadline; slices.ContainsFunc(e.stages[i+1:], func(s stageExam) bool { return s.isFinished(l.Dir) }) {
			l.deadline = l.deadline.share(2)
		}
		working := Progress{Working: func(activity string) { progress.working(s.Name + ": " + activity) }}
		alone, chained := s.until(l.deadline), s.until(l.deadline)
		chained.Groups = []*Group{s.group("chained", e.chain)}
		var byItself, inChain *Marks
		working.working("building")
		switch submission, err := s.open(l); {
		case err == nil:
			each := (shown + len(e.stages) - 1) / len(e.stages)
			byItself = alone.Grade(submission, min(each, shown-len(m.Shown)), working)
			inChain = links.mark(s.stage, chained, submission, working)
		case errors.Is(err, errUnfinished):
			byItself, inChain, unfinished = alone.notRun(err), chained.notRun(err), append(unfinished, s.Name)
		default:
			byItself, inChain = alone.notRun(errors.New(inside(top, err.Error()))), chained.notRun(err)
			notes = append(notes, fmt.Sprintf("The stage %s was not run: %s", s.Name, byItself.Problem))
		}
		byItself.Assignment = s.Name
		m.stages, m.Shown = append(m.stages, byItself), append(m.Shown, byItself.Shown...)
		if all := inChain.Groups[0].broken(); len(all) > 0 {
			broken := all[0]
			if m.firstToBreak == "" {
				m.firstToBreak = fmt.Sprintf("the first of your stages to break a program is %s, on %s", s.Name, broken.Name)
				broken.Failure.Summary += " (" + s.Name + " is the first of your stages to break a program)"
				notes = slices.Insert(notes, 0, "In the chain, "+m.firstToBreak+".")
			}
			if len(byItself.Shown) == 0 && len(m.Shown) < shown { // a failure alone is cut down, and so says more
				m.Shown = append(m.Shown, broken)
			}
		}
		for _, g := range append(s.summarise(byItself.Groups), inChain.Groups...) {
			if m.Groups = append(m.Groups, g); progress.Graded != nil {
				progress.Graded(g)
			}
		}
	}
	if unfinished != nil {
		notes = append(notes, fmt.Sprintf("Left to the reference, since their %s does not say \"finished\": true: %s.", ManifestName, strings.Join(unfinished, ", ")))
	}
	m.Note, m.Elapsed = strings.Join(notes, "\n"), time.Since(began)
	return m
}

// open builds a finished stage, given the launcher of the project.
func (s stageExam) open(l Launcher) (Submission, error) {
	if _, err := s.manifest(l.Dir); err != nil {
		return nil, err
	}
	l.Dir, l.Build = filepath.Join(l.Dir, s.Folder()), ""
	return l.open(s.alone.Assignment)
}

// findTwinsInStages compares the projects of a class stage by stage.
func findTwinsInStages(class []*Student) {
	for i := range max(len(stages), len(x86Stages)) {
		var answers []*Student
		for _, s := range class {
			if i < len(s.Marks.stages) {
				answers = append(answers, &Student{Name: s.Name, Marks: s.Marks.stages[i]})
			}
		}
		if answers != nil {
			FindTwins(answers)
		}
	}
}
