package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
)

// throughCells binds a group that is in use before all its functions are defined:
//
//	(let (cell ...) (make-cell (lambda (f' x) (fail ...))))
//	(letrec (recursive f (lambda (x) (rtn (apply (cell-get cell) f x)))))
//	...
//	(do (cell-set cell (lambda (f' x) BODY)))
func (g *group) throughCells() []albs.Stmt {
	var cells, rest []albs.Stmt
	stubs := &albs.LetRec{}
	for _, stmt := range g.stmts {
		d, ok := stmt.(*albs.Define)
		if !ok {
			rest = append(rest, stmt)
			continue
		}
		code, needed := g.withoutCaptures(d.Lambda)
		cell := albs.NewVar(d.Var.Name+"-cell", &albs.CellType{Elem: code.Type()})
		tooEarly := &albs.Lambda{
			Params: newVars("unused", code.Type().Params), Result: code.Result,
			Body: block(failure(d.Place, d.Var.Name+" is called before its definition has run")),
		}
		params := newVars("arg", d.Lambda.Type().Params)
		call := &albs.Apply{Func: op(core.CellGet, cell), Args: uses(slices.Concat(needed, params))}
		stub := &albs.Lambda{Params: params, Result: code.Result, Body: block(rtn(call))}

		cells = append(cells, form.At(d.Span(), &albs.Let{Var: cell, Value: op(core.MakeCell, tooEarly)}))
		stubs.Functions = append(stubs.Functions, form.At(d.Span(), &albs.LocalFunction{Var: d.Var, Lambda: stub}))
		rest = append(rest, form.At(d.Span(), do(op(core.CellSet, cell, code))))
	}
	return slices.Concat(cells, []albs.Stmt{stubs}, rest)
}

// withoutCaptures gives lambda a leading parameter for each member of the group that it needs.
func (g *group) withoutCaptures(lambda *albs.Lambda) (code *albs.Lambda, needed []*albs.Var) {
	var params []*albs.Var
	standIns := map[*albs.Var]*albs.Var{}
	body := form.Rewrite(lambda.Body, func(n form.Node) form.Node {
		v, ok := n.(*albs.Var)
		if !ok || !g.members[v] {
			return n
		}
		if standIns[v] == nil {
			standIns[v] = albs.NewVar(v.Name, v.Type)
			needed, params = append(needed, v), append(params, standIns[v])
		}
		return standIns[v]
	})
	return &albs.Lambda{Params: append(params, lambda.Params...), Result: lambda.Result, Body: body}, needed
}
