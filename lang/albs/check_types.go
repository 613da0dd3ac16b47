package albs

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellTyped = form.NewInvariant(
	"Types agree exactly: even a chr in arithmetic needs a convert.",
	func(p *Program, log *source.Log) {
		globals := GlobalsOf(p)
		for _, stmt := range p.Body {
			c := typeChecker{Globals: globals, log: log}
			c.run(stmt)
		}
	})

// typeChecker checks one top-level statement. It stops at the first error, since the rest would
// follow from it.
type typeChecker struct {
	Globals
	log    *source.Log
	result Type // of the innermost function
}

type stopChecking struct{}

func (c *typeChecker) run(stmt Stmt) {
	defer func() {
		if r := recover(); r != nil && r != (stopChecking{}) {
			panic(r)
		}
	}()
	c.statement(stmt)
}

func (c *typeChecker) fail(at form.Node, format string, args ...any) {
	c.log.Errorf(at.Span(), format, args...)
	panic(stopChecking{})
}

// expect checks that owner is given exactly the operands that it wants.
func (c *typeChecker) expect(owner form.Node, args []Expr, want ...Type) {
	c.agree(owner, c.operands(args), want)
}

func (c *typeChecker) operands(args []Expr) []Type {
	got := make([]Type, len(args))
	for i, arg := range args {
		got[i] = c.expr(arg)
	}
	return got
}

func (c *typeChecker) agree(owner form.Node, got, want []Type) {
	if !slices.EqualFunc(got, want, Equal) {
		c.fail(owner, "this %s needs %s, but has %s", form.Keyword(owner), briefly(want), briefly(got))
	}
}

func briefly(types []Type) string {
	words := make([]string, len(types))
	for i, t := range types {
		words[i] = form.Brief(t)
	}
	return "(" + strings.Join(words, " ") + ")"
}

func (c *typeChecker) statement(n form.Node) {
	switch n := n.(type) {
	case *Let:
		c.expect(n, []Expr{n.Value}, n.Var.Type)
	case *Set:
		c.expect(n, []Expr{n.Value}, n.Var.Type)
	case *SetGlobal:
		c.expect(n, []Expr{n.Value}, c.Globals[n.Name])
	case *Define:
		c.expr(n.Lambda)
	case *LocalFunction:
		c.expect(n, []Expr{n.Lambda}, n.Var.Type)
	case *Return:
		c.expect(n, []Expr{n.Value}, c.result)
	case *Exit:
		c.expect(n, []Expr{n.Status}, Int)
	case *Do:
		c.expr(n.Value)
	case *If:
		c.expect(n, []Expr{n.Cond}, Bln)
		c.statement(n.Then)
		c.statement(n.Else)
	case *Check:
		c.expect(n, []Expr{n.Cond}, Bln)
		c.statement(n.Otherwise)
	case *Fail:
		c.expect(n, n.Args, c.shown(n)...)
	case *Function, *Lambda:
		body, result := BodyOf(n)
		(&typeChecker{c.Globals, c.log, result}).statement(body)
	default:
		form.EachChild(n, c.statement)
	}
}

// shown gives the types that a message can show: one number for each {}.
func (c *typeChecker) shown(n *Fail) []Type {
	want := slices.Repeat([]Type{Int}, strings.Count(n.Message, "{}"))
	for i, t := range c.operands(n.Args) {
		if i < len(want) && t == Flt {
			want[i] = Flt
		}
	}
	return want
}

func (c *typeChecker) expr(e Expr) Type {
	switch e := e.(type) {
	case *Lambda:
		c.statement(e)
	case *GuardedGlobal:
		c.statement(e.Otherwise)
	case *ListOf:
		for i := range e.Items {
			c.expect(e, e.Items[i:i+1], e.Elem)
		}
	case *Primitive:
		if !e.Op.Accepts(e.Type) {
			c.fail(e, "%s cannot be used at the type %s", e.Op, form.Brief(e.Type))
		}
		c.expect(e, e.Args, e.Op.Signature(e.Type).Params...)
	case *Convert:
		if !CanConvert(e.From, e.To) {
			c.fail(e, "nothing converts %s to %s", form.Brief(e.From), form.Brief(e.To))
		}
		c.expect(e, []Expr{e.Value}, e.From)
	case *Call:
		return c.call(e)
	case *Apply:
		return c.apply(e, e.Func, e.Args, false)
	case *ApplyEach:
		return c.apply(e, e.Funcs, e.Args, true)
	case *Begin:
		for _, step := range e.Steps {
			c.statement(step)
		}
		return c.expr(e.Result)
	case *Choose:
		got := c.operands([]Expr{e.Cond, e.Then, e.Else})
		c.agree(e, got, []Type{Bln, got[1], got[1]})
		return got[1]
	case *CoreOp:
		return c.coreOp(e)
	}
	return c.TypeOf(e)
}

func (c *typeChecker) call(e *Call) Type {
	t := c.expr(e.Callee)
	for args := e.Args; len(args) > 0; {
		step, ok := CallStepOf(t, len(args))
		switch {
		case !ok || step.Takes > len(args):
			c.fail(e, "%s cannot be given %d arguments", form.Brief(t), len(args))
		case len(step.Func.Params) > 0:
			c.expect(e, args[:step.Takes], step.Func.Params[:step.Takes]...)
		case !IsVoid(args[0]):
			c.fail(e, "a function without parameters is given the literal void")
		}
		t, args = step.Result, args[step.Takes:]
	}
	return t
}

func (c *typeChecker) apply(e, callee Expr, args []Expr, each bool) Type {
	t := c.expr(callee)
	step, ok := CallStepOf(t, max(1, len(args)))
	if !ok || step.Each != each {
		c.fail(e, "%s cannot call %s", form.Keyword(e), form.Brief(t))
	}
	c.expect(e, args, step.Func.Params...)
	return step.Result
}

func (c *typeChecker) coreOp(e *CoreOp) Type {
	got := c.operands(e.Args)
	if len(got) != len(e.Op.Params) {
		c.fail(e, "%s takes %d operands, but has %d", e.Op.Name, len(e.Op.Params), len(got))
	}
	params, result := e.Op.Signature(func(i int) core.Type { return CoreType(got[i]) })
	signature := fromCore(&core.FuncType{Params: params, Result: result}).(*FuncType)
	c.agree(e, got, signature.Params)
	if !holdsValues(signature) {
		c.fail(e, "%s cannot take %s", e.Op.Name, briefly(got))
	}
	return signature.Result
}
