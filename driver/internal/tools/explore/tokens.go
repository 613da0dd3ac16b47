package explore

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"albsc/lang/albs"
	"albsc/lang/sexp"
)

// class says how to colour a token. The page receives it as one letter.
type class byte

const (
	punctuation class = 'p'
	word        class = 'w'
	keyword     class = 'k'
	typeName    class = 't'
	number      class = 'n'
	quoted      class = 's'
	comment     class = 'c'
	local       class = 'v'
	localBinder class = 'V'
	global      class = 'g'
	globalOwner class = 'G'
)

// token is a piece of a listing. Only white space lies between tokens, and none spans two lines.
type token struct {
	start, end int // in bytes
	line       int // from 0
	class      class
	origin     int // indexes the origins
	variable   int // indexes the listing's variables
}

// syntax is as much of a language as colouring needs. Unlike a front end's lexer it accepts any
// text, since the page also shows programs that do not compile.
type syntax struct {
	comment         string   // to the end of the line
	finalComments   []string // to the end of the text
	quotes          string
	isWordRune      func(rune) bool
	keywords, types []string
}

func lettersAnd(others string) func(rune) bool {
	return func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(others, r) }
}

var (
	dumpSyntax = &syntax{comment: ";", quotes: `"`, isWordRune: sexp.IsWordRune}
	llvmSyntax = &syntax{
		comment: ";", quotes: `"`, isWordRune: lettersAnd("%@#!$._-"),
		keywords: strings.Fields("define declare"),
		types:    strings.Fields("void i1 i8 i16 i32 i64 float double ptr label"),
	}
	assemblySyntax = &syntax{comment: "#", quotes: `"`, isWordRune: lettersAnd("%@$._")}
	sourceSyntaxes = map[string]*syntax{
		"albs": {
			comment: "//", quotes: `"'`, isWordRune: lettersAnd("_"),
			keywords: albs.Keywords,
			types:    strings.Fields("int flt chr bln void"),
		},
		"lcases": {
			comment: "//", quotes: `"'`, isWordRune: lettersAnd("_'"),
			keywords: strings.Fields("cases where all tuple_type or_type type_nickname type_proposition type_theorem value values needed equivalent proof true false"),
			types:    strings.Fields("Int Real Char String Bool IO"),
		},
		"ltcl": {
			comment: "::", finalComments: []string{":$", `:\$`}, quotes: `"`, isWordRune: lettersAnd("_"),
			keywords: strings.Fields("var def if else while call"),
		},
	}
)

// cut finds the tokens of a text.
func (s *syntax) cut(text string) []token {
	tokens := make([]token, 0, len(text)/4)
	line, ended := 0, false
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if r == '\n' {
			line++
		}
		if !isBlank(r) {
			rest := text[at:]
			ended = ended || slices.ContainsFunc(s.finalComments, func(c string) bool { return strings.HasPrefix(rest, c) })
			var c class
			if ended || strings.HasPrefix(rest, s.comment) {
				c, size = comment, lengthWhile(rest, func(r rune) bool { return r != '\n' })
			} else {
				c, size = s.token(rest)
			}
			tokens = append(tokens, token{start: at, end: at + size, line: line, class: c})
		}
		at += size
	}
	return tokens
}

// isBlank must agree with page/data.js, which finds each token by skipping blanks.
func isBlank(r rune) bool { return r == ' ' || r == '\t' || r == '\n' }

func (s *syntax) token(rest string) (c class, length int) {
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case strings.ContainsRune(s.quotes, r):
		return quoted, quotedLength(rest)
	case s == llvmSyntax && (strings.HasPrefix(rest, `@"`) || strings.HasPrefix(rest, `%"`)):
		return word, 1 + quotedLength(rest[1:])
	case !s.isWordRune(r):
		return punctuation, size
	}
	text := rest[:lengthWhile(rest, s.isWordRune)]
	switch digits := strings.TrimPrefix(text, "-"); {
	case slices.Contains(s.types, text):
		return typeName, len(text)
	case slices.Contains(s.keywords, text):
		return keyword, len(text)
	case digits != "" && digits[0] >= '0' && digits[0] <= '9':
		return number, len(text)
	}
	return word, len(text)
}

func lengthWhile(text string, accept func(rune) bool) int {
	if i := strings.IndexFunc(text, func(r rune) bool { return !accept(r) }); i >= 0 {
		return i
	}
	return len(text)
}

// quotedLength runs to the closing quote, or to the end of the line if there is none.
func quotedLength(text string) int {
	for i, escaped := 1, false; i < len(text); i++ {
		switch {
		case text[i] == '\n':
			return i
		case text[i] == text[0] && !escaped:
			return i + 1
		}
		escaped = text[i] == '\\' && !escaped
	}
	return len(text)
}
