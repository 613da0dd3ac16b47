package infer

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/albs/internal/words"
)

// builtin types a library function or an operator that is given no arguments.
func (c *inferrer) builtin(e *albs.Builtin, expected albs.Type) (albs.Expr, albs.Type) {
	if e.Op == albs.Input && !isFunction(expected) {
		return c.saturated(e, nil)
	}
	t := &unknown{}
	if e.Op == albs.And || e.Op == albs.Or {
		t.Type = e.Op.Signature(albs.Bln)
	}
	lambda := &albs.Lambda{Body: &albs.Block{}}
	c.functionValues = append(c.functionValues, func() { c.wrap(lambda, e, t) })
	return lambda, t
}

func isFunction(t albs.Type) bool {
	_, ok := resolve(t).(*albs.FuncType)
	return ok
}

// wrap fills in the lambda that stands for e as a value of the type t: it passes its parameters on.
func (c *inferrer) wrap(lambda *albs.Lambda, e *albs.Builtin, t albs.Type) {
	f, ok := resolve(t).(*albs.FuncType)
	if !ok || !canTake(e.Op, len(f.Params)) {
		c.badFunctionValue(e, t)
		return
	}
	var args []albs.Expr
	for i, param := range f.Params {
		v := form.At(e.Span(), albs.NewVar(string(rune('a'+i)), param))
		c.onceKnown(param, func(t albs.Type) { v.Type = t })
		lambda.Params, args = append(lambda.Params, v), append(args, &albs.Use{Var: v, At: e.Span()})
	}
	value, result := c.saturated(e, args)
	if !c.failed && !unify(result, f.Result) {
		c.errorf(e.Span(), "%s gives %s here, so it cannot be %s", nameOf(e, ""), describe(result), describe(f))
	}
	c.onceKnown(result, func(t albs.Type) { lambda.Result = t })
	lambda.Body.Body = []albs.Stmt{form.At(e.Span(), &albs.Return{Value: value})}
}

// canTake reports whether op has a meaning with so many arguments. listAdd has one with an index.
func canTake(op albs.Op, count int) bool {
	return count == op.Arity() || op == albs.ListAdd && count == albs.ListInsert.Arity()
}

func (c *inferrer) builtinCall(call *albs.Call, e *albs.Builtin, args []albs.Expr, expected albs.Type) (albs.Expr, albs.Type) {
	takes := e.Op.Arity()
	awaitsIndex := e.Op == albs.ListAdd && len(args) == takes && isFunction(expected)
	switch {
	case e.Op == albs.Input || e.Op == albs.And || e.Op == albs.Or:
		if e.Op == albs.Input && albs.IsVoid(args[0]) {
			args = args[1:]
		}
		// As a function, (&) has had both its arguments evaluated.
		return c.apply(c.expr(e, nil), nil, args)
	case len(args) < takes || awaitsIndex:
		return c.partial(call, e, args)
	case e.Op == albs.ListAdd && len(args) > takes:
		takes++
	}
	value, t := c.saturated(e, args[:takes])
	return c.apply(typed{e, form.At(call.Span(), value), t}, slices.Clip(args[:takes]), args[takes:])
}

// partial types a call that lacks arguments, whose types only its context can tell.
func (c *inferrer) partial(original *albs.Call, e *albs.Builtin, args []albs.Expr) (albs.Expr, albs.Type) {
	lambda, rest := &albs.Lambda{Body: &albs.Block{}}, &unknown{}
	call := &albs.Call{Callee: form.At(e.Span(), lambda)}
	var given []albs.Type
	// This comes before the arguments' own, which learn their types from it: leftReduce (+).
	c.functionValues = append(c.functionValues, func() {
		if f, ok := resolve(rest).(*albs.FuncType); ok && len(f.Params) > 0 {
			c.wrap(lambda, e, &albs.FuncType{Params: slices.Concat(given, f.Params), Result: f.Result})
		} else {
			c.errorf(original.Span(), "%s takes %s, but is given %d", nameOf(e, ""), words.Count(e.Op.Arity(), "argument"), len(args))
		}
	})
	for _, arg := range args {
		value := c.expr(arg, nil)
		call.Args, given = append(call.Args, value.expr), append(given, c.requireValue(value, voidArgument))
	}
	return call, rest
}

// saturated types e with exactly its arguments, by its signature.
func (c *inferrer) saturated(e *albs.Builtin, args []albs.Expr) (albs.Expr, albs.Type) {
	if slices.Contains(albs.Binary, e.Op) {
		return c.operation(form.At(e.Span(), &albs.Operation{Op: e.Op, Args: args, Place: e.Place}))
	}
	p, t := &albs.Primitive{Op: e.Op, Place: e.Place}, &unknown{}
	var first typed
	if len(args) > 0 {
		first = c.expr(args[0], nil)
	}
	if e.Op == albs.ListAdd {
		first.typ = c.requireValue(first, voidItem)
	}
	switch {
	case e.Op == albs.Input:
		t.Type = albs.Chr
	case e.Op == albs.ListGet && resolve(first.typ) == albs.Int:
		p.Op = albs.ListGetFlipped
	case e.Op == albs.ListAdd && len(args) == albs.ListInsert.Arity():
		p.Op = albs.ListInsert
	case e.Op == albs.ListAdd:
		p.Place = source.Pos{}
	}
	signature, before := p.Op.Signature(t), c.log.Errors()
	for i, param := range signature.Params {
		if why := because("argument %d of %s is", i+1, e.Op); i == 0 {
			p.Args = append(p.Args, c.conform(first, param, why))
		} else {
			p.Args = append(p.Args, c.check(args[i], param, why))
		}
	}
	c.onceKnown(t, func(t albs.Type) {
		p.Type = t
		if !p.Op.Accepts(t) {
			c.badArgument(e.Op, first.original, t)
		}
	})
	if c.log.Errors() > before && contains(signature.Result, isUnknown) {
		return p, broken
	}
	return p, signature.Result
}
