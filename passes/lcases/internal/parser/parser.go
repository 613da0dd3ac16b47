// Package parser reads lcases source by recursive descent.
//
// Layout needs no tokens of its own. Each token knows whether it starts a line, and an expression
// ends at the first such token that it does not need in order to be whole. Indentation is compared
// only to decide which of several nested owners a row, a where or a definition belongs to.
package parser

import (
	"fmt"
	"strconv"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// Options say what the parser needs to know about the prelude.
type Options struct {
	// Prelude allows private names, which start with %, and operators as the values of propositions.
	Prelude bool
	// Placeless leaves all spans out, so that the code can take that of the user's call.
	Placeless bool
	// Fails has the names whose uses must remember their place, for a run-time error.
	Fails map[form.Name]bool
}

// Parse reads a whole program. After an error it goes on at the next top-level part.
func Parse(program string, options Options, log *source.Log) *lcases.Program {
	beforeLexing := *log
	p := &parser{Options: options, methods: map[string]bool{}}
	p.Cursor = token.Cursor{Tokens: lex(program, options.Prelude, log), Log: log}
	if found := p.laterDialect(); found != nil {
		*log = beforeLexing // its stray characters need no errors of their own
		reportDialect(found, log)
		return &lcases.Program{}
	}
	for i, t := range p.Tokens[:len(p.Tokens)-1] {
		if options.Placeless {
			p.Tokens[i].Span = source.Span{}
		}
		if t.StartsLine && t.Is("value") && p.Tokens[i+1].Kind == token.Name {
			p.methods[p.Tokens[i+1].Text] = true
		}
	}
	result := &lcases.Program{}
	for !p.AtEnd() {
		result.Parts = append(result.Parts, p.partOrSkip()...)
	}
	return form.At(p.Tokens[0].Span.To(p.Peek().Span), result)
}

type parser struct {
	Options
	token.Cursor
	methods map[string]bool // the values of the program's own propositions
	// onlyName says that the signature being read is that of a single name.
	onlyName bool
	// rowIndent and definitionIndent are those of the innermost row and definition being read.
	rowIndent, definitionIndent int
}

// partOrSkip reads one top-level part. After an error it gives none, and moves on to the next.
func (p *parser) partOrSkip() (parts []lcases.Part) {
	start, indent := p.Index, p.Peek().Indent
	p.rowIndent, p.definitionIndent = -1, indent
	read := func() {
		parts = p.part()
		t := p.Peek()
		startsAnother := t.StartsLine && t.Indent <= indent && t.Kind != token.Symbol
		if !p.AtEnd() && !p.startsPart() && !startsAnother {
			p.unexpected("the end of the definition")
		}
	}
	if p.Attempt(read) {
		return parts
	}
	if p.Index == start {
		p.Next()
	}
	canResume := func() bool { return p.Peek().Indent <= indent && (p.startsPart() || p.startsParagraph()) }
	for !p.AtEnd() && !canResume() {
		p.Next()
	}
	return nil
}

// startsParagraph reports whether the next token is a word after a line without any token.
func (p *parser) startsParagraph() bool {
	return p.Peek().Kind == token.Name && p.Peek().Span.Start.Line > p.Previous().Span.End.Line+1
}

// describe names a token for a message, in the words of lcases.
func describe(t token.Token) string {
	switch t.Kind {
	case token.End:
		return t.String()
	case token.Char:
		return "a Char"
	case token.String:
		return "a String"
	}
	return strconv.Quote(fmt.Sprintf("%.40s", t.Text))
}

// acceptOnLine is accept for a token that cannot start a line.
func (p *parser) acceptOnLine(spelling string) bool {
	return !p.Peek().StartsLine && p.Accept(spelling)
}

// joins reports whether the next token is spelled so, and touches the one before.
func (p *parser) joins(spelling string) bool { return p.Peek().Joined && p.Peek().Is(spelling) }

func (p *parser) joinsWord() bool { return p.Peek().Joined && p.Peek().Kind == token.Name }

func (p *parser) expect(spelling string) {
	if !p.Accept(spelling) {
		p.unexpected(strconv.Quote(spelling))
	}
}

func (p *parser) unexpected(wanted string) {
	t := p.Peek()
	if p.Index > 0 && (t.Kind == token.End || p.startsPart()) {
		p.Fail(p.Previous().Span, "", "expected %s after this", wanted)
	}
	p.Fail(t.Span, p.hint(wanted), "expected %s, but found %s", wanted, describe(t))
}

// commas reads one or more of something.
func commas[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.Accept(",") {
		items = append(items, item())
	}
	return items
}

// bracketed reads some of something between two brackets. Only square ones can be empty.
func bracketed[T any](p *parser, opening, closing string, item func() T) []T {
	defer p.Restore(p.Nest())
	return enclosed(p, opening, closing, item)
}

// enclosed is bracketed for items that count their own nesting.
func enclosed[T any](p *parser, opening, closing string, item func() T) (items []T) {
	open := p.Peek()
	p.expect(opening)
	if closing != "]" || !p.Peek().Is(closing) {
		items = commas(p, item)
	}
	if t := p.Peek(); !t.Is(closing) && t.StartsLine {
		p.Fail(open.Span, "", "this %s is never closed", opening)
	}
	p.expect(closing)
	return items
}
