package parser

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// startsFunction looks for parameters that have cases among them, or an arrow after them. It skips
// one name in each round, with the parentheses that open before it and close after it:
//
//	(a, (b, *)) => ...     (a, cases)     but not (a, b + 1)
func (p *parser) startsFunction() bool {
	i, depth, hasCases := p.Index, 0, false
	for {
		for ; p.At(i).Is("("); i++ {
			if depth++; depth > source.MaxNesting {
				return false
			}
		}
		switch t := p.At(i); {
		case t.Kind == token.Name:
			i, hasCases = p.afterIdentifier(i), hasCases || t.Is("cases")
		case t.Is("*") || t.Is("_"):
			i++
		default:
			return false
		}
		for ; depth > 0 && p.At(i).Is(")"); i++ {
			depth--
		}
		if t := p.At(i); depth == 0 {
			return hasCases || t.Is("=>") && !t.StartsLine
		} else if !t.Is(",") {
			return false
		}
		i++
	}
}

// function reads a function expression, whose body reaches as far as it can.
func (p *parser) function() lcases.Expr {
	start := p.Peek()
	params := p.parameter()
	var subject *lcases.Subject
	form.Each(params, func(s *lcases.Subject) {
		if subject == nil {
			subject = s
		}
	})
	p.acceptOnLine("=>")
	if subject == nil {
		body := p.expression()
		return form.At(p.Since(start), &lcases.Function{Params: params, Body: body})
	}
	rows := p.rows(subject)
	return form.At(p.Since(start), &lcases.CasesFunction{Place: subject.Span().Start, Params: params, Rows: rows})
}

func (p *parser) parameter() lcases.Pattern {
	start := p.Peek()
	var param lcases.Pattern
	switch {
	case p.Accept("*") || p.Accept("_"):
		param = &lcases.Wildcard{}
	case p.Accept("cases"):
		param = &lcases.Subject{}
	case start.Is("("):
		param = tuplePattern(bracketed(p, "(", ")", p.parameter))
	default:
		param = &lcases.Identifier{Name: p.identifier()}
	}
	return form.At(p.Since(start), param)
}

func tuplePattern(items []lcases.Pattern) lcases.Pattern {
	if len(items) == 1 {
		return items[0]
	}
	return &lcases.TuplePattern{Items: items}
}

func (p *parser) rows(subject *lcases.Subject) (rows []*lcases.Row) {
	defer p.Restore(p.Nest())
	p.refuseSpacedCons()
	if t := p.Peek(); !p.startsRow() || t.Indent <= p.rowIndent {
		p.Fail(subject.Span(), "cases is a reserved word; each case starts a line of its own, indented", "no case follows this cases")
	}
	outer, indent := p.rowIndent, p.Peek().Indent
	// A row need not line up with the first, so long as it is further in than whatever is around.
	isOwn := func(t token.Token) bool { return t.Indent == indent || t.Indent > max(outer, p.definitionIndent) }
	for p.startsRow() && isOwn(p.Peek()) {
		start := p.Peek()
		p.rowIndent = start.Indent
		row := &lcases.Row{Pattern: p.pattern()}
		p.expect("=>")
		row.Body = p.expression()
		if p.startsWhere(start.Indent + 1) {
			row.Body = p.where(row.Body)
		}
		rows = append(rows, form.At(p.Since(start), row))
		p.refuseSpacedCons()
	}
	p.rowIndent = outer
	return rows
}

func (p *parser) startsRow() bool {
	t := p.Peek()
	if t.Kind == token.Symbol {
		return t.StartsLine && t.IsAny("(", "[", "...", "*", "_")
	}
	return t.StartsLine && t.Kind != token.End && !t.Is("where") && !p.startsPart()
}

func (p *parser) pattern() lcases.Pattern {
	start := p.Peek()
	var pattern lcases.Pattern
	switch {
	case start.Kind == token.Number || start.Kind == token.Char:
		pattern = p.literal()
	case start.Kind == token.String:
		pattern = &lcases.TextPattern{Value: p.Next().Text}
	case start.StartsLine && p.Accept("...") || p.Accept("*") || p.Accept("_"):
		pattern = &lcases.Wildcard{}
	case start.Is("("):
		pattern = tuplePattern(bracketed(p, "(", ")", p.pattern))
	case start.Is("["):
		pattern = &lcases.ListPattern{Items: bracketed(p, "[", "]", p.pattern)}
	case p.startsPrefix():
		defer p.Restore(p.Nest())
		name := p.identifier()
		p.Next()
		pattern = &lcases.CasePattern{Case: name, Payload: p.pattern()}
	case start.Kind == token.Name:
		pattern = &lcases.Identifier{Name: p.identifier()}
	default:
		p.unexpected("a pattern")
	}
	return form.At(p.Since(start), pattern)
}
