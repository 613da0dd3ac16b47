package course

import (
	"path/filepath"
	"slices"
	"strings"
	"sync"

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

// ReadClass finds the submissions in dir. Each folder is one, and is run from inside. A file is one
// only if the command says where to put its path; the others are returned as ignored.
func ReadClass(dir string, common Launcher) (class []*Student, ignored []string, err error) {
	entries, err := visibleEntries(dir)
	if err != nil {
		return nil, nil, err
	}
	root, err := filepath.Abs(dir)
	if err != nil {
		return nil, nil, err
	}
	takesFiles := slices.ContainsFunc(common.Command, func(word string) bool { return strings.Contains(word, Placeholder) })
	for _, entry := range entries {
		l, path := common, filepath.Join(root, entry.Name())
		if isFolder(path) {
			l.Dir = path
		} else if l.Dir = root; takesFiles {
			l.File = entry.Name()
		} else {
			ignored = append(ignored, printable(entry.Name()))
			continue
		}
		class = append(class, &Student{Name: entry.Name(), Launcher: l})
	}
	if len(class) == 0 {
		err = report.Usagef("%s has no folders to grade; to grade its files, write %s for the file in COMMAND", dir, Placeholder)
	}
	return class, ignored, err
}

// GradeClass fills in the marks of so many students at a time. It calls graded with each, and
// with a line that sums it up, but never twice at once.
func (e *Exam) GradeClass(class []*Student, jobs, shown int, graded func(s *Student, summary string)) {
	var workers sync.WaitGroup
	var reporting sync.Mutex
	slots := make(chan struct{}, jobs)
	for _, s := range class {
		slots <- struct{}{}
		workers.Go(func() {
			defer func() { <-slots }()
			s.Marks = e.Launch(s.Launcher, shown, Progress{})
			score, worth := s.Marks.Total()
			reporting.Lock()
			defer reporting.Unlock()
			graded(s, printable(s.Name)+": "+score.String()+" of "+worth.String()+" points")
		})
	}
	workers.Wait()
}
