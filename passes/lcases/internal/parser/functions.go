package parser

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
)

// startsFunction looks for parameters that have cases among them, or an arrow after them.
func (p *parser) startsFunction() bool {
	i, depth, hasCases := p.at, 0, false
	for {
		for ; p.token(i).is("("); i++ {
			if depth++; depth > source.MaxNesting {
				return false
			}
		}
		switch t := p.token(i); {
		case t.kind == word:
			i, hasCases = p.afterIdentifier(i), hasCases || t.is("cases")
		case t.is("*") || t.is("_"):
			i++
		default:
			return false
		}
		for ; depth > 0 && p.token(i).is(")"); i++ {
			depth--
		}
		if t := p.token(i); depth == 0 {
			return hasCases || t.is("=>") && !t.first
		} else if !t.is(",") {
			return false
		}
		i++
	}
}

// function reads a function expression, whose body reaches as far as it can.
func (p *parser) function() lcases.Expr {
	start := p.peek()
	params := p.parameter()
	var subject *lcases.Subject
	form.Each(params, func(s *lcases.Subject) {
		if subject == nil {
			subject = s
		}
	})
	if p.acceptOnLine("=>"); subject == nil {
		body := p.expression()
		return form.At(p.since(start), &lcases.Function{Params: params, Body: body})
	}
	rows := p.rows(subject)
	return form.At(p.since(start), &lcases.CasesFunction{Place: subject.Span().Start, Params: params, Rows: rows})
}

func (p *parser) parameter() lcases.Pattern {
	start := p.peek()
	var param lcases.Pattern
	switch {
	case p.accept("*") || p.accept("_"):
		param = &lcases.Wildcard{}
	case p.accept("cases"):
		param = &lcases.Subject{}
	case start.is("("):
		param = tuplePattern(bracketed(p, "(", ")", p.parameter))
	default:
		param = &lcases.Identifier{Name: p.identifier()}
	}
	return form.At(p.since(start), param)
}

func tuplePattern(items []lcases.Pattern) lcases.Pattern {
	if len(items) == 1 {
		return items[0]
	}
	return &lcases.TuplePattern{Items: items}
}

func (p *parser) rows(subject *lcases.Subject) (rows []*lcases.Row) {
	defer p.nested()()
	p.refuseSpacedCons()
	if t := p.peek(); !p.startsRow() || t.indent <= p.rowIndent {
		p.fail(subject.Span(), "cases is a reserved word; each case starts a line of its own, indented", "no case follows this cases")
	}
	outer, indent := p.rowIndent, p.peek().indent
	for p.startsRow() && (p.peek().indent == indent || p.peek().indent > max(outer, p.definitionIndent)) {
		start := p.peek()
		p.rowIndent = start.indent
		row := &lcases.Row{Pattern: p.pattern()}
		p.expect("=>")
		if row.Body = p.expression(); p.startsWhere(start.indent + 1) {
			row.Body = p.where(row.Body)
		}
		rows = append(rows, form.At(p.since(start), row))
		p.refuseSpacedCons()
	}
	p.rowIndent = outer
	return rows
}

func (p *parser) startsRow() bool {
	t := p.peek()
	if t.kind == symbol {
		return t.first && (t.is("(") || t.is("[") || t.is("...") || t.is("*") || t.is("_"))
	}
	return t.first && t.kind != end && !t.is("where") && !p.startsPart()
}

func (p *parser) pattern() lcases.Pattern {
	start := p.peek()
	var pattern lcases.Pattern
	switch {
	case start.kind == number || start.kind == char:
		pattern = p.literal()
	case start.kind == text:
		pattern = &lcases.TextPattern{Value: p.next().text}
	case start.first && p.accept("...") || p.accept("*") || p.accept("_"):
		pattern = &lcases.Wildcard{}
	case start.is("("):
		pattern = tuplePattern(bracketed(p, "(", ")", p.pattern))
	case start.is("["):
		pattern = &lcases.ListPattern{Items: bracketed(p, "[", "]", p.pattern)}
	case p.startsPrefix():
		defer p.nested()()
		name := p.identifier()
		p.next()
		pattern = &lcases.CasePattern{Case: name, Payload: p.pattern()}
	case start.kind == word:
		pattern = &lcases.Identifier{Name: p.identifier()}
	default:
		p.unexpected("a pattern")
	}
	return form.At(p.since(start), pattern)
}
