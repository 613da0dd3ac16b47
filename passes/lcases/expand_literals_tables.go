package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// A table is a long list of constants with Strings in them. Code for each String would be much for
// LLVM to compile, so the rows are packed with bytes in their place, which makes them plain data:
//
//	(tuple (string "Oslo") 1L)  =>  (tuple (text "Oslo") 1L)
//
// One loop turns the rows into items, before main starts.

func isConstant(e form.Node) bool {
	switch e.(type) {
	case *core.Const, *lcases.StringLiteral:
		return true
	case *core.Tuple, *core.Construct, *lcases.ListLiteral:
		constant := true
		form.EachChild(e, func(part form.Node) { constant = constant && isConstant(part) })
		return constant
	}
	return false
}

func isTable(e *lcases.ListLiteral) (hasText bool) {
	if len(e.Items) > shortList && isConstant(e) {
		form.Each(e, func(*lcases.StringLiteral) { hasText = true })
	}
	return hasText
}

// column is how the values at one place in every row are packed.
type column struct {
	packed []core.Expr
	t      core.Type // of those
	unpack func(b *core.Builder, packed core.Expr) core.Expr
}

func all[E core.Expr](values []core.Expr, holds func(E) bool) bool {
	return !slices.ContainsFunc(values, func(value core.Expr) bool {
		e, ok := value.(E)
		return !ok || !holds(e)
	})
}

func always[E any](E) bool { return true }

func mapAll(values []core.Expr, change func(core.Expr) core.Expr) []core.Expr {
	changed := make([]core.Expr, len(values))
	for i, value := range values {
		changed[i] = form.At(value.Span(), change(value))
	}
	return changed
}

// column packs values of type t by the shape that they all have.
func (x *literalExpander) column(values []core.Expr, t core.Type) column {
	switch first := values[0].(type) {
	case *lcases.StringLiteral:
		if all(values, always[*lcases.StringLiteral]) {
			bytes := func(e core.Expr) core.Expr { return &core.Text{Bytes: e.(*lcases.StringLiteral).Value} }
			return column{mapAll(values, bytes), core.TextType, func(_ *core.Builder, packed core.Expr) core.Expr {
				return &lcases.PrimitiveCall{Name: lcases.DecodePrimitive, Args: []core.Expr{packed}}
			}}
		}
	case *core.Tuple:
		if len(first.Items) > 0 && all(values, always[*core.Tuple]) {
			return x.columns(values, t.(*core.TupleType).Items)
		}
	case *core.Construct:
		if len(first.Args) > 0 && all(values, func(e *core.Construct) bool { return e.Case == first.Case }) {
			c, _ := x.index.Case(first.Data, first.Case)
			return x.columns(values, c.Fields)
		}
	}
	expand := func(e core.Expr) core.Expr { return x.expand(e).(core.Expr) }
	return asItIs(mapAll(values, expand), t)
}

func asItIs(values []core.Expr, t core.Type) column {
	return column{values, t, func(_ *core.Builder, packed core.Expr) core.Expr { return packed }}
}

// columns packs tuples, or values of one case, part by part.
func (x *literalExpander) columns(values []core.Expr, types []core.Type) column {
	parts, packedTypes := make([]column, len(types)), make([]core.Type, len(types))
	for i, t := range types {
		parts[i] = x.column(mapAll(values, func(e core.Expr) core.Expr { return core.Arguments(e)[i] }), t)
		packedTypes[i] = parts[i].t
	}
	rows := make([]core.Expr, len(values))
	for row := range rows {
		items := make([]core.Expr, len(parts))
		for i, part := range parts {
			items[i] = part.packed[row]
		}
		rows[row] = core.TupleOfValues(items...)
	}
	return column{rows, core.TupleOf(packedTypes...), func(b *core.Builder, packed core.Expr) core.Expr {
		vars := core.NewVars("part", packedTypes)
		b.Bind(vars, packed)
		args := make([]core.Expr, len(parts))
		for i, part := range parts {
			args[i] = part.unpack(b, vars[i])
		}
		return core.WithArguments(values[0], args)
	}}
}

func (x *literalExpander) table(e *lcases.ListLiteral) core.Expr {
	rows, name := x.column(e.Items, e.Elem), x.functionNames.Fresh(x.owner+"/link")
	x.converters = append(x.converters, converter(name, e.Data, rows))
	global := &core.Global{Name: x.owner + "/table", Type: &core.DataType{Name: e.Data}}
	return &core.GetGlobal{Name: x.globals.Add(global, convert(name, e.Data, rows))}
}
