// Package course sets passes as assignments, and grades them by what their output means.
//
// An [Assignment] is a pass, with a handout and cases in the folder assignments. [Assignment.Exam]
// runs the compiler's own passes to learn what each case should do. [Exam.Grade] then has a
// [Submission] stand in for the pass, and gives [Marks], which the report_*.go files lay out.
//
// All of it happens at -O0. An optimiser would remove much of what the student is to convert, and
// would change the assignment whenever it changed itself.
package course

import (
	"embed"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/core"
	"albsc/passes"
	"albsc/passes/pass"
)

//go:embed assignments starters/go starters/python/*.py
var files embed.FS

// Assignment is one pass for a student to write.
type Assignment struct {
	Name     string           // of the pass
	FrontEnd *passes.FrontEnd // of the programs that it is tried on
	Teaches  string
}

// Assignments is in teaching order: down the pipeline of ALBS, and then what other languages add.
var Assignments = []*Assignment{
	{"desugar-strings", passes.ALBS, "reading, rewriting and printing a tree"},
	{"resolve-scopes", passes.ALBS, "environments, shadowing and unique names"},
	{"infer", passes.ALBS, "type checking and unification"},
	{"uncurry-calls", passes.ALBS, "partial application and the order of evaluation"},
	{"normalize", passes.ALBS, "A-normal form"},
	{"closure-convert", passes.ALBS, "free variables and flat closures"},
	{"flatten-lists", passes.ALBS, "choosing a representation for data"},
	{"insert-refcounts", passes.ALBS, "liveness, ownership and reference counting"},
	{"explicate-control", passes.ALBS, "basic blocks and static single assignment"},
	{"select-instructions", passes.ALBS, "LLVM IR, object layout and calling a runtime"},
	{"compile-cases", passes.Lcases, "compiling pattern matching"},
	{"box-captured-variables", passes.Ltcl, "assignment conversion"},
}

// Named finds an assignment.
func Named(name string) (*Assignment, error) {
	var names []string
	for _, a := range Assignments {
		if names = append(names, a.Name); a.Name == name {
			return a, nil
		}
	}
	return nil, report.Unknown("assignment", name, names, "albsc course list shows them")
}

// Pass is the compiler's own answer.
func (a *Assignment) Pass() *pass.Pass {
	p, err := pipeline.PassNamed(a.FrontEnd, a.Name)
	if err != nil {
		panic(err)
	}
	return p
}

func (a *Assignment) writesLLVM() bool { return a.Pass().To == core.LLVM }

// upTo compiles a program as far as the assignment's input.
func (a *Assignment) upTo(file *textfile.File) (c *pipeline.Compilation, input pipeline.Stage, err error) {
	if c, err = pipeline.New(file, pipeline.LanguageOf(file.Path)); err != nil {
		return nil, input, err
	}
	c.Optimise = false
	before, err := c.Before(a.Pass())
	if err != nil || before == nil {
		return nil, input, report.Usagef("%s does not go through the pass %s of %s", file.Path, a.Name, a.FrontEnd.Name)
	}
	input, err = c.Until(func(s pipeline.Stage) bool { return s.IsAfter(before) })
	return c, input.AsInput(), err
}

// embedded reads a file that is built in.
func embedded(path string) string {
	data, err := files.ReadFile(path)
	if err != nil {
		panic(err)
	}
	return string(data)
}
