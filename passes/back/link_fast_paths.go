package back

import (
	_ "embed"
	"fmt"
	"strings"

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
	var needed []form.Name
	link := rules{expr: func(e core.Expr) core.Expr {
		if prim, ok := e.(*core.Prim); ok && prim.Op.Kind == core.FastPath {
			e = &core.Call{Func: form.Name(core.FastPathPrefix + prim.Op.Name), Args: prim.Args}
		}
		if call, ok := e.(*core.Call); ok && !isLinked[call.Func] {
			isLinked[call.Func], needed = true, append(needed, call.Func)
		}
		return e
	}}
	linked.Functions = new(expander).expand(p.Functions, link)
	if needed == nil {
		return linked
	}
	library := readFastPaths(needed)
	for i := 0; i < len(needed); i++ {
		linked.Functions = append(linked.Functions, new(expander).function(library[needed[i]], link))
	}
	return linked
}

//go:embed fast_paths.il
var fastPathsText string

// readFastPaths has the compiler's own passes make basic blocks of the wanted functions, and those that they use.
func readFastPaths(wanted []form.Name) map[form.Name]*core.Function {
	nested := core.Machine.Extend("fast-paths", "")
	nested.Invariants = nil // each function is checked with the programs that it joins
	library, problems := nested.Read(excerpt(wanted))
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
}

// excerpt is a program of the wanted functions and all that they mention. Reading the whole library
// would be a tenth of the work on a small program.
func excerpt(wanted []form.Name) string {
	definitions := map[string]string{}
	for _, rest := range strings.Split(fastPathsText, "\n(function ")[1:] {
		name, _, _ := strings.Cut(rest, " ")
		definitions[name], _, _ = strings.Cut(rest, "\n;")
	}
	var text strings.Builder
	var include func(name string)
	include = func(name string) {
		if definition, isLeft := definitions[name]; isLeft {
			delete(definitions, name)
			text.WriteString("(function " + definition)
			for word := range strings.FieldsSeq(definition) {
				include(strings.Trim(word, "()"))
			}
		}
	}
	for _, name := range wanted {
		include(strings.TrimPrefix(string(name), core.FastPathPrefix))
	}
	return "(program " + text.String() + ")"
}
