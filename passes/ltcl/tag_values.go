package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var tagValues = pass.New(pass.Info{
	Name: "tag-values", From: ltcl.Closures, To: ltcl.Tagged,
	Summary: "Translate to Core, where every value is a variant with a case for its type",
	Purpose: `
A constant gets the tag of its type, and a test or a call matches on the tag that it needs:

    (if test.1 1 null)  =>  (if (match test.1 (case boolean ((boolean.1 bool)) boolean.1) (else false))
                              (construct value number 1)
                              (construct value null))

Null, booleans and numbers fit in the word with their tag, so they are never allocated. A box becomes
a cell, and a loop a join point. Operators and built-ins wait for the next step.`,
	Example: pass.Ltcl(`
def one(test) { if (test) { 1 } else { } }
call one(0 < 1)`),
}, tagProgram)

type tagger struct {
	vars      map[*ltcl.Var]*core.Var
	functions map[form.Name]form.Name // the same, unless Core has taken the name
	strings   map[string]int64        // the identity of each text
	loop      *core.Label             // the innermost
	arity     int                     // of closures
}

func tagProgram(p *ltcl.Program) *core.Program {
	t := &tagger{vars: map[*ltcl.Var]*core.Var{}, functions: map[form.Name]form.Name{}, strings: map[string]int64{}}
	result, names := &core.Program{}, core.Names{core.Entry: 1}
	for _, g := range p.Globals {
		result.Globals = append(result.Globals, form.At(g.Span(), &core.Global{Name: g.Name, Type: ltcl.ValueType}))
	}
	for _, f := range p.Functions {
		t.functions[f.Name] = names.Fresh(f.Name)
	}
	for _, f := range p.Functions {
		tagged := &core.Function{Name: t.functions[f.Name], Params: t.declareAll(f.Params), Result: ltcl.ValueType, Body: t.body(f.Body)}
		result.Functions = append(result.Functions, form.At(f.Span(), tagged))
	}
	var b core.Builder
	t.effect(&b, p.Body)
	entry := &core.Function{Name: core.Entry, Result: core.Int, Body: b.Finish(integer(0))}
	result.Functions = append(result.Functions, form.At(p.Span(), entry))
	result.Data = []*core.Data{ltcl.DeclareValue(t.arity)}
	return result
}

func (t *tagger) body(e ltcl.Expr) core.Expr {
	var b core.Builder
	last := t.expr(&b, e)
	return form.At(e.Span(), b.Finish(last))
}

// expr adds to b all that e does before its last step, and returns that step.
func (t *tagger) expr(b *core.Builder, e ltcl.Expr) core.Expr {
	if block, ok := e.(*ltcl.Block); ok {
		for _, step := range block.Steps {
			t.effect(b, step)
		}
		return t.expr(b, block.Result)
	}
	before := len(b.Stmts)
	last := t.control(b, e)
	for _, stmt := range b.Stmts[before:] {
		form.At(e.Span(), stmt)
	}
	return form.At(e.Span(), last)
}

func (t *tagger) effect(b *core.Builder, e ltcl.Expr) {
	switch last := t.expr(b, e); last.(type) {
	case *core.Var, *core.Construct:
	default:
		b.Let("unused", ltcl.ValueType, last)
	}
}

func (t *tagger) control(b *core.Builder, e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.If:
		isTrue := untag(t.atom(e.Cond), ltcl.BooleanCase, core.Bool, core.Boolean(false))
		return &core.If{Cond: isTrue, Then: t.body(e.Then), Else: t.body(e.Else)}
	case *ltcl.Loop:
		defer func(outer *core.Label) { t.loop = outer }(t.loop)
		t.loop = core.NewLabel("loop")
		enter := &core.Jump{Label: t.loop, Args: t.atoms(e.Initial)}
		return &core.Join{Body: enter, Point: &core.Point{Label: enter.Label, Params: t.declareAll(e.Params), Body: t.body(e.Body)}}
	case *ltcl.Again:
		return &core.Jump{Label: t.loop, Args: t.atoms(e.Args)}
	case *ltcl.Values:
		return core.TupleOfValues(t.atoms(e.Items)...)
	case *ltcl.Let:
		t.let(b, e)
		return null()
	case *ltcl.LetRec:
		group := &core.LetRec{}
		for _, f := range e.Functions {
			group.Functions = append(group.Functions, form.At(f.Span(), &core.LocalFunction{Var: t.declare(f.Var, ltcl.CodeType(len(f.Lambda.Params)))}))
		}
		for i, f := range e.Functions {
			group.Functions[i].Lambda = form.At(f.Span(), t.lambda(f.Lambda))
		}
		b.Add(group)
		return null()
	}
	return t.operation(b, e)
}

