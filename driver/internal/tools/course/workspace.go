package course

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"albsc/driver/internal/system/process"
)

// Launch builds and grades a submission. One that cannot be run gets no points.
//
// A zip file is unpacked first. In a sandbox a folder is copied, so that the submission has nothing
// beside it and can leave nothing behind.
func (e *Exam) Launch(l Launcher, shown int, progress Progress) *Marks {
	l.sandbox, l.deadline = e.options.Sandbox, e.options.Deadline
	if l.sandbox == nil && !isZip(filepath.Join(l.Dir, l.File)) {
		return e.launch(l, shown, progress)
	}
	home, remove, err := process.TempDir()
	if err != nil {
		return e.notRun(err)
	}
	defer remove()
	moved, err := before(l.deadline, func() (Launcher, error) { return l.moveTo(home) })
	if err != nil {
		return e.notRun(err)
	}
	return e.launch(moved, shown, progress)
}

func (l Launcher) moveTo(home string) (Launcher, error) {
	dir, err := filepath.Abs(l.Dir)
	work := filepath.Join(home, "work")
	if err == nil {
		err = os.Mkdir(work, 0o777)
	}
	if err != nil {
		return l, err
	}
	if path := filepath.Join(dir, l.File); isZip(path) {
		if err := unzip(path, work, roomForOne); err != nil {
			return l, fmt.Errorf("the zip file is refused: %w", err)
		}
		l.File = ""
	} else if err := copyFolder(dir, l.File, work, l.sandbox.Hides); err != nil {
		return l, fmt.Errorf("the submission cannot be copied into the sandbox: %w", err)
	} else if l.Dir == "" {
		l.Command = slices.Clone(l.Command)
		for i, word := range l.Command {
			l.Command[i] = strings.ReplaceAll(word, dir+"/", work+"/")
		}
	}
	l.Dir, l.home = work, home
	return l, nil
}

// command is how anything of the student's is run.
func (l Launcher) command(args []string, timeout time.Duration) process.Command {
	return process.Command{Args: l.sandbox.Confine(args, l.home), Dir: l.Dir, Timeout: l.deadline.clip(timeout)}
}
