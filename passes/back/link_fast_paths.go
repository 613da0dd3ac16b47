package back

import (
	_ "embed"
	"fmt"
	"sync"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/data"
	"albsc/passes/pass"
)

// LinkFastPaths defines the operations that are short functions.
var LinkFastPaths = pass.New(pass.Info{
	Name: "link-fast-paths", From: core.Machine, To: core.Linked,
	Summary: "Add the short functions that allocate, count and push without calling the runtime",
	Purpose: `
Nearly every allocation takes the first cell of a free list, and nearly every release subtracts 1.
A call into C would cost more than that work, so these common cases are written in the language
machine itself, in passes/back/fast_paths.il, where a back end can inline them:

    (release-object f.1)  =>  (call albsc.release-object f.1)

The program gets the functions that it uses, and those that they use. Only their rare cases call the runtime.`,
	Example: pass.ALBS(`print listLength input;`),
}, linkFastPaths)

func linkFastPaths(p *core.MachineProgram) *core.MachineProgram {
	linked, isLinked := form.Copy(p), map[form.Name]bool{}
	for _, f := range p.Functions {
		isLinked[f.Name] = true
	}
	var needed []*core.Function
	link := rules{expr: func(e core.Expr) core.Expr {
		if prim, ok := e.(*core.Prim); ok && prim.Op.Kind == core.FastPath {
			e = &core.Call{Func: form.Name(core.FastPathPrefix + prim.Op.Name), Args: prim.Args}
		}
		if call, ok := e.(*core.Call); ok && !isLinked[call.Func] {
			isLinked[call.Func], needed = true, append(needed, fastPaths()[call.Func])
		}
		return e
	}}
	linked.Functions = new(expander).expand(p.Functions, link)
	for i := 0; i < len(needed); i++ {
		linked.Functions = append(linked.Functions, new(expander).function(needed[i], link))
	}
	return linked
}

//go:embed fast_paths.il
var fastPathsText string

// fastPaths reads the library, and has the compiler's own passes make basic blocks of it.
var fastPaths = sync.OnceValue(func() map[form.Name]*core.Function {
	nested := core.Machine.Extend("fast-paths", "")
	nested.Invariants = nil // each function is checked with the programs that it joins
	library, problems := nested.Read(fastPathsText)
	if problems != nil {
		panic(fmt.Sprint("fast_paths.il: ", problems))
	}
	library = form.Move(source.Span{}, library) // it is no part of the user's file
	normal, _ := data.Normalize.Run(&core.Program{Functions: library.(*core.MachineProgram).Functions})
	blocks := explicateControl(normal.(*core.Program))
	form.Each(blocks, func(call *core.Call) { call.Func = core.FastPathPrefix + call.Func })
	byName := map[form.Name]*core.Function{}
	for _, f := range blocks.Functions {
		f.Name = core.FastPathPrefix + f.Name
		byName[f.Name] = f
	}
	return byName
})
