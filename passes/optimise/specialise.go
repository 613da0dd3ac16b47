package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
	"albsc/passes/pass"
)

// Specialise copies higher-order functions for the lambdas that they are given.
var Specialise = pass.New(pass.Info{
	Name: "specialise", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Copy a higher-order function for each lambda that it is given",
	Purpose: `
A loop such as map calls its function through a closure for every item. Where the lambda is known,
its body becomes a top-level function, and the loop is copied to call that directly. The copy takes
what the lambda captured in place of the lambda:

    (let (add.1 (fn (int) int)) (lambda ((n.1 int)) int (int+ step.1 n.1)))
    (call repeat add.1 3)
    =>
    (call repeat<main/add> step.1 3)

Inside the copy the parameter is a known lambda too, so the recursive call finds the same copy. A
function that passes itself ever new lambdas is not copied, and all copying stops at a budget.`,
	Example: pass.ALBS(`
{{int : int} int : int} repeat = f n [
    if n > 100 [ rtn n; ]
    rtn repeat f (f n);
]
{int : int} twice = n [ rtn 2 * n; ]
print repeat twice 3;`),
}, specialise)

// spareNodes is how much even the smallest program may grow.
const spareNodes = 20000

// specialise walks each function, and each copy as it is made. For (call repeat add.1 3):
//
//  1. calledOnly has found that repeat only calls its first parameter.
//  2. The let of add.1 is outlined as the function main/add, and add.1 is known from there on.
//  3. The call asks for repeat<main/add>. There is none yet, so repeat is copied.
//  4. In the copy, (apply f.1 n.1) becomes a call of main/add, and the recursive call asks for
//     repeat<main/add> again, which now exists.
func specialise(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	sp := specialiser{
		Index: index, names: core.FunctionNames(p), calledOnly: calledOnly(p, index), budget: 2*form.Size(p) + spareNodes,
		known: map[core.Expr]*knownLambda{}, copies: map[form.Name]form.Name{}, copying: map[form.Name]bool{},
	}
	for _, f := range p.Functions {
		sp.function(f)
	}
	return p.WithFunctions(sp.functions)
}

type specialiser struct {
	*core.Index
	names      core.Names
	calledOnly map[*core.Var]bool
	budget     int // of nodes to copy
	known      map[core.Expr]*knownLambda
	copies     map[form.Name]form.Name // by the name that says what each is a copy for
	copying    map[form.Name]bool      // the functions whose copies are being walked
	functions  []*core.Function
}

// function adds f to the program, and outlines each lambda that f calls or passes to be called.
func (sp *specialiser) function(f *core.Function) {
	called := sp.calledIn(f.Body)
	if len(called) == 0 {
		sp.functions = append(sp.functions, f)
		return
	}
	var s *scan
	s = newScan(func(e core.Expr) core.Expr { return sp.direct(s.inside(e)) })
	s.bind = func(b *core.Builder, let *core.Let) bool {
		lambda, isLambda := let.Value.(*core.Lambda)
		if !isLambda || !called[let.Vars[0]] || sp.known[let.Vars[0]] != nil {
			return false
		}
		v, lambda := let.Vars[0], s.inside(lambda).(*core.Lambda)
		if captured := core.FreeVars(lambda); len(captured) <= calls.MostCaptures {
			sp.known[v] = sp.outline(f.Name+"/"+form.Name(v.Name), lambda, captured)
			lambda = sp.known[v].lambda()
		}
		s.let(b, let, lambda)
		return true
	}
	rewritten := f.WithBody(s.expr(f.Body)) // which itself adds to sp.functions
	sp.functions = append(sp.functions, rewritten)
}

// calledIn finds the variables that body calls, or passes to be called.
func (sp *specialiser) calledIn(body core.Expr) map[core.Expr]bool {
	called := map[core.Expr]bool{}
	form.Each(body, func(e core.Expr) {
		switch e := e.(type) {
		case *core.Apply:
			called[e.Func] = true
		case *core.Call:
			for i, arg := range e.Args {
				if callee := sp.Functions[e.Func]; callee != nil && sp.calledOnly[callee.Params[i]] {
					called[arg] = true
				}
			}
		}
	})
	return called
}

// direct takes the known lambdas out of a call.
func (sp *specialiser) direct(e core.Expr) core.Expr {
	if apply, ok := e.(*core.Apply); ok && sp.known[apply.Func] != nil {
		return sp.known[apply.Func].call(apply.Args)
	}
	if call, ok := e.(*core.Call); ok && sp.Functions[call.Func] != nil {
		return sp.callCopy(call)
	}
	return e
}

// callCopy calls the copy for the known lambdas among the arguments, which it makes if need be.
func (sp *specialiser) callCopy(call *core.Call) core.Expr {
	f, key := sp.Functions[call.Func], call.Func
	given := make([]*knownLambda, len(call.Args))
	var args []core.Expr
	for i, arg := range call.Args {
		switch {
		case !sp.calledOnly[f.Params[i]]:
			args = append(args, arg)
		case sp.known[arg] == nil:
			args, key = append(args, arg), key+"<>"
		default:
			given[i] = sp.known[arg]
			args, key = append(args, core.Uses(given[i].captured)...), key+"<"+given[i].code.Name+">"
		}
	}
	if sp.copies[key] == "" {
		anyKnown := slices.ContainsFunc(given, func(l *knownLambda) bool { return l != nil })
		if !anyKnown || sp.copying[f.Name] || sp.budget < 0 {
			return call
		}
		sp.copies[key] = sp.names.Fresh(key)
		sp.copy(f, sp.copies[key], given)
	}
	return &core.Call{Func: sp.copies[key], Args: args}
}

// copy adds a copy of original that takes what each given lambda captured, in place of the lambda.
func (sp *specialiser) copy(original *core.Function, name form.Name, given []*knownLambda) {
	f := core.Clone(original)
	var params []*core.Var
	var b core.Builder
	for i, param := range f.Params {
		if given[i] == nil {
			params = append(params, param)
			continue
		}
		captured, _ := core.FreshVars(given[i].captured)
		params, sp.known[param] = append(params, captured...), &knownLambda{given[i].code, captured}
		b.Bind([]*core.Var{param}, sp.known[param].lambda())
	}
	sp.budget -= form.Size(f)
	sp.copying[original.Name] = true
	sp.function(form.At(f.Span(), &core.Function{Name: name, Params: params, Result: f.Result, Body: b.Finish(f.Body)}))
	sp.copying[original.Name] = false
}
