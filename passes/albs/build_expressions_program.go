package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
)

// translator is the state of build-expressions.
type translator struct {
	albs.Globals
	functions map[form.Name]*albs.Function
	// flags names, for each guarded global, the global that says whether it is set.
	flags    map[form.Name]form.Name
	current  map[*albs.Var]*core.Var
	outcomes albs.Outcomes
}

func buildExpressions(p *albs.Program) *core.Program {
	t := translator{
		Globals: albs.GlobalsOf(p), functions: map[form.Name]*albs.Function{},
		flags: map[form.Name]form.Name{}, current: map[*albs.Var]*core.Var{}, outcomes: albs.Outcomes{},
	}
	program, names := &core.Program{}, core.Names{}
	var functions []*albs.Function
	var topLevel []albs.Stmt
	for _, stmt := range p.Body {
		switch s := stmt.(type) {
		case *albs.Function:
			t.functions[s.Name], functions = s, append(functions, s)
		case *albs.DeclareGlobal:
			program.Globals = append(program.Globals, form.At(s.Span(), &core.Global{Name: names.Fresh(s.Name), Type: albs.CoreType(s.Type)}))
		default:
			topLevel = append(topLevel, s)
		}
	}
	var start core.Builder
	form.Each(p, func(read *albs.GuardedGlobal) {
		if _, done := t.flags[read.Name]; !done {
			flag := names.Fresh(read.Name + "/ready")
			t.flags[read.Name], program.Globals = flag, append(program.Globals, &core.Global{Name: flag, Type: core.Bool, Mutable: true})
			start.Do(&core.SetGlobal{Name: flag, Value: core.Boolean(false)})
		}
	})
	for _, f := range functions {
		program.Functions = append(program.Functions, form.At(f.Span(), &core.Function{
			Name: f.Name, Params: t.bind(f.Params...), Result: albs.CoreType(f.Result), Body: t.branches(f.Body, givingVoid),
		}))
	}
	body := start.Finish(t.run(givingVoid.before(topLevel)))
	program.Functions = append(program.Functions, &core.Function{Name: core.Entry, Result: core.Int, Body: body})
	return program
}
