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
	c, input, err := a.upTo(&textfile.File{Path: "example" + a.FrontEnd.Extension, Text: p.Example.Source})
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
	h.Example.Source, h.Example.Input, h.Example.Output = p.Example.Source, input.Dump(), output.Text()
	if a.writesLLVM() {
		header, err := runtime.Files.ReadFile("c/albsc.h")
		if h.Runtime = string(header); err != nil {
			return "", err
		}
	} else {
		h.OutputGrammar = grammar("The output", p.To)
		h.Added, h.Removed = form.Difference(input.Language(), p.To)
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

// fill takes the sections "task", "traps" and "forms" from the assignment's own file.
func fill(h handoutParts) (string, error) {
	page, err := template.ParseFS(files, "assignments/handout.md", "assignments/forms.md", "assignments/"+h.Name+".md")
	if err != nil {
		return "", err
	}
	var out strings.Builder
	err = page.Execute(&out, h)
	return out.String(), err
}
