package lower

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/internal/graph"
)

// functions is what the lowerer knows of a program's functions.
type functions struct {
	topLevel map[form.Name]*knownFunction
	locals   map[*ltcl.Var]*knownFunction
	// codeType is the one type of all closures' code. It has as many parameters as can matter: a call
	// pads its arguments with null, and a function ignores those that it has no name for.
	codeType *core.FuncType
}

// knownFunction is a function that can be called directly.
type knownFunction struct {
	name     form.Name // at the top level
	local    *core.Var // elsewhere
	arity    int
	asValue  int // how often it is mentioned other than to call it
	identity core.Expr
}

func (f *knownFunction) call(args []core.Expr) core.Expr {
	if f.local != nil {
		return &core.Apply{Func: f.local, Args: args}
	}
	return &core.Call{Func: f.name, Args: args}
}

// known returns the function that e names, or nil.
func (fs *functions) known(e form.Node) *knownFunction {
	switch e := e.(type) {
	case *ltcl.FunctionRef:
		return fs.topLevel[e.Name]
	case *ltcl.Var:
		return fs.locals[e]
	}
	return nil
}

func (fs *functions) surveyFunctions(p *ltcl.Program) {
	fs.topLevel, fs.locals = map[form.Name]*knownFunction{}, map[*ltcl.Var]*knownFunction{}
	names, named := libraryNames(), map[*ltcl.Lambda]bool{}
	var all []*knownFunction
	for i, f := range p.Functions {
		// Closures that are made at run time count upward from 1.
		fs.topLevel[f.Name] = &knownFunction{name: names.Fresh(f.Name), arity: len(f.Params), identity: core.Integer(core.Long, int64(-i))}
		all = append(all, fs.topLevel[f.Name])
	}
	form.Each(p, func(f *ltcl.LocalFunction) {
		arity := len(f.Lambda.Params)
		fs.locals[f.Var] = &knownFunction{local: form.At(f.Span(), core.NewVar(f.Var.Name, functionType(arity))), arity: arity}
		all, named[f.Lambda] = append(all, fs.locals[f.Var]), true
	})
	mostParams, mostArgs := 0, 0
	form.Each(p, func(e ltcl.Expr) {
		switch e := e.(type) {
		case *ltcl.Lambda:
			if !named[e] {
				mostParams = max(mostParams, len(e.Params))
			}
		case *ltcl.CallClosure:
			mostArgs = max(mostArgs, len(e.Args))
		case *ltcl.CallKnown:
			fs.known(e.Callee).asValue--
		default:
			if f := fs.known(e); f != nil {
				f.asValue++
			}
		}
	})
	for _, f := range all {
		if f.asValue > 0 {
			mostParams = max(mostParams, f.arity)
		}
	}
	fs.codeType = functionType(min(mostParams, mostArgs))
}

func functionType(arity int) *core.FuncType {
	return &core.FuncType{Params: slices.Repeat([]core.Type{valueType}, arity), Result: valueType}
}

// fit makes exactly count arguments of values that have no effect.
func fit(values []core.Expr, count int) []core.Expr {
	for len(values) < count {
		values = append(values, null())
	}
	return values[:count]
}

func (l *lowerer) function(params []*ltcl.Var, body ltcl.Expr) ([]*core.Var, core.Expr) {
	declared := l.declare(params)
	return declared, l.body(body)
}

// closure makes a closure with a new identity.
func (l *lowerer) closure(b *core.Builder, e *ltcl.Lambda) core.Expr {
	passed := min(len(e.Params), len(l.codeType.Params))
	for _, neverPassed := range e.Params[passed:] {
		l.vars.Set(neverPassed, null())
	}
	params, body := l.function(e.Params[:passed], e.Body)
	params = append(params, core.NewVars("ignored", l.codeType.Params[passed:])...)
	identity := b.Let("identity", core.Long, callLibrary(newIdentity))
	return tag(closureCase, identity, &core.Lambda{Params: params, Result: valueType, Body: body})
}

// closureOf makes a closure of a known function. Each use makes another, but with the same identity,
// and so a function that mentions itself makes no cycle.
func (l *lowerer) closureOf(f *knownFunction) core.Expr {
	params := core.NewVars("argument", l.codeType.Params)
	return tag(closureCase, f.identity, &core.Lambda{Params: params, Result: valueType, Body: f.call(fit(core.Uses(params), f.arity))})
}

func (l *lowerer) callClosure(e *ltcl.CallClosure) core.Expr {
	code := core.NewVar("code", l.codeType)
	return match(l.atom(e.Callee), l.refuse(demand{e.Place, "call needs a function", []ltcl.Expr{e.Callee}}), &core.Arm{
		Case: closureCase, Fields: []*core.Var{core.NewVar("identity", core.Long), code},
		Body: &core.Apply{Func: code, Args: fit(l.atoms(e.Args), len(l.codeType.Params))},
	})
}

// letRec binds local functions in the smallest groups that it can, since each function of a group
// is passed all that any of them captures.
func (l *lowerer) letRec(b *core.Builder, e *ltcl.LetRec) {
	members := map[*ltcl.Var]*ltcl.LocalFunction{}
	for _, f := range e.Functions {
		members[f.Var] = f
		if l.locals[f.Var].asValue > 0 {
			l.locals[f.Var].identity = b.Let("identity", core.Long, callLibrary(newIdentity))
		}
	}
	mentioned := func(f *ltcl.LocalFunction) (others []*ltcl.LocalFunction) {
		form.Each(f.Lambda, func(v *ltcl.Var) {
			if members[v] != nil {
				others = append(others, members[v])
			}
		})
		return others
	}
	for _, group := range graph.Components(e.Functions, mentioned) {
		var rec core.LetRec
		for _, f := range group {
			params, body := l.function(f.Lambda.Params, f.Lambda.Body)
			lambda := &core.Lambda{Params: params, Result: valueType, Body: body}
			rec.Functions = append(rec.Functions, form.At(f.Span(), &core.LocalFunction{Var: l.locals[f.Var].local, Lambda: lambda}))
		}
		b.Add(&rec)
	}
}
