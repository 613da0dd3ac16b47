package snapshot

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/textfile"
)

// The snapshots of NAME.albs are in the folder NAME.albs.snap. A dump is named after its pass alone,
// so that inserting a pass renames nothing; the index has the order. A pass that changed nothing
// has only its line in the index.
const (
	folderSuffix = ".snap"
	indexFile    = "passes.txt"
	outputFile   = "output.txt"
	messagesFile = "messages.txt"

	indexHeader = "; albsc snapshots, format "
	format      = "2"
	format1     = "1" // differs only in how the output file gives an ending
)

// folder is the path of a snapshot folder.
type folder string

// isOurs reports whether a file in a snapshot folder is of a kind that albsc writes there. It leaves
// all others alone.
func isOurs(name string) bool {
	return slices.Contains([]string{indexFile, outputFile, messagesFile}, name) ||
		slices.Contains([]string{".il", ".ll", ".s"}, filepath.Ext(name)) && !strings.HasPrefix(name, ".")
}

// read gives the folder's files by name. A folder that does not exist has none.
func (f folder) read() (map[string]string, error) {
	entries, err := os.ReadDir(string(f))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, cannot("read", string(f), err)
	}
	files := map[string]string{}
	for _, entry := range entries {
		if isOurs(entry.Name()) {
			data, err := os.ReadFile(f.path(entry.Name()))
			if err != nil {
				return nil, cannot("read", f.path(entry.Name()), err)
			}
			files[entry.Name()] = textfile.UnixLines(string(data))
		}
	}
	if version := formatOf(files); version == "" {
		return nil, fmt.Errorf("%s does not start with %q; if it is damaged, delete it and accept", f.path(indexFile), indexHeader+format)
	} else if version != format && version != format1 {
		return nil, fmt.Errorf("%s is in snapshot format %s, and this albsc reads formats %s and %s", f, version, format1, format)
	}
	return files, nil
}

// formatOf gives "" if the index names no format. A folder that has lost its index is taken for the oldest.
func formatOf(files map[string]string) string {
	index, exists := files[indexFile]
	if !exists {
		return format1
	}
	header, _, _ := strings.Cut(index, "\n")
	if version, ok := strings.CutPrefix(header, indexHeader); ok {
		return version
	}
	return ""
}

func (f folder) path(name string) string { return filepath.Join(string(f), name) }

func cannot(verb, path string, err error) error {
	return fmt.Errorf("cannot %s %s: %w", verb, path, textfile.Cause(err))
}

// Accept makes the files of c what they should be. Each is replaced whole, and the first of them
// last, so that an interrupted change is still found under the same title.
func (c *Change) Accept() error {
	f := c.Program.folder
	if c.Program.Behaviour != Gone {
		if err := os.MkdirAll(string(f), 0o777); err != nil {
			return cannot("make", string(f), err)
		}
		for _, d := range c.Program.upkeep {
			if err := f.update(d); err != nil {
				return err
			}
		}
		c.Program.upkeep = nil
	}
	for _, d := range slices.Backward(c.Differences) {
		if err := f.update(d); err != nil {
			return err
		}
	}
	if c.Kind == OrphanedFolder {
		_ = os.Remove(string(f)) // it stays if the user has files in it
	}
	return nil
}

func (f folder) update(d *Difference) error {
	if d.State == Differs || d.State == Missing {
		return textfile.Write(f.path(d.File), []byte(d.After), 0o666)
	}
	if err := os.Remove(f.path(d.File)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return cannot("remove", f.path(d.File), err)
	}
	return nil
}

func withoutHeader(dump string) string {
	_, text, _ := strings.Cut(dump, "\n")
	return text
}
