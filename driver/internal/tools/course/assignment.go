// Package course sets passes as assignments, and grades them by what their output means.
//
// An [Assignment] is any pass, step or range. Its handout and cases are in the folder assignments,
// or else are made on the spot. [Assignment.Exam] runs the compiler's own passes to learn what each
// case should do. [Exam.Grade] then has a [Submission] stand in for the pass, and gives [Marks],
// which the report_*.go files lay out.
//
// All of it happens at -O0, unless the pass is an optimisation or needs loops. An optimiser would
// remove much of what the student is to convert, and would change the assignment whenever it changed itself.
package course

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/sandbox"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes"
	"albsc/passes/pass"
)

//go:embed assignments starters/go starters/python/*.py starters/racket/*.*t pack
var files embed.FS

// Assignment is one pass for a student to write.
type Assignment struct {
	Name     string           // of the pass
	FrontEnd *passes.FrontEnd // of the programs that it is tried on
	pass     *pass.Pass
	groups   []*Group // if they are not those of a built-in file
	// randomPoints is what the generated programs are worth. At 0 there are none.
	randomPoints int
	dir          string           // the instructor's folder that it is from, or ""
	sandbox      *sandbox.Sandbox // that its programs run in, during an exam
	isStage      bool             // its folder goes inside the project's
}

// Assignments lists those with a written handout, in teaching order: down the pipeline of ALBS, and
// then what other languages add. To add one, add its two files; see [Assignment.file].
func Assignments() (all []*Assignment) {
	for _, f := range passes.FrontEnds {
		for _, p := range slices.Concat(pipeline.Named(f), passes.X86) {
			owner, _, _ := pipeline.FindPass(f, p.Name)
			if a := (&Assignment{Name: p.Name, FrontEnd: owner, pass: p, randomPoints: randomPoints}); a.has(".md") && a.has(".txt") {
				all = append(all, a)
			}
		}
	}
	return all
}

// Named finds an assignment in its usual language.
func Named(name string) (*Assignment, error) { return Find(name, "") }

// Find makes an assignment of a pass, a step or a range. The language may be "" for the usual one.
func Find(name, language string) (*Assignment, error) {
	if IsProject(name) {
		return project(name, language)
	}
	a, err := lookUp(name, language)
	if err == nil && !a.has(".txt") {
		err = a.choosePrograms()
	}
	return a, err
}

// lookUp is Find without the cases, which can take a while to choose.
func lookUp(name, language string) (_ *Assignment, err error) {
	f := usualFrontEnd(name)
	if language != "" {
		if f, err = pipeline.FrontEndNamed(language); err != nil {
			return nil, report.Usagef("unknown language %q; an assignment is in albs, lcases or ltcl", language)
		}
	} else if f == nil && !strings.Contains(name, "..") {
		var names []string
		for _, f := range passes.FrontEnds {
			names = append(names, pipeline.Names(slices.Concat(pipeline.Named(f), passes.X86))...)
		}
		return nil, report.Unknown("assignment", name, names, "albsc course list shows them")
	} else if f == nil {
		f = passes.FrontEnds[0]
	}
	f, p, err := pipeline.FindPass(f, name)
	if err != nil {
		return nil, err
	}
	return &Assignment{Name: p.Name, FrontEnd: f, pass: p, randomPoints: randomPoints}, nil
}

// usualFrontEnd is the first that has the pass, or nil.
func usualFrontEnd(name string) *passes.FrontEnd {
	for _, f := range passes.FrontEnds {
		if _, _, err := pipeline.FindPass(f, name); err == nil {
			return f
		}
	}
	return nil
}

// lang is what --lang must be to get a from its name: "" in the usual language.
func (a *Assignment) lang() string {
	if usual := usualFrontEnd(a.Name); usual != nil && usual.Name == a.FrontEnd.Name {
		return ""
	}
	return a.FrontEnd.Name
}

// file is where the handout (.md) or the cases (.txt) are, if they are written: assignments/infer.md
// in the usual language, and assignments/infer.lcases.md in another.
func (a *Assignment) file(extension string) string {
	return "assignments/" + strings.TrimSuffix(a.Name+"."+a.lang(), ".") + extension
}

func (a *Assignment) has(extension string) bool {
	_, err := fs.Stat(files, a.file(extension))
	return err == nil
}

// Pass is the compiler's own answer.
func (a *Assignment) Pass() *pass.Pass { return a.pass }

func (a *Assignment) readsText() bool  { return a.pass.From.IsText() }
func (a *Assignment) writesLLVM() bool { return a.pass.To == core.LLVM }

// runsNatively reports whether the output is below layout, where only a build can run it,
// and has to be run.
func (a *Assignment) runsNatively() bool {
	return pipeline.Stage{Pass: a.pass}.BelowLayout() && !a.annotates()
}

// optimises reports whether the input comes from the pipeline of -O2. A range that only spans the
// optimiser leaves it out. Liveness and allocation need it for their loops.
func (a *Assignment) optimises() bool {
	steps := pass.Steps(a.pass)
	return steps[0].Optimises || steps[len(steps)-1].Optimises || a.annotates()
}

// improves reports whether to do nothing is a right answer, and so only cost can tell a good one.
func (a *Assignment) improves() bool {
	return !a.runsNatively() && !a.annotates() && (a.optimises() || mayCopy(a.pass) && !a.warns())
}

// mayCopy reports whether p's input is in the language of its output already.
func mayCopy(p *pass.Pass) bool {
	if p.From == p.To || !p.From.Extends(p.To) {
		return p.From == p.To
	}
	_, removed := form.Difference(p.From, p.To)
	return len(removed) == 0
}

// upTo compiles a program as far as the assignment's input.
func (a *Assignment) upTo(file *textfile.File) (c *pipeline.Compilation, input pipeline.Stage, err error) {
	if c, err = pipeline.New(file, pipeline.LanguageOf(file.Path)); err != nil {
		return nil, input, err
	}
	c.Optimise = a.optimises()
	if a.inX86() {
		if err := useX86(c, file.Text); err != nil {
			return nil, input, err
		}
	}
	if !slices.Contains(c.Start.Remaining(), pass.Steps(a.pass)[0]) {
		return nil, input, report.Usagef("%s does not go through the pass %s of %s", file.Path, a.Name, a.FrontEnd.Name)
	}
	input, err = a.inputFrom(c)
	return c, input, err
}

func (a *Assignment) inputFrom(c *pipeline.Compilation) (pipeline.Stage, error) {
	before, err := c.Before(a.pass)
	if err != nil {
		return pipeline.Stage{}, err
	}
	input, err := c.Until(func(s pipeline.Stage) bool { return s.IsAfter(before) })
	return input.AsInput(), err
}

// embedded reads a file that is built in.
func embedded(path string) string {
	data, err := files.ReadFile(path)
	if err != nil {
		panic(err)
	}
	return string(data)
}
