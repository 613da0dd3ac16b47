package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// knownLambda is a top-level function with its first arguments given.
type knownLambda struct {
	code     *core.Function
	captured []*core.Var
}

func (l *knownLambda) call(args []core.Expr) *core.Call {
	return &core.Call{Func: l.code.Name, Args: append(core.Uses(l.captured), args...)}
}

// lambda makes l a value again, for the uses that are left.
func (l *knownLambda) lambda() *core.Lambda {
	params, _ := core.FreshVars(l.code.Params[len(l.captured):])
	return &core.Lambda{Params: params, Result: l.code.Result, Body: l.call(core.Uses(params))}
}

// outline moves the body of lambda to a top-level function, which first takes what it captured.
func (sp *specialiser) outline(name form.Name, lambda *core.Lambda, captured []*core.Var) *knownLambda {
	params, renaming := core.FreshVars(captured)
	code := form.At(lambda.Span(), &core.Function{
		Name: sp.names.Fresh(name), Params: append(params, lambda.Params...), Result: lambda.Result,
		Body: core.Substitute(lambda.Body, renaming),
	})
	sp.functions = append(sp.functions, code)
	return &knownLambda{code, captured}
}
