package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// translator writes each form as its twin in Core.
type translator struct {
	*representations
	functions map[form.Name]form.Name
	vars      map[*lcases.Var]*core.Var
	labels    map[*lcases.Label]*core.Label
}

func (t *translator) typeOf(e lcases.Expr) core.Type { return t.of(t.Shapes[e]) }

func (t *translator) bind(vars ...*lcases.Var) (bound []*core.Var) {
	for _, v := range vars {
		t.vars[v] = form.At(v.Span(), core.NewVar(v.Name, t.typeOf(v)))
		bound = append(bound, t.vars[v])
	}
	return bound
}

func (t *translator) entry() *core.Function {
	main := t.Definitions[lcases.Main]
	var b core.Builder
	b.Let("result", t.of(t.Shapes[main].Parts[0]), &core.Call{Func: t.functions[lcases.Main]})
	return form.At(main.Span(), &core.Function{Name: core.Entry, Result: core.Int, Body: b.Finish(core.Integer(core.Int, 0))})
}

// expr translates e to an expression that stands alone.
func (t *translator) expr(e lcases.Expr) core.Expr {
	var b core.Builder
	return form.At(e.Span(), b.Finish(t.into(&b, e)))
}

func (t *translator) exprs(es ...lcases.Expr) (translated []core.Expr) {
	for _, e := range es {
		translated = append(translated, t.expr(e))
	}
	return translated
}

// into adds the bindings that e starts with to b, and returns the rest, which must be evaluated next.
func (t *translator) into(b *core.Builder, e lcases.Expr) core.Expr {
	return form.At(e.Span(), t.translate(b, e))
}

func (t *translator) translate(b *core.Builder, e lcases.Expr) core.Expr {
	switch e := e.(type) {
	case *lcases.Integer:
		return core.Integer(core.Long, e.Value)
	case *lcases.Decimal:
		return core.Float(core.Real, e.Value)
	case *lcases.Character:
		return core.Integer(core.Int, int64(e.Value))
	case *lcases.Text:
		return &lcases.StringLiteral{Value: e.Value}
	case *lcases.Var:
		return t.vars[e]
	case *lcases.Global:
		return &core.FuncRef{Name: t.functions[e.Name]}
	case *lcases.Tuple:
		if t.Shapes[e].Recursive {
			return t.construct(t.Shapes[e], boxCase, t.exprs(e.Items...)...)
		}
		return &core.Tuple{Items: t.exprs(e.Items...)}
	case *lcases.Make:
		if e.Payload == nil {
			return t.construct(t.Shapes[e], e.Case)
		}
		return t.construct(t.Shapes[e], e.Case, core.Items(t.expr(e.Payload))...)
	case *lcases.MakeList:
		return t.list(t.Shapes[e], t.exprs(e.Items...))
	case *lcases.Lambda, *lcases.Thunk:
		return t.lambda(e)
	case *lcases.Apply:
		return t.call(b, e.Func, e.Args...)
	case *lcases.Run:
		return t.call(b, e.Thunk)
	case *lcases.Prim:
		return &lcases.PrimitiveCall{Name: e.Name, Place: e.Place, Args: t.exprs(e.Args...)}
	case *lcases.Fail:
		message := &lcases.PrimitiveCall{Name: lcases.EncodePrimitive, Args: t.exprs(e.Message)}
		return b.Let("never", t.typeOf(e), &core.Fail{Place: e.Place, Message: "{}", Args: []core.Expr{message}})
	case *lcases.Once:
		return &lcases.Memoised{Name: e.Name, Place: e.Place, Type: t.typeOf(e), Memo: t.vars[e.Cell], Body: t.expr(e.Body)}
	}
	return t.control(b, e)
}

