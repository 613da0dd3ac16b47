package course

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/compiling/toolchain"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/sandbox"
)

// Options say what an exam holds besides the assignment's own cases.
type Options struct {
	Seed      uint64
	SeedEach  bool     // each student of a class gets a seed made of this one
	Random    int      // how many generated programs
	Tests     []string // folders of an instructor's programs
	Only      []string // the groups to keep, if not all
	Week      int      // of the project, up to which its stages are marked; 0 for all
	Toolchain string
	Sandbox   *sandbox.Sandbox // for the submission and for what it writes; or nil
	Deadline  Deadline
	// Cost is the points of a group that is marked on cost, or 0 for none. Every case of an
	// optimisation that is not generated is marked so as well, unless IgnoreCost is set.
	Cost       int
	IgnoreCost bool
	// ShrinkTime is for cutting down the failures that are shown; 0 for as long as the cases took.
	ShrinkTime time.Duration
	// Marks are fit for a student to read, unless these let them show the seed, and the cases of hidden groups.
	ShowSeed, ShowHidden bool
}

// Exam is the cases of an assignment, ready for any number of submissions at a time.
type Exam struct {
	*Assignment
	Groups  []*Group
	options Options
	tools   *toolchain.Toolchain // if the output runs natively
	// The project has an exam for each stage, and the programs that go through them all.
	stages []stageExam
	chain  *Group
}

// Exam finds out what every case should do. An error is never a student's. An exam that is not
// ready by the deadline has no cases, and says so in every report.
func (a *Assignment) Exam(options Options) (*Exam, error) {
	confined := *a
	confined.sandbox = options.Sandbox
	e, err := before(options.Deadline, func() (*Exam, error) { return confined.exam(options) })
	if errors.Is(err, errLate) {
		return &Exam{Assignment: a, options: options}, nil
	}
	return e, err
}

func (a *Assignment) exam(options Options) (e *Exam, err error) {
	if IsProject(a.Name) {
		return a.projectExam(options)
	} else if options.Week != 0 {
		return nil, report.Usagef("--week is for the project, not for %s", a.Name)
	}
	e = &Exam{Assignment: a, options: options, Groups: a.builtIn()}
	if options.Cost > 0 {
		g, err := e.costGroup(options.Cost)
		if err != nil {
			return nil, err
		}
		e.Groups = append(e.Groups, g)
	}
	random := &Group{Name: randomGroup, Points: a.randomPoints, generated: true}
	if options.Random > 0 && random.Points > 0 {
		e.Groups = append(e.Groups, random)
	}
	tests, err := readTests(options.Tests)
	if err != nil {
		return nil, err
	}
	e.Groups = append(e.Groups, tests...)
	if err := e.keep(options.Only); err != nil {
		return nil, err
	}
	for _, g := range e.Groups {
		g.concealed = !options.ShowHidden && !g.isVisible()
		movesCount := g.weighed || g.Name == movesGroup
		g.weighed = g.weighed || (a.improves() || a.allocates()) && !g.generated && !options.IgnoreCost
		if g == random {
			g.cases, err = e.generate(options)
		} else {
			g.cases, err = a.prepareAll(g.programs)
		}
		if err != nil {
			return nil, err
		}
		for _, k := range g.cases {
			k.movesCount = movesCount
		}
	}
	if a.runsNatively() {
		err = e.findTools(options.Toolchain)
	}
	return e, err
}

func (e *Exam) keep(wanted []string) error {
	var names []string
	for _, g := range e.Groups {
		names = append(names, g.Name)
	}
	for _, name := range wanted {
		if !slices.Contains(names, name) {
			return report.Unknown("group", name, names, "choose from "+strings.Join(names, ", "))
		}
	}
	e.Groups = slices.DeleteFunc(e.Groups, func(g *Group) bool { return len(wanted) > 0 && !slices.Contains(wanted, g.Name) })
	return nil
}

func (a *Assignment) prepareAll(programs []program) (cases []*testCase, err error) {
	cases = make([]*testCase, len(programs))
	for i, p := range programs {
		if cases[i], err = a.prepare(p, affordable); err != nil {
			return nil, err
		}
	}
	return cases, nil
}

// easiest is the first built-in case.
func (a *Assignment) easiest() *testCase {
	k, err := a.prepare(a.builtIn()[0].programs[0], affordable)
	if err != nil {
		panic(err)
	}
	return k
}

// findTools also tries them, so that a broken installation is not taken for a class of bad answers.
func (e *Exam) findTools(choice string) (err error) {
	if e.tools, err = (toolchain.Request{Tool: choice, Assembly: e.inX86()}).Find(toolchain.Executable); err != nil {
		return err
	}
	k := e.easiest()
	output, err := k.compilation.Step(e.Pass(), k.input)
	if err != nil {
		return err
	}
	if f := e.examine(k, process.Result{Stdout: []byte(output.Text())}); f != nil {
		return fmt.Errorf("cannot grade with %v, since even the compiler's own answer fails: %s\n%s", e.tools, f.Summary, f.Detail)
	}
	return nil
}
