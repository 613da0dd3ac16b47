package course

import (
	"cmp"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/sandbox"
	"albsc/driver/internal/system/textfile"
)

// Submission is a student's pass. It is given a dump, and says what it wrote and how it ended.
type Submission func(dump string) process.Result

// DefaultTimeout is how long a submission has for one case.
const DefaultTimeout = 10 * time.Second

const buildTimeout = 5 * time.Minute

// Launcher says how to run a student's pass.
type Launcher struct {
	Dir     string   // to run in; "" for the current folder
	File    string   // in Dir, if the submission is one file
	Build   string   // a line for the shell, run once; or ""
	Command []string // run once for each case; if empty, the manifest in Dir says both
	Timeout time.Duration
	Memory  int64 // bytes that the command may hold; 0 for no limit

	sandbox  *sandbox.Sandbox
	home     string // all that it may write in, if there is a sandbox
	deadline Deadline
}

// localProgram matches a line that needs no shell, and that the shell of Windows would misread.
var localProgram = regexp.MustCompile(`^\./[\w./-]+$`)

// find gives the folder that the work is in, and opens it there. A given command goes down a folder
// only if it cannot work where it is.
func (e *Exam) find(l Launcher) (dir string, submission Submission, err error) {
	if l.deadline.passed() {
		return "", nil, errLate
	} else if l.File != "" && !l.takesFiles() {
		return "", nil, fmt.Errorf("it is not a folder or a zip file, and no COMMAND has %s for the path of a file", Placeholder)
	}
	if len(l.Command) == 0 {
		if l.Dir, err = FindManifest(l.Dir, e.Name); err != nil {
			return "", nil, err
		}
	}
	below := l.folderBelow(e.Name)
	if submission, err = l.open(e.Assignment); below != "" && (err != nil || submission(e.easiest().dump).Problem() != "") {
		l.Dir = below
		submission, err = l.open(e.Assignment)
	}
	return l.Dir, submission, err
}

// open builds the submission. An error is the submission's fault, and costs it every case.
func (l Launcher) open(a *Assignment) (Submission, error) {
	if filepath.IsAbs(l.Dir) { // it is one of a class
		l.Command = slices.Clone(l.Command)
		for i, word := range l.Command {
			l.Command[i] = strings.ReplaceAll(word, Placeholder, filepath.Join(l.Dir, l.File))
		}
	}
	if len(l.Command) == 0 {
		m, err := ReadManifest(l.Dir)
		if err != nil {
			return nil, err
		} else if !m.answers(a) {
			return nil, fmt.Errorf("its %s is for the assignment %s, not %s", ManifestName, title(m.Assignment, m.Language), title(a.Name, a.lang()))
		}
		l.Command, l.Build = process.Shell(m.Run), cmp.Or(l.Build, m.Build)
		if localProgram.MatchString(m.Run) {
			l.Command = []string{m.Run}
		}
	}
	if err := l.build(); err != nil {
		return nil, err
	}
	if err := l.findCommand(); err != nil {
		return nil, err
	}
	return l.run, nil
}

func (l Launcher) build() error {
	if l.Build == "" {
		return nil
	}
	c := l.command(process.Shell(l.Build), buildTimeout)
	c.MaxOutput = spareOutput
	result, err := before(l.deadline, c.Run)
	if errors.Is(err, errLate) {
		return fmt.Errorf("the build (%s) did not finish: %w", l.Build, err)
	} else if err == nil && result.Problem() != "" {
		err = fmt.Errorf("the build (%s) %s\n%s", l.Build, result.Problem(), string(result.Stdout)+string(result.Stderr))
	}
	return err
}

// findCommand also takes a whole command line that was quoted as one word.
func (l *Launcher) findCommand() error {
	name := l.Command[0]
	if filepath.Base(name) != name && !filepath.IsAbs(name) && l.Dir != "" {
		name = l.Dir + string(filepath.Separator) + name
	}
	_, err := exec.LookPath(name)
	var notFound *exec.Error
	switch {
	case !errors.As(err, &notFound):
		return err
	case len(l.Command) == 1 && strings.Contains(l.Command[0], " "):
		l.Command = process.Shell(l.Command[0])
		return nil
	}
	return fmt.Errorf("cannot run %s: %w", l.Command[0], textfile.Cause(notFound.Err))
}

// No pass needs to write more than this multiple of its input, and this much besides.
const outputGrowth, spareOutput = 100, 4 << 20

func (l Launcher) run(dump string) process.Result {
	c := l.command(l.Command, l.Timeout)
	c.Stdin, c.MaxOutput, c.MaxMemory = []byte(dump), outputGrowth*len(dump)+spareOutput, l.Memory
	result, err := c.Run()
	if err != nil {
		result.Abnormal = fmt.Sprintf("could not be started (%v)", textfile.Cause(err))
	}
	return result
}
