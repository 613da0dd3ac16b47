package lcases

import (
	_ "embed"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// LinkLibrary adds the functions for text, input and output.
var LinkLibrary = pass.New(pass.Info{
	Name: "link-library", From: lcases.Unlinked, To: core.Core,
	Summary: "Call the library for each primitive on text, and copy in the functions that are reached",
	Purpose: `
A String is a linked list of code points, but the runtime reads and writes bytes. The functions that
go between the two are written in Core, in library.il, each under the name of its primitive:

    (primitive %put_line s.1)  =>  (call %put_line s.1)

Only what the program reaches is copied, so one that reads nothing has no decoder for UTF-8.`,
	Example: pass.Lcases(`
main : IO
  = print_line("a")`),
}, linkLibrary)

//go:embed library.il
var libraryText string

// readLibrary gives a copy that no other program shares, so that linking may change it.
func readLibrary() *core.Index {
	library, diagnostics := core.Core.Read(libraryText)
	if library == nil {
		panic("the library of lcases has an error: " + diagnostics[0].Message)
	}
	return core.NewIndex(library.(*core.Program))
}

func linkLibrary(p *core.Program) *core.Program {
	l := &libraryLinker{library: readLibrary(), names: core.FunctionNames(p), globals: globalsFor(p), linked: map[form.Node]form.Name{}}
	p = core.MapFunctions(p, func(user *core.Function) core.Expr {
		l.user = user
		return form.Rewrite(user.Body, func(n form.Node) form.Node {
			if e, ok := n.(*lcases.PrimitiveCall); ok {
				return &core.Call{Func: l.function(e.Name), Args: e.Args}
			}
			return n
		})
	})
	return l.globals.addTo(p.WithFunctions(append(p.Functions, l.functions...)))
}

// libraryLinker moves functions and globals into a program, under names that are free there.
type libraryLinker struct {
	library   *core.Index
	user      *core.Function // what is moved takes its span
	names     core.Names
	functions []*core.Function
	globals   *newGlobals
	linked    map[form.Node]form.Name
}

func (l *libraryLinker) function(name form.Name) form.Name {
	f := l.library.Functions[name]
	if l.linked[f] == "" {
		f.Name = l.names.Fresh(name)
		l.linked[f], l.functions = f.Name, append(l.functions, form.Move(l.user.Span(), f))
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
	return l.linked[f]
}

func (l *libraryLinker) global(name form.Name) form.Name {
	g := l.library.Globals[name]
	if l.linked[g] == "" {
		form.Each(l.library.Functions[core.Entry], func(initial *core.SetGlobal) {
			if initial.Name == name {
				l.linked[g] = l.globals.add(form.Move(l.user.Span(), g), form.Move(l.user.Span(), initial.Value))
			}
		})
	}
	return l.linked[g]
}
