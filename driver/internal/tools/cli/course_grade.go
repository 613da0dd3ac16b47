package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/pflag"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/course"
)

// grader is the flags of course grade.
type grader struct {
	flags                *pflag.FlagSet
	pass                 string // "" if the manifest is to say
	choice               *assignmentChoice
	options              course.Options
	launcher             course.Launcher
	format, output       string
	submissions, reports string
	shown, jobs          int
	instructor           bool
	limits               gradingLimits
	student              string
}

// reportFormat is a way to report on one submission.
type reportFormat struct {
	extension string
	layOut    func(*course.Marks) ([]byte, error)
}

var reportFormats = map[string]reportFormat{
	"text":      {".txt", func(m *course.Marks) ([]byte, error) { return []byte(m.Text(report.Style{})), nil }},
	"json":      {".json", (*course.Marks).Gradescope},
	"junit":     {".xml", (*course.Marks).JUnit},
	"classroom": {".json", (*course.Marks).Classroom},
}

// newGrader declares the flags, with these limits as their defaults.
func newGrader(flags *pflag.FlagSet, limits gradingLimits) *grader {
	g := &grader{flags: flags, choice: declareAssignment(flags), limits: limits}
	flags.StringSliceVar(&g.options.Only, "group", nil, "run only the group `NAME` (or A,B)")
	flags.IntVar(&g.options.Week, "week", 0, "mark the project's stages up to week `N` (default all, or without PASS the last finished)")
	flags.IntVar(&g.options.Random, "random", course.DefaultRandom, "add `N` generated programs")
	flags.Uint64Var(&g.options.Seed, "seed", course.DefaultSeed, "generate them from this `NUMBER`")
	flags.StringVar(&g.student, "student", "", "use the seed that --seed-each gives the student `NAME`")
	flags.BoolVar(&g.options.SeedEach, "seed-each", false, "with --submissions, make each a seed from --seed and its name")
	flags.StringArrayVar(&g.options.Tests, "tests", nil, "add the programs in `DIR`")
	flags.IntVar(&g.options.Cost, "cost", 0, "add a group worth `POINTS` that is marked on cost; 0 also stops an optimisation being marked so")
	flags.IntVar(&g.shown, "show", 0, "shrink `N` failures and show them in full (default 1 as text, else one for each group)")
	flags.DurationVar(&g.options.ShrinkTime, "shrink", 0, "spend this `TIME` on shrinking them (default as long as the cases took)")
	flags.BoolVar(&g.instructor, "instructor", false, "show the seed and the cases of hidden groups, which students must not see")
	flags.DurationVar(&g.launcher.Timeout, "timeout", course.DefaultTimeout, "give the pass this `TIME` for each case")
	g.limits.declare(flags)
	flags.StringVar(&g.launcher.Build, "build", "", "first run this shell `LINE` once")
	flags.StringVar(&g.format, "format", "text", "report in this `FORMAT`: text, json (Gradescope's), junit or classroom (GitHub's)")
	flags.StringVarP(&g.output, "output", "o", "-", "write the report to `FILE`")
	flags.StringVar(&g.submissions, "submissions", "", "grade every folder and zip file in `DIR`, and report as CSV")
	flags.StringVar(&g.reports, "reports", "", "with --submissions, also write a report for each to `DIR`, in --format")
	flags.IntVarP(&g.jobs, "jobs", "j", 0, "with --submissions, grade `N` at a time (default one for each processor)")
	return g
}

func declareCourseGrade(flags *pflag.FlagSet) action {
	g := newGrader(flags, gradingLimits{})
	toolchain := declareToolchain(flags)
	return func(s *session, operands []string) error {
		// Gradescope itself keeps a hidden group from students, and shows it to the instructor.
		g.options.Toolchain, g.options.ShowSeed, g.options.ShowHidden = *toolchain, g.instructor, g.instructor || g.format == "json"
		g.options.IgnoreCost = flags.Changed("cost") && g.options.Cost == 0
		if err := cmp.Or(g.checkFlags(), g.readOperands(operands)); err != nil {
			return err
		}
		if g.student != "" {
			g.options.Seed = course.SeedFor(g.options.Seed, g.student)
		}
		if g.limits.deadline > 0 {
			defer process.ReleaseAll()
		}
		if err := g.impose(); err != nil {
			return err
		} else if g.submissions != "" {
			return g.gradeClass(s)
		}
		return g.gradeOne(s)
	}
}

