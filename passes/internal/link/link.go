// Package link adds to a program in Core: globals, and what it uses of a library.
package link

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// ReadLibrary reads a library, which is a program in Core whose entry sets each of its globals.
// A Linker uses it up, so each program needs its own copy.
func ReadLibrary(text string) *core.Program {
	library, diagnostics := core.Core.Read(text)
	if library == nil {
		panic("a library has an error: " + diagnostics[0].Message)
	}
	return form.Move(source.Span{}, library.(*core.Program))
}

// Linker moves functions and globals from a library into a program, under names that are free there.
type Linker struct {
	Library   *core.Index
	names     core.Names
	functions []*core.Function
	globals   *Globals
	moved     map[form.Node]form.Name
}

// New starts to link p with a library.
func New(p, library *core.Program) *Linker {
	return &Linker{Library: core.NewIndex(library), names: core.FunctionNames(p), globals: GlobalsFor(p), moved: map[form.Node]form.Name{}}
}

// Call calls a function of the library.
func (l *Linker) Call(name form.Name, args ...core.Expr) core.Expr {
	return &core.Call{Func: l.function(name), Args: args}
}

// AddTo returns a copy of p with the functions that were called, and all that they lead to.
func (l *Linker) AddTo(p *core.Program) *core.Program {
	p = l.globals.AddTo(p)
	p.Functions = append(p.Functions, l.functions...)
	return p
}

func (l *Linker) function(name form.Name) form.Name {
	f := l.Library.Functions[name]
	if f == nil {
		panic("the library has no function " + name)
	}
	if l.moved[f] == "" {
		f.Name = l.names.Fresh(name)
		l.moved[f], l.functions = f.Name, append(l.functions, f)
		form.Each(f, func(e core.Expr) {
			switch e := e.(type) {
			case *core.Call:
				e.Func = l.function(e.Func)
			case *core.GetGlobal:
				e.Name = l.global(e.Name)
			case *core.SetGlobal:
				e.Name = l.global(e.Name)
			}
		})
	}
	return l.moved[f]
}

func (l *Linker) global(name form.Name) form.Name {
	g := l.Library.Globals[name]
	if l.moved[g] == "" {
		form.Each(l.Library.Functions[core.Entry], func(initial *core.SetGlobal) {
			if initial.Name == name {
				l.moved[g] = l.globals.Add(g, initial.Value)
			}
		})
	}
	return l.moved[g]
}
