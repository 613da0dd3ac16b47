package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// statements reads up to a ] or the end of the file. After an error it goes on with the next
// statement, so that one run reports several.
func (p *parser) statements() []albs.Stmt {
	var stmts []albs.Stmt
	for p.peek().kind != endOfFile && !p.peek().is("]") {
		start := p.next
		if !p.attempt(func() { stmts = append(stmts, p.statement()) }) {
			p.skipStatement(start)
		}
	}
	return stmts
}

func (p *parser) block() *albs.Block {
	open := p.peek()
	if !open.is("[") {
		p.expected("'['", "the statements of an if or an else always stand in square brackets")
	}
	outer := p.nest()
	p.advance()
	block := &albs.Block{Body: p.statements()}
	if !p.accept("]") {
		p.fail(open.span, "", "this [ is never closed")
	}
	p.context = outer
	return finish(p, open, block)
}

func (p *parser) statement() albs.Stmt {
	first := p.peek()
	p.rejectForeign(first)
	switch {
	case first.is("if"):
		return p.conditional()
	case first.is("else"):
		p.fail(first.span, "an else comes right after the ] of its if", "this else has no if")
	case first.is(";"):
		p.fail(first.span, "no ; follows the ] of an if", "this ; ends no statement")
	case first.is("[") && p.groups[p.next].statements:
		p.fail(first.span, "a block belongs to a function, an if or an else", "a block cannot stand alone")
	case p.accept("rtn"):
		if p.peek().is(";") {
			return p.end(first, &albs.Return{Value: albs.VoidLiteral()})
		}
		return p.end(first, &albs.Return{Value: p.expression()})
	case p.startsDeclaration():
		return p.declaration()
	case first.kind == name && p.startsUpdate():
		p.fail(p.ahead(1).span.To(p.ahead(2).span), "a variable never changes: declare another for the new value",
			"ALBS has no %s%s", p.ahead(1).text, p.ahead(2).text)
	case p.ahead(1).is("="):
		target := p.name()
		p.advance()
		return p.end(first, &albs.NamedSet{Name: target, Value: p.expression()})
	}
	return p.end(first, &albs.Do{Value: p.expression()})
}

// startsUpdate reports whether the name that is next is followed as in n++; or n += 1.
func (p *parser) startsUpdate() bool {
	op, after := p.ahead(1), p.ahead(2)
	return op.isAny("+", "-", "*", "/", "%") && (after.is("=") || after.is(op.text) && p.ahead(3).is(";"))
}

// foreignWords are those that start a statement in other languages, with what ALBS has instead.
var foreignWords = map[string]string{
	"If": "write if: case matters", "Else": "write else: case matters", "Rtn": "write rtn: case matters",
	"return": "write rtn", "elif": "write else if",
	"while": "ALBS has no loops: write a recursive function", "for": "ALBS has no loops: write a recursive function",
}

func (p *parser) rejectForeign(t token) {
	if t.kind != name || p.declared[t.text] != nil {
		return
	}
	if hint, ok := foreignWords[t.text]; ok {
		p.errorf(t.span, "%s is not a keyword of ALBS", t.text).Hint = hint
		if t.text == "for" {
			p.lost = true // its header has semicolons, after which no recovery is safe
		}
		panic(abandon{})
	}
	if !isBasicType(t) && p.ahead(1).kind == name && p.ahead(2).is("=") && p.ahead(1).span.Start.Line == t.span.Start.Line {
		p.fail(t.span, typeHint(t.text), "%s is not a type", t.text)
	}
}

// end reads the ; that ends stmt.
func (p *parser) end(first token, stmt albs.Stmt) albs.Stmt {
	last, next := p.ahead(-1), p.peek()
	switch {
	case p.accept(";"):
	case next.is("=") && p.ahead(-2).span.End.Line < last.span.Start.Line:
		p.fail(p.ahead(-2).span, "", "expected ';' after this")
	case next.is("="):
		p.fail(next.span, "to compare, write ==", "an assignment is a statement of its own, with one name on its left")
	case next.is(","):
		p.expected("';'", "put an argument that has an operator in parentheses, and declare one variable at a time")
	case next.is("[") && p.groups[p.next].statements:
		p.expected("';'", "a definition starts with the function's type: {int : int} f = n [ rtn n; ]")
	case next.is("{") && next.span.Start.Line == last.span.End.Line:
		p.expected("';'", "a function's body stands in square brackets")
	case next.span.Start.Line > last.span.End.Line || next.kind == endOfFile || next.is("]"):
		p.errorf(source.Span{Start: last.span.End, End: last.span.End}, "expected ';' at the end of this statement")
	default:
		p.expected("';'", "")
	}
	return finish(p, first, stmt)
}

func (p *parser) conditional() *albs.If {
	first := p.advance()
	p.link()
	p.blockAt = p.findBlock()
	s := &albs.If{Cond: p.expression()}
	p.blockAt = 0
	if p.peek().is("=") {
		p.fail(p.peek().span, "to compare, write ==", "a condition cannot assign")
	}
	s.Then = p.block()
	switch {
	case !p.accept("else"):
		s.Else = form.At(p.ahead(-1).span, &albs.Block{})
	case p.peek().is("if"):
		s.Else = p.conditional()
	default:
		s.Else = p.block()
	}
	return finish(p, first, s)
}
