package closures

import (
	"albsc/lang/core"
	"albsc/lang/form"
)

// mostArms is the most cases in a match that stands at every call. A larger family has a dispatcher.
const mostArms = 10

// family is all the closures of one type.
type family struct {
	typ    *core.FuncType
	data   *core.Data
	caller form.Name // the name of its dispatcher
}

// add gives code a case, and returns its body with a match in place of open-closure.
func (f *family) add(code *core.Function) core.Expr {
	opening := code.Opening()
	if opening == nil {
		f.data.Cases = append(f.data.Cases, &core.Case{Name: code.Name})
		return code.Body
	}
	f.data.Cases = append(f.data.Cases, &core.Case{Name: code.Name, Fields: core.TypesOf(opening.Vars)})
	block := code.Body.(*core.Block)
	return &core.Match{
		Value:   opening.Closure,
		Arms:    []*core.Arm{{Case: code.Name, Fields: opening.Vars, Body: core.Prepend(block.Stmts[1:], block.Result)}},
		Default: []*core.Default{{Body: impossible()}},
	}
}

func impossible() core.Expr { return &core.Fail{Message: "a closure has reached the wrong code"} }

// call calls the closure that args start with. A match of its own lets the processor predict each
// call apart from the others.
func (f *family) call(args []core.Expr) core.Expr {
	if len(f.data.Cases) > mostArms {
		return &core.Call{Func: f.caller, Args: args}
	}
	return f.dispatch(args)
}

func (f *family) dispatch(args []core.Expr) core.Expr {
	if len(f.data.Cases) == 0 {
		return impossible()
	}
	match := &core.Match{Value: args[0]}
	for _, c := range f.data.Cases {
		call := &core.Call{Func: c.Name, Args: args}
		match.Arms = append(match.Arms, &core.Arm{Case: c.Name, Fields: core.NewVars("captured", c.Fields), Body: call})
	}
	return match
}

// dispatcher is a function that holds the match, for all the calls to share.
func (f *family) dispatcher() *core.Function {
	params := append([]*core.Var{core.NewVar("self", &core.DataType{Name: f.data.Name})}, core.NewVars("argument", f.typ.Params)...)
	return &core.Function{Name: f.caller, Params: params, Result: f.typ.Result, Body: f.dispatch(core.Uses(params))}
}
