package parser

import (
	"slices"
	"strings"

	"albsc/lang/albs"
	"albsc/lang/source"
	"albsc/passes/internal/token"
)

// library is the kind of a library function's name.
const library = token.Other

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
	for l.While(source.IsSpace); l.Accept("//"); l.While(source.IsSpace) {
		l.SkipLine()
	}
	if l.Peek() == source.EOF {
		return token.Token{Kind: token.End, Span: source.Span{Start: before, End: before}}
	}
	start := l.Pos()
	kind, spelling := l.scan(start)
	return token.Token{Kind: kind, Text: spelling, Span: l.Since(start), Joined: start == before}
}

// foreignSymbols are those of other languages, with what ALBS has instead.
var foreignSymbols = []struct{ spelling, hint string }{
	{"&&", "write &, which skips its right side when it can"},
	{"||", "write |, which skips its right side when it can"},
	{"/*", "a comment starts with // and runs to the end of the line"},
}

func (l *lexer) scan(start source.Pos) (token.Kind, string) {
	rest := l.Rest()
	startsFraction := len(rest) > 1 && rest[0] == '.' && isDigit(rune(rest[1]))
	if albs.IsNameRune(l.Peek()) || startsFraction {
		return l.word(start)
	}
	for _, foreign := range foreignSymbols {
		if l.Accept(foreign.spelling) {
			l.log.Errorf(l.Since(start), "ALBS has no %s", foreign.spelling).WithHint("%s", foreign.hint)
			return token.Broken, ""
		}
	}
	if l.Accept("==") || l.Accept("!=") || l.Accept("<=") || l.Accept(">=") {
		return token.Symbol, rest[:2]
	}
	if closes, ok := l.OpenQuote('"', l.log); ok {
		return l.quoted(token.String, start, closes)
	}
	if closes, ok := l.OpenQuote('\'', l.log); ok {
		return l.quoted(token.Char, start, closes)
	}
	r := l.Next()
	if strings.ContainsRune("()[]{}<>+-*/%!&|=,:;", r) {
		return token.Symbol, rest[:1]
	}
	l.While(func(next rune) bool { return next == r })
	l.log.Errorf(l.Since(start), "stray character %s", source.DescribeRune(r))
	return token.Broken, ""
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// word reads a name, a keyword or a number: a name may start with digits.
func (l *lexer) word(start source.Pos) (token.Kind, string) {
	word := l.While(albs.IsNameRune)
	switch {
	case slices.Contains(albs.Keywords, word):
		return token.Symbol, word
	case slices.Contains(albs.Library, albs.Op(word)):
		return library, word
	case strings.TrimFunc(word, isDigit) != "":
		return token.Name, word
	case l.Accept("."):
		word += "." + l.While(isDigit)
		if rest := l.While(func(r rune) bool { return r == '.' || albs.IsNameRune(r) }); rest != "" {
			l.log.Errorf(l.Since(start), "%s is not a number", word+rest).
				WithHint("a flt is digits with one point, and has no exponent or suffix")
			return token.Broken, ""
		}
	}
	return token.Number, word
}

var escapes = map[rune]byte{'n': '\n', 't': '\t', 'v': '\v', 'b': '\b', 'r': '\r', '\\': '\\', '\'': '\'', '"': '"'}

// quoted reads the rest of a character or a text.
func (l *lexer) quoted(k token.Kind, start source.Pos, closes func(rune) bool) (token.Kind, string) {
	var bytes strings.Builder
	errors := l.log.Errors()
	for {
		bytes.WriteString(l.While(func(r rune) bool { return r != '\\' && r != '\n' && !closes(r) }))
		at := l.Pos()
		if r := l.Peek(); r == '\n' || r == source.EOF {
			l.log.Errorf(l.Since(start), "this quote is never closed").WithHint(`a literal ends on its own line; write \n for a line break`)
			return token.Broken, ""
		}
		if l.Next() != '\\' {
			break
		}
		if r := l.Peek(); r != '\n' && r != source.EOF {
			b, known := escapes[l.Next()]
			bytes.WriteByte(b)
			if !known {
				l.log.Errorf(l.Since(at), `unknown escape \%c`, r).WithHint(`the escapes are \n \t \v \b \r \\ \' and \"`)
			}
		}
	}
	if k == token.Char && bytes.Len() != 1 && l.log.Errors() == errors {
		l.log.Errorf(l.Since(start), "a chr is one byte, but this is %d", bytes.Len()).WithHint("a string is written in double quotes")
	}
	if l.log.Errors() > errors {
		return token.Broken, ""
	}
	return k, bytes.String()
}
