package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// EOF is what a Scanner sees past the end of its text.
const EOF rune = -1

// MaxNesting is how deep a parser lets brackets, blocks and prefix operators nest.
const MaxNesting = 1000

// MaxChain is how long a parser lets a run of operators, arguments or else-ifs be.
const MaxChain = 100_000

// Scanner is the cursor that every lexer moves over its text. Copying one saves its place.
type Scanner struct {
	text   string
	offset int
	pos    Pos
}

// NewScanner starts at the top of text, which is UTF-8 with "\n" line ends.
func NewScanner(text string) Scanner { return Scanner{text: text, pos: Pos{1, 1}} }

// Pos is the place of the next character.
func (s *Scanner) Pos() Pos { return s.pos }

// Since is the span from start up to the next character.
func (s *Scanner) Since(start Pos) Span { return Span{Start: start, End: s.pos} }

// Rest is the text not yet consumed.
func (s *Scanner) Rest() string { return s.text[s.offset:] }

// Peek returns the next character without consuming it.
func (s *Scanner) Peek() rune {
	r, _ := s.decode()
	return r
}

// Next consumes one character.
func (s *Scanner) Next() rune {
	r, size := s.decode()
	s.offset += size
	if r == '\n' {
		s.pos = Pos{s.pos.Line + 1, 1}
	} else if r != EOF {
		s.pos.Column++
	}
	return r
}

func (s *Scanner) decode() (r rune, size int) {
	if s.offset == len(s.text) {
		return EOF, 0
	}
	return utf8.DecodeRuneInString(s.Rest())
}

// Accept consumes prefix if the text goes on with it.
func (s *Scanner) Accept(prefix string) bool {
	if !strings.HasPrefix(s.Rest(), prefix) {
		return false
	}
	for range prefix {
		s.Next()
	}
	return true
}

// While consumes and returns the longest run of characters that satisfy wanted.
func (s *Scanner) While(wanted func(rune) bool) string {
	start := s.offset
	for r := s.Peek(); r != EOF && wanted(r); r = s.Peek() {
		s.Next()
	}
	return s.text[start:s.offset]
}

// SkipLine consumes the rest of the line, but not its end.
func (s *Scanner) SkipLine() { s.While(func(r rune) bool { return r != '\n' }) }

// OpenQuote consumes the quote that opens a literal, if one is next; straight is a single or a
// double quote. Text pasted from a PDF has curly quotes instead, which are taken with a warning.
// It returns the test for the character that closes the literal.
func (s *Scanner) OpenQuote(straight rune, log *Log) (closes func(rune) bool, ok bool) {
	curly := "‘’"
	if straight == '"' {
		curly = "“”"
	}
	start := s.pos
	switch r := s.Peek(); {
	case r == straight:
		s.Next()
		return func(r rune) bool { return r == straight }, true
	case strings.ContainsRune(curly, r):
		s.Next()
		log.Warnf(s.Since(start), "curly quote %c read as %c", r, straight).WithHint("use straight quotes")
		return func(r rune) bool { return r == straight || strings.ContainsRune(curly, r) }, true
	}
	return nil, false
}

// IsSpace reports whether r only separates tokens. That includes the no-break and zero-width
// spaces that come along with pasted text.
func IsSpace(r rune) bool { return unicode.IsSpace(r) || IsZeroWidth(r) }

// IsZeroWidth reports whether r is a space that takes no room, and so is no indentation.
func IsZeroWidth(r rune) bool {
	return r >= '\u200b' && r <= '\u200d' || r == '\u2060' || r == '\ufeff'
}

// DescribeRune names a stray character for a message, with its code point.
func DescribeRune(r rune) string {
	if unicode.IsGraphic(r) {
		return fmt.Sprintf("'%c' (%U)", r, r)
	}
	return fmt.Sprintf("%U", r)
}
