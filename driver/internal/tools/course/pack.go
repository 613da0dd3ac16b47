package course

import (
	"archive/zip"
	"bytes"
	"debug/elf"
	"errors"
	"fmt"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"text/template"
	"time"
)

// Pack is what an autograder is made of. Each holds albsc itself, so it downloads none, and marks
// stay the same all term.
type Pack struct {
	Binary   []byte   // albsc for Linux on amd64
	Flags    []string // for course grade
	Seed     uint64   // a secret
	SeedEach bool
	Tests    []string // folders, also secret
	Packages []string // to install besides those of the starters
}

// Where in a pack's folder its two autograders are.
const (
	GradescopeZip   = "autograder.zip"
	ClassroomFolder = "classroom"
)

// Pack gives the files of both autograders.
func (a *Assignment) Pack(p Pack) (Folder, error) {
	if binary, err := elf.NewFile(bytes.NewReader(p.Binary)); err != nil || binary.Machine != elf.EM_X86_64 {
		return nil, errors.New("an autograder needs the albsc for Linux on amd64; name that file with --binary")
	}
	archive, err := a.gradescope(p)
	if err != nil {
		return nil, err
	}
	folder := Folder{GradescopeZip: archive, ClassroomFolder + "/.github/workflows/classroom.yml": embedded("pack/classroom.yml")}
	folder.add(ClassroomFolder+"/.github/albsc", a.classroom(p))
	return folder, nil
}

func (a *Assignment) gradescope(p Pack) (string, error) {
	folder, arguments := Folder{}, []string{fmt.Sprint("--seed=", p.Seed)}
	if a.dir != "" {
		folder = a.packedTests(a.builtIn())
	}
	for i, dir := range p.Tests {
		tests, err := readFolder(dir)
		if err != nil {
			return "", err
		}
		name := fmt.Sprint("tests-", i+1)
		folder.add(name, tests)
		arguments = append(arguments, `--tests="$pack/`+name+`"`)
	}
	folder.add(".", a.scripts(p, "run_autograder", arguments))
	return folder.zip()
}

// classroom goes into each student's repository, so it holds no secret.
func (a *Assignment) classroom(p Pack) Folder {
	folder := a.scripts(p, "grade.sh", nil)
	if a.dir != "" {
		folder.add(".", a.packedTests(slices.DeleteFunc(a.builtIn(), func(g *Group) bool { return !g.isVisible() })))
	}
	return folder
}

const packedAssignment = "assignment"

// packedTests is as much of an instructor's folder as grading these groups needs.
func (a *Assignment) packedTests(groups []*Group) Folder {
	folder := Folder{packedAssignment + "/" + outlineName: a.outline(groups, a.randomPoints)}
	for _, g := range groups {
		for _, p := range g.programs {
			folder.addProgram(packedAssignment+"/"+testsFolder, g, p)
		}
	}
	return folder
}

// scripts gives albsc, with the script that sets up for it and the one that calls it.
func (a *Assignment) scripts(p Pack, grader string, arguments []string) Folder {
	choice := quoted(a.Name, "--lang="+a.FrontEnd.Name)
	if a.dir != "" {
		choice = `--from="$pack/` + packedAssignment + `"`
	}
	tools := "python3 racket"
	if a.runsNatively() {
		tools += " clang"
	}
	blanks := map[string]any{
		"Arguments": strings.Join(append([]string{choice, quoted(p.Flags...)}, arguments...), " "),
		"SeedEach":  p.SeedEach, "Tools": tools, "Packages": quoted(p.Packages...),
	}
	folder := Folder{"albsc": string(p.Binary)}
	for _, name := range []string{"setup.sh", grader} {
		var text strings.Builder
		if err := template.Must(template.New(name).Parse(embedded("pack/"+name))).Execute(&text, blanks); err != nil {
			panic(err)
		}
		folder[name] = text.String()
	}
	return folder
}

var plainWord = regexp.MustCompile(`^[\w=.,/+-]+$`)

// quoted writes words for the shell.
func quoted(words ...string) string {
	words = slices.Clone(words)
	for i, word := range words {
		if !plainWord.MatchString(word) {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}

func (f Folder) add(under string, other Folder) {
	for name, text := range other {
		f[path.Join(under, name)] = text
	}
}

func (f Folder) zip() (string, error) {
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
		if header.SetMode(0o644); !strings.Contains(name, "/") {
			header.SetMode(0o755) // albsc and the scripts
		}
		file, err := archive.CreateHeader(header)
		if err == nil {
			_, err = io.WriteString(file, f[name])
		}
		if err != nil {
			return "", err
		}
	}
	err := archive.Close()
	return data.String(), err
}
