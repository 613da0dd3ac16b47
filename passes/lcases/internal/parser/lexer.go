package parser

import (
	"strings"
	"unicode/utf8"

	"albsc/lang/source"
	"albsc/passes/lcases/internal/foreign"
)

type kind uint8

const (
	end     kind = iota
	word         // a name of any kind, or a part of one
	ordinal      // 1st
	number
	char
	text
	symbol
	broken // already reported
)

type token struct {
	text string // for a char or a text, with its escapes replaced
	span source.Span
	// first says that the token starts its line, and then indent is how far in.
	indent int
	first  bool
	kind   kind
	// joined says that no space parts it from the token before.
	joined bool
}

// symbols has the longer of two that start alike first.
var symbols = strings.Fields(`==> ... => -> <- ;> != \= >= <= ^ * / + - = > < & | ; : , . ( ) [ ] { }`)

const (
	tabStop = 8
	// maxTokens keeps the memory for a refusal small.
	maxTokens = 4_000_000
)

type lexer struct {
	source.Scanner
	log     *source.Log
	prelude bool
	tokens  []token
}

func lex(program string, prelude bool, log *source.Log) []token {
	l := lexer{Scanner: source.NewScanner(program), log: log, prelude: prelude}
	l.tokens = make([]token, 0, min(len(program)/3, maxTokens)+1)
	for {
		t := l.skipBlanks()
		start := l.Pos()
		t.kind, t.text = l.token(t)
		t.span = l.Since(start)
		if len(l.tokens) == maxTokens && t.kind != end {
			log.Errorf(t.span, "the program has more than %d tokens", maxTokens)
			l.tokens, t.kind = nil, end
		}
		if t.kind == end {
			t.first, t.joined, t.indent = true, false, -1
			return append(l.tokens, t)
		}
		l.tokens = append(l.tokens, t)
	}
}

// skipBlanks returns a token that knows only what stood before it.
func (l *lexer) skipBlanks() token {
	t := token{first: len(l.tokens) == 0, joined: len(l.tokens) > 0}
	for {
		switch r := l.Peek(); {
		case strings.HasPrefix(l.Rest(), "//"):
			l.SkipLine()
			continue
		case !source.IsSpace(r):
			return t
		case r == '\n':
			t = token{first: true}
		case r == '\t':
			t.joined, t.indent = false, t.indent+tabStop-t.indent%tabStop
		case !source.IsZeroWidth(r):
			t.joined, t.indent = false, t.indent+1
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
func (l *lexer) followsOperand(t token) bool {
	if t.first {
		return false
	}
	last := l.tokens[len(l.tokens)-1]
	return last.kind != symbol || strings.Contains(")]}_", last.text)
}

func (l *lexer) token(t token) (kind, string) {
	start := l.Pos()
	switch r := l.Peek(); {
	case r == source.EOF:
		return end, ""
	case isDigit(r) || r == '-' && isDigit(l.ahead(1)) && !l.followsOperand(t):
		return l.number()
	case l.followsOperand(t) && l.Accept("o>"):
		return symbol, "o>"
	case source.IsSpace(l.ahead(2)) && !t.joined && l.Accept("<o"):
		return symbol, "<o"
	case r == '_' && !isWordRune(l.ahead(1)):
		return symbol, string(l.Next())
	case isWordRune(r) || r == '%' && l.prelude:
		return word, string(l.Next()) + l.While(isWordRune)
	}
	if closes, ok := l.OpenQuote('"', l.log); ok {
		return l.quoted(text, start, closes)
	}
	if closes, ok := l.OpenQuote('\'', l.log); ok {
		return l.quoted(char, start, closes)
	}
	for _, s := range symbols {
		if s[0] == l.Rest()[0] && l.Accept(s) {
			return symbol, strings.Replace(s, `\`, "!", 1)
		}
	}
	r := l.Next()
	if n := len(l.tokens); n == 0 || l.tokens[n-1].kind != broken || t.first {
		l.log.Errorf(l.Since(start), "stray character %s", source.DescribeRune(r)).Hint = foreign.Syntax(string(r))
	}
	return broken, string(r)
}

func (l *lexer) number() (kind, string) {
	digits := string(l.Next()) + l.While(isDigit)
	if startsOrdinal(l.Rest()) {
		return ordinal, digits + l.While(isWordRune)
	}
	if l.Peek() == '.' && isDigit(l.ahead(1)) && !startsOrdinal(strings.TrimLeftFunc(l.Rest()[1:], isDigit)) {
		digits += string(l.Next()) + l.While(isDigit)
	}
	if signed := strings.ContainsRune("+-", l.ahead(1)); strings.ContainsRune("eE", l.Peek()) &&
		(isDigit(l.ahead(1)) || signed && isDigit(l.ahead(2))) {
		digits += string([]rune{l.Next(), l.Next()}) + l.While(isDigit)
	}
	return number, digits
}

func startsOrdinal(rest string) bool {
	return len(rest) >= 2 && (rest[:2] == "st" || rest[:2] == "nd" || rest[:2] == "rd" || rest[:2] == "th")
}

var escapes = map[rune]rune{'n': '\n', 't': '\t', 'r': '\r', '0': 0, '\\': '\\', '\'': '\'', '"': '"'}

func (l *lexer) quoted(k kind, start source.Pos, closes func(rune) bool) (kind, string) {
	var value strings.Builder
	for at := l.Pos(); !closes(l.Peek()); at = l.Pos() {
		if l.Peek() == '\n' || l.Peek() == source.EOF {
			l.log.Errorf(l.Since(start), "this literal has no closing quote on its line")
			return broken, ""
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
	if k == char && utf8.RuneCountInString(value.String()) != 1 {
		l.log.Errorf(l.Since(start), "a Char is exactly one character").WithHint("a String goes in double quotes")
		return broken, ""
	}
	return k, value.String()
}
