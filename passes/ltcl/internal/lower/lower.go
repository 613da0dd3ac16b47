// Package lower turns a dynamically typed program into Core. This file has the forms of control,
// values.go the dynamic value, operations.go the operators and built-ins, functions.go calls and
// closures, and library.go the few functions that the result may call.
package lower

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/ltcl/internal/scoped"
)

type lowerer struct {
	// vars gives each variable's value. That is a Construct of atoms wherever its case is known, so
	// that nothing is tagged only to be checked, and nothing is checked twice.
	vars    *scoped.Map[*ltcl.Var, core.Expr]
	loop    *core.Label
	strings map[string]int64
	functions
}

// Program lowers p, a program of ltcl.Calls.
func Program(p *ltcl.Program) *core.Program {
	l := &lowerer{vars: scoped.NewMap[*ltcl.Var, core.Expr](), strings: map[string]int64{}}
	l.surveyFunctions(p)
	result := &core.Program{Data: []*core.Data{declareValue(l.codeType)}, Globals: globals(p)}
	for _, f := range p.Functions {
		params, body := l.function(f.Params, f.Body)
		result.Functions = append(result.Functions, form.At(f.Span(), &core.Function{
			Name: l.topLevel[f.Name].name, Params: params, Result: valueType, Body: body,
		}))
	}
	var b core.Builder
	l.effect(&b, p.Body)
	entry := &core.Function{Name: core.Entry, Result: core.Int, Body: b.Finish(core.Integer(core.Int, 0))}
	result.Functions = append(result.Functions, form.At(p.Span(), entry))
	addLibrary(result, entry)
	return result
}

// globals declares p's globals. One is mutable unless a single set, which runs at most once, sets it.
func globals(p *ltcl.Program) []*core.Global {
	set, mutable := map[form.Name]bool{}, map[form.Name]bool{}
	var visit func(n form.Node, repeats bool)
	visit = func(n form.Node, repeats bool) {
		switch n := n.(type) {
		case *ltcl.SetGlobal:
			set[n.Name], mutable[n.Name] = true, set[n.Name] || repeats
		case *ltcl.Function, *ltcl.Lambda, *ltcl.Loop:
			repeats = true
		}
		form.EachChild(n, func(child form.Node) { visit(child, repeats) })
	}
	visit(p, false)
	var declared []*core.Global
	for _, g := range p.Globals {
		declared = append(declared, form.At(g.Span(), &core.Global{Name: g.Name, Type: valueType, Mutable: mutable[g.Name]}))
	}
	return declared
}

// body lowers code that may not run, and so forgets what its checks found out.
func (l *lowerer) body(e ltcl.Expr) core.Expr {
	defer l.vars.Undo(l.vars.Mark())
	var b core.Builder
	result := l.expr(&b, e)
	return form.At(e.Span(), b.Finish(result))
}

// expr adds to b all that e does before its last step, and returns that step.
func (l *lowerer) expr(b *core.Builder, e ltcl.Expr) core.Expr {
	if _, isUse := e.(*ltcl.Var); isUse {
		return l.atom(e)
	}
	if block, ok := e.(*ltcl.Block); ok {
		for _, step := range block.Steps {
			l.effect(b, step)
		}
		return l.expr(b, block.Result)
	}
	before := len(b.Stmts)
	result := l.lastStep(b, e)
	for _, stmt := range b.Stmts[before:] {
		form.At(e.Span(), stmt)
	}
	return form.At(e.Span(), result)
}

func (l *lowerer) lastStep(b *core.Builder, e ltcl.Expr) core.Expr {
	switch e := e.(type) {
	case *ltcl.If:
		return &core.If{Cond: passes(l.atom(e.Cond)), Then: l.body(e.Then), Else: l.body(e.Else)}
	case *ltcl.Loop:
		outer := l.loop
		defer func() { l.loop = outer }()
		l.loop = core.NewLabel("loop")
		enter := &core.Jump{Label: l.loop, Args: l.atoms(e.Initial)}
		point := &core.Point{Label: l.loop, Params: l.declare(e.Params)}
		point.Body = l.body(e.Body)
		return &core.Join{Body: enter, Point: point}
	case *ltcl.Again:
		return &core.Jump{Label: l.loop, Args: l.atoms(e.Args)}
	case *ltcl.Values:
		return core.TupleOfValues(l.atoms(e.Items)...)
	case *ltcl.Let:
		l.let(b, e)
		return null()
	case *ltcl.LetRec:
		l.letRec(b, e)
		return null()
	}
	return l.operation(b, e)
}

func (l *lowerer) effect(b *core.Builder, e ltcl.Expr) {
	switch last := l.expr(b, e); last.(type) {
	case *core.Var, *core.Construct:
	default:
		b.Let("unused", valueType, last)
	}
}

func (l *lowerer) let(b *core.Builder, let *ltcl.Let) {
	if box, ok := let.Value.(*ltcl.Box); ok {
		cell := b.Let(let.Vars[0].Name, &core.CellType{Elem: valueType}, core.MakeCell.Of(l.atom(box.Value)))
		l.vars.Set(let.Vars[0], cell)
		return
	}
	value := l.expr(b, let.Value)
	if known, ok := value.(*core.Construct); ok && fieldTypes[known.Case] != nil {
		field := b.Let(let.Vars[0].Name, fieldTypes[known.Case], form.At(known.Span(), known.Args[0]))
		l.vars.Set(let.Vars[0], tag(known.Case, field))
		return
	}
	b.Bind(l.declare(let.Vars), value)
}

// declare gives each of vars a variable of Core that can hold any value.
func (l *lowerer) declare(vars []*ltcl.Var) []*core.Var {
	declared := make([]*core.Var, len(vars))
	for i, v := range vars {
		declared[i] = form.At(v.Span(), core.NewVar(v.Name, valueType))
		l.vars.Set(v, declared[i])
	}
	return declared
}
