package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// statements reads up to a ] or the end of the file. After an error it goes on with the next
// statement, so that one run reports several.
func (p *parser) statements() []albs.Stmt {
	var stmts []albs.Stmt
	for !p.AtEnd() && !p.Peek().Is("]") {
		start := p.Index
		if !p.Attempt(func() { stmts = append(stmts, p.statement()) }) {
			p.skipStatement(start)
		}
	}
	return stmts
}

func (p *parser) block() *albs.Block {
	open := p.Peek()
	if !open.Is("[") {
		p.expected("'['", "the statements of an if or an else always stand in square brackets")
	}
	defer p.Restore(p.Nest())
	p.Next()
	block := &albs.Block{Body: p.statements()}
	if !p.Accept("]") {
		p.Fail(open.Span, "", "this [ is never closed")
	}
	return finish(p, open, block)
}

func (p *parser) statement() albs.Stmt {
	first := p.Peek()
	p.rejectForeign(first)
	switch {
	case first.Is("if"):
		return p.conditional()
	case first.Is("else"):
		p.Fail(first.Span, "an else comes right after the ] of its if", "this else has no if")
	case first.Is(";"):
		p.Fail(first.Span, "no ; follows the ] of an if", "this ; ends no statement")
	case first.Is("[") && p.groups[p.Index].statements:
		p.Fail(first.Span, "a block belongs to a function, an if or an else", "a block cannot stand alone")
	case p.Accept("rtn"):
		if p.Peek().Is(";") {
			return p.end(first, &albs.Return{Value: albs.VoidLiteral()})
		}
		return p.end(first, &albs.Return{Value: p.expression()})
	case p.startsDeclaration():
		return p.declaration()
	case first.Kind == token.Name && p.startsUpdate():
		p.Fail(p.Ahead(1).Span.To(p.Ahead(2).Span), "a variable never changes: declare another for the new value",
			"ALBS has no %s%s", p.Ahead(1).Text, p.Ahead(2).Text)
	case p.Ahead(1).Is("="):
		target := p.name()
		p.Next()
		return p.end(first, &albs.NamedSet{Name: target, Value: p.expression()})
	}
	return p.end(first, &albs.Do{Value: p.expression()})
}

// startsUpdate reports whether the name that is next is followed as in n++; or n += 1.
func (p *parser) startsUpdate() bool {
	op, after := p.Ahead(1), p.Ahead(2)
	isDoubled := after.Is(op.Text) && p.Ahead(3).Is(";")
	return isArithmetic(op) && (after.Is("=") || isDoubled)
}

// foreignWords are those that start a statement in other languages, with what ALBS has instead.
var foreignWords = map[string]string{
	"If": "write if: case matters", "Else": "write else: case matters", "Rtn": "write rtn: case matters",
	"return": "write rtn", "elif": "write else if",
	"while": "ALBS has no loops: write a recursive function", "for": "ALBS has no loops: write a recursive function",
}

func (p *parser) rejectForeign(t token.Token) {
	if t.Kind != token.Name || p.declared[t.Text] != nil {
		return
	}
	if hint, ok := foreignWords[t.Text]; ok {
		p.Errorf(t.Span, "%s is not a keyword of ALBS", t.Text).Hint = hint
		if t.Text == "for" {
			p.Lost = true // its header has semicolons, after which no recovery is safe
		}
		p.Abandon()
	}
	second := p.Ahead(1)
	looksLikeDeclaration := second.Kind == token.Name && second.Span.Start.Line == t.Span.Start.Line && p.Ahead(2).Is("=")
	if looksLikeDeclaration && !isBasicType(t) {
		p.Fail(t.Span, typeHint(t.Text), "%s is not a type", t.Text)
	}
}

// end reads the ; that ends stmt.
func (p *parser) end(first token.Token, stmt albs.Stmt) albs.Stmt {
	last, next := p.Previous(), p.Peek()
	switch {
	case p.Accept(";"):
	case next.Is("=") && p.Ahead(-2).Span.End.Line < last.Span.Start.Line: // the next line's name was taken for an argument
		p.Fail(p.Ahead(-2).Span, "", "expected ';' after this")
	case next.Is("="):
		p.Fail(next.Span, "to compare, write ==", "an assignment is a statement of its own, with one name on its left")
	case next.Is(","):
		p.expected("';'", "put an argument that has an operator in parentheses, and declare one variable at a time")
	case next.Is("[") && p.groups[p.Index].statements:
		p.expected("';'", "a definition starts with the function's type: {int : int} f = n [ rtn n; ]")
	case next.Is("{") && next.Span.Start.Line == last.Span.End.Line:
		p.expected("';'", "a function's body stands in square brackets")
	case next.Span.Start.Line > last.Span.End.Line || next.Kind == token.End || next.Is("]"):
		p.Errorf(source.Span{Start: last.Span.End, End: last.Span.End}, "expected ';' at the end of this statement")
	default:
		p.expected("';'", "")
	}
	return finish(p, first, stmt)
}

func (p *parser) conditional() *albs.If {
	first := p.Next()
	p.Link()
	s := &albs.If{Cond: p.condition()}
	if p.Peek().Is("=") {
		p.Fail(p.Peek().Span, "to compare, write ==", "a condition cannot assign")
	}
	s.Then = p.block()
	switch {
	case !p.Accept("else"):
		s.Else = form.At(p.Previous().Span, &albs.Block{})
	case p.Peek().Is("if"):
		s.Else = p.conditional()
	default:
		s.Else = p.block()
	}
	return finish(p, first, s)
}

func (p *parser) condition() albs.Expr {
	p.blockAt = p.findBlock()
	defer func() { p.blockAt = 0 }()
	return p.expression()
}
