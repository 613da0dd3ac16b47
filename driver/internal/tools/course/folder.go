package course

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// starter is the code that a student begins with, in one language.
type starter struct {
	language   string
	build, run string
	solution   string            // the file to edit
	tree, llvm string            // what it starts as, for a pass that writes a tree and for one that writes LLVM IR
	text       string            // and for one that reads source text
	support    map[string]string // the other files
}

// Go's files end in .txt here, or this module would take them for its own.
var starters = []starter{
	{
		language: "go", build: "go build -buildvcs=false", run: "./solution",
		solution: "solution.go", tree: "tree.go.txt", llvm: "llvm.go.txt", text: "text.go.txt",
		support: map[string]string{"sexp.go": "sexp.go.txt", "go.mod": "go.mod.txt", ".gitignore": "gitignore.txt"},
	},
	{
		language: "python", run: "python3 -B solution.py",
		solution: "solution.py", tree: "tree.py", llvm: "llvm.py", text: "text.py",
		support: map[string]string{"sexp.py": "sexp.py"},
	},
	{
		language: "racket", build: "raco make solution.rkt", run: "racket solution.rkt",
		solution: "solution.rkt", tree: "tree.rkt", llvm: "llvm.rkt", text: "text.rkt",
		support: map[string]string{"sexp.rkt": "sexp.rkt", ".gitignore": "gitignore.txt"},
	},
}

// Starters lists the languages that there is a starter in; the first is the default.
func Starters() (languages []string) {
	for _, s := range starters {
		languages = append(languages, s.language)
	}
	return languages
}

// Folder is the text of each file of an assignment folder, by its path with slashes.
type Folder map[string]string

// Folder has all that a student needs, with a starter in a language, or in the first if that is "".
func (a *Assignment) Folder(language string) (Folder, error) {
	if IsProject(a.Name) {
		return a.projectFolder(language)
	}
	s, folder, err := a.starter(language)
	if err != nil {
		return nil, err
	}
	if folder["README.md"], err = a.handout(s); err != nil {
		return nil, err
	}
	visible := slices.DeleteFunc(a.builtIn(), func(g *Group) bool { return !g.isVisible() })
	if err := a.addSamples(folder, visible); err != nil || a.dir == "" {
		return folder, err
	}
	folder[outlineName] = a.outline(visible, a.randomPoints)
	return folder, a.checkTests(folder)
}

func (a *Assignment) starter(language string) (starter, Folder, error) {
	if a.dir != "" {
		return a.ownStarter(language)
	}
	i := slices.Index(Starters(), cmp.Or(language, Starters()[0]))
	if i < 0 {
		return starter{}, nil, report.Unknown("starter", language, Starters(), "choose from "+strings.Join(Starters(), ", "))
	}
	return starters[i], a.starterFiles(starters[i]), nil
}

func (a *Assignment) starterFiles(s starter) Folder {
	solution := s.tree
	if a.readsText() {
		solution = s.text
	} else if a.writesLLVM() {
		solution = s.llvm
	}
	filled := strings.NewReplacer("PASS_NAME", a.Name, "PASS_SUMMARY", a.Pass().Summary)
	folder := Folder{ManifestName: a.manifest(s), s.solution: filled.Replace(embedded("starters/" + s.language + "/" + solution))}
	for name, source := range s.support {
		folder[name] = embedded("starters/" + s.language + "/" + source)
	}
	return folder
}

// addSamples adds each program of some groups, with the dump that the pass is given for it.
func (a *Assignment) addSamples(folder Folder, groups []*Group) error {
	for _, g := range groups {
		for _, p := range g.programs {
			_, input, err := a.upTo(p.file)
			if err != nil {
				return err
			}
			if path := folder.addProgram(samplesFolder, g, p); !a.readsText() {
				folder[dumpPath(path)] = input.Dump()
			}
		}
	}
	return nil
}

func dumpPath(source string) string { return strings.TrimSuffix(source, filepath.Ext(source)) + ".il" }

// Write never changes a file that exists. If dir is this very assignment, it puts back what is
// missing; if dir has other files in the way, it writes nothing.
func (f Folder) Write(dir string) (written, kept int, err error) {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return 0, 0, fmt.Errorf("%s is a file, not a folder", dir)
	}
	var missing, present []string
	for _, name := range slices.Sorted(maps.Keys(f)) {
		if _, err := os.Lstat(filepath.Join(dir, name)); err == nil {
			present = append(present, name)
		} else {
			missing = append(missing, name)
		}
	}
	if m, err := ReadManifest(dir); len(present) > 0 && (err != nil || m.text() != f[ManifestName]) {
		return 0, 0, fmt.Errorf("%s exists already, and is not from this assignment and starter, so nothing was written; name another folder",
			filepath.Join(dir, present[0]))
	}
	// The manifest goes first, so that a folder left half written can be completed.
	if i := slices.Index(missing, ManifestName); i > 0 {
		missing[0], missing[i] = missing[i], missing[0]
	}
	for _, name := range missing {
		path := filepath.Join(dir, name)
		if err := create(path, f[name]); err != nil {
			return 0, 0, fmt.Errorf("cannot write %s: %w", path, textfile.Cause(err))
		}
	}
	return len(missing), len(present), nil
}

func create(path, text string) error {
	if err := os.MkdirAll(filepath.Dir(path), fs.ModePerm); err != nil {
		return err
	}
	mode := fs.FileMode(0o666)
	if strings.HasPrefix(text, "#!") {
		mode = fs.ModePerm
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.WriteString(text)
	if err := errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
