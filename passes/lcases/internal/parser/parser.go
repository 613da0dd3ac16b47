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

// maxChain limits how deep operators and functions can make an expression without any brackets.
const maxChain = 51_000

// Parse reads a whole program. After an error it goes on at the next top-level part.
func Parse(program string, options Options, log *source.Log) *lcases.Program {
	beforeLexing := *log
	p := &parser{Options: options, log: log, tokens: lex(program, options.Prelude, log), methods: map[string]bool{}}
	if found := p.laterDialect(); found != nil {
		*log = beforeLexing // its stray characters need no errors of their own
		reportDialect(found, log)
		return &lcases.Program{}
	}
	for i, t := range p.tokens[:len(p.tokens)-1] {
		if options.Placeless {
			p.tokens[i].span = source.Span{}
		}
		if t.first && t.is("value") && p.tokens[i+1].kind == word {
			p.methods[p.tokens[i+1].text] = true
		}
	}
	result := &lcases.Program{}
	for p.peek().kind != end {
		result.Parts = append(result.Parts, p.partOrSkip()...)
	}
	return form.At(p.tokens[0].span.To(p.peek().span), result)
}

type parser struct {
	Options
	log     *source.Log
	tokens  []token
	at      int
	methods map[string]bool // the values of the program's own propositions
	// onlyName says that the signature being read is that of a single name.
	onlyName bool
	nesting  int
	chain    int
	// rowIndent and definitionIndent are those of the innermost row and definition being read.
	rowIndent, definitionIndent int
}

type syntaxError struct{}

func (p *parser) partOrSkip() (parts []lcases.Part) {
	start := p.at
	defer func() {
		if r := recover(); r == (syntaxError{}) {
			p.at = max(p.at, start+1)
			for p.peek().kind != end && (!p.startsPart() && !p.startsParagraph() || p.peek().indent > p.tokens[start].indent) {
				p.at++
			}
		} else if r != nil {
			panic(r)
		}
	}()
	p.nesting, p.chain, p.rowIndent, p.definitionIndent = 0, 0, -1, p.peek().indent
	parts = p.part()
	if t := p.peek(); t.kind != end && !p.startsPart() && (!t.first || t.indent > p.tokens[start].indent || t.kind == symbol) {
		p.unexpected("the end of the definition")
	}
	return parts
}

// startsParagraph reports whether the next token is a word after a line without any token.
func (p *parser) startsParagraph() bool {
	return p.peek().kind == word && p.peek().span.Start.Line > p.tokens[p.at-1].span.End.Line+1
}

func (t token) is(spelling string) bool {
	return (t.kind == symbol || t.kind == word) && t.text == spelling
}

func (t token) String() string {
	switch t.kind {
	case end:
		return "the end of the file"
	case char:
		return "a Char"
	case text:
		return "a String"
	}
	return strconv.Quote(fmt.Sprintf("%.40s", t.text))
}

func (p *parser) token(i int) token { return p.tokens[min(i, len(p.tokens)-1)] }
func (p *parser) peek() token       { return p.tokens[p.at] }
func (p *parser) ahead(n int) token { return p.token(p.at + n) }

func (p *parser) next() token {
	t := p.peek()
	if t.kind != end {
		p.at++
	}
	return t
}

func (p *parser) accept(spelling string) bool {
	ok := p.peek().is(spelling)
	if ok {
		p.at++
	}
	return ok
}

// acceptOnLine is accept for a token that cannot start a line.
func (p *parser) acceptOnLine(spelling string) bool { return !p.peek().first && p.accept(spelling) }

// joins reports whether the next token is spelled so, and touches the one before.
func (p *parser) joins(spelling string) bool { return p.peek().joined && p.peek().is(spelling) }

func (p *parser) joinsWord() bool { return p.peek().joined && p.peek().kind == word }

func (p *parser) expect(spelling string) {
	if !p.accept(spelling) {
		p.unexpected(strconv.Quote(spelling))
	}
}

// since is the span from start to the last token read.
func (p *parser) since(start token) source.Span { return start.span.To(p.tokens[p.at-1].span) }

func (p *parser) fail(span source.Span, hint, format string, args ...any) {
	p.log.Errorf(span, format, args...).Hint = hint
	panic(syntaxError{})
}

func (p *parser) unexpected(wanted string) {
	t := p.peek()
	if t.kind == broken {
		panic(syntaxError{})
	}
	if p.at > 0 && (t.kind == end || p.startsPart()) {
		p.fail(p.tokens[p.at-1].span, "", "expected %s after this", wanted)
	}
	p.fail(t.span, p.hint(wanted), "expected %s, but found %s", wanted, t)
}

// nested counts one more level of nesting, until the function that it returns is called.
func (p *parser) nested() (leave func()) {
	if p.nesting++; p.nesting > source.MaxNesting {
		p.fail(p.peek().span, "", "this is nested more than %d deep", source.MaxNesting)
	}
	return func() { p.nesting-- }
}

// link counts one more link of a chain that deepens the tree. Its caller restores p.chain.
func (p *parser) link() {
	if p.chain++; p.chain > maxChain {
		p.fail(p.peek().span, "give a part of it a name", "this expression chains more than %d operations", maxChain)
	}
}

// commas reads one or more of something.
func commas[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.accept(",") {
		items = append(items, item())
	}
	return items
}

// bracketed reads some of something between two brackets. Only square ones can be empty.
func bracketed[T any](p *parser, opening, closing string, item func() T) (items []T) {
	defer p.nested()()
	open := p.peek()
	p.expect(opening)
	if closing != "]" || !p.peek().is(closing) {
		items = commas(p, item)
	}
	if t := p.peek(); !t.is(closing) && t.first && t.kind != broken {
		p.fail(open.span, "", "this %s is never closed", opening)
	}
	p.expect(closing)
	return items
}
