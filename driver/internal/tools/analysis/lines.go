package analysis

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"albsc/lang/source"
)

// Encoding is what an editor's columns count, by its name in the Language Server Protocol.
type Encoding string

// JavaScript's strings, and so most editors, count UTF-16.
const (
	UTF8  Encoding = "utf-8"
	UTF16 Encoding = "utf-16"
	UTF32 Encoding = "utf-32"
)

func (e Encoding) width(r rune) int {
	switch e {
	case UTF8:
		return utf8.RuneLen(r)
	case UTF32:
		return 1
	}
	return utf16.RuneLen(r)
}

// Position is a place as an editor gives it: both numbers start at 0, and Character is in some Encoding.
type Position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

// Lines converts between an editor's positions in a text and the compiler's. A position beyond
// the end of its line, or of the text, stands for that end.
type Lines struct {
	text     string
	starts   []int // the offset of each line
	encoding Encoding
}

// NewLines takes the text as the editor has it, with any line ends and byte-order mark.
func NewLines(text string, encoding Encoding) Lines {
	l := Lines{text, []int{0}, encoding}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			l.starts = append(l.starts, i+1)
		}
	}
	return l
}

func (l Lines) line(i int) string {
	if i+1 == len(l.starts) {
		return l.text[l.starts[i]:]
	}
	return strings.TrimRight(l.text[l.starts[i]:l.starts[i+1]], "\r\n")
}

// Offset gives the number of bytes before p.
func (l Lines) Offset(p Position) int {
	if p.Line >= len(l.starts) {
		return len(l.text)
	}
	i := max(0, p.Line)
	line := l.line(i)
	for offset, r := range line {
		if p.Character -= l.encoding.width(r); p.Character < 0 {
			return l.starts[i] + offset
		}
	}
	return l.starts[i] + len(line)
}

// The compiler does not see a byte-order mark.
const byteOrderMark = "\ufeff"

// Pos gives the compiler's name for p.
func (l Lines) Pos(p Position) source.Pos {
	i := max(0, min(p.Line, len(l.starts)-1))
	before := l.text[l.starts[i]:l.Offset(p)]
	if i == 0 {
		before = strings.TrimLeft(before, byteOrderMark)
	}
	return source.Pos{Line: int32(i + 1), Column: int32(utf8.RuneCountInString(before) + 1)}
}

// Position gives the editor's name for pos.
func (l Lines) Position(pos source.Pos) Position {
	p := Position{Line: max(0, min(int(pos.Line), len(l.starts))-1)}
	if int(pos.Line) > len(l.starts) {
		pos.Column = everywhere.End.Column
	}
	inMark := p.Line == 0
	for _, r := range l.line(p.Line) {
		if inMark = inMark && string(r) == byteOrderMark; !inMark {
			if pos.Column--; pos.Column <= 0 {
				break
			}
		}
		p.Character += l.encoding.width(r)
	}
	return p
}
