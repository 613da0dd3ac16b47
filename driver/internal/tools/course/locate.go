package course

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// FindManifest gives the folder at or below dir that has the manifest: an archive often unpacks
// into a folder of its own. Among several, it takes the one for the assignment, unless that is "".
// The error wraps fs.ErrNotExist if there is none.
func FindManifest(dir, assignment string) (string, error) {
	if hasManifest(dir) {
		return dir, nil
	}
	folders, _ := contents(unwrapped(dir))
	found := slices.DeleteFunc(append(folders, unwrapped(dir)), func(folder string) bool { return !hasManifest(folder) })
	fitting := slices.DeleteFunc(slices.Clone(found), func(folder string) bool {
		m, _ := ReadManifest(folder)
		if assignment == "" {
			return !IsProject(m.Assignment) // a project, rather than one of its stages
		}
		return m.Assignment != assignment
	})
	switch {
	case len(fitting) == 1:
		return fitting[0], nil
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return "", fmt.Errorf("more than one folder has an %s, so it is not clear which to grade: %s", ManifestName, names(found))
	}
	return "", noManifest{dir}
}

type noManifest struct{ dir string }

func (noManifest) Unwrap() error { return fs.ErrNotExist }

func (e noManifest) Error() string {
	holds := "nothing"
	if folders, files := contents(unwrapped(e.dir)); len(folders)+len(files) > 0 {
		holds = names(append(files, folders...))
	}
	return fmt.Sprintf("there is no %s, which says how to run the pass; the submission holds %s", ManifestName, holds)
}

// folderBelow is where the work may be that a given command does not find in l.Dir, or else "".
func (l Launcher) folderBelow(assignment string) string {
	namesFileIn := func(dir string) bool {
		return slices.ContainsFunc(strings.Fields(strings.Join(l.Command, " ")+" "+l.Build), func(word string) bool {
			info, err := os.Stat(filepath.Join(dir, strings.TrimPrefix(word, Placeholder)))
			return err == nil && !info.IsDir()
		})
	}
	if l.File != "" || hasManifest(l.Dir) || namesFileIn(l.Dir) {
		return ""
	}
	if dir, err := FindManifest(l.Dir, assignment); err == nil {
		return dir
	}
	folders, _ := contents(l.Dir)
	if folders = slices.DeleteFunc(folders, func(dir string) bool { return !namesFileIn(dir) }); len(folders) == 1 {
		return folders[0]
	} else if dir := unwrapped(l.Dir); dir != l.Dir {
		return dir
	}
	return ""
}

// unwrapped goes down through the folders that hold nothing but one folder.
func unwrapped(dir string) string {
	const deepest = 4 // a link can lead back up
	for range deepest {
		if folders, files := contents(dir); len(folders) == 1 && len(files) == 0 {
			dir = folders[0]
		}
	}
	return dir
}

func hasManifest(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, ManifestName))
	return err == nil
}

// contents gives the paths in a folder. One that cannot be read has none.
func contents(dir string) (folders, files []string) {
	entries, _ := visibleEntries(filepath.Clean(dir))
	for _, entry := range entries {
		if path := filepath.Join(dir, entry.Name()); isFolder(path) {
			folders = append(folders, path)
		} else {
			files = append(files, path)
		}
	}
	return folders, files
}

func names(paths []string) string {
	const most = 8
	var listed []string
	for _, path := range paths[:min(most, len(paths))] {
		listed = append(listed, filepath.Base(path))
	}
	if len(paths) > most {
		listed = append(listed, fmt.Sprintf("and %d more", len(paths)-most))
	}
	return strings.Join(listed, ", ")
}
