package syntax

import (
	"slices"
	"strconv"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// expression reads operations joined by ; and &. They group to the right, like every operator.
func (p *parser) expression() ltcl.Expr {
	start := p.Peek()
	e := p.operation()
	switch {
	case p.Accept("&"):
		e = &ltcl.And{Left: e, Right: p.chained(p.expression)}
	case p.Accept(";"):
		e = &ltcl.Or{Left: e, Right: p.chained(p.expression)}
	}
	return form.At(p.Since(start), e)
}

func isOperator(t token.Token) bool {
	return t.Kind == token.Symbol && slices.Contains(ltcl.Operators, ltcl.Operator(t.Text))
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
	start := p.Peek()
	left := p.operand()
	if p.Peek().Is("=") {
		p.Log.Errorf(p.Since(start).To(p.Peek().Span), "only a name can be assigned").
			WithHint("a slot of an array is set by call arrayInsert(array, index, value), and equality is written a ? b")
		p.Abandon()
	}
	if !isOperator(p.Peek()) {
		return left, nil
	}
	operator := p.Next()
	binary := &ltcl.Binary{Op: ltcl.Operator(operator.Text), Left: left}
	binary.Right = p.chained(func() (right ltcl.Expr) {
		right, chain = p.operators()
		return right
	})
	if binary.Op != ltcl.Same {
		binary.Place = operator.Span.Start
	}
	return form.At(p.Since(start), binary), append(chain, binary)
}

func (p *parser) operand() ltcl.Expr {
	start := p.Peek()
	var e ltcl.Expr
	switch {
	case start.Is("-") && p.Ahead(1).Kind == token.Number:
		p.Next()
		e = p.number(start, "-"+p.Next().Text)
	case p.Accept("-"):
		e = &ltcl.Negate{Place: start.Span.Start, Operand: p.nested(p.operand)}
	case start.Kind == token.Name && p.Ahead(1).Is("="):
		p.Index += 2
		e = &ltcl.Assignment{Place: start.Span.Start, Name: form.Name(start.Text), Value: p.nested(p.expression)}
	default:
		return p.primary()
	}
	return form.At(p.Since(start), e)
}

func (p *parser) primary() ltcl.Expr {
	start := p.Peek()
	var e ltcl.Expr
	switch {
	case start.Kind == token.Number:
		e = p.number(start, p.Next().Text)
	case start.Kind == token.String:
		e = &ltcl.String{Text: p.Next().Text}
	case start.Kind == token.Name:
		e = &ltcl.Name{Place: start.Span.Start, Name: form.Name(p.Next().Text)}
	case p.Accept("("):
		e = p.parenthesised(start)
	case p.Accept("#"):
		e = &ltcl.Anonymous{Params: p.parameters(), Body: p.block()}
	case p.Accept("call"):
		e = p.nested(func() ltcl.Expr { return p.call(start) })
	case p.Accept("if"):
		e = p.conditional(start)
	case p.Accept("while"):
		e = &ltcl.While{Cond: p.condition(start), Body: p.block()}
	default:
		p.expected("an expression", p.explainMissingOperand)
	}
	return form.At(p.Since(start), e)
}

func (p *parser) explainMissingOperand(d *source.Diagnostic) {
	switch {
	case p.Previous().Is(";"):
		d.WithHint("';' means 'or': nothing marks the end of a statement")
	case p.Peek().Is("var"), p.Peek().Is("def"):
		d.WithHint("%s starts a statement, and cannot be part of an expression", p.Peek())
	}
}

func (p *parser) parenthesised(opening token.Token) ltcl.Expr {
	e := p.nested(p.expression)
	p.close(opening, ")", "')'")
	return e
}

func (p *parser) number(start token.Token, spelling string) ltcl.Expr {
	n, err := strconv.ParseInt(spelling, 10, 32)
	if err != nil {
		p.Log.Errorf(p.Since(start), "this number does not fit in 32 bits").WithHint("numbers run from -2147483648 to 2147483647")
	}
	return &ltcl.Number{Value: int32(n)}
}

func (p *parser) call(keyword token.Token) ltcl.Expr {
	if t := p.Peek(); t.Kind != token.Name && !t.Is("#") && !t.Is("(") && !t.Is("call") {
		p.expected("a name, '#', '(' or 'call' after 'call'", nil)
	}
	call := &ltcl.Call{Place: keyword.Span.Start, Callee: p.primary()}
	p.list("before the arguments", func() { call.Args = append(call.Args, p.expression()) })
	return call
}
