package course

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/clitest"
	"albsc/passes/pass"
)

func TestStagesAreTheWholeCompiler(t *testing.T) {
	c, err := pipeline.New(&textfile.File{Path: "empty.albs"}, "albs")
	if err != nil {
		t.Fatal(err)
	}
	c.Optimise = false
	var covered []*pass.Pass
	var weeks []int
	for _, s := range stages {
		a, err := lookUp(s.Passes, "")
		if err != nil {
			t.Fatal(err)
		}
		covered, weeks = append(covered, c.StepsOf(a.pass)...), append(weeks, s.Week)
	}
	if !slices.Equal(covered, c.Passes()) {
		t.Errorf("the stages have\n%v\nand -O0 runs\n%v", pipeline.Names(covered), pipeline.Names(c.Passes()))
	}
	if !slices.IsSorted(weeks) || len(slices.Compact(weeks)) != ProjectWeeks {
		t.Errorf("the weeks are %v", weeks)
	}
}

// finish marks a stage of the project in a folder as done by a line of the shell.
func finish(dir clitest.Dir, folder string, s stage, run string) {
	finishIn(Project, dir, folder, s, run)
}

func finishIn(project string, dir clitest.Dir, folder string, s stage, run string) {
	finished := true
	dir.Write(folder+"/"+ManifestName, Manifest{versioned: versioned{folderFormat}, Assignment: project}.text())
	dir.Write(folder+"/"+s.Folder()+"/"+ManifestName, Manifest{versioned: versioned{folderFormat}, Assignment: s.Passes, Run: run, Finished: &finished}.text())
}

func (s stage) referenceLine() string {
	language := "il"
	if s == stages[0] {
		language = "albs"
	}
	return fmt.Sprintf("albsc -O0 --lang=%s --dump-after=%s -", language, s.Passes)
}

func TestProjectFolder(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	dir.Run("course", "new", "--project", ".", "--starter=python").WantStatus(0)
	for _, s := range stages {
		if _, err := s.manifest(dir.Path); !errors.Is(err, errUnfinished) {
			t.Errorf("%s starts as: %v", s.Name, err)
		}
		if !strings.Contains(dir.Read(s.Folder()+"/README.md"), "# Assignment: "+s.Passes) || !strings.Contains(dir.Read("README.md"), s.Folder()) {
			t.Errorf("%s has no handout, or is not listed", s.Name)
		}
	}
	dir.Run("course", "grade", "--random=0").WantStatus(1).WantStdout(`does not say "finished": true: parse.`).WantStdout("project: 0 of 105 points")
	const sorted = "sorted both ways:\n[[-4,5,9,15,26,31],[31,26,15,9,5,-4]]\n13.666667\n"
	run := []string{"run", "--interpret", "--project=.", "samples/chain/sorting.albs"}
	dir.Run(run...).WantStatus(0).WantStdout(sorted).WantStderr("no stage in . is marked as finished")

	manifest := stages[0].Folder() + "/" + ManifestName
	dir.Write(manifest, strings.Replace(dir.Read(manifest), "false", "true", 1))
	answer, err := os.ReadFile("testdata/parse.py")
	if err != nil {
		t.Fatal(err)
	}
	dir.Write(stages[0].Folder()+"/solution.py", string(answer)).Run(run...).WantOnly(sorted)
	// It is the student's stages that run, each on what the one before wrote.
	finish(dir, ".", stages[4], stages[4].referenceLine()+" | sed 's/ 31 / 32 /'")
	finish(dir, ".", stages[len(stages)-2], "sed 's/ 32 / 33 /' | "+stages[len(stages)-2].referenceLine())
	dir.Run("build", "--project=.", "-o", "sorting", "samples/chain/sorting.albs").WantOnly("")
	dir.Shell("./sorting").WantStdout("[33,26,")

	dir.Run("run", "-O2", "--project=.", run[3]).WantStatus(2).WantStderr("--project compiles at -O0")
	dir.Run("run", "--project="+stages[0].Folder(), run[3]).WantStatus(1).WantStderr("is for the assignment parse, not the project")
	dir.Run("course", "grade", "--deadline=1ms").WantStatus(1).WantStdout(errLate.Error())
	dir.Run("course", "grade", "--week=15").WantStatus(2).WantStderr("from 1 to 14")
	dir.Run("course", "grade", "parse", "--week=1").WantStatus(2).WantStderr("--week is for the project")
	dir.Write(ManifestName, `{"format": 2, "assignment": "project"}`).Run("course", "grade").WantStatus(1).WantStderr("format 2")
}

