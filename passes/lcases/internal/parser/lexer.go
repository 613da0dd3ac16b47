package parser

import (
	"strings"
	"unicode/utf8"

	"albsc/lang/source"
	"albsc/passes/internal/token"
	"albsc/passes/lcases/internal/foreign"
)

// ordinal is the kind of 1st. A Name is a name of any sort, a keyword, or a part of a name.
const ordinal = token.Other

// symbols has the longer of two that start alike first.
var symbols = strings.Fields(`==> ... => -> <- ;> != \= >= <= ^ * / + - = > < & | ; : , . ( ) [ ] { }`)

const tabStop = 8

type lexer struct {
	source.Scanner
	log     *source.Log
	prelude bool
	last    token.Token // of the kind End before the first
}

func lex(program string, prelude bool, log *source.Log) []token.Token {
	l := lexer{Scanner: source.NewScanner(program), log: log, prelude: prelude}
	return token.Collect(program, log, l.next)
}

func (l *lexer) next() token.Token {
	t := l.skipBlanks()
	start := l.Pos()
	t.Kind, t.Text = l.scan(t)
	t.Span = l.Since(start)
	if t.Kind == token.End {
		t.StartsLine, t.Joined, t.Indent = true, false, -1
	}
	l.last = t
	return t
}

// skipBlanks returns a token that knows only what stood before it.
func (l *lexer) skipBlanks() token.Token {
	atTop := l.last.Kind == token.End
	t := token.Token{StartsLine: atTop, Joined: !atTop}
	for {
		switch r := l.Peek(); {
		case strings.HasPrefix(l.Rest(), "//"):
			l.SkipLine()
			continue
		case !source.IsSpace(r):
			return t
		case r == '\n':
			t = token.Token{StartsLine: true}
		case r == '\t':
			t.Joined, t.Indent = false, t.Indent+tabStop-t.Indent%tabStop
		case !source.IsZeroWidth(r):
			t.Joined, t.Indent = false, t.Indent+1
		}
		l.Next()
	}
}

func isDigit(r rune) bool    { return r >= '0' && r <= '9' }
func isUpper(r rune) bool    { return r >= 'A' && r <= 'Z' }
func isLower(r rune) bool    { return r >= 'a' && r <= 'z' }
func isWordRune(r rune) bool { return isDigit(r) || isUpper(r) || isLower(r) || r == '_' }

// ahead gives the character after the next n bytes.
func (l *lexer) ahead(n int) rune {
	if len(l.Rest()) <= n {
		return '\n'
	}
	r, _ := utf8.DecodeRuneInString(l.Rest()[n:])
	return r
}

// followsOperand reports whether an operator, and not an operand, is due at t.
func (l *lexer) followsOperand(t token.Token) bool {
	if t.StartsLine {
		return false
	}
	return l.last.Kind != token.Symbol || l.last.IsAny(")", "]", "}", "_")
}

func (l *lexer) scan(t token.Token) (token.Kind, string) {
	start := l.Pos()
	switch r := l.Peek(); {
	case r == source.EOF:
		return token.End, ""
	case isDigit(r) || r == '-' && isDigit(l.ahead(1)) && !l.followsOperand(t):
		return l.number()
	case l.followsOperand(t) && l.Accept("o>"):
		return token.Symbol, "o>"
	case source.IsSpace(l.ahead(2)) && !t.Joined && l.Accept("<o"):
		return token.Symbol, "<o"
	case r == '_' && !isWordRune(l.ahead(1)):
		return token.Symbol, string(l.Next())
	case isWordRune(r) || r == '%' && l.prelude:
		return token.Name, string(l.Next()) + l.While(isWordRune)
	}
	if closes, ok := l.OpenQuote('"', l.log); ok {
		return l.quoted(token.String, start, closes)
	}
	if closes, ok := l.OpenQuote('\'', l.log); ok {
		return l.quoted(token.Char, start, closes)
	}
	for _, s := range symbols {
		if s[0] == l.Rest()[0] && l.Accept(s) {
			return token.Symbol, strings.Replace(s, `\`, "!", 1)
		}
	}
	r := l.Next()
	if l.last.Kind != token.Broken || t.StartsLine {
		l.log.Errorf(l.Since(start), "stray character %s", source.DescribeRune(r)).Hint = foreign.Syntax(string(r))
	}
	return token.Broken, string(r)
}

func (l *lexer) number() (token.Kind, string) {
	digits := string(l.Next()) + l.While(isDigit)
	if startsOrdinal(l.Rest()) {
		return ordinal, digits + l.While(isWordRune)
	}
	// In 1.2nd the dot starts a field, and no fraction.
	if l.Peek() == '.' && isDigit(l.ahead(1)) && !startsOrdinal(strings.TrimLeftFunc(l.Rest()[1:], isDigit)) {
		digits += string(l.Next()) + l.While(isDigit)
	}
	if l.startsExponent() {
		digits += string([]rune{l.Next(), l.Next()}) + l.While(isDigit)
	}
	return token.Number, digits
}

func (l *lexer) startsExponent() bool {
	digit := l.ahead(1)
	if digit == '+' || digit == '-' {
		digit = l.ahead(2)
	}
	return (l.Peek() == 'e' || l.Peek() == 'E') && isDigit(digit)
}

func startsOrdinal(rest string) bool {
	return len(rest) >= 2 && (rest[:2] == "st" || rest[:2] == "nd" || rest[:2] == "rd" || rest[:2] == "th")
}

var escapes = map[rune]rune{'n': '\n', 't': '\t', 'r': '\r', '0': 0, '\\': '\\', '\'': '\'', '"': '"'}

func (l *lexer) quoted(k token.Kind, start source.Pos, closes func(rune) bool) (token.Kind, string) {
	var value strings.Builder
	for at := l.Pos(); !closes(l.Peek()); at = l.Pos() {
		if l.Peek() == '\n' || l.Peek() == source.EOF {
			l.log.Errorf(l.Since(start), "this literal has no closing quote on its line")
			return token.Broken, ""
		}
		r := l.Next()
		if r == '\\' && l.Peek() != '\n' {
			var known bool
			if r, known = escapes[l.Next()]; !known {
				l.log.Errorf(l.Since(at), "unknown escape").WithHint(`the escapes are \n \t \r \0 \\ \' and \"`)
			}
		}
		value.WriteRune(r)
	}
	l.Next()
	if k == token.Char && utf8.RuneCountInString(value.String()) != 1 {
		l.log.Errorf(l.Since(start), "a Char is exactly one character").WithHint("a String goes in double quotes")
		return token.Broken, ""
	}
	return k, value.String()
}
