// Package syntax reads the text of an ltcl program: lexer.go cuts it into tokens, statements.go and
// expressions.go hold the grammar, and parser.go moves over the tokens and recovers from errors.
package syntax

import (
	"slices"
	"strings"
	"unicode"

	"albsc/lang/source"
)

type kind uint8

const (
	end kind = iota
	name
	number
	text
	symbol  // punctuation or a keyword
	invalid // already reported
)

type token struct {
	kind kind
	text string
	span source.Span
}

func (t token) is(spelling string) bool { return t.kind == symbol && t.text == spelling }

func (t token) String() string {
	switch t.kind {
	case end:
		return "the end of the file"
	case text:
		return "a string"
	}
	return "'" + t.text + "'"
}

// maxTokens bounds the memory that any text can take before it is refused.
const maxTokens = 4_000_000

const punctuation = "(){},=#+-*/%<>?;&"

var keywords = []string{"var", "def", "call", "if", "else", "while"}

// foreign lists what other languages write, longest first. None of it can be part of a program.
var foreign = []struct{ spelling, hint string }{
	{"==", "equality is written a ? b"},
	{"!=", "test a ? b, and use the else branch"},
	{"<=", "write a < b + 1, or a < b ; a ? b"},
	{">=", "write a > b - 1, or a > b ; a ? b"},
	{"&&", "'and' is written a & b"},
	{"||", "'or' is written a ; b"},
	{"//", "a comment starts with ::"},
	{"|", "'or' is written a ; b"},
	{":", "a comment starts with ::, and :$ comments out the rest of the file"},
}

type lexer struct {
	source.Scanner
	log *source.Log
}

// tokenize cuts program into tokens, of which the last is an end.
func tokenize(program string, log *source.Log) []token {
	l := lexer{source.NewScanner(program), log}
	tokens := make([]token, 0, min(len(program)/3, maxTokens))
	last := source.Span{Start: l.Pos(), End: l.Pos()}
	for {
		l.While(source.IsSpace)
		start := l.Pos()
		switch {
		case l.Accept("::"):
			l.SkipLine()
		case l.Peek() == source.EOF || l.Accept(":$") || l.Accept(`:\$`):
			return append(tokens, token{kind: end, span: source.Span{Start: last.End, End: last.End}})
		case len(tokens) == maxTokens:
			log.Errorf(last, "the program has more than %d tokens", maxTokens)
			return []token{{kind: end}}
		default:
			kind, spelling := l.token()
			last = l.Since(start)
			tokens = append(tokens, token{kind, spelling, last})
		}
	}
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNamePart(r rune) bool { return r == '_' || unicode.IsLetter(r) || isDigit(r) }

func (l *lexer) token() (kind, string) {
	start := l.Pos()
	if closes, ok := l.OpenQuote('"', l.log); ok {
		opening := l.Since(start)
		contents := l.While(func(r rune) bool { return !closes(r) })
		if l.Next() == source.EOF {
			l.log.Errorf(opening, "this string is never closed")
			return invalid, `"`
		}
		return text, contents
	}
	if isDigit(l.Peek()) {
		return l.number()
	}
	if word := l.While(isNamePart); slices.Contains(keywords, word) {
		return symbol, word
	} else if word != "" {
		return name, word
	}
	for _, f := range foreign {
		if l.Accept(f.spelling) {
			l.log.Errorf(l.Since(start), "ltcl has no '%s'", f.spelling).WithHint("%s", f.hint)
			return invalid, f.spelling
		}
	}
	return l.character()
}

func (l *lexer) number() (kind, string) {
	start := l.Pos()
	digits := l.While(isDigit)
	switch rest := l.While(func(r rune) bool { return r == '.' || isNamePart(r) }); {
	case rest == "":
		return number, digits
	case rest[0] == '.':
		l.log.Errorf(l.Since(start), "%s is not a number: ltcl has no fractions", digits+rest)
	default:
		l.log.Errorf(l.Since(start), "%s is neither a number nor a name", digits+rest).
			WithHint("a number is decimal digits, and a name starts with a letter or _")
	}
	return invalid, digits
}

func (l *lexer) character() (kind, string) {
	start := l.Pos()
	r := l.Next()
	if strings.ContainsRune(punctuation, r) {
		return symbol, string(r)
	}
	d := l.log.Errorf(l.Since(start), "stray character %s", source.DescribeRune(r))
	switch r {
	case '[':
		d.WithHint("arrays are used through createArray, arrayLookup and arrayInsert")
		l.skipPast(']')
	case '\'':
		d.WithHint("a string is in double quotes")
		l.skipPast('\'')
	default:
		l.While(func(next rune) bool { return next == r })
	}
	return invalid, string(r)
}

// skipPast consumes up to closer or the end of the line, so that a stray pair is one error.
func (l *lexer) skipPast(closer rune) {
	l.While(func(r rune) bool { return r != closer && r != '\n' })
	l.Accept(string(closer))
}
