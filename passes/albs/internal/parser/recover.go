package parser

import "albsc/passes/internal/token"

// skipStatement moves past a statement, which started at the index start and could not be read. It
// ends at the first ; or block after the error, unless an else follows. Curly braces that hold a ;
// count as a block too, since a newcomer may write them for one.
func (p *parser) skipStatement(start int) {
	if p.AtEnd() {
		return
	}
	failed, braces, bracesHoldStatements := p.Index, 0, false
	for p.Index = start; !p.AtEnd() && !p.Peek().Is("]"); {
		group, pastError := p.groups[p.Index], p.Index >= failed
		t, endsBlock := p.Next(), false
		switch {
		case t.Is("["):
			p.Index = group.close
			p.Next()
			endsBlock, pastError = group.statements, p.Index > failed
		case t.Is("{") && (pastError || braces > 0):
			braces++
		case t.Is("}") && braces > 0:
			braces--
			endsBlock = bracesHoldStatements
		case t.Is(";"):
			bracesHoldStatements = braces > 0
		}
		if !pastError || braces > 0 || p.Peek().Is("else") {
			continue
		}
		if endsBlock {
			p.Accept(";")
			return
		}
		// An unclosed quote swallows the ; of its line.
		swallowsEnd := t.Kind == token.Broken && p.Peek().Span.Start.Line > t.Span.End.Line
		if t.Is(";") || swallowsEnd {
			return
		}
	}
}
