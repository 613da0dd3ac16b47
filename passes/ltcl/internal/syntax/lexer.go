// Package syntax reads the text of an ltcl program: lexer.go cuts it into tokens, statements.go and
// expressions.go hold the grammar, and parser.go reports errors and recovers from them.
package syntax

import (
	"slices"
	"strings"
	"unicode"

	"albsc/lang/source"
	"albsc/passes/internal/token"
)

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

func lex(program string, log *source.Log) []token.Token {
	l := lexer{source.NewScanner(program), log}
	return token.Collect(program, log, l.next)
}

func (l *lexer) next() token.Token {
	before := l.Pos()
	for l.While(source.IsSpace); l.Accept("::"); l.While(source.IsSpace) {
		l.SkipLine()
	}
	if l.Peek() == source.EOF || l.Accept(":$") || l.Accept(`:\$`) {
		return token.Token{Kind: token.End, Span: source.Span{Start: before, End: before}}
	}
	start := l.Pos()
	kind, spelling := l.scan()
	return token.Token{Kind: kind, Text: spelling, Span: l.Since(start), Joined: start == before}
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNamePart(r rune) bool { return r == '_' || unicode.IsLetter(r) || isDigit(r) }

func (l *lexer) scan() (token.Kind, string) {
	start := l.Pos()
	if closes, ok := l.OpenQuote('"', l.log); ok {
		opening := l.Since(start)
		contents := l.While(func(r rune) bool { return !closes(r) })
		if l.Next() == source.EOF {
			l.log.Errorf(opening, "this string is never closed")
			return token.Broken, `"`
		}
		return token.String, contents
	}
	if isDigit(l.Peek()) {
		return l.number()
	}
	if word := l.While(isNamePart); slices.Contains(keywords, word) {
		return token.Symbol, word
	} else if word != "" {
		return token.Name, word
	}
	for _, f := range foreign {
		if l.Accept(f.spelling) {
			l.log.Errorf(l.Since(start), "ltcl has no '%s'", f.spelling).WithHint("%s", f.hint)
			return token.Broken, f.spelling
		}
	}
	return l.character()
}

func (l *lexer) number() (token.Kind, string) {
	start := l.Pos()
	digits := l.While(isDigit)
	switch rest := l.While(func(r rune) bool { return r == '.' || isNamePart(r) }); {
	case rest == "":
		return token.Number, digits
	case rest[0] == '.':
		l.log.Errorf(l.Since(start), "%s is not a number: ltcl has no fractions", digits+rest)
	default:
		l.log.Errorf(l.Since(start), "%s is neither a number nor a name", digits+rest).
			WithHint("a number is decimal digits, and a name starts with a letter or _")
	}
	return token.Broken, digits
}

func (l *lexer) character() (token.Kind, string) {
	start := l.Pos()
	r := l.Next()
	if strings.ContainsRune(punctuation, r) {
		return token.Symbol, string(r)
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
	return token.Broken, string(r)
}

// skipPast consumes up to closer or the end of the line, so that a stray pair is one error.
func (l *lexer) skipPast(closer rune) {
	l.While(func(r rune) bool { return r != closer && r != '\n' })
	l.Accept(string(closer))
}