func (g *grader) checkFlags() error {
	const mostRandom, mostCost = 10_000, 1_000_000
	if g.format == "csv" && g.submissions != "" {
		g.format = "text"
	}
	_, known := reportFormats[g.format]
	switch {
	case g.submissions == "" && (g.format == "csv" || g.flags.Changed("reports") || g.flags.Changed("jobs")):
		return report.Usagef("--format=csv, --reports and --jobs are for a folder of --submissions")
	case g.submissions == "" && g.options.SeedEach || g.submissions != "" && g.student != "":
		return report.Usagef("--seed-each is for a folder of --submissions, and --student for one submission")
	case !known:
		return report.Unknown("format", g.format, []string{"text", "json", "junit", "classroom"}, "choose from text, json, junit, classroom")
	case g.submissions != "" && g.reports == "" && g.format != "text":
		return report.Usagef("the report on --submissions is a CSV; add --reports=DIR for one in %s on each", g.format)
	case g.options.Random < 0 || g.options.Random > mostRandom:
		return report.Usagef("--random must be from 0 to %d", mostRandom)
	case g.options.Cost < 0 || g.options.Cost > mostCost:
		return report.Usagef("--cost must be from 0 to %d", mostCost)
	case g.shown < 0 || g.jobs < 0 || g.options.ShrinkTime < 0:
		return report.Usagef("--show, --shrink and --jobs cannot be negative")
	case g.flags.Changed("deadline") && g.limits.deadline <= 0:
		return report.Usagef("--deadline must be above 0, such as 9m")
	case g.launcher.Timeout <= 0:
		return report.Usagef("--timeout must be above 0, such as 30s")
	}
	// Grading takes a while, so a report that has nowhere to go is found out first.
	if _, err := os.Stat(filepath.Dir(g.output)); err != nil {
		return fmt.Errorf("cannot write %s: %w", g.output, textfile.Cause(err))
	}
	return checkOutput(g.output, course.ManifestName)
}

func (g *grader) readOperands(operands []string) error {
	if dash := g.flags.ArgsLenAtDash(); dash >= 0 {
		if operands, g.launcher.Command = operands[:dash], operands[dash:]; len(g.launcher.Command) == 0 {
			return report.Usagef("no COMMAND follows --")
		}
	}
	if len(operands) > 1 {
		return report.Usagef("put -- before the command: albsc course grade %s -- %s", operands[0], strings.Join(operands[1:], " "))
	} else if len(operands) == 1 {
		g.pass = operands[0]
	}
	return nil
}

// assignment is the one that PASS names, or else the manifest.
func (g *grader) assignment() (*course.Assignment, error) {
	if g.pass != "" || g.choice.from != "" {
		return g.choice.find(g.pass)
	}
	dir, err := course.FindManifest("", "")
	if err != nil {
		return nil, err
	}
	m, err := course.ReadManifest(dir)
	if err != nil {
		return nil, err
	}
	if course.IsProject(m.Assignment) && g.options.Week == 0 && g.submissions == "" {
		g.options.Week = course.WeekReached(m.Assignment, dir)
	}
	m.Language = cmp.Or(g.choice.language, m.Language)
	return course.OfFolder(dir, m)
}

// live reports whether the report is printed as the grading goes.
func (g *grader) live() bool { return g.format == "text" && g.output == "-" }

// giveUp ends with err. If that may be the fault of a student's manifest, the report tells of it too.
func (g *grader) giveUp(s *session, err, told error) error {
	if g.pass == "" && g.choice.from == "" && g.submissions == "" && !g.live() {
		err = cmp.Or(g.writeReport(s, g.output, course.Ungraded(told)), err)
	}
	return err
}

