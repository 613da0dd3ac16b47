package course

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
	"albsc/passes"
)

// The assignments that are a whole compiler, which ends in LLVM IR or in assembly. The folder of one
// has an ordinary assignment folder for each stage.
const (
	Project    = "project"
	ProjectX86 = "project-x86"
)

// IsProject reports whether an assignment is one of those.
func IsProject(name string) bool { return stagesOf(name) != nil }

func stagesOf(project string) []stage {
	return map[string][]stage{Project: stages, ProjectX86: x86Stages}[project]
}

// ProjectWeeks is how long either lasts.
const ProjectWeeks = 14

// stage is one part of the project.
type stage struct {
	Week   int
	Name   string
	Passes string // one, or a range
}

// stages covers every pass of ALBS at -O0. Students' folders are named after it, so a change here
// is a new folder format.
var stages = []stage{
	{1, "parse", "parse"},
	{2, "desugar-strings", "desugar-strings"},
	{2, "resolve-scopes", "resolve-scopes"},
	{3, "check-assignments", "check-assignments"},
	{3, "infer", "infer"},
	{4, "uncurry-calls", "uncurry-calls"},
	{5, "globals", "localise-globals..group-functions"},
	{6, "primitives", "select-operators..expand-library"},
	{7, "expressions", "remove-statements..find-known-calls"},
	{8, "lift-functions", "lift-functions"},
	{9, "normalize", "normalize"},
	{10, "closure-convert", "closure-convert"},
	{11, "flatten-lists", "flatten-lists"},
	{11, "words", "split-tuples..hoist-constants"},
	{12, "insert-refcounts", "insert-refcounts"},
	{13, "explicate-control", "explicate-control"},
	{13, "limit-arity", "limit-arity"},
	{14, "select-instructions", "select-instructions"},
}

// x86Stages makes room for the back end, and leaves the layout of objects to the reference.
var x86Stages = []stage{
	{1, "parse", "parse"},
	{2, "desugar-strings", "desugar-strings"},
	{2, "resolve-scopes", "resolve-scopes"},
	{3, "check-assignments", "check-assignments"},
	{3, "infer", "infer"},
	{4, "uncurry-calls", "uncurry-calls"},
	{4, "globals", "localise-globals..group-functions"},
	{5, "primitives", "select-operators..expand-library"},
	{6, "expressions", "remove-statements..find-known-calls"},
	{7, "lift-functions", "lift-functions"},
	{7, "normalize", "normalize"},
	{7, "closure-convert", "closure-convert"},
	{8, "flatten-lists", "flatten-lists"},
	{8, "words", "split-tuples..hoist-constants"},
	{9, "insert-refcounts", "insert-refcounts"},
	{10, "explicate-control", "explicate-control"},
	{10, "limit-arity", "limit-arity"},
	{11, "select-x86", "select-x86"},
	{12, "calls", "sequence-moves..impose-calling-conventions"},
	{12, "uncover-live", "uncover-live"},
	{12, "build-interference", "build-interference"},
	{13, "allocate-registers", "allocate-registers"},
	{14, "assembly", "assign-homes..emit-assembly"},
}

// assemblyStages take the place of the last of stages in a build with the x86 back end. A student
// adds the folders of those that are wanted, and each is marked by itself.
var assemblyStages = []stage{
	{14, "select-x86", "select-x86"},
	{14, "uncover-live", "uncover-live"},
	{14, "build-interference", "build-interference"},
	{14, "allocate-registers", "allocate-registers"},
}

// Folder is where the stage is, inside the project.
func (s stage) Folder() string { return fmt.Sprintf("%02d-%s", s.Week, s.Name) }

// project has the programs of the chain as its cases.
func project(name, language string) (*Assignment, error) {
	if language != "" && language != passes.ALBS.Name {
		return nil, report.Usagef("the project is a compiler for %s, not %s", passes.ALBS.Name, language)
	}
	stages := stagesOf(name)
	lastPasses := strings.Split(stages[len(stages)-1].Passes, "..")
	a, err := lookUp(stages[0].Passes+".."+lastPasses[len(lastPasses)-1], passes.ALBS.Name)
	if err == nil {
		a.Name, a.groups = name, a.parseGroups(embedded("assignments/project.txt"))
	}
	return a, err
}

const stageFooter = `
## In the project

When this stage works, set ` + "`finished` to `true` in `" + ManifestName + "`" + `. It then joins your compiler, and is marked.
`

