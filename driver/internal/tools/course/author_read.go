package course

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// Load reads an assignment from an instructor's folder; see [Assignment.Editable].
func Load(dir string) (*Assignment, error) {
	a, err := readOutline(dir, testsFolder)
	if errors.Is(err, fs.ErrNotExist) && !isFolder(filepath.Join(dir, testsFolder)) {
		return nil, report.Usagef("%s has no %s; albsc course author PASS DIR writes a folder for --from", dir, outlineName)
	} else if err != nil {
		return nil, err
	}
	a.dir = dir
	return a, nil
}

// OfFolder gives the assignment that a student's folder answers. If an instructor's folder made it,
// the cases are its samples.
func OfFolder(dir string, m Manifest) (*Assignment, error) {
	var o outline
	if readJSON(filepath.Join(dir, outlineName), &o) == nil && o.Assignment == m.Assignment {
		return readOutline(dir, samplesFolder)
	}
	return Find(m.Assignment, m.Language)
}

// Is reports whether a has the name and the language, either of which may be "".
func (a *Assignment) Is(name, language string) bool {
	return (language == "" || language == a.FrontEnd.Name) && (name == "" || Manifest{Assignment: name, Language: a.FrontEnd.Name}.answers(a))
}

// readOutline reports all the mistakes in the groups at once.
func readOutline(dir, programs string) (*Assignment, error) {
	var o outline
	file, err := readJSONLines(filepath.Join(dir, outlineName), &o)
	if err == nil {
		err = file.checkRepeats()
	}
	if err != nil {
		return nil, err
	}
	if _, err := pipeline.FrontEndNamed(o.Language); err != nil && o.Language != "" {
		return nil, file.errorf("lang", "unknown language %q; an assignment is in albs, lcases or ltcl", o.Language)
	}
	a, err := lookUp(o.Assignment, o.Language)
	if err != nil {
		return nil, file.errorf("assignment", "%s", err.Error())
	} else if len(o.Groups) == 0 {
		return nil, file.errorf("groups", `"groups" must list at least one group`)
	}
	var mistakes []error
	if a.randomPoints = o.RandomPoints; o.RandomPoints < 0 || o.RandomPoints > mostPoints {
		mistakes = append(mistakes, file.errorf("random_points", "the points must be from 0 to %d", mostPoints))
	}
	tests, isInstructors := filepath.Join(dir, programs), programs == testsFolder
	for i, listed := range o.Groups {
		g := &Group{Name: listed.Name, Points: listed.Points, Visibility: listed.Visibility}
		at := func(field, format string, args ...any) error {
			return file.errorf(fmt.Sprintf("groups.%d.%s", i, field), format, args...)
		}
		mistakes = append(mistakes, g.checkSettings(at), a.readGroup(g, filepath.Join(tests, g.Name), isInstructors, at))
		a.groups = append(a.groups, g)
	}
	if isInstructors {
		mistakes = append(mistakes, a.checkListed(tests, file))
	}
	if err := errors.Join(mistakes...); err != nil {
		return nil, err
	}
	return a, a.checkFirstCase(file)
}

var groupName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[\pL\pN][\pL\pN ._-]*$`)
})

func (a *Assignment) readGroup(g *Group, dir string, strict bool, at mistakeAt) error {
	switch {
	case !groupName().MatchString(g.Name):
		return at("name", "a group's name is that of its folder, in letters, digits, - and _, not %q", g.Name)
	case g.Name == randomGroup || g.Name == "cost" || g.Name == "tests":
		return at("name", "albsc keeps the name %q for a group of its own", g.Name)
	case slices.ContainsFunc(a.groups, func(other *Group) bool { return strings.EqualFold(other.Name, g.Name) }):
		return at("name", "the group %s is listed twice", g.Name)
	case !isFolder(dir):
		return at("name", "there is no folder %s", dir)
	}
	entries, err := visibleEntries(dir)
	mistakes := []error{err}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if isProgram(path) {
			p, err := readProgram(path)
			p.name = strings.TrimSuffix(p.name, filepath.Ext(p.name))
			g.programs, mistakes = append(g.programs, p), append(mistakes, err)
		} else if strict && !isAside(path) {
			mistakes = append(mistakes, fmt.Errorf("%s:1: this is neither a program (NAME%s) nor the .stdin or .args of one, so it would not be run",
				path, a.FrontEnd.Extension))
		}
	}
	if len(g.programs) == 0 {
		mistakes = append(mistakes, at("name", "there are no programs in %s", dir))
	}
	return errors.Join(mistakes...)
}

func isProgram(path string) bool {
	info, err := os.Stat(path)
	language := pipeline.LanguageOf(path)
	return err == nil && info.Mode().IsRegular() && language != "" && language != pipeline.DumpLanguage
}

var notes = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(\.md|\.il|\.bak|~|Thumbs\.db|desktop\.ini)$`)
})

