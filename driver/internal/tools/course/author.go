package course

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"

	"albsc/driver/internal/system/textfile"
)

// The parts of an instructor's folder. What students get has a course.json too, for its samples.
const (
	outlineName, handoutName                   = "course.json", "handout.md"
	testsFolder, samplesFolder, startersFolder = "tests", "samples", "starters"
)

// outline is course.json: the pass, and how its points are shared.
type outline struct {
	versioned
	Assignment   string         `json:"assignment"`
	Language     string         `json:"lang,omitempty"`
	Groups       []outlineGroup `json:"groups"`
	RandomPoints int            `json:"random_points"`
}

type outlineGroup struct {
	Name       string `json:"name"`
	Points     int    `json:"points"`
	Visibility string `json:"visibility,omitempty"`
}

func (a *Assignment) outline(groups []*Group, random int) string {
	o := outline{versioned: versioned{folderFormat}, Assignment: a.Name, Language: a.lang(), RandomPoints: random}
	for _, g := range groups {
		o.Groups = append(o.Groups, outlineGroup{g.Name, g.Points, g.Visibility})
	}
	return jsonText(o)
}

func jsonText(value any) string {
	data, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		panic(err)
	}
	return string(data) + "\n"
}

// Editable is a as a folder for an instructor to change, which [Load] reads.
func (a *Assignment) Editable() (Folder, error) {
	groups, random := a.builtIn(), a.randomPoints
	for _, g := range groups {
		g.Visibility = "visible"
	}
	if random > 0 {
		hidden, err := a.hiddenGroup(random / 2)
		if err != nil {
			return nil, err
		}
		groups, random = append(groups, hidden), random-hidden.Points
	}
	handout, err := a.editableHandout()
	if err != nil {
		return nil, err
	}
	folder := Folder{outlineName: a.outline(groups, random), handoutName: handout, "README.md": embedded("assignments/author.md")}
	for _, g := range groups {
		for _, p := range g.programs {
			folder.addProgram(testsFolder, g, p)
		}
	}
	for _, s := range starters {
		for name, text := range a.starterFiles(s) {
			folder[startersFolder+"/"+s.language+"/"+name] = text
		}
	}
	return folder, nil
}

// hiddenGroup is generated from a seed that nobody knows, since students can run course author too.
func (a *Assignment) hiddenGroup(points int) (*Group, error) {
	const size = 4
	cases, err := (&Exam{Assignment: a}).generate(Options{Seed: rand.Uint64(), Random: size})
	g := &Group{Name: "hidden", Points: points, Visibility: "after_published"}
	for i, k := range cases {
		g.programs = append(g.programs, newProgram(fmt.Sprint("generated-", i+1), filepath.Ext(k.file.Path), k.file.Text))
	}
	return g, err
}

// addProgram gives the path of the program's file.
func (f Folder) addProgram(under string, g *Group, p program) string {
	path := strings.Join([]string{under, g.Name, filepath.Base(p.file.Path)}, "/")
	f[path] = p.file.Text
	for suffix, text := range map[string]string{textfile.StdinSuffix: p.Stdin, textfile.ArgsSuffix: p.Args} {
		if text != "" {
			f[path+suffix] = text
		}
	}
	return path
}
