package parser

import (
	"slices"
	"strings"

	"albsc/lang/albs"
	"albsc/lang/source"
)

type kind uint8

const (
	endOfFile kind = iota
	symbol         // punctuation, an operator or a keyword
	name
	library // the name of a library function
	number
	character
	text
	broken // its error is already logged
)

type token struct {
	kind   kind
	spaced bool   // white space or a comment comes before it
	text   string // for a character or a text, the bytes that it stands for
	span   source.Span
}

func (t token) is(spelling string) bool { return t.kind == symbol && t.text == spelling }

func (t token) isAny(spellings ...string) bool {
	return t.kind == symbol && slices.Contains(spellings, t.text)
}

// String describes the token for a message.
func (t token) String() string {
	switch t.kind {
	case endOfFile:
		return "the end of the file"
	case character:
		return "a character"
	case text:
		return "a string"
	}
	return "'" + t.text + "'"
}

type lexer struct {
	source.Scanner
	log *source.Log
}

// lex splits a program into tokens, of which the last is endOfFile.
func lex(program string, log *source.Log) []token {
	l := lexer{source.NewScanner(program), log}
	tokens := make([]token, 0, min(len(program)/2, maxTokens)+1)
	for {
		before := l.Pos()
		for l.While(source.IsSpace); l.Accept("//"); l.While(source.IsSpace) {
			l.SkipLine()
		}
		start := l.Pos()
		kind, spelling := l.token(start)
		if kind == endOfFile {
			return append(tokens, token{span: source.Span{Start: before, End: before}})
		}
		if len(tokens) == maxTokens {
			log.Errorf(l.Since(start), "the program has more than %d tokens", maxTokens)
			return []token{{}}
		}
		tokens = append(tokens, token{kind, start != before, spelling, l.Since(start)})
	}
}

// foreignSymbols are those of other languages, with what ALBS has instead.
var foreignSymbols = []struct{ spelling, hint string }{
	{"&&", "write &, which skips its right side when it can"},
	{"||", "write |, which skips its right side when it can"},
	{"/*", "a comment starts with // and runs to the end of the line"},
}

func (l *lexer) token(start source.Pos) (kind, string) {
	rest := l.Rest()
	switch r := l.Peek(); {
	case r == source.EOF:
		return endOfFile, ""
	case albs.IsNameRune(r) || r == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		return l.word(start)
	}
	for _, foreign := range foreignSymbols {
		if l.Accept(foreign.spelling) {
			l.log.Errorf(l.Since(start), "ALBS has no %s", foreign.spelling).WithHint("%s", foreign.hint)
			return broken, ""
		}
	}
	if l.Accept("==") || l.Accept("!=") || l.Accept("<=") || l.Accept(">=") {
		return symbol, rest[:2]
	}
	if closes, ok := l.OpenQuote('"', l.log); ok {
		return l.quoted(text, start, closes)
	}
	if closes, ok := l.OpenQuote('\'', l.log); ok {
		return l.quoted(character, start, closes)
	}
	r := l.Next()
	if strings.ContainsRune("()[]{}<>+-*/%!&|=,:;", r) {
		return symbol, rest[:1]
	}
	l.While(func(next rune) bool { return next == r })
	l.log.Errorf(l.Since(start), "stray character %s", source.DescribeRune(r))
	return broken, ""
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// word reads a name, a keyword or a number: a name may start with digits.
func (l *lexer) word(start source.Pos) (kind, string) {
	word := l.While(albs.IsNameRune)
	switch {
	case slices.Contains(albs.Keywords, word):
		return symbol, word
	case slices.Contains(albs.Library, albs.Op(word)):
		return library, word
	case strings.TrimFunc(word, isDigit) != "":
		return name, word
	case l.Accept("."):
		word += "." + l.While(isDigit)
		if rest := l.While(func(r rune) bool { return r == '.' || albs.IsNameRune(r) }); rest != "" {
			l.log.Errorf(l.Since(start), "%s is not a number", word+rest).
				WithHint("a flt is digits with one point, and has no exponent or suffix")
			return broken, ""
		}
	}
	return number, word
}

var escapes = map[rune]byte{'n': '\n', 't': '\t', 'v': '\v', 'b': '\b', 'r': '\r', '\\': '\\', '\'': '\'', '"': '"'}

// quoted reads the rest of a character or a text.
func (l *lexer) quoted(k kind, start source.Pos, closes func(rune) bool) (kind, string) {
	var bytes strings.Builder
	errors := l.log.Errors()
	for {
		bytes.WriteString(l.While(func(r rune) bool { return r != '\\' && r != '\n' && !closes(r) }))
		at := l.Pos()
		if r := l.Peek(); r == '\n' || r == source.EOF {
			l.log.Errorf(l.Since(start), "this quote is never closed").WithHint(`a literal ends on its own line; write \n for a line break`)
			return broken, ""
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
	if k == character && bytes.Len() != 1 && l.log.Errors() == errors {
		l.log.Errorf(l.Since(start), "a chr is one byte, but this is %d", bytes.Len()).WithHint("a string is written in double quotes")
	}
	if l.log.Errors() > errors {
		return broken, ""
	}
	return k, bytes.String()
}
