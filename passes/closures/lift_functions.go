package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
	"albsc/passes/pass"
)

// LiftFunctions is lambda lifting.
var LiftFunctions = pass.New(pass.Info{
	Name: "lift-functions", From: core.KnownCalls, To: core.Lifted,
	Summary: "Move local functions that are called or recursive to the top level",
	Purpose: `
A local function that is called by name needs no closure: its callers can pass what it captures.

    (letrec (define (add.1 ...) (lambda ((n.1 int)) int (int+ step.1 n.1))))
    (apply add.1 4)
    =>
    (call outer/add step.1 4)
    (function outer/add ((step.1 int) (n.1 int)) int (int+ step.1 n.1))

Where such a function is also used as a value, that use becomes a lambda that calls it. A recursive
function is always lifted, so no closure ever holds itself, and counting references is enough to
free them all. Any other stays a closure if it captures very many variables.`,
	Example: pass.ALBS(`
{int : int} outer = step [
    {int : int} add = n [ rtn step + n; ]
    {int : int} climb = n [ if n > 9 [ rtn n; ] rtn climb (add n); ]
    rtn climb 4;
]
print outer 3;`),
}, liftFunctions)

func liftFunctions(p *core.Program) *core.Program {
	l := lifter{names: core.FunctionNames(p), called: map[core.Expr]bool{}, lifted: map[core.Expr]*lifted{}}
	form.Each(p, func(call *core.Apply) { l.called[call.Func] = true })
	for _, f := range p.Functions {
		l.owner = f.Name
		f = form.MapChildren(f, l.lift)
		l.functions = append(l.functions, f)
	}
	return p.WithFunctions(l.functions)
}

type lifter struct {
	names     core.Names
	owner     form.Name
	called    map[core.Expr]bool // all that stands as the function of an apply
	lifted    map[core.Expr]*lifted
	functions []*core.Function
}

// lifted is a local function that has moved to the top level.
type lifted struct {
	name     form.Name
	captured []*core.Var
	lambda   *core.Lambda
}

func (l *lifter) lift(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Block:
		var b core.Builder
		for _, stmt := range n.Stmts {
			l.stmt(&b, stmt)
		}
		return b.Finish(form.At(n.Result.Span(), l.lift(n.Result).(core.Expr)))
	case *core.Apply:
		if f := l.lifted[n.Func]; f != nil {
			return form.MapChildren(&core.Call{Func: f.name, Args: append(core.Uses(f.captured), n.Args...)}, l.lift)
		}
	case *core.Var:
		if f := l.lifted[n]; f != nil {
			return forwarder(n.Span(), f.name, f.captured, f.lambda.Params, f.lambda.Result)
		}
	}
	return form.MapChildren(n, l.lift)
}

func (l *lifter) stmt(b *core.Builder, stmt core.Stmt) {
	switch s := stmt.(type) {
	case *core.Let:
		if lambda, ok := s.Value.(*core.Lambda); ok && l.called[s.Vars[0]] {
			group := []*core.LocalFunction{{Var: s.Vars[0], Lambda: lambda}}
			if captured := l.captures(group); len(captured) <= calls.MostCaptures {
				l.liftGroup(group, captured)
				return
			}
		}
	case *core.LetRec:
		if len(s.Functions) != 1 || isRecursive(s.Functions[0]) {
			l.liftGroup(s.Functions, l.captures(s.Functions))
		} else {
			only := s.Functions[0]
			l.stmt(b, form.At(s.Span(), &core.Let{Vars: []*core.Var{only.Var}, Value: only.Lambda}))
		}
		return
	}
	b.Add(form.MapChildren(stmt, l.lift))
}

func isRecursive(f *core.LocalFunction) bool { return slices.Contains(core.FreeVars(f.Lambda), f.Var) }

// liftGroup lifts functions that may call each other, and so must all be passed the same captures.
func (l *lifter) liftGroup(group []*core.LocalFunction, captured []*core.Var) {
	for _, f := range group {
		l.lifted[f.Var] = &lifted{l.names.Fresh(l.owner + "/" + form.Name(f.Var.Name)), captured, f.Lambda}
	}
	for _, f := range group {
		params, renaming := core.FreshVars(captured)
		body := core.Substitute(form.MapChildren(f.Lambda, l.lift).Body, renaming)
		l.functions = append(l.functions, form.At(f.Lambda.Span(), &core.Function{
			Name: l.lifted[f.Var].name, Params: append(params, f.Lambda.Params...), Result: f.Lambda.Result, Body: body,
		}))
	}
}

// captures lists what group uses from outside. Using a lifted function is using what it captures:
// if add captured step, and climb calls add, then climb must be given step so as to pass it on.
func (l *lifter) captures(group []*core.LocalFunction) []*core.Var {
	var uses []form.Node
	for _, v := range core.FreeVars(&core.LetRec{Functions: group}) {
		if f := l.lifted[v]; f != nil {
			uses = append(uses, &core.Tuple{Items: core.Uses(f.captured)})
		} else {
			uses = append(uses, v)
		}
	}
	return core.FreeVars(uses...)
}
