package syntax

import (
	"slices"
	"strconv"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// expression reads operations joined by ; and &. They group to the right, like every operator.
func (p *parser) expression() ltcl.Expr {
	start := p.peek()
	e := p.operation()
	switch {
	case p.accept("&"):
		e = &ltcl.And{Left: e, Right: p.chained(p.expression)}
	case p.accept(";"):
		e = &ltcl.Or{Left: e, Right: p.chained(p.expression)}
	}
	return form.At(p.since(start), e)
}

func isOperator(t token) bool {
	return t.kind == symbol && slices.Contains(ltcl.Operators, ltcl.Operator(t.text))
}

// operation reads operands joined by operators, which have no precedence.
func (p *parser) operation() ltcl.Expr {
	e, chain := p.operators()
	slices.Reverse(chain)
	p.warnOfGrouping(chain)
	return e
}

// operators does the work of operation, and lists the links of its chain from the last to the first.
func (p *parser) operators() (_ ltcl.Expr, chain []*ltcl.Binary) {
	start := p.peek()
	left := p.operand()
	if p.peek().is("=") {
		p.log.Errorf(p.since(start).To(p.peek().span), "only a name can be assigned").
			WithHint("a slot of an array is set by call arrayInsert(array, index, value), and equality is written a ? b")
		panic(abandon{})
	}
	if !isOperator(p.peek()) {
		return left, nil
	}
	operator := p.next()
	binary := &ltcl.Binary{Op: ltcl.Operator(operator.text), Left: left}
	binary.Right = p.chained(func() (right ltcl.Expr) {
		right, chain = p.operators()
		return right
	})
	if binary.Op != ltcl.Same {
		binary.Place = operator.span.Start
	}
	return form.At(p.since(start), binary), append(chain, binary)
}

func (p *parser) operand() ltcl.Expr {
	start := p.peek()
	var e ltcl.Expr
	switch {
	case start.is("-") && p.tokens[p.position+1].kind == number:
		p.next()
		e = p.number(start, "-"+p.next().text)
	case p.accept("-"):
		e = &ltcl.Negate{Place: start.span.Start, Operand: p.nested(p.operand)}
	case start.kind == name && p.tokens[p.position+1].is("="):
		p.position += 2
		e = &ltcl.Assignment{Place: start.span.Start, Name: form.Name(start.text), Value: p.nested(p.expression)}
	default:
		return p.primary()
	}
	return form.At(p.since(start), e)
}

func (p *parser) primary() ltcl.Expr {
	start := p.peek()
	var e ltcl.Expr
	switch {
	case start.kind == number:
		e = p.number(start, p.next().text)
	case start.kind == text:
		e = &ltcl.String{Text: p.next().text}
	case start.kind == name:
		e = &ltcl.Name{Place: start.span.Start, Name: form.Name(p.next().text)}
	case p.accept("("):
		e = p.parenthesised(start)
	case p.accept("#"):
		e = &ltcl.Anonymous{Params: p.parameters(), Body: p.block()}
	case p.accept("call"):
		e = p.nested(func() ltcl.Expr { return p.call(start) })
	case p.accept("if"):
		e = p.conditional(start)
	case p.accept("while"):
		e = &ltcl.While{Cond: p.condition(start), Body: p.block()}
	default:
		p.expected("an expression", p.explainMissingOperand)
	}
	return form.At(p.since(start), e)
}

func (p *parser) explainMissingOperand(d *source.Diagnostic) {
	switch {
	case p.previous().is(";"):
		d.WithHint("';' means 'or': nothing marks the end of a statement")
	case p.peek().is("var"), p.peek().is("def"):
		d.WithHint("%s starts a statement, and cannot be part of an expression", p.peek())
	}
}

func (p *parser) parenthesised(opening token) ltcl.Expr {
	e := p.nested(p.expression)
	p.close(opening, ")", "')'")
	return e
}

func (p *parser) number(start token, spelling string) ltcl.Expr {
	n, err := strconv.ParseInt(spelling, 10, 32)
	if err != nil {
		p.log.Errorf(p.since(start), "this number does not fit in 32 bits").WithHint("numbers run from -2147483648 to 2147483647")
	}
	return &ltcl.Number{Value: int32(n)}
}

func (p *parser) call(keyword token) ltcl.Expr {
	if t := p.peek(); t.kind != name && !t.is("#") && !t.is("(") && !t.is("call") {
		p.expected("a name, '#', '(' or 'call' after 'call'", nil)
	}
	call := &ltcl.Call{Place: keyword.span.Start, Callee: p.primary()}
	p.list("before the arguments", func() { call.Args = append(call.Args, p.expression()) })
	return call
}