func (a *Assignment) projectFolder(language string) (Folder, error) {
	var readme strings.Builder
	page := template.Must(template.ParseFS(files, "assignments/project.md"))
	if err := page.Execute(&readme, map[string]any{"Stages": stagesOf(a.Name), "InAssembly": a.inX86(), "Chain": a.groups[0]}); err != nil {
		return nil, err
	}
	whole := Folder{"README.md": readme.String(), ManifestName: Manifest{versioned: versioned{folderFormat}, Assignment: a.Name}.text()}
	for _, p := range a.groups[0].programs {
		whole.addProgram(samplesFolder, a.groups[0], p)
	}
	for _, s := range stagesOf(a.Name) {
		part, err := Named(s.Passes)
		if err != nil {
			return nil, err
		}
		part.isStage = true
		folder, err := part.Folder(language)
		if err != nil {
			return nil, err
		}
		folder["README.md"] += stageFooter
		for name, text := range folder {
			whole[s.Folder()+"/"+name] = text
		}
	}
	return whole, nil
}

var errUnfinished = errors.New("the stage is not finished")

// manifest gives errUnfinished if the student leaves the stage to the reference.
func (s stage) manifest(projectDir string) (Manifest, error) {
	m, err := ReadManifest(filepath.Join(projectDir, s.Folder()))
	if errors.Is(err, fs.ErrNotExist) || err == nil && (m.Finished == nil || !*m.Finished) {
		return m, errUnfinished
	}
	return m, err
}

// isFinished also holds if the manifest is malformed, so that the student is told.
func (s stage) isFinished(projectDir string) bool {
	_, err := s.manifest(projectDir)
	return !errors.Is(err, errUnfinished)
}

// WeekReached is that of the last stage that is finished in a project's folder, or else the first.
func WeekReached(project, dir string) (week int) {
	for _, s := range stagesOf(project) {
		if week == 0 || s.isFinished(dir) {
			week = s.Week
		}
	}
	return week
}

// openProject runs the build that all the stages share.
func (l Launcher) openProject(name string) error {
	m, err := ReadManifest(l.Dir)
	if err != nil {
		return err
	} else if m.Assignment != name {
		return fmt.Errorf("%s is for the assignment %s, not the %s", filepath.Join(l.Dir, ManifestName), m.Assignment, name)
	}
	if l.Build == "" {
		l.Build = m.Build
	}
	return l.build()
}

// EndsInAssembly reports whether dir is the folder of a ProjectX86.
func EndsInAssembly(dir string) bool {
	m, _ := ReadManifest(dir)
	return m.Assignment == ProjectX86
}

// UseProject builds the finished stages of the project in dir, and has them stand in for their passes.
func UseProject(c *pipeline.Compilation, dir string, stderr io.Writer) error {
	if c.Start.FrontEnd.Name != passes.ALBS.Name {
		return report.Usagef("the project is a compiler for %s, and %s is in %s", passes.ALBS.Name, c.Path, c.Start.FrontEnd.Name)
	}
	name, all, used := Project, stages, 0
	if EndsInAssembly(dir) {
		name, all = ProjectX86, x86Stages
	} else if c.BackEnd() == pipeline.X86 {
		all = slices.Concat(stages[:len(stages)-1], assemblyStages)
	}
	if err := (Launcher{Dir: dir}).openProject(name); err != nil {
		return err
	}
	for _, s := range all {
		if err := s.standIn(c, dir, stderr); err == nil {
			used++
		} else if !errors.Is(err, errUnfinished) {
			return fmt.Errorf("in the stage %s: %w", s.Name, err)
		}
	}
	if used == 0 {
		_, _ = fmt.Fprintf(stderr, "albsc: no stage in %s is marked as finished, so the reference does it all\n", dir)
	}
	return nil
}

func (s stage) standIn(c *pipeline.Compilation, projectDir string, stderr io.Writer) error {
	a, err := lookUp(s.Passes, "")
	if err != nil {
		return err
	}
	m, err := s.manifest(projectDir)
	if err != nil {
		return err
	} else if !m.answers(a) {
		return fmt.Errorf("its %s is for the assignment %s, not %s", ManifestName, m.Assignment, a.Name)
	}
	if _, err := c.Before(a.pass); err != nil {
		return nil // the program is a dump from further on, or is for the other back end
	}
	dir := filepath.Join(projectDir, s.Folder())
	c.Replacements[a.pass] = pipeline.External(process.Command{Args: process.Shell(m.Run), Dir: dir}, stderr)
	return Launcher{Dir: dir, Build: m.Build}.build()
}
