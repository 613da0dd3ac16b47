// Package parser reads ALBS by recursive descent: statements.go and expressions.go follow the
// grammar, calls.go knows where spacing matters, and brackets.go tells blocks from lists. After an
// error, recover.go finds the next statement.
package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// Parse reads a program. The result is meaningless if it logs errors.
func Parse(program string, log *source.Log) *albs.Program {
	p := &parser{Cursor: token.Cursor{Tokens: lex(program, log), Log: log}, declared: map[string]albs.Type{}}
	p.matchBrackets()
	p.noteFunctions()
	result := &albs.Program{Body: p.statements()}
	for !p.AtEnd() {
		p.Errorf(p.Peek().Span, "this ] closes nothing")
		p.Next()
		p.statements()
	}
	placeDeclarations(result)
	return form.At(source.Span{Start: source.Pos{Line: 1, Column: 1}, End: p.Peek().Span.End}, result)
}

type parser struct {
	token.Cursor
	// groups describes each [ by its index among the tokens.
	groups map[int]group
	// declared has the latest type of each name, whatever its scope. It decides the few readings
	// that the grammar leaves open.
	declared map[string]albs.Type
	// commaEnds says that a comma belongs to the list or the call's parentheses around.
	commaEnds bool
	// blockAt is the index of the [ that ends the condition being read, or 0 outside one.
	blockAt int
}

// finish gives n the span from first to the last token read.
func finish[N form.Node](p *parser, first token.Token, n N) N { return form.At(p.Since(first), n) }

func (p *parser) expected(what, hint string) {
	p.Fail(p.Peek().Span, hint, "expected %s, but found %s", what, p.Peek())
}

// close reads the bracket that closes open.
func (p *parser) close(open token.Token, spelling string) {
	if !p.Accept(spelling) {
		p.Errorf(p.Peek().Span, "expected '%s', but found %s", spelling, p.Peek()).WithNote(open.Span, "to close this")
		p.Abandon()
	}
}
