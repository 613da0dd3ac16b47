package analysis

import (
	"math"
	"unicode/utf8"

	"albsc/lang/source"
)

var everywhere = source.Span{Start: source.Pos{Line: 1, Column: 1}, End: source.Pos{Line: math.MaxInt32, Column: math.MaxInt32}}

func between(start, end source.Pos) source.Span { return source.Span{Start: start, End: end} }

// wordAt is the span that a word has if it starts there.
func wordAt(start source.Pos, word string) source.Span {
	return between(start, source.Pos{Line: start.Line, Column: start.Column + int32(utf8.RuneCountInString(word))})
}

// touches reports whether a cursor at pos is in s, or at either end of it.
func touches(s source.Span, pos source.Pos) bool {
	return s.Start.Compare(pos) <= 0 && pos.Compare(s.End) <= 0
}

// covers reports whether the character at pos is in s.
func covers(s source.Span, pos source.Pos) bool { return touches(s, pos) && pos != s.End }

func encloses(outer, inner source.Span) bool {
	return touches(outer, inner.Start) && touches(outer, inner.End)
}
