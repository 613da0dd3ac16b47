package course

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
)

// program is a source text, and what it is run with.
type program struct {
	name string
	file *textfile.File
	textfile.Inputs
}

func newProgram(name, extension, text string) program {
	return program{name: name, file: &textfile.File{Path: name + extension, Text: text}}
}

func (p program) language() string { return pipeline.LanguageOf(p.file.Path) }

func (p program) withText(text string) program {
	p.file = &textfile.File{Path: p.file.Path, Text: text}
	return p
}

// Group is some programs that share their points equally.
type Group struct {
	Name       string
	Points     int
	Visibility string // in Gradescope; "" for its default
	concealed  bool   // its marks tell nothing of its programs
	generated  bool   // its programs depend on the seed
	weighed    bool   // its cases are marked on cost too
	nameWidth  int    // in a report, if it needs more room than usual
	programs   []program
	cases      []*testCase
}

func (g *Group) isVisible() bool { return g.Visibility == "" || g.Visibility == "visible" }

// A file of built-in cases has a line "== NAME: POINTS ==" before each group, and a line
// "-- NAME --" before each program. "-- .stdin --" and "-- .args --" add to the program above.
var heading = regexp.MustCompile(`(?m)^(?:== (\S+): (\d+) ==|-- (\S+) --)\n`)

// builtIn gives the assignment's own groups, from easy to hard.
func (a *Assignment) builtIn() []*Group {
	if a.groups == nil {
		return a.parseGroups(embedded(a.file(".txt")))
	}
	groups := make([]*Group, len(a.groups))
	for i, g := range a.groups {
		own := *g // an exam adds its cases
		groups[i] = &own
	}
	return groups
}

func (a *Assignment) parseGroups(text string) []*Group {
	bodies := heading.Split(text, -1)[1:]
	var groups []*Group
	for i, match := range heading.FindAllStringSubmatch(text, -1) {
		if points, err := strconv.Atoi(match[2]); err == nil {
			groups = append(groups, &Group{Name: match[1], Points: points})
			continue
		}
		g, body := groups[len(groups)-1], strings.TrimRight(bodies[i], "\n")+"\n"
		switch name := match[3]; name {
		case textfile.StdinSuffix:
			g.programs[len(g.programs)-1].Stdin = body
		case textfile.ArgsSuffix:
			g.programs[len(g.programs)-1].Args = body
		default:
			g.programs = append(g.programs, newProgram(name, a.FrontEnd.Extension, body))
		}
	}
	return groups
}

// readTests reads an instructor's folders, as the groups tests, tests-2 and so on.
func readTests(dirs []string) (all []*Group, err error) {
	for i, dir := range dirs {
		name := "tests"
		if i > 0 {
			name = fmt.Sprint("tests-", i+1)
		}
		groups, err := readGroups(dir, name, "")
		if err != nil {
			return nil, err
		} else if len(groups) == 0 {
			return nil, report.Usagef("there are no programs in %s", dir)
		}
		all = append(all, groups...)
	}
	return all, nil
}

// readGroups makes a group of the programs in dir, and of those in each folder below it.
// A folder has the visibility of the one above, unless it says otherwise.
func readGroups(dir, name, visibility string) ([]*Group, error) {
	entries, err := visibleEntries(dir)
	if err != nil {
		return nil, err
	}
	g := &Group{Name: name, Points: defaultPoints, Visibility: visibility}
	if err := g.readSettings(filepath.Join(dir, "group.json")); err != nil {
		return nil, err
	}
	var below []*Group
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if language := pipeline.LanguageOf(path); isFolder(path) {
			groups, err := readGroups(path, name+"/"+entry.Name(), g.Visibility)
			if below = append(below, groups...); err != nil {
				return nil, err
			}
		} else if language != "" && language != pipeline.DumpLanguage {
			p, err := readProgram(path)
			if g.programs = append(g.programs, p); err != nil {
				return nil, err
			}
		}
	}
	if len(g.programs) == 0 {
		return below, nil
	}
	return append([]*Group{g}, below...), nil
}

// visibleEntries lists a folder, without what file managers and archivers leave in one.
func visibleEntries(dir string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, report.Usagef("cannot read the folder %s: %v", dir, textfile.Cause(err))
	}
	return slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return e.Name()[0] == '.' || e.Name() == "__MACOSX" }), nil
}

// isFolder follows symbolic links.
func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func readProgram(path string) (program, error) {
	c, err := pipeline.Load(path, "", nil)
	if err != nil {
		return program{}, err
	}
	inputs, err := textfile.ReadInputs(path)
	return program{filepath.Base(path), c.Start.File, inputs}, err
}

const defaultPoints, mostPoints = 10, 1_000_000

var visibilities = []string{"visible", "hidden", "after_due_date", "after_published"}

func (g *Group) readSettings(path string) error {
	settings := struct {
		versioned
		Points     int    `json:"points"`
		Visibility string `json:"visibility"`
	}{Points: g.Points, Visibility: g.Visibility}
	file, err := readJSONLines(path, &settings)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	g.Points, g.Visibility = settings.Points, settings.Visibility
	return g.checkSettings(file.errorf)
}

// mistakeAt makes an error that has the file and the line of one field.
type mistakeAt func(field, format string, args ...any) error

func (g *Group) checkSettings(at mistakeAt) error {
	switch {
	case g.Points < 1 || g.Points > mostPoints:
		return at("points", "the points must be from 1 to %d", mostPoints)
	case g.Visibility != "" && !slices.Contains(visibilities, g.Visibility):
		return at("visibility", "the visibility must be one of %s", strings.Join(visibilities, ", "))
	}
	return nil
}
