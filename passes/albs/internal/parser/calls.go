package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
)

// call reads an operand and the arguments that follow it, if any.
func (p *parser) call() albs.Expr {
	first := p.peek()
	if isPrint(first) {
		return p.print()
	}
	callee := p.postfix()
	var args []albs.Expr
	if isReduce(p.ahead(-1)) && precedence(p.peek()) > 0 {
		args = append(args, p.builtin())
	}
	chain := p.chain
	for p.startsArgument() || len(args) > 0 && !p.commaEnds && p.accept(",") {
		p.link()
		args = append(args, p.arguments()...)
	}
	p.chain = chain
	if len(args) == 0 {
		return callee
	}
	return finish(p, first, &albs.Call{Callee: callee, Args: args})
}

func isPrint(t token) bool { return t.kind == library && albs.Op(t.text) == albs.Print }

// print takes the whole expression after it.
func (p *parser) print() albs.Expr {
	first := p.peek()
	callee := p.builtin()
	if !p.startsArgument() && !p.peek().is("-") {
		return callee
	}
	outer := p.nest()
	value := p.expression()
	p.context = outer
	return finish(p, first, &albs.Call{Callee: callee, Args: []albs.Expr{value}})
}

func (p *parser) startsArgument() bool {
	t := p.peek()
	if t.is("-") {
		return t.spaced && !p.ahead(1).spaced
	}
	return startsOperand(t) && (!t.is("[") || !p.endsCondition(p.next) && !p.groups[p.next].statements)
}

// postfix reads an atom, and after a name the parentheses that touch it: f(a, b)(c).
func (p *parser) postfix() albs.Expr {
	first, chain := p.peek(), p.chain
	e := p.atom()
	for (first.kind == name || first.kind == library) && p.peek().is("(") && !p.peek().spaced && !p.startsCast() {
		p.link()
		args := p.orVoid(p.items(")"))
		e = finish(p, first, &albs.Call{Callee: e, Args: args})
	}
	p.chain = chain
	return e
}

// orVoid makes the empty parentheses just read stand for void.
func (p *parser) orVoid(args []albs.Expr) []albs.Expr {
	if len(args) == 0 {
		return []albs.Expr{form.At(p.ahead(-2).span.To(p.ahead(-1).span), albs.VoidLiteral())}
	}
	return args
}

// arguments reads one argument, or the several of `f (a, b)`.
func (p *parser) arguments() []albs.Expr {
	if p.peek().is("(") && !p.startsCast() {
		return p.orVoid(p.grouped())
	}
	return []albs.Expr{p.binary(1, true)}
}

// staysInArgument reports whether the next operator is arithmetic that touches a name or a literal
// on its left, and its operand on the right.
func (p *parser) staysInArgument() bool {
	before, op, after := p.ahead(-1), p.peek(), p.ahead(1)
	if !op.isAny("+", "-", "*", "/", "%") || op.spaced || after.spaced || before.is(")") {
		return false
	}
	if before.is("]") {
		// Only another list can be added to a list literal; anything else is meant for the result.
		_, addsList := p.declared[after.text].(*albs.ListType)
		return op.is("+") && (after.is("[") || after.kind == text || after.kind == name && addsList)
	}
	return true
}
