package syntax

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// Parse reads a program. The result is meaningless if it logs an error.
func Parse(program string, log *source.Log) *ltcl.Program {
	p := &parser{token.Cursor{Tokens: lex(program, log), Log: log}}
	start := p.Peek()
	body := p.statements()
	for !p.AtEnd() {
		log.Errorf(p.Next().Span, "this '}' closes nothing")
		p.statements()
	}
	return form.At(p.Since(start), &ltcl.Program{Body: body})
}

type parser struct{ token.Cursor }

// expected logs what should have come next, lets explain add to that, and gives up on the statement.
func (p *parser) expected(what string, explain func(*source.Diagnostic)) {
	span := p.Peek().Span
	if last := p.Previous().Span.End; span.Start.Line > last.Line {
		span = source.Span{Start: last, End: last} // what is missing belongs on the line before
	}
	d := p.Errorf(span, "expected %s, but found %s", what, p.Peek())
	if explain != nil {
		explain(d)
	}
	p.Abandon()
}

func (p *parser) expect(spelling, why string) token.Token {
	if !p.Peek().Is(spelling) {
		p.expected("'"+spelling+"' "+why, nil)
	}
	return p.Next()
}

func (p *parser) close(opening token.Token, closer, what string) {
	if !p.Accept(closer) {
		p.expected(what, func(d *source.Diagnostic) {
			if p.Peek().Is("(") {
				d.WithHint("each argument list needs a call of its own: call f(x), or call call f(x)(y)")
			}
			d.WithNote(opening.Span, "the '%s' is opened here", opening.Text)
		})
	}
}

// nested parses something inside a bracket or after a prefix.
func (p *parser) nested(parse func() ltcl.Expr) ltcl.Expr {
	defer p.Restore(p.Nest())
	return parse()
}

// chained parses the rest of a chain.
func (p *parser) chained(parse func() ltcl.Expr) ltcl.Expr {
	defer p.Restore(p.Link())
	return parse()
}

// statementOrSkip parses one statement. After an error it gives null, and moves on to the next.
func (p *parser) statementOrSkip() (statement ltcl.Expr) {
	start := p.Index
	if p.Attempt(func() { statement = p.statement() }) {
		return statement
	}
	p.skipStatement(start)
	return &ltcl.Null{}
}

// skipStatement guesses where the statement that began at start ends: at the brace that closes its
// block, or at the next line that is indented no further and could start a statement.
func (p *parser) skipStatement(start int) {
	open := 0 // braces of the statement's own
	for _, t := range p.Tokens[start:p.Index] {
		open += braceChange(t)
	}
	for ; !p.AtEnd(); open += braceChange(p.Next()) {
		if p.Index == start || open != 0 {
			continue
		}
		t := p.Peek()
		startsLine := t.Span.Start.Line > p.Previous().Span.End.Line
		isOutdented := startsLine && t.Span.Start.Column <= p.At(start).Span.Start.Column
		if t.Is("}") || isOutdented && startsStatement(t) {
			return
		}
	}
	p.Lost = true
}

func braceChange(t token.Token) int {
	switch {
	case t.Is("{"):
		return 1
	case t.Is("}"):
		return -1
	}
	return 0
}

func startsStatement(t token.Token) bool {
	return t.Kind == token.Name || t.IsAny("var", "def", "call", "if", "while")
}
