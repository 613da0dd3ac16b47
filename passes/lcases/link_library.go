package lcases

import (
	_ "embed"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/internal/link"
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

func linkLibrary(p *core.Program) *core.Program {
	linker := link.New(p, link.ReadLibrary(libraryText))
	return linker.AddTo(form.Rewrite(p, func(n form.Node) form.Node {
		if e, ok := n.(*lcases.PrimitiveCall); ok {
			return linker.Call(e.Name, e.Args...)
		}
		return n
	}))
}