// isAside reports whether a file that is no program has a reason to be among them.
func isAside(path string) bool {
	suffix := filepath.Ext(path)
	return notes().MatchString(path) || (suffix == textfile.StdinSuffix || suffix == textfile.ArgsSuffix) && isProgram(strings.TrimSuffix(path, suffix))
}

// checkListed finds the tests that no group would run.
func (a *Assignment) checkListed(tests string, file jsonLines) error {
	var mistakes []error
	folders, files := contents(tests)
	for _, path := range append(folders, slices.DeleteFunc(files, notes().MatchString)...) {
		if !slices.ContainsFunc(a.groups, func(g *Group) bool { return g.Name == filepath.Base(path) }) {
			mistakes = append(mistakes, file.errorf("groups", "%s is not the folder of a group that is listed here", path))
		}
	}
	return errors.Join(mistakes...)
}

// checkFirstCase makes sure of what the handout and the grader take the first case for.
func (a *Assignment) checkFirstCase(file jsonLines) error {
	first := a.groups[0]
	if !first.isVisible() {
		return file.errorf("groups.0.visibility", "the first group must be visible, since the handout's commands use its first program")
	}
	k, err := a.prepare(first.programs[0], affordable)
	if err == nil && k.refusal != nil {
		return fmt.Errorf("%w\nrefusals count only once the first program of the first group passes, so that must be a valid one", k.refusal)
	}
	return err
}

// ownStarter reads one of the instructor's starters, or the first of them if the language is "".
func (a *Assignment) ownStarter(language string) (s starter, folder Folder, err error) {
	var languages []string
	folders, _ := contents(filepath.Join(a.dir, startersFolder))
	for _, path := range folders {
		languages = append(languages, filepath.Base(path))
	}
	switch {
	case len(languages) == 0:
		return s, nil, fmt.Errorf("%s has no starter; each is a folder with an %s", filepath.Join(a.dir, startersFolder), ManifestName)
	case language == "":
		language = languages[0]
	case !slices.Contains(languages, language):
		return s, nil, report.Unknown("starter", language, languages, a.dir+" has "+strings.Join(languages, ", "))
	}
	dir := filepath.Join(a.dir, startersFolder, language)
	m, err := ReadManifest(dir)
	if err != nil {
		return s, nil, err
	}
	if folder, err = readFolder(dir); err != nil {
		return s, nil, err
	}
	// The starter's own manifest gives only the commands, so that the pass is named in one place.
	s = starter{language: language, build: m.Build, run: m.Run}
	folder[ManifestName] = a.manifest(s)
	for name := range folder {
		if slices.Contains([]string{"README.md", outlineName, samplesFolder}, strings.Split(name, "/")[0]) {
			return s, nil, fmt.Errorf("%s:1: albsc writes a file of this name for students; rename it", filepath.Join(dir, name))
		} else if strings.HasPrefix(strings.ToLower(name), "solution.") && (s.solution == "" || name < s.solution) {
			s.solution = name
		}
	}
	return s, folder, nil
}

// readFolder follows no link, which could lead to what is hidden.
func readFolder(dir string) (Folder, error) {
	folder := Folder{}
	return folder, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return fmt.Errorf("cannot read %s: %w", filepath.Join(dir, name), textfile.Cause(err))
		case entry.IsDir() && slices.Contains([]string{".git", "__pycache__", "__MACOSX"}, entry.Name()):
			return fs.SkipDir
		case entry.IsDir() || entry.Name() == ".DS_Store" || entry.Name() == ".git":
			return nil
		case !entry.Type().IsRegular():
			return fmt.Errorf("%s is not a plain file; put a copy in its place", filepath.Join(dir, name))
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		folder[name] = string(data)
		return err
	})
}

// checkTests runs every program, and refuses a folder for students that gives a hidden one away.
func (a *Assignment) checkTests(folder Folder) error {
	var mistakes []error
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	shown := map[string]string{}
	for name, text := range folder {
		shown[squeezed(text)] = max(name, shown[squeezed(text)])
	}
	handout := squeezed(folder["README.md"])
	for _, g := range a.groups {
		for _, p := range g.programs {
			_, err := a.prepare(p, affordable)
			mistakes = append(mistakes, err)
			name := shown[squeezed(p.file.Text)]
			if name == "" && strings.Contains(handout, " "+squeezed(p.file.Text)+" ```") {
				name = "README.md"
			}
			// One program may well be tried on an input that is shown, and on one that is not.
			if name != "" && !g.isVisible() && folder[name+textfile.StdinSuffix] == p.Stdin && folder[name+textfile.ArgsSuffix] == p.Args {
				mistakes = append(mistakes, fmt.Errorf("%s:1: this test is hidden, but students would find it in their %s", p.file.Path, name))
			}
		}
	}
	return errors.Join(mistakes...)
}
