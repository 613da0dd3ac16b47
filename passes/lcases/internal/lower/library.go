package lower

import (
	_ "embed"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

//go:embed library.il
var libraryText string

// readLibrary gives the Core functions that go between bytes and Strings.
func readLibrary() *core.Program {
	p, diagnostics := core.Core.Read(libraryText)
	if p == nil {
		panic("the library of lcases has an error: " + diagnostics[0].Message)
	}
	return p.(*core.Program)
}

// link calls a function of the library, and adds it to the program with all that it calls.
func (l *lowerer) link(name form.Name, args ...core.Expr) core.Expr {
	for _, f := range l.library.Functions {
		if f.Name == name && !l.linked[name] {
			l.linked[name] = true
			l.program.Functions = append(l.program.Functions, form.Move(l.Definitions[l.owner].Span(), f))
			form.Each(f, func(call *core.Call) { l.link(call.Func) })
		}
	}
	return &core.Call{Func: name, Args: args}
}

func (l *lowerer) encode(text core.Expr) core.Expr { return l.link("encode-utf8", text, &core.Text{}) }

func (l *lowerer) decode(bytes core.Expr) core.Expr {
	return l.link("decode-utf8", bytes, l.construct(l.String, lcases.Nil))
}

// input calls a function that reads standard input. Those share the library's globals.
func (l *lowerer) input(name form.Name) core.Expr {
	if !l.linked["open-input"] {
		for _, g := range l.library.Globals {
			l.program.Globals = append(l.program.Globals, form.Move(l.Definitions[l.owner].Span(), g))
		}
		l.start.Do(l.link("open-input"))
	}
	return l.decode(l.link(name))
}
