package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// Short ways to write the code that passes make up.

func op(op *core.Op, args ...albs.Expr) albs.Expr { return &albs.CoreOp{Op: op, Args: args} }

func onInts(kind core.Kind, a, b albs.Expr) albs.Expr { return op(kind.On(core.Int), a, b) }

func both(a, b albs.Expr) albs.Expr { return op(core.And.On(core.Bool), a, b) }

func not(e albs.Expr) albs.Expr { return op(core.Not.On(core.Bool), e) }

func number(n int32) albs.Expr { return albs.IntLiteral(n) }

func next(i albs.Expr) albs.Expr { return onInts(core.Add, i, number(1)) }

func length(list albs.Expr) albs.Expr { return op(core.ListLength, list) }

func item(list, index albs.Expr) albs.Expr { return op(core.ListGet, list, index) }

func pastEnd(list, index albs.Expr) albs.Expr { return onInts(core.Ge, index, length(list)) }

func choose(cond, then, otherwise albs.Expr) albs.Expr {
	return &albs.Choose{Cond: cond, Then: then, Else: otherwise}
}

func withBody(p *albs.Program, body []albs.Stmt) *albs.Program {
	p = form.Copy(p)
	p.Body = body
	return p
}

func block(stmts ...albs.Stmt) *albs.Block { return &albs.Block{Body: stmts} }

func when(cond albs.Expr, then ...albs.Stmt) albs.Stmt {
	return &albs.If{Cond: cond, Then: block(then...), Else: block()}
}

func rtn(value albs.Expr) albs.Stmt { return &albs.Return{Value: value} }

func do(effect albs.Expr) *albs.Do { return &albs.Do{Value: effect} }

func vars(vs ...*albs.Var) []*albs.Var { return vs }

func newVars(name string, types []albs.Type) []*albs.Var {
	fresh := make([]*albs.Var, len(types))
	for i, t := range types {
		fresh[i] = albs.NewVar(name, t)
	}
	return fresh
}

func uses(vs []*albs.Var) []albs.Expr {
	operands := make([]albs.Expr, len(vs))
	for i, v := range vs {
		operands[i] = v
	}
	return operands
}

// steps collects what must happen before an expression gives its value.
type steps struct {
	*expander
	list []albs.Step
}

// name evaluates e now, and returns an expression for its value that can be repeated.
func (s *steps) name(name string, t albs.Type, e albs.Expr) albs.Expr {
	if s.isAtom(e) {
		return e
	}
	v := albs.NewVar(name, t)
	s.list = append(s.list, &albs.Let{Var: v, Value: e})
	return v
}

// push adds an item to a list that is evaluated after it. Core's operations take the list first.
func (s *steps) push(end *core.Op, t albs.Type, added, list albs.Expr) albs.Expr {
	if !s.isAtom(list) {
		added = s.name("item", t, added)
	}
	return op(end, list, added)
}

// check stops the program with a run-time error unless cond holds.
func (s *steps) check(cond albs.Expr, place source.Pos, message string, values ...albs.Expr) {
	s.list = append(s.list, &albs.Check{Cond: cond, Otherwise: &albs.Fail{Place: place, Message: message, Args: values}})
}

// then returns result after the steps so far.
func (s *steps) then(result albs.Expr) albs.Expr {
	if len(s.list) == 0 {
		return result
	}
	return &albs.Begin{Steps: s.list, Result: result}
}
