// Package infer finds the type of every expression, and rewrites those whose type is not plain to
// see so that they say it.
//
// Every variable has a declared type, so inference never looks beyond one statement. Within it, a
// type that is not yet known, such as that of the items of [], is an unknown that unify fills in.
// Whatever depends on an unknown waits until the statement has been read to its end:
//
//	print [] + [0.5];
//
// [] is a <T>, for a new unknown T, and [0.5] is a <flt>. Both sides of + have one type, so unify
// makes <T> the same as <flt>, which it can only do by finding that T is flt. At the end of the
// statement, the [] that waited for T becomes (list-of flt).
package infer

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// Program types p. The result is meaningless if it logs errors.
func Program(p *albs.Program, log *source.Log) *albs.Program {
	c := inferrer{globals: albs.GlobalsOf(p), log: log}
	return form.MapChildren(p, c.statement)
}

// inferrer types the statements of one function.
type inferrer struct {
	globals albs.Globals
	log     *source.Log
	result  albs.Type
	pending
}

// pending is what the statement being typed has left for its end.
type pending struct {
	// functionValues may still learn about unknowns, so they run before any gets its default.
	functionValues []func()
	afterDefaults  []func()
	failed         bool // the statement has had an error
}

// typed is an expression with its new form and its type, which may hold unknowns.
type typed struct {
	original albs.Expr
	expr     albs.Expr
	typ      albs.Type
}

func (c *inferrer) statement(n form.Node) form.Node {
	var want albs.Type
	var why reason
	switch n := n.(type) {
	case *albs.Function, *albs.Lambda:
		_, result := albs.BodyOf(n)
		inner := inferrer{globals: c.globals, log: c.log, result: result}
		return form.MapChildren(n, inner.statement)
	case *albs.Block, *albs.Define:
		return form.MapChildren(n, c.statement)
	case *albs.Var:
		return n
	case *albs.Set:
		value := c.outermost(n.Value, n.Var.Type, because("%s is", n.Var.Name))
		return &albs.Set{Var: n.Var, Value: value}
	case *albs.Let:
		want, why = n.Var.Type, because("%s is", n.Var.Name)
	case *albs.SetGlobal:
		want, why = c.globals[n.Name], because("%s is", n.Name)
	case *albs.Return:
		want, why = c.result, because("this function returns")
	case *albs.If:
		want, why = albs.Bln, because("a condition is")
	}
	return form.MapChildren(n, func(child form.Node) form.Node {
		if e, ok := child.(albs.Expr); ok {
			return c.outermost(e, want, why)
		}
		return c.statement(child)
	})
}

// outermost types the expression of a statement. Its value is dropped if want is nil.
func (c *inferrer) outermost(e albs.Expr, want albs.Type, why reason) albs.Expr {
	c.pending = pending{}
	value := c.expr(e, want)
	if want != nil {
		c.conform(value, want, why)
	} else {
		c.onceKnown(value.typ, func(t albs.Type) { c.requireDroppable(e, t) })
	}
	for i := 0; i < len(c.functionValues) && !c.failed; i++ {
		c.functionValues[i]()
	}
	for i := 0; i < len(c.afterDefaults) && !c.failed; i++ {
		c.afterDefaults[i]()
	}
	return value.expr
}

// onceKnown calls use with t as soon as it holds no unknown. At the end of the statement, any that
// is left becomes int.
func (c *inferrer) onceKnown(t albs.Type, use func(albs.Type)) {
	switch {
	case contains(t, isBroken):
	case contains(t, isUnknown):
		c.afterDefaults = append(c.afterDefaults, func() { use(withDefaults(t)) })
	default:
		use(withDefaults(t))
	}
}

// check types e where a value of the type want is needed.
func (c *inferrer) check(e albs.Expr, want albs.Type, why reason) albs.Expr {
	return c.conform(c.expr(e, want), want, why)
}

func (c *inferrer) conform(value typed, want albs.Type, why reason) albs.Expr {
	if !unify(value.typ, want) {
		c.mismatch(value, want, why)
	}
	return value.expr
}

// expr types e. Unless expected is nil, it is the type that the context wants.
func (c *inferrer) expr(e albs.Expr, expected albs.Type) typed {
	result, t := e, albs.Type(nil)
	switch e := e.(type) {
	case *albs.Use:
		result, t = e.Var, e.Type
	case *albs.Lambda:
		result, t = c.statement(e).(albs.Expr), e.Type()
	case *albs.List:
		result, t = c.list(e.Span(), e.Items, expectedElem(expected))
	case *albs.ListOf:
		result, t = c.list(e.Span(), e.Items, e.Elem)
	case *albs.Operation:
		result, t = c.operation(e)
	case *albs.Cast:
		result, t = c.cast(e)
	case *albs.Builtin:
		result, t = c.builtin(e, expected)
	case *albs.Call:
		result, t = c.call(e, expected)
	default:
		t = c.globals.TypeOf(e)
		if t == nil { // a name that resolve-scopes has reported
			t, c.failed = broken, true
		}
	}
	return typed{e, form.At(e.Span(), result), t}
}

func expectedElem(expected albs.Type) albs.Type {
	if list, ok := resolve(expected).(*albs.ListType); ok {
		return list.Elem
	}
	return &unknown{}
}

func (c *inferrer) list(at source.Span, items []albs.Expr, elem albs.Type) (albs.Expr, albs.Type) {
	list := &albs.ListOf{Items: make([]albs.Expr, len(items))}
	why := because("each item of this list is")
	for i, item := range items {
		value := c.expr(item, elem)
		value.typ = c.requireValue(value, voidItem)
		list.Items[i] = c.conform(value, elem, why)
	}
	c.onceKnown(elem, func(t albs.Type) {
		list.Elem = t
		if t == albs.Void {
			c.errorf(at, voidItem)
		}
	})
	return list, albs.ListOfType(elem)
}
