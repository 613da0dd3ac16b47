package debuginfo

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/albs"
	"albsc/passes/back"
	"albsc/passes/data"
	"albsc/passes/lcases"
	"albsc/passes/ltcl"
	"albsc/passes/pass"
)

// Notebook follows the variables of the source through one compilation, for -g.
//
// The passes copy, split and drop variables, and in the end erase their types. So while each is
// still whole, the notebook puts a note after its binding: a call that the passes treat like any
// other of the runtime's, and whose operands they keep up to date.
//
//	(let (xs.1 (list int)) ...)        call void @albsc.note.7(i8* %buffer.1, i32 0, i32 3)
//	(do (albsc.note.7 xs.1))      =>
//
// In the finished module, each note becomes stores to a slot that the metadata describes.
type Notebook struct {
	Source
	names naming
	notes []note // by the number in the call
	types typeTable
	noted bool
}

// NewNotebook starts on text, which is in a source language or, if language is "", a dump.
func NewNotebook(src Source, text, language string) *Notebook {
	return &Notebook{
		Source: src,
		names:  newNaming(text, language),
		types:  typeTable{language: language, declared: map[source.Span]core.Type{}, unboxed: map[form.Name]form.Name{}, shapes: map[string]*shape{}},
	}
}

// Before gives the program that p is to run on. library lists its definitions that are not its own.
func (n *Notebook) Before(p *pass.Pass, program form.Node, library map[string]bool) form.Node {
	n.types.learn(program, !n.noted)
	if !n.names.isDump() {
		program = n.inFrontEnd(p, program)
	}
	// A dump from after split-tuples gets its notes last, so that its counts stay as they are written.
	if !n.noted && (p == data.FlattenLists || p == data.SplitTuples || p == back.EmitLLVM) {
		n.noted = true
		return form.MapChildren(program, func(child form.Node) form.Node {
			if f, ok := child.(*core.Function); ok && !library[string(f.Name)] {
				return noter{n, p == data.FlattenLists && !n.Optimised}.function(f)
			}
			return child
		})
	}
	return program
}

func (n *Notebook) inFrontEnd(p *pass.Pass, program form.Node) form.Node {
	switch p {
	case albs.CheckAssignments, lcases.DesugarFunctions, ltcl.TrackDeclarations.Steps[0]:
		n.names.learn(program)
	case ltcl.PropagateConstants:
		n.names.learnAssignments(program)
	}
	switch {
	case n.Optimised:
	case p == albs.RemoveStatements.Steps[0]:
		return keepReturns(program)
	case p == lcases.CompileCases.Steps[0]:
		return keepRows(program)
	case p == ltcl.TrackDeclarations.Steps[0]:
		return keepResults(program)
	case p == ltcl.PropagateConstants:
		return keepAssignments(program, n.names)
	}
	return program
}

// Describe is [WithLines] for the module that came of the program, with its variables too.
func (n *Notebook) Describe(ir *form.Text) string {
	d := newDescription(ir.Body, n.Source)
	d.variables = newVariables(d, n)
	return d.module(ir)
}