func (t *translator) control(b *core.Builder, e lcases.Expr) core.Expr {
	switch e := e.(type) {
	case *lcases.Let:
		b.Bind(t.bind(e.Var), t.into(b, e.Value))
		return t.into(b, e.Body)
	case *lcases.Unpack:
		items, tuple := t.bind(e.Vars...), t.into(b, e.Tuple)
		if t.Shapes[e.Tuple].Recursive {
			return &core.Match{Value: tuple, Arms: []*core.Arm{{Case: boxCase, Fields: items, Body: t.expr(e.Body)}}}
		}
		b.Bind(items, tuple)
		return t.into(b, e.Body)
	case *lcases.Cell:
		b.Bind(t.bind(e.Var), form.At(e.Span(), &lcases.NewMemo{Type: t.of(t.Shapes[e.Var].Parts[0])}))
		return t.into(b, e.Body)
	case *lcases.Where:
		if len(e.Locals) > 0 {
			b.Add(form.At(e.Span(), t.letRec(e.Locals)))
		}
		return t.into(b, e.Body)
	case *lcases.If:
		return &core.If{Cond: t.into(b, e.Cond), Then: t.expr(e.Then), Else: t.expr(e.Else)}
	case *lcases.Switch:
		return t.match(e)
	case *lcases.Join:
		t.labels[e.Point.Label] = core.NewLabel(e.Point.Label.Name)
		point := &core.Point{Label: t.labels[e.Point.Label], Params: t.bind(e.Point.Params...), Body: t.expr(e.Point.Body)}
		return &core.Join{Body: t.expr(e.Body), Point: point}
	case *lcases.Jump:
		return &core.Jump{Label: t.labels[e.Label], Args: t.exprs(e.Args...)}
	}
	return &core.Fail{Place: e.(*lcases.NoMatch).Place, Message: "no case matches the value"}
}

func (t *translator) list(s *lcases.Shape, items []core.Expr) core.Expr {
	cell := s.Payloads[lcases.Cons]
	if cell.IsFlat() {
		return &lcases.ListLiteral{Data: t.dataName(s), Elem: t.of(s.Parts[0]), Items: items}
	}
	// The head and the tail are the fields of a tuple type that holds itself, so they are boxed like it.
	list := t.construct(s, lcases.Nil)
	for _, item := range slices.Backward(items) {
		list = t.construct(s, lcases.Cons, t.construct(cell, boxCase, item, list))
	}
	return list
}

func (t *translator) lambda(e lcases.Expr) *core.Lambda {
	if thunk, ok := e.(*lcases.Thunk); ok {
		return form.At(e.Span(), &core.Lambda{Result: t.typeOf(thunk.Body), Body: t.expr(thunk.Body)})
	}
	f := e.(*lcases.Lambda)
	return form.At(e.Span(), &core.Lambda{Params: t.bind(f.Params...), Result: t.typeOf(f.Body), Body: t.expr(f.Body)})
}

func (t *translator) call(b *core.Builder, function lcases.Expr, args ...lcases.Expr) core.Expr {
	if g, ok := function.(*lcases.Global); ok {
		return &core.Call{Func: t.functions[g.Name], Args: t.exprs(args...)}
	}
	return &core.Apply{Func: t.into(b, function), Args: t.exprs(args...)}
}

func (t *translator) letRec(locals []*lcases.Local) *core.LetRec {
	group := &core.LetRec{}
	for _, local := range locals {
		group.Functions = append(group.Functions, &core.LocalFunction{Var: t.bind(local.Var)[0]})
	}
	for i, local := range locals {
		group.Functions[i].Lambda = t.lambda(local.Body)
	}
	return group
}

func (t *translator) match(e *lcases.Switch) core.Expr {
	match := &core.Match{Value: t.vars[e.Value]}
	for _, each := range e.Arms {
		arm := each.(*lcases.FieldsArm)
		match.Arms = append(match.Arms, &core.Arm{Case: arm.Case, Fields: t.bind(arm.Fields...), Body: t.expr(arm.Body)})
	}
	if e.Else != nil {
		match.Default = []*core.Default{{Body: t.expr(e.Else)}}
	}
	return match
}
