package parser

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// precedence says how tightly a binary operator binds. It is 0 for any other token.
func precedence(t token) int {
	if t.kind == symbol {
		switch t.text {
		case "|":
			return 1
		case "&":
			return 2
		case "==", "!=":
			return 3
		case "<", "<=", ">", ">=":
			return 4
		case "+", "-":
			return 5
		case "*", "/", "%":
			return 6
		}
	}
	return 0
}

func (p *parser) expression() albs.Expr { return p.binary(1, false) }

// binary reads operands joined by operators of at least the lowest precedence. A tight expression
// is an argument: its operands take no arguments themselves, and it ends at the first space.
func (p *parser) binary(lowest int, tight bool) albs.Expr {
	first, chain, operand := p.peek(), p.chain, p.call
	if tight {
		operand = p.postfix
	}
	left := p.prefixed(operand)
	for precedence(p.peek()) >= lowest && (!tight || p.staysInArgument()) {
		p.link()
		op := p.advance()
		operands := []albs.Expr{left, p.binary(precedence(op)+1, tight)}
		left = finish(p, first, &albs.Operation{Op: albs.Op(op.text), Args: operands, Place: placeOf(op), Tight: tight})
	}
	p.chain = chain
	return left
}

// placeOf gives the place of an operator or a library function, if it can fail.
func placeOf(t token) source.Pos {
	if albs.Op(t.text).CanFail() {
		return t.span.Start
	}
	return source.Pos{}
}

// prefixed reads any casts, minus signs and nots, and then what they apply to.
func (p *parser) prefixed(operand func() albs.Expr) albs.Expr {
	first := p.peek()
	if !p.startsCast() && !first.is("!") && (!first.is("-") || p.ahead(1).kind == number) {
		return operand()
	}
	outer := p.nest()
	p.advance()
	var e albs.Expr
	switch first.text {
	case "-":
		e = &albs.Operation{Op: albs.Negate, Args: []albs.Expr{p.prefixed(operand)}}
	case "!":
		e = &albs.Operation{Op: albs.Not, Args: []albs.Expr{p.prefixed(operand)}}
	default:
		cast := &albs.Cast{To: p.typ()}
		if p.close(first, ")"); canBeOutOfRange(cast.To) {
			cast.Place = first.span.Start
		}
		cast.Value, e = p.prefixed(operand), cast
	}
	p.context = outer
	return finish(p, first, e)
}

// canBeOutOfRange reports whether a cast to t can fail.
func canBeOutOfRange(t albs.Type) bool {
	if list, ok := t.(*albs.ListType); ok {
		t = list.Elem
	}
	return t == albs.Int || t == albs.Chr
}

// startsOperand reports whether t starts an operand, and cannot be a binary operator.
func startsOperand(t token) bool {
	return t.kind != endOfFile && t.kind != symbol || t.isAny("(", "[", "!", "true", "false", "void", "null")
}

func (p *parser) atom() albs.Expr {
	t := p.peek()
	switch {
	case t.kind == number || t.is("-") && p.ahead(1).kind == number:
		return p.number()
	case t.is("("):
		return p.parenthesised()
	case t.is("[") && !p.endsCondition(p.next):
		return finish(p, t, &albs.List{Items: p.items("]")})
	case t.kind == name:
		return p.name()
	case t.kind == library:
		return p.builtin()
	case t.kind == text:
		return form.At(p.advance().span, &albs.String{Bytes: t.text})
	case t.kind == character:
		return form.At(p.advance().span, albs.ChrLiteral(t.text[0]))
	case t.isAny("true", "false"):
		return form.At(p.advance().span, albs.BlnLiteral(t.is("true")))
	case t.is("void"):
		return form.At(p.advance().span, albs.VoidLiteral())
	case t.is("null"):
		p.fail(t.span, "it only declares a variable that is assigned later: int d = null;", "null is not a value")
	case precedence(t) > 0:
		p.expected("a value", "an operator is a function in parentheses: ("+t.text+")")
	}
	p.expected("a value", "")
	return nil
}

func (p *parser) builtin() albs.Expr {
	t := p.advance()
	return form.At(t.span, &albs.Builtin{Op: albs.Op(t.text), Place: placeOf(t)})
}

// number reads a literal with its minus sign, without which the lowest int would be out of range.
func (p *parser) number() albs.Expr {
	first, spelling := p.peek(), ""
	if p.accept("-") {
		spelling = "-"
	}
	spelling += p.advance().text
	parsed, ok := (*albs.Literal).ParseWord(nil, spelling)
	literal := finish(p, first, parsed.(*albs.Literal))
	if !ok && literal.Type == albs.Int {
		p.errorf(literal.Span(), "this number does not fit an int").WithHint("an int is from -2147483648 to 2147483647")
	} else if !ok {
		p.errorf(literal.Span(), "this number does not fit a flt")
	}
	return literal
}

// parenthesised reads an expression or an operator in parentheses.
func (p *parser) parenthesised() albs.Expr {
	open := p.peek()
	inner := p.grouped()
	if len(inner) != 1 {
		p.fail(open.span.To(p.ahead(-1).span), "a list is written in square brackets", "parentheses hold one value, unless they follow a function")
	}
	return inner[0]
}

// grouped reads parentheses that are not a call's own, so that a comma goes to a call inside them.
func (p *parser) grouped() []albs.Expr { return p.sequence(")", false) }

// items reads a list literal or a call's parentheses.
func (p *parser) items(closing string) []albs.Expr { return p.sequence(closing, true) }

func (p *parser) sequence(closing string, commaEnds bool) []albs.Expr {
	outer := p.nest()
	p.commaEnds = commaEnds
	open := p.advance()
	var items []albs.Expr
	for more := !p.peek().is(closing); more; more = p.accept(",") {
		alone := len(items) == 0 && p.ahead(1).is(")")
		if precedence(p.peek()) > 0 && (alone || p.ahead(1).is(",") && isReduce(p.ahead(-2))) {
			items = append(items, p.builtin())
		} else {
			items = append(items, p.expression())
		}
	}
	p.close(open, closing)
	p.context = outer
	return items
}

func isReduce(t token) bool {
	return t.kind == library && slices.Contains([]albs.Op{albs.LeftReduce, albs.RightReduce}, albs.Op(t.text))
}
