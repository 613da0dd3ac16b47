package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
)

func tag(name form.Name, fields ...core.Expr) core.Expr {
	return &core.Construct{Data: ltcl.ValueData, Case: name, Args: fields}
}

func null() core.Expr { return tag(ltcl.NullCase) }

func integer(n int) core.Expr { return core.Integer(core.Int, int64(n)) }

// ifCase gives then, with the fields bound, if value is of the named case.
func ifCase(value core.Expr, name form.Name, then, otherwise core.Expr, fields ...*core.Var) core.Expr {
	return &core.Match{Value: value, Arms: []*core.Arm{{Case: name, Fields: fields, Body: then}}, Default: []*core.Default{{Body: otherwise}}}
}

// untag gives the only field of value, if that is of the named case.
func untag(value core.Expr, name form.Name, fieldType core.Type, otherwise core.Expr) core.Expr {
	field := core.NewVar(string(name), fieldType)
	return ifCase(value, name, field, otherwise, field)
}
