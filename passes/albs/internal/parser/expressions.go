package parser

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// precedence says how tightly a binary operator binds. It is 0 for any other token.
func precedence(t token.Token) int {
	if t.Kind == token.Symbol {
		switch t.Text {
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

// binary reads operands joined by operators of at least the lowest precedence, by precedence
// climbing: the right operand of an operator takes only the operators that bind tighter than it.
//
//	1 - 2 * 3 - 4     after the first -, the inner call takes 2 * 3 and stops at the second -,
//	                  which the loop then applies to all that it has: (1 - (2 * 3)) - 4
//
// A tight expression is an argument: its operands take no arguments themselves, and it ends at the
// first space.
func (p *parser) binary(lowest int, tight bool) albs.Expr {
	defer p.Restore(p.Depth())
	first, operand := p.Peek(), p.call
	if tight {
		operand = p.postfix
	}
	left := p.prefixed(operand)
	for precedence(p.Peek()) >= lowest && (!tight || p.staysInArgument()) {
		p.Link()
		op := p.Next()
		operands := []albs.Expr{left, p.binary(precedence(op)+1, tight)}
		left = finish(p, first, &albs.Operation{Op: albs.Op(op.Text), Args: operands, Place: placeOf(op), Tight: tight})
	}
	return left
}

// placeOf gives the place of an operator or a library function, if it can fail.
func placeOf(t token.Token) source.Pos {
	if albs.Op(t.Text).CanFail() {
		return t.Span.Start
	}
	return source.Pos{}
}

// prefixed reads any casts, minus signs and nots, and then what they apply to.
func (p *parser) prefixed(operand func() albs.Expr) albs.Expr {
	first := p.Peek()
	negates := first.Is("-") && p.Ahead(1).Kind != token.Number // the sign of a literal is a part of it
	if !negates && !first.Is("!") && !p.startsCast() {
		return operand()
	}
	defer p.Restore(p.Nest())
	p.Next()
	var e albs.Expr
	switch first.Text {
	case "-":
		e = &albs.Operation{Op: albs.Negate, Args: []albs.Expr{p.prefixed(operand)}}
	case "!":
		e = &albs.Operation{Op: albs.Not, Args: []albs.Expr{p.prefixed(operand)}}
	default:
		cast := &albs.Cast{To: p.typ()}
		p.close(first, ")")
		if canBeOutOfRange(cast.To) {
			cast.Place = first.Span.Start
		}
		cast.Value, e = p.prefixed(operand), cast
	}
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
func startsOperand(t token.Token) bool {
	if t.Kind == token.Symbol {
		return t.IsAny("(", "[", "!", "true", "false", "void", "null")
	}
	return t.Kind != token.End
}

func (p *parser) atom() albs.Expr {
	t := p.Peek()
	switch {
	case t.Kind == token.Number || t.Is("-") && p.Ahead(1).Kind == token.Number:
		return p.number()
	case t.Is("("):
		return p.parenthesised()
	case t.Is("[") && !p.endsCondition(p.Index):
		return finish(p, t, &albs.List{Items: p.items("]")})
	case t.Kind == token.Name:
		return p.name()
	case t.Kind == library:
		return p.builtin()
	case t.Kind == token.String:
		return form.At(p.Next().Span, &albs.String{Bytes: t.Text})
	case t.Kind == token.Char:
		return form.At(p.Next().Span, albs.ChrLiteral(t.Text[0]))
	case t.IsAny("true", "false"):
		return form.At(p.Next().Span, albs.BlnLiteral(t.Is("true")))
	case t.Is("void"):
		return form.At(p.Next().Span, albs.VoidLiteral())
	case t.Is("null"):
		p.Fail(t.Span, "it only declares a variable that is assigned later: int d = null;", "null is not a value")
	case precedence(t) > 0:
		p.expected("a value", "an operator is a function in parentheses: ("+t.Text+")")
	}
	p.expected("a value", "")
	return nil
}

func (p *parser) builtin() albs.Expr {
	t := p.Next()
	return form.At(t.Span, &albs.Builtin{Op: albs.Op(t.Text), Place: placeOf(t)})
}

// number reads a literal with its minus sign, without which the lowest int would be out of range.
func (p *parser) number() albs.Expr {
	first, spelling := p.Peek(), ""
	if p.Accept("-") {
		spelling = "-"
	}
	spelling += p.Next().Text
	parsed, ok := (*albs.Literal).ParseWord(nil, spelling)
	literal := finish(p, first, parsed.(*albs.Literal))
	if !ok && literal.Type == albs.Int {
		p.Errorf(literal.Span(), "this number does not fit an int").WithHint("an int is from -2147483648 to 2147483647")
	} else if !ok {
		p.Errorf(literal.Span(), "this number does not fit a flt")
	}
	return literal
}

// parenthesised reads an expression or an operator in parentheses.
func (p *parser) parenthesised() albs.Expr {
	open := p.Peek()
	inner := p.grouped()
	if len(inner) != 1 {
		p.Fail(open.Span.To(p.Previous().Span), "a list is written in square brackets", "parentheses hold one value, unless they follow a function")
	}
	return inner[0]
}

// grouped reads parentheses that are not a call's own, so that a comma goes to a call inside them.
func (p *parser) grouped() []albs.Expr { return p.sequence(")", false) }

// items reads a list literal or a call's parentheses.
func (p *parser) items(closing string) []albs.Expr { return p.sequence(closing, true) }

func (p *parser) sequence(closing string, commaEnds bool) []albs.Expr {
	defer p.Restore(p.Nest())
	defer func(outer bool) { p.commaEnds = outer }(p.commaEnds)
	p.commaEnds = commaEnds
	open := p.Next()
	var items []albs.Expr
	for more := !p.Peek().Is(closing); more; more = p.Accept(",") {
		// An operator is a value in (+), and as the first argument in leftReduce(+, xs).
		isAlone := len(items) == 0 && p.Ahead(1).Is(")")
		isReducing := isReduce(p.Ahead(-2)) && p.Ahead(1).Is(",")
		if precedence(p.Peek()) > 0 && (isAlone || isReducing) {
			items = append(items, p.builtin())
		} else {
			items = append(items, p.expression())
		}
	}
	p.close(open, closing)
	return items
}

func isReduce(t token.Token) bool {
	return t.Kind == library && slices.Contains([]albs.Op{albs.LeftReduce, albs.RightReduce}, albs.Op(t.Text))
}
