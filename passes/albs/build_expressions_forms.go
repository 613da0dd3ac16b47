package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
)

// This file has the forms that build-expressions carries over to Core one for one.

// step adds a statement that always goes on to the next.
func (t *translator) step(b *core.Builder, stmt albs.Stmt) {
	add := func(made core.Stmt) { b.Add(form.At(stmt.Span(), made)) }
	let := func(value albs.Expr, vs ...*albs.Var) {
		made := t.open(b, value)
		add(&core.Let{Vars: t.bind(vs...), Value: made})
	}
	switch s := stmt.(type) {
	case *albs.Let:
		let(s.Value, s.Var)
	case *albs.Set:
		let(s.Value, s.Var)
	case *albs.Do:
		if dropped := t.TypeOf(s.Value); dropped != albs.Void {
			let(s.Value, albs.NewVar("unused", dropped))
		} else {
			let(s.Value)
		}
	case *albs.SetGlobal:
		add(&core.Let{Value: &core.SetGlobal{Name: s.Name, Value: t.open(b, s.Value)}})
		if flag, guarded := t.flags[s.Name]; guarded {
			add(&core.Let{Value: &core.SetGlobal{Name: flag, Value: core.Boolean(true)}})
		}
	case *albs.Check:
		add(&core.Check{Cond: t.expr(s.Cond), Otherwise: t.failure(s.Otherwise)})
	case *albs.LetRec:
		letrec := &core.LetRec{}
		for _, f := range s.Functions {
			t.bind(f.Var)
		}
		for _, f := range s.Functions {
			made := &core.LocalFunction{Var: t.current[f.Var], Lambda: t.expr(f.Lambda).(*core.Lambda)}
			letrec.Functions = append(letrec.Functions, form.At(f.Span(), made))
		}
		add(letrec)
	}
}

// bind makes the variables of Core that stand for vs from here on. One that is assigned in two
// branches is bound in each, and again where they meet.
func (t *translator) bind(vs ...*albs.Var) []*core.Var {
	made := make([]*core.Var, len(vs))
	for i, v := range vs {
		made[i] = form.At(v.Span(), core.NewVar(v.Name, albs.CoreType(v.Type)))
		t.current[v] = made[i]
	}
	return made
}

func (t *translator) failure(f *albs.Fail) *core.Fail {
	return form.At(f.Span(), &core.Fail{Place: f.Place, Message: f.Message, Args: t.exprs(f.Args)})
}

func (t *translator) exprs(es []albs.Expr) []core.Expr {
	made := make([]core.Expr, len(es))
	for i, e := range es {
		made[i] = t.expr(e)
	}
	return made
}

func (t *translator) expr(e albs.Expr) core.Expr {
	var b core.Builder
	return form.At(e.Span(), b.Finish(t.open(&b, e)))
}

// open adds the steps that e starts with to b, and returns the rest of it.
func (t *translator) open(b *core.Builder, e albs.Expr) core.Expr {
	switch e := e.(type) {
	case *albs.Begin:
		for _, step := range e.Steps {
			t.step(b, step)
		}
		return t.open(b, e.Result)
	case *albs.GuardedGlobal:
		b.Add(form.At(e.Span(), &core.Check{Cond: &core.GetGlobal{Name: t.flags[e.Name]}, Otherwise: t.failure(e.Otherwise)}))
		return form.At(e.Span(), &core.GetGlobal{Name: e.Name})
	}
	return form.At(e.Span(), t.operation(e))
}

func (t *translator) operation(e albs.Expr) core.Expr {
	switch e := e.(type) {
	case *albs.Literal:
		switch e.Type {
		case albs.Void:
			return &core.Tuple{}
		case albs.Flt:
			return core.Float(core.Flt, float64(e.Flt))
		}
		return core.Integer(e.Type.Scalar(), int64(e.Int))
	case *albs.Global:
		if t.functions[e.Name] != nil {
			return &core.FuncRef{Name: e.Name}
		}
		return &core.GetGlobal{Name: e.Name}
	case *albs.ListOf:
		if text, ok := constantText(e); ok {
			return &core.Text{Bytes: text}
		}
		return &core.List{Elem: albs.CoreType(e.Elem), Items: t.exprs(e.Items)}
	case *albs.Lambda:
		return &core.Lambda{Params: t.bind(e.Params...), Result: albs.CoreType(e.Result), Body: t.branches(e.Body, givingVoid)}
	case *albs.Apply:
		if callee, ok := e.Func.(*albs.Global); ok && t.functions[callee.Name] != nil {
			return &core.Call{Func: callee.Name, Args: t.exprs(e.Args)}
		}
		return &core.Apply{Func: t.expr(e.Func), Args: t.exprs(e.Args)}
	case *albs.Choose:
		return &core.If{Cond: t.expr(e.Cond), Then: t.expr(e.Then), Else: t.expr(e.Else)}
	case *albs.CoreOp:
		return e.Op.Of(t.exprs(e.Args)...)
	}
	return t.current[e.(*albs.Var)]
}
