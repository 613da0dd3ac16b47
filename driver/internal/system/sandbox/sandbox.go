// Package sandbox runs programs that are not trusted. They may use the installed compilers and
// interpreters, and the folders that they are given, and no other file and no network.
//
// A process can confine only itself. So a command is run by way of albsc, which confines itself
// and then becomes the command: see enter_linux.go.
package sandbox

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/process"
)

// Sandbox is what confined programs may read. A nil Sandbox confines nothing.
type Sandbox struct {
	hidden   []string // without links
	readable []string // files and whole folders, none of which holds anything hidden
}

// The arguments with which albsc confines itself are this word, the folders to write in, an empty
// word, the paths to read, an empty word, and the command.
const enterWord = "--enter-sandbox"

// New makes a sandbox that hides albsc and the given paths, even if they lie among installed
// programs. It fails on a system that cannot enforce all of it.
func New(hidden ...string) (*Sandbox, error) {
	if err := supported(); err != nil {
		return nil, err
	}
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	installed := resolve(installedPaths())
	s := &Sandbox{hidden: resolve(slices.Concat(hidden, []string{self}, copiesOf(self, installed)))}
	for _, path := range installed {
		s.allow(path)
	}
	return s, s.try()
}

// allow makes path readable, but for what is hidden. Landlock can only allow, so a folder that
// holds something hidden is allowed entry by entry.
func (s *Sandbox) allow(path string) {
	switch {
	case slices.ContainsFunc(s.hidden, func(hidden string) bool { return within(path, hidden) }):
	case slices.ContainsFunc(s.hidden, func(hidden string) bool { return within(hidden, path) }):
		entries, _ := os.ReadDir(path)
		for _, entry := range entries {
			if entry.Type()&fs.ModeSymlink == 0 { // to allow a link is to allow what it leads to
				s.allow(filepath.Join(path, entry.Name()))
			}
		}
	default:
		s.readable = append(s.readable, path)
	}
}

// try finds out now if something else, such as a container, keeps the kernel from confining.
func (s *Sandbox) try() error {
	dir, remove, err := process.TempDir()
	if err != nil {
		return err
	}
	defer remove()
	result, err := process.Command{Args: s.Confine(process.Shell("true"), dir), Dir: dir}.Run()
	if err == nil && result.Problem() != "" {
		err = fmt.Errorf("a trial run %s: %s", result.Problem(), strings.TrimSpace(string(result.Stderr)))
	}
	return err
}

// Hides reports whether path is one of those that were hidden.
func (s *Sandbox) Hides(path string) bool {
	return slices.ContainsFunc(resolve([]string{path}), func(path string) bool { return slices.Contains(s.hidden, path) })
}

// Confine gives the arguments that run a command in the sandbox. It may write in home, which is
// also its folder for temporary files, and in the other folders. All are absolute paths.
func (s *Sandbox) Confine(command []string, home string, others ...string) []string {
	if s == nil {
		return command
	}
	return slices.Concat([]string{"/proc/self/exe", enterWord, home}, others, []string{""}, s.readable, []string{""}, command)
}

// resolve gives those of the paths that exist, absolute, without links, and each only once.
func resolve(paths []string) (resolved []string) {
	for _, path := range paths {
		absolute, err := filepath.Abs(path)
		if err == nil {
			absolute, err = filepath.EvalSymlinks(absolute)
		}
		if err == nil && path != "" {
			resolved = append(resolved, absolute)
		}
	}
	slices.Sort(resolved)
	return slices.Compact(resolved)
}

// within reports whether path is the folder, or lies below it.
func within(path, folder string) bool {
	return path == folder || strings.HasPrefix(path, strings.TrimSuffix(folder, "/")+"/")
}
