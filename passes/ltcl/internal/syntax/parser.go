package syntax

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// maxChain bounds a run of operators or of else { if. It is flat to a reader but nested in the tree,
// and every pass recurses along it.
const maxChain = 50_000

// Parse reads a program. The result is meaningless if it logs an error.
func Parse(program string, log *source.Log) *ltcl.Program {
	p := &parser{tokens: tokenize(program, log), log: log}
	start := p.peek()
	body := p.statements()
	for p.peek().kind != end {
		log.Errorf(p.next().span, "this '}' closes nothing")
		p.statements()
	}
	return form.At(p.since(start), &ltcl.Program{Body: body})
}

type parser struct {
	tokens         []token
	position       int
	nesting, chain int
	log            *source.Log
	stopped        bool // nothing is left but errors that would follow from the last
}

// abandon is the panic that gives up on a statement.
type abandon struct{}

func (p *parser) peek() token { return p.tokens[p.position] }

func (p *parser) previous() token { return p.tokens[max(0, p.position-1)] }

func (p *parser) next() token {
	t := p.peek()
	if t.kind != end {
		p.position++
	}
	return t
}

func (p *parser) accept(spelling string) bool {
	if !p.peek().is(spelling) {
		return false
	}
	p.next()
	return true
}

// since is the span from start to the last token consumed.
func (p *parser) since(start token) source.Span { return start.span.To(p.previous().span) }

// expected logs what should have come next, lets explain add to that, and gives up on the statement.
func (p *parser) expected(what string, explain func(*source.Diagnostic)) {
	found := p.peek()
	if found.kind != invalid && !p.stopped {
		span := found.span
		if last := p.previous().span.End; span.Start.Line > last.Line {
			span = source.Span{Start: last, End: last} // what is missing belongs on the line before
		}
		d := p.log.Errorf(span, "expected %s, but found %s", what, found)
		if explain != nil {
			explain(d)
		}
	}
	panic(abandon{})
}

func (p *parser) expect(spelling, why string) token {
	if !p.peek().is(spelling) {
		p.expected("'"+spelling+"' "+why, nil)
	}
	return p.next()
}

func (p *parser) close(opening token, closer, what string) {
	if !p.accept(closer) {
		p.expected(what, func(d *source.Diagnostic) {
			if p.peek().is("(") {
				d.WithHint("each argument list needs a call of its own: call f(x), or call call f(x)(y)")
			}
			d.WithNote(opening.span, "the '%s' is opened here", opening.text)
		})
	}
}

// nested parses something that counts against source.MaxNesting.
func (p *parser) nested(parse func() ltcl.Expr) ltcl.Expr {
	return p.limited(&p.nesting, source.MaxNesting, "this is nested more than %d deep", parse)
}

// chained parses the rest of a chain.
func (p *parser) chained(parse func() ltcl.Expr) ltcl.Expr {
	return p.limited(&p.chain, maxChain, "this chain has more than %d links", parse)
}

func (p *parser) limited(depth *int, limit int, message string, parse func() ltcl.Expr) ltcl.Expr {
	if *depth == limit {
		p.log.Errorf(p.previous().span, message, limit).WithHint("give a part of it a name of its own")
		p.position = len(p.tokens) - 1
		panic(abandon{})
	}
	*depth++
	defer func() { *depth-- }()
	return parse()
}

// recovering parses one statement. After an error it gives null, and moves on to the next.
func (p *parser) recovering(parse func() ltcl.Expr) (statement ltcl.Expr) {
	start := p.position
	defer func() {
		if r := recover(); r == (abandon{}) {
			p.skipStatement(start)
			statement = &ltcl.Null{}
		} else if r != nil {
			panic(r)
		}
	}()
	return parse()
}

// skipStatement guesses where the statement that began at start ends: at the brace that closes its
// block, or at the next line that is indented no further and could start a statement.
func (p *parser) skipStatement(start int) {
	failed, braces := p.position, 0
	for ; p.peek().kind != end; p.next() {
		if p.position == failed { // count what the statement had opened before it went wrong
			for _, t := range p.tokens[start:failed] {
				braces += braceChange(t)
			}
		}
		t := p.peek()
		startsLine := t.span.Start.Line > p.previous().span.End.Line && t.span.Start.Column <= p.tokens[start].span.Start.Column
		if p.position > start && braces == 0 && (t.is("}") || startsLine && startsStatement(t)) {
			return
		}
		braces += braceChange(t)
	}
	p.stopped = true
}

func braceChange(t token) int {
	switch {
	case t.is("{"):
		return 1
	case t.is("}"):
		return -1
	}
	return 0
}

func startsStatement(t token) bool {
	return t.kind == name || t.is("var") || t.is("def") || t.is("call") || t.is("if") || t.is("while")
}