// exam gives up without quoting the instructor's programs or seed to a student.
func (g *grader) exam(s *session) (*course.Exam, error) {
	a, err := g.assignment()
	if errors.Is(err, fs.ErrNotExist) && g.choice.from == "" {
		return nil, g.giveUp(s, report.Usagef("there is no %s here, so say what to grade: albsc course grade PASS -- COMMAND", course.ManifestName), err)
	} else if err != nil {
		return nil, g.giveUp(s, err, err)
	}
	exam, err := a.Exam(g.options)
	if err != nil {
		return nil, g.giveUp(s, err, fmt.Errorf("%s names the assignment %s, whose cases this grader could not prepare", course.ManifestName, a.Name))
	}
	return exam, nil
}

// failuresShown is few where a person waits and reads, and more in a file to look things up in.
func (g *grader) failuresShown(exam *course.Exam) int {
	switch {
	case g.flags.Changed("show"):
		return g.shown
	case g.format == "text":
		return 1
	}
	return len(exam.Groups)
}

func (g *grader) gradeOne(s *session) error {
	status := statusLine{s}
	status.show("preparing the cases")
	exam, err := g.exam(s)
	if status.show(""); err != nil {
		return err
	}
	progress := course.Progress{Working: status.show}
	style, live := report.StyleFor(s.stdout), g.live()
	if live {
		progress.Graded = func(group course.GroupMarks) {
			status.show("")
			err = cmp.Or(err, s.print(group.Text(style)))
		}
	}
	marks := exam.Launch(g.launcher, g.failuresShown(exam), progress)
	if status.show(""); live {
		err = cmp.Or(err, s.print(marks.Ending(style)))
	} else {
		err = g.writeReport(s, g.output, marks)
	}
	return gradingStatus(err, marks.Full())
}

func (g *grader) writeReport(s *session, path string, marks *course.Marks) error {
	data, err := reportFormats[g.format].layOut(marks)
	if err != nil {
		return err
	}
	return s.write(path, data, 0o666)
}

// gradingStatus is 0 only for full marks, even if the reader of the report has left early.
func gradingStatus(err error, full bool) error {
	if !full && (err == nil || errors.Is(err, report.Exit(0))) {
		return report.Exit(report.StatusError)
	}
	return err
}

func (g *grader) gradeClass(s *session) error {
	dir, remove, err := course.OpenClass(g.submissions)
	if err != nil {
		return err
	}
	defer remove()
	class, err := course.ReadClass(dir, g.launcher)
	if err != nil {
		return err
	} else if !g.limits.sandbox {
		s.say("Without --sandbox, each submission can do whatever you can.\n")
	}
	exam, err := g.exam(s)
	if err != nil {
		return err
	}
	shown, done, full := 0, 0, true
	if g.reports != "" {
		if err := os.MkdirAll(g.reports, fs.ModePerm); err != nil {
			return fmt.Errorf("cannot make the folder %s: %w", g.reports, textfile.Cause(err))
		}
		shown = g.failuresShown(exam)
	}
	var reportError error
	writeReport := func(student *course.Student) {
		if g.reports != "" {
			path := filepath.Join(g.reports, student.Name+reportFormats[g.format].extension)
			reportError = cmp.Or(reportError, g.writeReport(s, path, student.Marks))
		}
	}
	exam.GradeClass(class, cmp.Or(g.jobs, runtime.GOMAXPROCS(0)), shown, func(student *course.Student, summary string) {
		done, full = done+1, full && student.Marks.Full()
		s.say("[%d/%d] %s\n", done, len(class), summary)
		writeReport(student)
	})
	for _, line := range course.FindTwins(class) {
		s.say("Flagged %s\n", line)
	}
	for _, student := range class {
		if student.Marks.Twins != nil || course.IsProject(exam.Name) {
			writeReport(student) // again, since twins are known only at the end
		}
	}
	data, err := exam.CSV(class)
	if err == nil {
		err = s.write(g.output, data, 0o666)
	}
	return gradingStatus(cmp.Or(err, reportError), full)
}

// statusLine says what is going on, in one line of a terminal that it keeps rewriting.
type statusLine struct{ *session }

func (s statusLine) show(activity string) {
	if report.IsTerminal(s.stderr) && os.Getenv("TERM") != "dumb" {
		s.say("\r\x1b[K%.70s", activity)
	}
}
