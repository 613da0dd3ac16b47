package lower

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// expr lowers e to an expression that stands alone.
func (l *lowerer) expr(e lcases.Expr) core.Expr {
	var b core.Builder
	return form.At(e.Span(), b.Finish(l.into(&b, e)))
}

func (l *lowerer) exprs(es []lcases.Expr) []core.Expr {
	lowered := make([]core.Expr, len(es))
	for i, e := range es {
		lowered[i] = l.expr(e)
	}
	return lowered
}

// into adds the first steps of e to b, and returns the rest, which must be evaluated next.
func (l *lowerer) into(b *core.Builder, e lcases.Expr) core.Expr {
	return form.At(e.Span(), l.lower(b, e))
}

func (l *lowerer) lower(b *core.Builder, e lcases.Expr) core.Expr {
	switch e := e.(type) {
	case lcases.Literal:
		return constant(e)
	case *lcases.Text:
		return l.text(e.Value)
	case *lcases.Var:
		return l.values[e].expr()
	case *lcases.Global:
		return &core.FuncRef{Name: l.functions[e.Name]}
	case *lcases.Tuple:
		return core.TupleOfValues(l.arguments(b, l.Shapes[e], e)...)
	case *lcases.Item:
		if shape := l.Shapes[e.Tuple]; shape.Recursive {
			fields := core.NewVars("item", l.typesOf(shape.Parts))
			return unbox(l.into(b, e.Tuple), fields, fields[e.Number-1])
		}
		return l.items(b, e.Tuple, nil)[e.Number-1]
	case *lcases.Make:
		if e.Payload == nil {
			return l.construct(l.Shapes[e], e.Case)
		}
		return l.construct(l.Shapes[e], e.Case, l.arguments(b, l.Shapes[e.Payload], e.Payload)...)
	case *lcases.MakeList:
		return l.list(l.Shapes[e], l.exprs(e.Items))
	case *lcases.Lambda, *lcases.Thunk:
		return l.lambda(e)
	case *lcases.Apply:
		return l.call(b, e.Func, e.Args...)
	case *lcases.Run:
		return l.call(b, e.Thunk)
	case *lcases.Prim:
		return l.primitive(b, e)
	case *lcases.Fail:
		failure := &core.Fail{Place: e.Place, Message: "{}", Args: []core.Expr{l.encode(l.expr(e.Message))}}
		return b.Let("never", l.typeOf(l.Shapes[e]), failure)
	case *lcases.Once:
		return l.once(e)
	}
	return l.control(b, e)
}

func constant(literal lcases.Literal) *core.Const {
	switch literal := literal.(type) {
	case *lcases.Integer:
		return core.Integer(core.Long, literal.Value)
	case *lcases.Decimal:
		return core.Float(core.Real, literal.Value)
	}
	return core.Integer(core.Int, int64(literal.(*lcases.Character).Value))
}

func (l *lowerer) control(b *core.Builder, e lcases.Expr) core.Expr {
	switch e := e.(type) {
	case *lcases.Let:
		if other, ok := e.Value.(*lcases.Var); ok {
			l.values[e.Var] = l.values[other]
		} else {
			value := l.into(b, e.Value)
			b.Bind(l.bindSpread(e.Var, e.Body), value)
		}
		return l.into(b, e.Body)
	case *lcases.Unpack:
		if l.Shapes[e.Tuple].Recursive {
			return unbox(l.into(b, e.Tuple), l.bindAll(e.Vars), l.expr(e.Body))
		}
		for i, item := range l.items(b, e.Tuple, e.Vars) {
			l.values[e.Vars[i]] = value{item}
		}
		return l.into(b, e.Body)
	case *lcases.Cell:
		waiting := &core.Construct{Data: l.memo(l.Shapes[e.Var].Parts[0]), Case: waitingCase}
		b.Bind([]*core.Var{l.bind(e.Var)}, form.At(e.Span(), core.MakeCell.Of(waiting)))
		return l.into(b, e.Body)
	case *lcases.Where:
		group := &core.LetRec{}
		for _, local := range e.Locals {
			group.Functions = append(group.Functions, &core.LocalFunction{Var: l.bind(local.Var)})
		}
		for i, local := range e.Locals {
			group.Functions[i].Lambda = l.lambda(local.Body)
		}
		if len(e.Locals) > 0 {
			b.Add(form.At(e.Span(), group))
		}
		return l.into(b, e.Body)
	case *lcases.If:
		return &core.If{Cond: l.into(b, e.Cond), Then: l.expr(e.Then), Else: l.expr(e.Else)}
	case *lcases.Switch:
		return l.choice(e)
	case *lcases.Join:
		l.labels[e.Point.Label] = core.NewLabel(e.Point.Label.Name)
		point := &core.Point{Label: l.labels[e.Point.Label], Params: l.bindAll(e.Point.Params)}
		point.Body = l.expr(e.Point.Body)
		return &core.Join{Body: l.expr(e.Body), Point: point}
	case *lcases.Jump:
		return &core.Jump{Label: l.labels[e.Label], Args: l.exprs(e.Args)}
	}
	return &core.Fail{Place: e.(*lcases.NoMatch).Place, Message: "no case matches the value"}
}

func (l *lowerer) choice(e *lcases.Switch) core.Expr {
	subject := l.values[e.Value][0]
	match := &core.Match{Value: subject}
	var chain core.Expr // of tests on a scalar, built from the last
	if e.Else != nil {
		chain = l.expr(e.Else)
		match.Default = []*core.Default{{Body: chain}}
	}
	scalar, isScalar := subject.Type.(core.Scalar)
	var tests []*core.If
	for _, arm := range e.Arms {
		switch arm := arm.(type) {
		case *lcases.LiteralArm:
			tests = append(tests, &core.If{Cond: core.Eq.On(scalar).Of(subject, constant(arm.Literal)), Then: l.expr(arm.Body)})
		case *lcases.CaseArm:
			lowered := &core.Arm{Case: arm.Case}
			if arm.Payload != nil {
				lowered.Fields = l.bindSpread(arm.Payload, arm.Body)
			}
			lowered.Body = l.expr(arm.Body)
			match.Arms = append(match.Arms, lowered)
		}
	}
	switch {
	case len(e.Arms) == 0:
		return chain
	case subject.Type == core.Bool:
		branches := map[form.Name]core.Expr{lcases.True: chain, lcases.False: chain}
		for _, arm := range match.Arms {
			branches[arm.Case] = arm.Body
		}
		return &core.If{Cond: subject, Then: branches[lcases.True], Else: branches[lcases.False]}
	case !isScalar:
		return match
	}
	for i := len(tests) - 1; i >= 0; i-- {
		tests[i].Else, chain = chain, tests[i]
	}
	return chain
}
