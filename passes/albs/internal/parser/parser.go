// Package parser reads ALBS by recursive descent: statements.go and expressions.go follow the
// grammar, calls.go knows where spacing matters, and brackets.go tells blocks from lists. After an
// error, recover.go finds the next statement.
package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

const (
	// maxTokens is about what the largest file that the driver reads holds as real code.
	maxTokens = 5_000_000
	// maxChain bounds a run of operators, arguments or else-ifs. It is flat in the text, but it
	// nests in the tree, and so in every pass.
	maxChain = 100_000
)

// Parse reads a program. The result is meaningless if it logs errors.
func Parse(program string, log *source.Log) *albs.Program {
	p := &parser{tokens: lex(program, log), log: log, declared: map[string]albs.Type{}}
	p.matchBrackets()
	p.noteFunctions()
	result := &albs.Program{}
	for result.Body = p.statements(); p.peek().kind != endOfFile; p.statements() {
		p.errorf(p.peek().span, "this ] closes nothing")
		p.advance()
	}
	placeDeclarations(result)
	return form.At(source.Span{Start: source.Pos{Line: 1, Column: 1}, End: p.peek().span.End}, result)
}

type parser struct {
	tokens []token
	next   int
	log    *source.Log
	// groups describes each [ by its index among the tokens.
	groups map[int]group
	// lost says that brackets do not match, or the like, so that only the first error can be trusted.
	lost bool
	// declared has the latest type of each name, whatever its scope. It decides the few readings
	// that the grammar leaves open.
	declared map[string]albs.Type
	context
}

// context is what a bracket changes, and its end restores.
type context struct {
	nesting, chain int
	// commaEnds says that a comma belongs to the list or the call's parentheses around.
	commaEnds bool
	// blockAt is the index of the [ that ends the condition being read, or 0 outside one.
	blockAt int
}

func (p *parser) peek() token { return p.ahead(0) }

func (p *parser) ahead(n int) token { return p.at(p.next + n) }

func (p *parser) at(i int) token { return p.tokens[max(0, min(i, len(p.tokens)-1))] }

func (p *parser) advance() token {
	t := p.peek()
	p.next = min(p.next+1, len(p.tokens)-1)
	return t
}

func (p *parser) accept(spelling string) bool {
	found := p.peek().is(spelling)
	if found {
		p.advance()
	}
	return found
}

// finish gives n the span from first to the last token read.
func finish[N form.Node](p *parser, first token, n N) N {
	return form.At(first.span.To(p.ahead(-1).span), n)
}

// abandon is the panic that gives up the statement being read.
type abandon struct{}

// attempt reports whether read got to its end.
func (p *parser) attempt(read func()) (ok bool) {
	outer := p.context
	defer func() {
		if r := recover(); r != nil && r != (abandon{}) {
			panic(r)
		}
		p.context = outer
	}()
	read()
	return true
}

// errorf logs an error, unless it most likely follows from an earlier one.
func (p *parser) errorf(at source.Span, format string, args ...any) *source.Diagnostic {
	if p.peek().kind == broken || p.lost && p.log.Errors() > 0 {
		return &source.Diagnostic{}
	}
	return p.log.Errorf(at, format, args...)
}

// fail logs an error, with a hint unless that is empty, and gives up the statement.
func (p *parser) fail(at source.Span, hint, format string, args ...any) {
	p.errorf(at, format, args...).Hint = hint
	panic(abandon{})
}

func (p *parser) expected(what, hint string) {
	p.fail(p.peek().span, hint, "expected %s, but found %s", what, p.peek())
}

// close reads the bracket that closes open.
func (p *parser) close(open token, spelling string) {
	if !p.accept(spelling) {
		p.errorf(p.peek().span, "expected '%s', but found %s", spelling, p.peek()).WithNote(open.span, "to close this")
		panic(abandon{})
	}
}

// nest counts one more level of nesting, and returns the context to restore after it.
func (p *parser) nest() (outer context) {
	outer = p.context
	if p.nesting++; p.nesting > source.MaxNesting {
		p.refuse("this nests more than %d levels deep", source.MaxNesting)
	}
	return outer
}

// link counts one more link of a chain.
func (p *parser) link() {
	if p.chain++; p.chain > maxChain {
		p.refuse("this chain has more than %d links", maxChain)
	}
}

// refuse gives up the whole program, because it is beyond a limit.
func (p *parser) refuse(format string, limit int) {
	p.errorf(p.peek().span, format, limit).WithHint("name some of its parts")
	p.next, p.lost = len(p.tokens)-1, true
	panic(abandon{})
}
