package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// partial is a known lambda: a top-level function with its first arguments given.
type partial struct {
	code     *core.Function
	captured []*core.Var
}

func (p *partial) call(args []core.Expr) *core.Call {
	return &core.Call{Func: p.code.Name, Args: append(core.Uses(p.captured), args...)}
}

// lambda makes p a value again, for the uses that are left.
func (p *partial) lambda() *core.Lambda {
	params, _ := core.FreshVars(p.code.Params[len(p.captured):])
	return &core.Lambda{Params: params, Result: p.code.Result, Body: p.call(core.Uses(params))}
}

// outline moves the body of lambda to a top-level function, which first takes what it captured.
func (sp *specialiser) outline(name form.Name, lambda *core.Lambda) *partial {
	captured := core.FreeVars(lambda)
	params, renaming := core.FreshVars(captured)
	code := form.At(lambda.Span(), &core.Function{
		Name: sp.names.Fresh(name), Params: append(params, lambda.Params...), Result: lambda.Result,
		Body: core.Substitute(lambda.Body, renaming),
	})
	sp.functions = append(sp.functions, code)
	return &partial{code, captured}
}
