package course

import (
	"fmt"
	"slices"
	"strings"
	"text/template"

	"albsc/driver/internal/system/textfile"
	"albsc/driver/internal/tools/explain"
	"albsc/lang/form"
	"albsc/runtime"
)

// handoutParts is what assignments/handout.md is filled in with. Whatever the compiler can say of
// itself comes from the compiler, and so cannot go stale.
type handoutParts struct {
	*Assignment
	Solution, Build, Run   string
	Sample                 string // the path of the easiest, without its extension
	SampleInput, Level     string // the file that the pass reads for it, and the -O flag
	Idea                   string
	Example                struct{ Source, Input, Output string }
	Added, Removed         []form.Production
	InputGrammar           string
	OutputGrammar, Runtime string // the first, or else the second for a pass that writes LLVM IR
	Groups                 []handoutGroup
}

type handoutGroup struct {
	Name   string
	Points int
	Cases  string
}

func (a *Assignment) handout(s starter) (string, error) {
	p, groups := a.Pass(), a.builtIn()
	example := a.example()
	c, input, err := a.upTo(example)
	if err != nil {
		return "", err
	}
	output, err := c.Step(p, input)
	if err != nil {
		return "", err
	}
	h := handoutParts{
		Assignment: a, Solution: s.solution, Build: s.build, Run: s.run,
		Sample:       "samples/" + groups[0].Name + "/" + groups[0].programs[0].name,
		Idea:         explain.Article{Title: "The idea", Summary: p.Purpose}.Markdown(2),
		InputGrammar: grammar("The input", input.Language()),
	}
	h.Example.Source, h.Example.Input, h.Example.Output = example.Text, input.Dump(), output.Text()
	h.SampleInput, h.Level = h.Sample+".il", "-O0"
	if a.readsText() {
		h.SampleInput, h.InputGrammar = h.Sample+a.FrontEnd.Extension, ""
	}
	if a.optimises() {
		h.Level = "-O2"
	}
	if a.writesLLVM() {
		header, err := runtime.Files.ReadFile("c/albsc.h")
		if h.Runtime = string(header); err != nil {
			return "", err
		}
	} else {
		h.OutputGrammar = grammar("The output", p.To)
		if !a.readsText() {
			h.Added, h.Removed = form.Difference(input.Language(), p.To)
		}
	}
	for _, g := range groups {
		var names []string
		for _, p := range g.programs {
			names = append(names, p.name)
		}
		h.Groups = append(h.Groups, handoutGroup{g.Name, g.Points, strings.Join(names, ", ")})
	}
	h.Groups = append(h.Groups, handoutGroup{"random", randomPoints, fmt.Sprintf("%d generated programs", DefaultRandom)})
	return fill(h)
}

func grammar(role string, l *form.Language) string {
	article := explain.Language(l)
	article.Title = role + ": the language " + l.Name
	article.Sections = slices.DeleteFunc(article.Sections, func(s explain.Section) bool { return s.Heading == "" })
	return article.Markdown(2)
}

// example is the program that the handout works through.
func (a *Assignment) example() *textfile.File {
	if example := a.pass.Example; example.Language == a.FrontEnd.Name {
		return &textfile.File{Path: "example" + a.FrontEnd.Extension, Text: example.Source}
	}
	return a.builtIn()[0].programs[0].file
}

// sections has the assignment's own "teaches", "task", "traps" and "forms" in the common page.
func (a *Assignment) sections() (*template.Template, error) {
	own := "assignments/unwritten.md"
	if a.has(".md") {
		own = a.file(".md")
	}
	return template.ParseFS(files, "assignments/handout.md", "assignments/forms.md", own)
}

// Teaches is a few words on a written assignment.
func (a *Assignment) Teaches() string {
	if section := template.Must(a.sections()).Lookup("teaches"); section != nil {
		return section.Root.String()
	}
	return a.pass.Summary
}

func fill(h handoutParts) (string, error) {
	page, err := h.sections()
	if err != nil {
		return "", err
	}
	var out strings.Builder
	err = page.Execute(&out, h)
	return out.String(), err
}
