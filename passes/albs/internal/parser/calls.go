package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/internal/token"
)

// call reads an operand and the arguments that follow it, if any.
func (p *parser) call() albs.Expr {
	first := p.Peek()
	if isPrint(first) {
		return p.print()
	}
	callee := p.postfix()
	var args []albs.Expr
	if isReduce(p.Previous()) && precedence(p.Peek()) > 0 {
		args = append(args, p.builtin())
	}
	defer p.Restore(p.Depth())
	acceptComma := func() bool { return len(args) > 0 && !p.commaEnds && p.Accept(",") }
	for p.startsArgument() || acceptComma() {
		p.Link()
		args = append(args, p.arguments()...)
	}
	if len(args) == 0 {
		return callee
	}
	return finish(p, first, &albs.Call{Callee: callee, Args: args})
}

// isWord reports whether t names something: of the program's own, or of the library.
func isWord(t token.Token) bool { return t.Kind == token.Name || t.Kind == library }

func isPrint(t token.Token) bool { return t.Kind == library && albs.Op(t.Text) == albs.Print }

// print takes the whole expression after it.
func (p *parser) print() albs.Expr {
	first := p.Peek()
	callee := p.builtin()
	if !p.startsArgument() && !p.Peek().Is("-") {
		return callee
	}
	defer p.Restore(p.Nest())
	value := p.expression()
	return finish(p, first, &albs.Call{Callee: callee, Args: []albs.Expr{value}})
}

func (p *parser) startsArgument() bool {
	switch t := p.Peek(); {
	case t.Is("-"): // f -1 is a call, but f - 1 and f-1 subtract
		return !t.Joined && p.Ahead(1).Joined
	case t.Is("["): // a list, and not a block
		return !p.endsCondition(p.Index) && !p.groups[p.Index].statements
	default:
		return startsOperand(t)
	}
}

// postfix reads an atom, and after a name the parentheses that touch it: f(a, b)(c).
func (p *parser) postfix() albs.Expr {
	defer p.Restore(p.Depth())
	first := p.Peek()
	e := p.atom()
	for isWord(first) && p.Peek().Is("(") && p.Peek().Joined && !p.startsCast() {
		p.Link()
		args := p.orVoid(p.items(")"))
		e = finish(p, first, &albs.Call{Callee: e, Args: args})
	}
	return e
}

// orVoid makes the empty parentheses just read stand for void.
func (p *parser) orVoid(args []albs.Expr) []albs.Expr {
	if len(args) == 0 {
		return []albs.Expr{form.At(p.Ahead(-2).Span.To(p.Previous().Span), albs.VoidLiteral())}
	}
	return args
}

// arguments reads one argument, or the several of `f (a, b)`.
func (p *parser) arguments() []albs.Expr {
	if p.Peek().Is("(") && !p.startsCast() {
		return p.orVoid(p.grouped())
	}
	return []albs.Expr{p.binary(1, true)}
}

// staysInArgument reports whether the next operator is arithmetic that touches a name or a literal
// on its left, and its operand on the right.
func (p *parser) staysInArgument() bool {
	before, op, after := p.Previous(), p.Peek(), p.Ahead(1)
	touchesBoth := op.Joined && after.Joined
	if !isArithmetic(op) || !touchesBoth || before.Is(")") {
		return false
	}
	if before.Is("]") {
		// Only another list can be added to a list literal; anything else is meant for the result.
		return op.Is("+") && p.startsList(after)
	}
	return true
}

func isArithmetic(t token.Token) bool { return t.IsAny("+", "-", "*", "/", "%") }

// startsList reports whether t is plainly the start of a list.
func (p *parser) startsList(t token.Token) bool {
	if t.Kind == token.Name {
		_, isList := p.declared[t.Text].(*albs.ListType)
		return isList
	}
	return t.Is("[") || t.Kind == token.String
}