// operation translates a form that is not control.
func (t *tagger) operation(b *core.Builder, e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.Binary:
		return &ltcl.Operation{Place: e.Place, Name: form.Name(e.Op), Args: []core.Expr{t.atom(e.Left), t.atom(e.Right)}}
	case *ltcl.Negate:
		return &ltcl.Operation{Place: e.Place, Name: ltcl.Negation, Args: []core.Expr{t.atom(e.Operand)}}
	case *ltcl.CallBuiltin:
		return &ltcl.Operation{Place: e.Place, Name: e.Name, Args: t.atoms(e.Args)}
	case *ltcl.GetGlobal:
		return &core.GetGlobal{Name: e.Name}
	case *ltcl.SetGlobal:
		b.Do(&core.SetGlobal{Name: e.Name, Value: t.atom(e.Value)})
		return t.atom(e.Value)
	case *ltcl.Unbox:
		return core.CellGet.Of(t.vars[e.Box])
	case *ltcl.SetBox:
		b.Do(core.CellSet.Of(t.vars[e.Box], t.atom(e.Value)))
		return t.atom(e.Value)
	case *ltcl.Undeclared:
		return &core.Fail{Place: e.Place, Message: "{} is not declared", Args: []core.Expr{&core.Text{Bytes: string(e.Name)}}}
	case *ltcl.Closure:
		t.arity = len(e.Code.Params)
		if fixed, ok := e.Identity.(*ltcl.Number); ok {
			return tag(ltcl.ClosureCase, core.Integer(core.Long, int64(fixed.Value)), t.lambda(e.Code))
		}
		return tag(ltcl.ClosureCase, t.atom(e.Identity), t.lambda(e.Code))
	case *ltcl.CallKnown:
		if f, ok := e.Callee.(*ltcl.FunctionRef); ok {
			return &core.Call{Func: t.functions[f.Name], Args: t.atoms(e.Args)}
		}
		return &core.Apply{Func: t.atom(e.Callee), Args: t.atoms(e.Args)}
	case *ltcl.CallClosure:
		t.arity = len(e.Args)
		identity, code := core.NewVar("identity", core.Long), core.NewVar("code", ltcl.CodeType(t.arity))
		call := &core.Apply{Func: code, Args: t.atoms(e.Args)}
		otherwise := &ltcl.TypeError{Place: e.Place, Needs: "call needs a function", Operands: []core.Expr{t.atom(e.Callee)}}
		return ifCase(t.atom(e.Callee), ltcl.ClosureCase, call, otherwise, identity, code)
	}
	return t.atom(e)
}

func (t *tagger) let(b *core.Builder, let *ltcl.Let) {
	switch value := let.Value.(type) {
	case *ltcl.Box:
		t.vars[let.Vars[0]] = b.Let(let.Vars[0].Name, &core.CellType{Elem: ltcl.ValueType}, core.MakeCell.Of(t.atom(value.Value)))
	case *ltcl.NewIdentity:
		t.vars[let.Vars[0]] = b.Let(let.Vars[0].Name, core.Long, &ltcl.LibraryCall{Name: ltcl.NextIdentity})
	default:
		b.Bind(t.declareAll(let.Vars), t.expr(b, value))
	}
}

func (t *tagger) lambda(e *ltcl.Lambda) *core.Lambda {
	return &core.Lambda{Params: t.declareAll(e.Params), Result: ltcl.ValueType, Body: t.body(e.Body)}
}

func (t *tagger) declare(v *ltcl.Var, typ core.Type) *core.Var {
	t.vars[v] = form.At(v.Span(), core.NewVar(v.Name, typ))
	return t.vars[v]
}

func (t *tagger) declareAll(vars []*ltcl.Var) (declared []*core.Var) {
	for _, v := range vars {
		declared = append(declared, t.declare(v, ltcl.ValueType))
	}
	return declared
}

func (t *tagger) atom(e ltcl.Expr) core.Expr {
	if v, ok := e.(*ltcl.Var); ok {
		return t.vars[v]
	}
	return form.At(e.Span(), t.literal(e))
}

func (t *tagger) literal(e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.Null:
		return null()
	case *ltcl.Number:
		return tag(ltcl.NumberCase, integer(int(e.Value)))
	case *ltcl.Boolean:
		return tag(ltcl.BooleanCase, core.Boolean(e.Value))
	case *ltcl.Builtin:
		return tag(ltcl.BuiltinCase, integer(slices.Index(ltcl.Builtins, e.Name)))
	case *ltcl.String:
		if t.strings[e.Text] == 0 {
			t.strings[e.Text] = int64(len(t.strings) + 1)
		}
		return tag(ltcl.StringCase, core.Integer(core.Long, t.strings[e.Text]), &core.Text{Bytes: e.Text})
	}
	panic("tag-values has no rule for " + form.Keyword(e))
}

func (t *tagger) atoms(es []ltcl.Expr) (tagged []core.Expr) {
	for _, e := range es {
		tagged = append(tagged, t.atom(e))
	}
	return tagged
}
