// Package token has what the three parsers share: the tokens that their lexers make, and a cursor
// that moves over them, keeps to the limits, and lets a parser go on after an error.
package token

import (
	"fmt"
	"slices"

	"albsc/lang/source"
)

// Kind is a class of tokens.
type Kind uint8

// The kinds that every language has. A lexer may number its own from Other on.
const (
	End    Kind = iota // of the file
	Symbol             // punctuation, an operator or a keyword
	Name
	Number
	Char
	String
	Broken // its error has been logged
	Other
)

// Token is one word of a program.
type Token struct {
	Text string // for a Char or a String, what it stands for
	Span source.Span
	Kind Kind
	// Joined says that it follows the token before without a space.
	Joined bool
	// StartsLine and Indent are for a language in which layout matters.
	StartsLine bool
	Indent     int
}

// Is reports whether t is a symbol or a name with this spelling.
func (t Token) Is(spelling string) bool {
	return (t.Kind == Symbol || t.Kind == Name) && t.Text == spelling
}

// IsAny is Is for several spellings.
func (t Token) IsAny(spellings ...string) bool { return slices.ContainsFunc(spellings, t.Is) }

// String describes t for a message.
func (t Token) String() string {
	switch t.Kind {
	case End:
		return "the end of the file"
	case Char:
		return "a character"
	case String:
		return "a string"
	}
	return fmt.Sprintf("'%.40s'", t.Text)
}

// maxTokens bounds the memory that a text can take before it is refused. It is about what the
// largest file that the driver reads holds as real code.
const maxTokens = 5_000_000

// Collect lists what a lexer gives for a text, up to and including the End.
func Collect(text string, log *source.Log, next func() Token) []Token {
	tokens := make([]Token, 0, min(len(text)/3, maxTokens)+1)
	for {
		t := next()
		if t.Kind == End {
			return append(tokens, t)
		}
		if len(tokens) == maxTokens {
			log.Errorf(t.Span, "the program has more than %d tokens", maxTokens)
			return []Token{{Kind: End}}
		}
		tokens = append(tokens, t)
	}
}
