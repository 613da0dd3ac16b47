package course

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/system/process"
	"albsc/driver/internal/system/report"
)

// Placeholder, in a command, stands for the path of each submission.
const Placeholder = "{}"

// Student is one entry in a folder of submissions.
type Student struct {
	Name     string
	Launcher Launcher
	Marks    *Marks
}

func (l Launcher) takesFiles() bool {
	return slices.ContainsFunc(l.Command, func(word string) bool { return strings.Contains(word, Placeholder) })
}

// OpenClass gives the folder of submissions. If path is a zip file, that lasts until remove is called.
func OpenClass(path string) (dir string, remove func(), err error) {
	if !isZip(path) {
		return path, func() {}, nil
	}
	if dir, remove, err = process.TempDir(); err != nil {
		return "", nil, err
	}
	if err := unzip(path, dir, roomForClass); err != nil {
		remove()
		return "", nil, fmt.Errorf("%s is refused: %w", path, err)
	}
	if folders, files := contents(dir); len(folders) == 1 && len(files) == 0 && !hasManifest(folders[0]) {
		dir = folders[0] // it was the folder that was zipped, and not what it holds
	}
	return dir, remove, nil
}

// ReadClass takes everything in dir for a submission, so that nobody's work is passed over.
func ReadClass(dir string, common Launcher) (class []*Student, err error) {
	entries, err := visibleEntries(dir)
	if err != nil {
		return nil, err
	}
	root, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	runnable := false
	for _, entry := range entries {
		l, path := common, filepath.Join(root, entry.Name())
		if l.Dir = path; !isFolder(path) {
			l.Dir, l.File = root, entry.Name()
		}
		runnable = runnable || l.File == "" || isZip(path) || l.takesFiles()
		class = append(class, &Student{Name: entry.Name(), Launcher: l})
	}
	if !runnable {
		err = report.Usagef("%s has no folders or zip files to grade; to grade its files, write %s for the file in COMMAND", dir, Placeholder)
	}
	return class, err
}

// GradeClass fills in the marks of so many students at a time. It calls graded with each, and
// with a line that sums it up, but never twice at once.
func (e *Exam) GradeClass(class []*Student, jobs, shown int, graded func(s *Student, summary string)) {
	var workers sync.WaitGroup
	var reporting sync.Mutex
	slots := make(chan struct{}, jobs)
	for i, s := range class {
		slots <- struct{}{}
		workers.Go(func() {
			defer func() { <-slots }()
			own := *e
			own.options.Deadline = e.options.Deadline.share((len(class) - i + jobs - 1) / jobs)
			if err := own.personalise(s.Name); err != nil {
				s.Marks = own.notRun(err)
			} else {
				s.Marks = own.Launch(s.Launcher, shown, Progress{})
			}
			score, worth := s.Marks.Total()
			reporting.Lock()
			defer reporting.Unlock()
			graded(s, printable(s.Name)+": "+score.String()+" of "+worth.String()+" points")
		})
	}
	workers.Wait()
}
