package infer

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
)

func (c *inferrer) call(e *albs.Call, expected albs.Type) (albs.Expr, albs.Type) {
	callee, args := e.Callee, e.Args
	if inner, ok := callee.(*albs.Call); ok {
		// A library function gets its type from its arguments, so ((+) 1) 2 is read as (+) 1 2.
		if builtin, ok := inner.Callee.(*albs.Builtin); ok && len(inner.Args) < builtin.Op.Arity() {
			callee, args = builtin, slices.Concat(inner.Args, args)
		}
	}
	if builtin, ok := callee.(*albs.Builtin); ok {
		return c.builtinCall(e, builtin, args, expected)
	}
	return c.apply(c.expr(callee, nil), nil, args)
}

// apply gives args to a callee that has already been given others, and what is left of them to its
// result.
func (c *inferrer) apply(callee typed, given, args []albs.Expr) (albs.Expr, albs.Type) {
	if len(args) == 0 {
		return callee.expr, callee.typ
	}
	call, t := &albs.Call{Callee: callee.expr}, callee.typ
	for len(args) > 0 && !isBroken(resolve(t)) {
		if u, each := unknownCallee(t); u != nil {
			return call, c.applyUnknown(call, u, each, args)
		}
		step, ok := albs.CallStepOf(known(t), len(args))
		if !ok || step.Takes > len(args) {
			c.badCall(callee, t, given, args)
			return call, broken
		}
		for i, arg := range args[:step.Takes] {
			if len(step.Func.Params) > 0 {
				why := because("argument %d of %s is", len(given)+i+1, nameOf(callee.original, "this function"))
				arg = c.check(arg, step.Func.Params[i], why)
			} else if !albs.IsVoid(arg) {
				c.errorf(arg.Span(), "%s takes no arguments", nameOf(callee.original, "this function")).
					WithHint("call it as %s()", nameOf(callee.original, "f"))
				return call, broken
			}
			call.Args = append(call.Args, arg)
		}
		t, given, args = step.Result, append(given, args[:step.Takes]...), args[step.Takes:]
	}
	return call, t
}

// unknownCallee returns the unknown that t, or each item of t, is.
func unknownCallee(t albs.Type) (u *unknown, each bool) {
	if list, ok := resolve(t).(*albs.ListType); ok {
		t, each = list.Elem, true
	}
	u, _ = resolve(t).(*unknown)
	return u, each
}

// applyUnknown lets the arguments decide the callee's type, as they must in [(+), (*)] 3 4.
func (c *inferrer) applyUnknown(call *albs.Call, callee *unknown, each bool, args []albs.Expr) albs.Type {
	f := &albs.FuncType{Result: &unknown{}}
	for _, arg := range args {
		value := c.expr(arg, nil)
		call.Args = append(call.Args, value.expr)
		if len(args) > 1 || !albs.IsVoid(arg) {
			f.Params = append(f.Params, c.requireValue(value, voidArgument))
		}
	}
	unify(callee, f)
	if !each {
		return f.Result
	}
	// Whether this gives a list or void depends on a result that only the functions can tell.
	result := &unknown{}
	c.functionValues = append(c.functionValues, func() {
		if step, _ := albs.CallStepOf(albs.ListOfType(known(f)), len(args)); !unify(result, step.Result) {
			c.mismatch(typed{call, call, step.Result}, result, because("the value needed here is"))
		}
	})
	return result
}

// requireValue returns the type of something that cannot be void, or else logs the message.
func (c *inferrer) requireValue(value typed, message string) albs.Type {
	if resolve(value.typ) == albs.Void {
		c.errorf(value.original.Span(), "%s", message)
		return broken
	}
	return value.typ
}

// nameOf gives the name that e starts with, or else the fallback.
func nameOf(e form.Node, fallback string) string {
	switch e := e.(type) {
	case *albs.Global:
		return string(e.Name)
	case *albs.Builtin:
		if slices.Contains(albs.Binary, e.Op) {
			return "(" + string(e.Op) + ")"
		}
		return string(e.Op)
	case *albs.Use:
		return e.Name
	case *albs.Var:
		return e.Name
	}
	return fallback
}
