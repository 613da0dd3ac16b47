package infer

import (
	"maps"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// check requires that e has the type want.
func (in *inferrer) check(e lcases.Expr, want *logic.Term, sc *scope) builder {
	in.at = e.Span()
	build := in.expression(e, want, sc)
	return func() lcases.Expr { return form.At(e.Span(), build()) }
}

// infer checks e by itself, and gives its type.
func (in *inferrer) infer(e lcases.Expr, sc *scope) (*logic.Term, builder) {
	t := in.Fresh()
	return t, in.check(e, t, sc)
}

func (in *inferrer) expression(e lcases.Expr, want *logic.Term, sc *scope) builder {
	switch e := e.(type) {
	case lcases.Literal:
		build := in.literal(e, want)
		return func() lcases.Expr { return build() }
	case *lcases.Text:
		in.agree(e.Span(), in.Term(lcases.StringType, nil), want)
		return func() lcases.Expr { return e }
	case *lcases.Var:
		return in.local(e, e.Span(), want, sc)
	case *lcases.Use:
		return in.local(e.Var, e.Span(), want, sc)
	case *lcases.Global:
		return in.global(e, want, sc)
	case *lcases.Tuple:
		return in.tuple(e, want, sc)
	case *lcases.List:
		return in.list(e, want, sc)
	case *lcases.Prefix:
		return in.construct(e.Span(), e.Case, e.Payload, want, sc)
	case *lcases.Abstraction:
		return in.lambda(e, want, sc)
	case *lcases.Call:
		return in.call(e, want, sc)
	case *lcases.Operator:
		return in.operator(e, want, sc)
	case *lcases.Sequence:
		return in.sequence(e, want, sc)
	case *lcases.Postfix:
		return in.postfix(e, want, sc)
	case *lcases.Change:
		return in.changed(e, want, sc)
	case *lcases.OldField:
		return in.oldField(e, want, sc)
	case *lcases.Let:
		t, value := in.infer(e.Value, sc)
		in.vars[e.Var] = binding{term: t}
		body := in.check(e.Body, want, sc)
		return func() lcases.Expr { return &lcases.Let{Var: e.Var, Value: value(), Body: body()} }
	case *lcases.If: // made of & or |
		cond, then := in.check(e.Cond, logic.Of(lcases.Bool), sc), in.check(e.Then, logic.Of(lcases.Bool), sc)
		otherwise := in.check(e.Else, logic.Of(lcases.Bool), sc)
		in.agree(e.Span(), logic.Of(lcases.Bool), want)
		return func() lcases.Expr { return &lcases.If{Cond: cond(), Then: then(), Else: otherwise()} }
	case *lcases.Cases:
		return in.cases(e, want, sc)
	case *lcases.Where:
		return in.where(e, want, sc)
	}
	panic("the language before infer has no " + form.Keyword(e) + " here")
}

func (in *inferrer) literal(l lcases.Literal, want *logic.Term) func() lcases.Literal {
	t := logic.Of(lcases.Real)
	switch l.(type) {
	case *lcases.Integer:
		t = in.Fresh()
		t.Numeral = true
	case *lcases.Character:
		t = logic.Of(lcases.Char)
	}
	in.agree(l.Span(), t, want)
	return func() lcases.Literal {
		if n, ok := l.(*lcases.Integer); ok && t.Is(lcases.Real) {
			return form.At(l.Span(), &lcases.Decimal{Value: float64(n.Value)})
		}
		return l
	}
}

// instantiate gives a scheme fresh unknowns for one use, and requires its conditions.
func (in *inferrer) instantiate(scheme *lcases.Scheme, env logic.Env, user form.Name, at source.Span, sc *scope) (t *logic.Term, args []*logic.Term, claims []*claim) {
	args = in.fresh(len(scheme.Vars))
	t = in.Term(scheme.Type, env.With(scheme.Vars, args))
	for _, g := range in.Goals(scheme.Conditions, env) {
		claims = append(claims, in.need(&claim{Goal: g, at: at, user: user, scope: sc}))
	}
	return t, args, claims
}

func (in *inferrer) local(v *lcases.Var, at source.Span, want *logic.Term, sc *scope) builder {
	b := in.vars[v]
	if b.scheme == nil {
		in.agree(at, b.term, want)
		return func() lcases.Expr { return v }
	}
	t, args, claims := in.instantiate(b.scheme, maps.Clone(b.scope.types), form.Name(v.Name), at, sc)
	in.agree(at, t, want)
	return func() lcases.Expr {
		if len(args) == 0 {
			return in.needing(v, claims)
		}
		return in.needing(&lcases.Use{Var: v, Types: writtenAll(args)}, claims)
	}
}

func (in *inferrer) schemeOf(name form.Name) *lcases.Scheme {
	if d := in.Methods[name]; d != nil {
		return d.Scheme()
	}
	if t := in.signatures[name]; t != nil {
		return lcases.SchemeOf(t)
	}
	if d := in.Definitions[name]; d != nil {
		return lcases.SchemeOf(d.Type)
	}
	scheme := lcases.PrimitiveScheme(name)
	if scheme == nil || !in.inPrelude {
		logic.Stop("no value is named %s", lcases.Spell(name))
	}
	return scheme
}

func (in *inferrer) global(e *lcases.Global, want *logic.Term, sc *scope) builder {
	if in.Cases[e.Name] != nil && in.Cases[e.Name].Payload == nil {
		return in.construct(e.Span(), e.Name, nil, want, sc)
	}
	t, args, claims := in.instantiate(in.schemeOf(e.Name), logic.Env{}, e.Name, e.Span(), sc)
	in.agree(e.Span(), t, want)
	return func() lcases.Expr {
		return in.needing(&lcases.Global{Name: e.Name, Place: e.Place, Types: writtenAll(args)}, claims)
	}
}

func (in *inferrer) tuple(e *lcases.Tuple, want *logic.Term, sc *scope) builder {
	types := in.Items(want)
	if len(types) != len(e.Items) {
		types = in.fresh(len(e.Items))
	}
	items := make([]builder, len(e.Items))
	for i, item := range e.Items {
		items[i] = in.check(item, types[i], sc)
	}
	in.agree(e.Span(), logic.TupleOf(types...), want)
	return func() lcases.Expr { return &lcases.Tuple{Items: buildAll(items)} }
}

// list unifies before it looks at the items, so that a wrong item is blamed, and not the whole list.
func (in *inferrer) list(e *lcases.List, want *logic.Term, sc *scope) builder {
	elem := in.Fresh()
	agreed := in.Unify(logic.Of(lcases.ListOf, elem), want)
	items := make([]builder, len(e.Items))
	for i, item := range e.Items {
		items[i] = in.check(item, elem, sc)
	}
	if !agreed {
		in.agree(e.Span(), logic.Of(lcases.ListOf, elem), want)
	}
	return func() lcases.Expr { return &lcases.MakeList{Elem: written(elem), Items: buildAll(items)} }
}

// caseOf gives a fresh instance of the type that has the named case, and the type of its payload.
func (in *inferrer) caseOf(name form.Name, hasPayload bool) (t, payload *logic.Term) {
	c := in.Cases[name]
	if c == nil || (c.Payload != nil) != hasPayload {
		logic.Stop("no or-type has such a case %s", lcases.Spell(name))
	}
	t = logic.Of(in.Owners[name].Name, in.fresh(len(in.Owners[name].Params))...)
	return t, in.Payload(t, c)
}

func (in *inferrer) construct(at source.Span, name form.Name, payload lcases.Expr, want *logic.Term, sc *scope) builder {
	t, payloadType := in.caseOf(name, payload != nil)
	agreed, build := in.Unify(t, want), func() lcases.Expr { return nil }
	if payload != nil {
		build = in.check(payload, payloadType, sc)
	}
	if !agreed {
		in.agree(at, t, want)
	}
	return func() lcases.Expr { return &lcases.Make{Type: written(t), Case: name, Payload: build()} }
}

func (in *inferrer) lambda(e *lcases.Abstraction, want *logic.Term, sc *scope) builder {
	params, output := in.fresh(len(e.Params)), in.Fresh()
	input := logic.TupleOf(params...)
	if !in.Unify(logic.ArrowOf(input, output), want) {
		if w := want.Resolve(); w.Kind == logic.Arrow {
			in.errorf(e.Span(), "this function has %d parameters, but its input is %s", len(params), w.Args[0])
		} else {
			in.errorf(e.Span(), "expected %s, but this is a function", want)
		}
	}
	for i, param := range e.Params {
		in.vars[param] = binding{term: params[i]}
	}
	// The body waits for its parameters' types, so that an error in it is blamed on it.
	var body builder
	if check := func() { body = in.check(e.Body, output, sc) }; logic.Look(input).Known() {
		check()
	} else {
		in.bodies = append(in.bodies, check)
	}
	return func() lcases.Expr { return &lcases.Lambda{Params: e.Params, Input: written(input), Body: body()} }
}

func (in *inferrer) where(e *lcases.Where, want *logic.Term, sc *scope) builder {
	for _, local := range e.Locals {
		in.vars[local.Var] = binding{scheme: lcases.SchemeOf(local.Type), scope: sc}
	}
	body, bodies := in.check(e.Body, want, sc), make([]builder, len(e.Locals))
	for i, local := range e.Locals {
		inner := *sc
		inner.inPolymorphicLocal = sc.inPolymorphicLocal || len(lcases.SchemeOf(local.Type).Vars) > 0
		bodies[i] = in.checkAgainst(local.Type, local.Body, inner)
	}
	return func() lcases.Expr {
		where := &lcases.Where{Body: body()}
		for i, l := range e.Locals {
			where.Locals = append(where.Locals, form.At(l.Span(), &lcases.Local{Var: l.Var, Place: l.Place, Type: l.Type, Body: bodies[i]()}))
		}
		return where
	}
}
