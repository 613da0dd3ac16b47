package parser

// skipStatement moves past the rest of a statement, which started at the index start and could not
// be read. The statement ends with a ; or a block, even one in the curly braces of other languages.
func (p *parser) skipStatement(start int) {
	failed, braces, bracesHoldStatements := p.next, 0, false
	if p.at(failed).kind == endOfFile {
		return
	}
	for p.next = start; p.peek().kind != endOfFile && !p.peek().is("]"); {
		g := p.groups[p.next]
		t, endsBlock := p.advance(), g.statements
		switch {
		case t.is("["):
			p.next = g.close
			p.advance()
		case t.is("{") && (p.next > failed || braces > 0):
			braces++
		case t.is("}") && braces > 0:
			braces--
			endsBlock = bracesHoldStatements
		case t.is(";"):
			bracesHoldStatements = braces > 0
		}
		endsLine := t.kind == broken && p.peek().span.Start.Line > t.span.End.Line
		if p.next > failed && braces == 0 && (t.is(";") || endsBlock || endsLine) && !p.peek().is("else") {
			if endsBlock {
				p.accept(";")
			}
			return
		}
	}
}
