package lower

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// value is what a variable has become: one Core variable, or one for each item of a flat tuple.
type value []*core.Var

func (v value) expr() core.Expr { return core.TupleOfValues(core.Uses(v)...) }

func fresh(v *lcases.Var, t core.Type) *core.Var { return form.At(v.Span(), core.NewVar(v.Name, t)) }

// bind gives v one variable.
func (l *lowerer) bind(v *lcases.Var) *core.Var {
	l.values[v] = value{fresh(v, l.typeOf(l.Shapes[v]))}
	return l.values[v][0]
}

func (l *lowerer) bindAll(vars []*lcases.Var) (bound []*core.Var) {
	for _, v := range vars {
		bound = append(bound, l.bind(v))
	}
	return bound
}

// bindSpread gives v a variable for each parameter or field that holds it. They are named after
// the unpack that body starts with, if it does, or else after the fields of v's type.
func (l *lowerer) bindSpread(v *lcases.Var, body lcases.Expr) value {
	shape := l.Shapes[v]
	for i, t := range l.spread(shape) {
		part := fresh(v, t)
		if unpack, ok := body.(*lcases.Unpack); ok && unpack.Tuple == lcases.Expr(v) && isFlat(shape) {
			part = fresh(unpack.Vars[i], t)
		} else if name, _ := lcases.NameOf(shape.Type); l.TupleTypes[name] != nil && isFlat(shape) {
			part.Name += "-" + string(l.TupleTypes[name].Fields[i].Name)
		}
		l.values[v] = append(l.values[v], part)
	}
	return l.values[v]
}

// name evaluates e now, and gives it as an atom.
func (l *lowerer) name(b *core.Builder, name string, e lcases.Expr) core.Expr {
	lowered := l.into(b, e)
	if core.IsAtom(lowered) {
		return lowered
	}
	return b.Let(name, l.typeOf(l.Shapes[e]), lowered)
}

// items evaluates a flat tuple now, and gives a variable for each item.
func (l *lowerer) items(b *core.Builder, tuple lcases.Expr, names []*lcases.Var) value {
	if v, ok := tuple.(*lcases.Var); ok && len(l.values[v]) > 1 {
		return l.values[v]
	}
	items := core.NewVars("item", l.spread(l.Shapes[tuple]))
	for i, name := range names {
		items[i] = fresh(name, items[i].Type)
	}
	b.Bind(items, l.into(b, tuple))
	return items
}

// arguments gives the operands that pass the value of args, side by side, as parameters or fields.
// It evaluates something now only if a tuple has to be taken apart.
func (l *lowerer) arguments(b *core.Builder, shape *lcases.Shape, args ...lcases.Expr) []core.Expr {
	whole := lcases.TupleOf(args...)
	tuple, written := whole.(*lcases.Tuple)
	switch {
	case written && isFlat(shape):
		return l.exprs(tuple.Items)
	case written:
		return []core.Expr{l.construct(shape, boxCase, l.exprs(tuple.Items)...)}
	case isFlat(shape):
		return core.Uses(l.items(b, whole, nil))
	}
	return []core.Expr{l.expr(whole)}
}

// unbox takes a recursive tuple apart for body.
func unbox(tuple core.Expr, fields []*core.Var, body core.Expr) core.Expr {
	return &core.Match{Value: tuple, Arms: []*core.Arm{{Case: boxCase, Fields: fields, Body: body}}}
}

func (l *lowerer) lambda(e lcases.Expr) *core.Lambda {
	shape := l.Shapes[e]
	f := &core.Lambda{Result: l.typeOf(shape.Parts[len(shape.Parts)-1])}
	switch e := e.(type) {
	case *lcases.Thunk:
		f.Body = l.expr(e.Body)
	case *lcases.Lambda:
		switch input := shape.Parts[0]; {
		case len(e.Params) == 1:
			f.Params = l.bindSpread(e.Params[0], e.Body)
			f.Body = l.expr(e.Body)
		case isFlat(input):
			f.Params = l.bindAll(e.Params)
			f.Body = l.expr(e.Body)
		default:
			f.Params = []*core.Var{core.NewVar("tuple", l.typeOf(input))}
			f.Body = unbox(f.Params[0], l.bindAll(e.Params), l.expr(e.Body))
		}
	}
	return form.At(e.Span(), f)
}

// call calls a function with the given arguments, or runs a thunk with none.
func (l *lowerer) call(b *core.Builder, function lcases.Expr, args ...lcases.Expr) core.Expr {
	operands := func() []core.Expr {
		if len(args) == 0 {
			return nil
		}
		return l.arguments(b, l.Shapes[function].Parts[0], args...)
	}
	if g, ok := function.(*lcases.Global); ok {
		return &core.Call{Func: l.functions[g.Name], Args: operands()}
	}
	callee := l.name(b, "function", function)
	return &core.Apply{Func: callee, Args: operands()}
}