func TestProjectMarks(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	parse, desugar := stages[0], stages[1]
	finish(dir, "class/bad-week", parse, "cat")
	finish(dir, "class/bad-week", desugar, desugar.referenceLine())
	finish(dir, "class/no-build", desugar, desugar.referenceLine())
	// This parser is right but writes a name of its own, on which the next stage fails.
	finish(dir, "class/mismatch", parse, "sed 's/numbers/oddName/g' | "+parse.referenceLine())
	finish(dir, "class/mismatch", desugar, "sed 's/oddName/(/' | "+desugar.referenceLine())
	finish(dir, "class/no-build", parse, "./missing")
	finish(dir, "class/idle", stages[3], "cat") // which is not yet due
	grade := []string{"course", "grade", Project, "--week=2", "--random=0", "--show=0"}
	dir.Run(append(grade, "--submissions=class", "--reports=reports", "--format=json")...).WantStatus(1).
		WantStdout("parse alone,parse chained,desugar-strings alone,desugar-strings chained,resolve-scopes alone,resolve-scopes chained,first problem").
		WantStdout(`bad-week,105,315,0,0,80,25,0,0,"the first of your stages to break a program is parse, on sorting"`).
		WantStdout(`mismatch,201.66,315,80,25,80,16.66,0,0,"the first of your stages to break a program is desugar-strings, on sorting"`).
		WantStdout("no-build,105,315,0,0,80,25,0,0,").
		WantStderr("bad-week: in desugar-strings, every output is the same as that of mismatch, no-build")
	for student, want := range map[string]string{
		"mismatch": "The input is right, and came through your stages parse.",
		"idle":     `cases pass.\n\nthe pass was not run"`,
		"bad-week": "In the chain, the first of your stages to break a program is parse",
		"no-build": "The stage parse was not run: cannot run ./missing",
	} {
		if report := dir.Read(filepath.Join("reports", student+".json")); !strings.Contains(report, want) {
			t.Errorf("the report on %s lacks %q:\n%s", student, want, report)
		}
	}
	finish(dir, "alone/mine", desugar, "cat")
	dir.Shell("cd alone && albsc course grade --random=0 --show=0").WantStatus(1).
		WantStdout("In the chain, the first of your stages to break a program is desugar-strings, on sorting.").WantStdout("found in the folder mine.", "project: 0 of 315 points")
	dir.Shell("cd alone && albsc course grade --random=0 --show=0 --format=junit").WantStdout("(desugar-strings is the first of your stages to break a program)")
}

func TestAStudentsProjectRunCanBeRepeated(t *testing.T) {
	t.Parallel()
	generated := func(e *Exam) [2]string {
		last := func(g *Group) string { return g.cases[len(g.cases)-1].file.Text }
		alone := e.stages[0].alone.Groups
		return [2]string{last(e.chain), last(alone[len(alone)-1])}
	}
	common := exam(t, Project, Options{Week: 1, Random: 1, Seed: 7, SeedEach: true})
	inClass := *common
	if err := inClass.personalise("ada"); err != nil {
		t.Fatal(err)
	}
	repeated := exam(t, Project, Options{Week: 1, Random: 1, Seed: SeedFor(7, "ada")})
	if generated(&inClass) != generated(repeated) || generated(common)[0] == generated(repeated)[0] {
		t.Errorf("in the class, ada gets\n%s\nand by herself\n%s", generated(&inClass), generated(repeated))
	}
}

func TestAStageThatHangsLeavesTimeForTheNext(t *testing.T) {
	t.Parallel()
	dir := studentDir(t)
	finish(dir, ".", stages[0], "sleep 9999")
	finish(dir, ".", stages[1], "./missing") // which takes no time to find out
	e := exam(t, Project, Options{Week: 2})
	e.options.Deadline = DeadlineIn(6 * time.Second)
	m := e.Launch(Launcher{Dir: dir.Path, Timeout: time.Hour}, 0, Progress{})
	if got := m.stages[1].Groups[0].Cases[0].Failure; got.Summary != notRun {
		t.Errorf("the second stage fails with: %s", got.Summary)
	}
}

var slow = flag.Bool("slow", false, "mark all the weeks of the project, and every spoilt answer in Python")

func onlyIfSlow(t *testing.T) {
	if !*slow {
		t.Skip("make test-project runs this")
	}
}

func TestWholeProject(t *testing.T) {
	onlyIfSlow(t)
	t.Parallel()
	dir := studentDir(t)
	for _, s := range stages {
		finish(dir, "reference", s, s.referenceLine())
		finish(dir, "cat", s, "cat")
	}
	dir.Shell("cd reference && albsc course grade --random=1").WantStatus(0).WantStdout("project: 2250 of 2250 points")
	dir.Shell("cd cat && albsc course grade --random=1 --show=0").WantStatus(1).WantStdout("project: 0 of 2250 points")
}

// The stages of the back end are a student's selector and allocator, and the reference between them.
func TestWholeProjectInAssembly(t *testing.T) {
	onlyIfSlow(t)
	t.Parallel()
	dir := studentDir(t)
	dir.Run("course", "new", "--project", "--backend=x86", ".", "--starter=python").WantStatus(0)
	for _, s := range x86Stages[slices.IndexFunc(x86Stages, func(s stage) bool { return s.Name == "limit-arity" }):] {
		run := s.referenceLine() + " --backend=x86"
		if answer, err := os.ReadFile("testdata/" + strings.ReplaceAll(s.Name, "-", "_") + ".py"); err == nil {
			dir.Write(s.Folder()+"/solution.py", string(answer))
			run = "python3 -B solution.py"
		}
		finishIn(ProjectX86, dir, ".", s, run)
	}
	dir.Run("course", "grade", "--random=0").WantStatus(1).WantStdout("project-x86: 735 of 2415 points") // 105 for each stage
	dir.Run("run", "--project=.", "samples/chain/sorting.albs").WantStatus(0).WantStdout("[31,26,15,9,5,-4]")
}
