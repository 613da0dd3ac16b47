package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
)

// translator is the state of remove-statements.
type translator struct {
	albs.Globals
	functions map[form.Name]*albs.Function
	// flags names, for each guarded global, the global that says whether it is set.
	flags    map[form.Name]form.Name
	current  map[*albs.Var]*core.Var
	outcomes albs.Outcomes
}

func removeStatements(p *albs.Program) *core.Program {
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
	if len(topLevel) > 0 {
		start.Do(t.run(givingVoid.before(topLevel)))
	}
	status := callMain(&start, t.functions[albs.Main])
	program.Functions = append(program.Functions, &core.Function{Name: core.Entry, Result: core.Int, Body: start.Finish(status)})
	return program
}

// callMain calls main, if there is one, and gives the exit status.
func callMain(b *core.Builder, main *albs.Function) core.Expr {
	success := core.Integer(core.Int, 0)
	if main == nil {
		return success
	}
	call := &core.Call{Func: main.Name}
	if len(main.Params) > 0 {
		call.Args = []core.Expr{commandLine()}
	}
	if main.Result == albs.Int {
		return call
	}
	b.Do(call)
	return success
}

// commandLine is a loop that gives the list of the program's arguments.
func commandLine() core.Expr {
	loop, i, args := core.NewLabel("collect"), core.NewVar("i", core.Int), core.NewVar("args", &core.ListType{Elem: core.TextType})
	return &core.Join{
		Body: &core.Jump{Label: loop, Args: []core.Expr{core.Integer(core.Int, 0), &core.List{Elem: core.TextType}}},
		Point: &core.Point{Label: loop, Params: []*core.Var{i, args}, Body: &core.If{
			Cond: core.Ge.On(core.Int).Of(i, core.ArgumentCount.Of()),
			Then: args,
			Else: &core.Jump{Label: loop, Args: []core.Expr{
				core.Add.On(core.Int).Of(i, core.Integer(core.Int, 1)),
				core.ListPushBack.Of(args, core.ArgumentText.Of(i)),
			}},
		}},
	}
}
