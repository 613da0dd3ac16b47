// Package sexp reads and lays out the S-expressions that dumps are written in.
//
// The syntax is small enough to parse in twenty lines of any language: parentheses, words,
// strings in double quotes with the escapes \n \t \" \\ and \xHH, and comments from ; to the end
// of the line.
package sexp

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"albsc/lang/source"
)

// Kind tells the three kinds of S-expression apart.
type Kind uint8

// The kinds of S-expression.
const (
	Word Kind = iota
	String
	List
)

// Expr is one S-expression.
type Expr struct {
	Kind  Kind
	Text  string  // a Word's spelling, or a String's bytes
	Items []*Expr // a List's elements
	Span  source.Span
	Style Style
}

// Head returns the word that a list starts with, or "".
func (e *Expr) Head() string {
	if len(e.Items) == 0 || e.Items[0].Kind != Word {
		return ""
	}
	return e.Items[0].Text
}

// IsWordRune reports whether r may stand in a word.
func IsWordRune(r rune) bool {
	return !source.IsSpace(r) && unicode.IsGraphic(r) && r != utf8.RuneError && !strings.ContainsRune(`()";“”`, r)
}

// IsWord reports whether text can be written without quotes.
func IsWord(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !IsWordRune(r) })
}

// Quote writes any bytes as a string.
func Quote(text string) string {
	var out strings.Builder
	out.WriteByte('"')
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case r == '\n':
			out.WriteString(`\n`)
		case r == '\t':
			out.WriteString(`\t`)
		case r == '"' || r == '\\':
			out.WriteString(`\` + text[:size])
		case unicode.IsPrint(r) && r != utf8.RuneError:
			out.WriteString(text[:size])
		default:
			for _, b := range []byte(text[:size]) {
				fmt.Fprintf(&out, `\x%02x`, b)
			}
		}
		text = text[size:]
	}
	out.WriteByte('"')
	return out.String()
}
