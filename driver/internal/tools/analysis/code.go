package analysis

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"albsc/lang/source"
)

// code is the lines of a text, with its comments and literals masked, so that a search for a name
// or a bracket finds none inside them. It serves where a tree has no span for a name.
type code [][]rune

// The masks, which are neither letters nor spaces.
const (
	inComment rune = iota + 1
	inLiteral
)

// mask takes a pattern that matches each comment as its first group, and each literal.
func mask(text string, opaque *regexp.Regexp) code {
	var masked strings.Builder
	done := 0
	for _, match := range opaque.FindAllStringSubmatchIndex(text, -1) {
		masked.WriteString(text[done:match[0]])
		for _, r := range text[match[0]:match[1]] {
			if r != '\n' && match[2] >= 0 {
				r = inComment
			} else if r != '\n' {
				r = inLiteral
			}
			masked.WriteRune(r)
		}
		done = match[1]
	}
	return split(masked.String() + text[done:])
}

func split(text string) (lines code) {
	for line := range strings.SplitSeq(text, "\n") {
		lines = append(lines, []rune(line))
	}
	return lines
}

func (c code) String() string {
	var text strings.Builder
	for i, line := range c {
		if i > 0 {
			text.WriteByte('\n')
		}
		text.WriteString(string(line))
	}
	return text.String()
}

func (c code) line(number int32) []rune {
	if number < 1 || int(number) > len(c) {
		return nil
	}
	return c[number-1]
}

// at gives the character that is some columns to the right of pos, or a space.
func (c code) at(pos source.Pos, right int32) rune {
	if line, i := c.line(pos.Line), pos.Column-1+right; i >= 0 && int(i) < len(line) {
		return line[i]
	}
	return ' '
}

func isBlank(r rune) bool { return source.IsSpace(r) || r == inComment }

func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// indent counts the spaces that a line starts with. It is -1 for a line that has no code.
func (c code) indent(line int32) int {
	return slices.IndexFunc(c.line(line), func(r rune) bool { return !isBlank(r) })
}

// end is the end of a line, or the start of its comment.
func (c code) end(line int32) source.Pos {
	length := slices.Index(c.line(line), inComment)
	if length < 0 {
		length = len(c.line(line))
	}
	return source.Pos{Line: line, Column: int32(length + 1)}
}

// previous gives the nearest line with code above the given one, or the first line.
func (c code) previous(line int32) int32 {
	for line--; line > 1 && c.indent(line) < 0; {
		line--
	}
	return max(1, line)
}

// runAt gives the longest run of wanted characters that touches pos.
func (c code) runAt(pos source.Pos, wanted func(rune) bool) (string, source.Span) {
	for wanted(c.at(pos, -1)) {
		pos.Column--
	}
	var run []rune
	for wanted(c.at(pos, int32(len(run)))) {
		run = append(run, c.at(pos, int32(len(run))))
	}
	return string(run), wordAt(pos, string(run))
}

// places gives the place of each character in a span.
func (c code) places(s source.Span) iter.Seq[source.Pos] {
	return func(yield func(source.Pos) bool) {
		for pos := s.Start; !pos.IsZero() && pos.Compare(s.End) < 0 && int(pos.Line) <= len(c); pos.Column++ {
			if int(pos.Column) > len(c.line(pos.Line)) {
				pos = source.Pos{Line: pos.Line + 1}
			} else if !yield(pos) {
				return
			}
		}
	}
}

const openers, closers = "([{", ")]}"

// find gives the first place in a span where a word stands inside the fewest brackets, or the zero Span.
func (c code) find(word string, within source.Span) (found source.Span) {
	wanted, depth, least := []rune(word), 0, 0
	for pos := range c.places(within) {
		switch rest := c.line(pos.Line)[pos.Column-1:]; {
		case strings.ContainsRune(openers, rest[0]):
			depth++
		case strings.ContainsRune(closers, rest[0]):
			depth--
		case len(rest) < len(wanted) || !slices.Equal(rest[:len(wanted)], wanted):
		case isLetter(rest[0]) && (isLetter(c.at(pos, -1)) || isLetter(c.at(pos, int32(len(wanted))))):
		case depth <= 0:
			return wordAt(pos, word)
		case found.IsZero() || depth < least:
			found, least = wordAt(pos, word), depth
		}
	}
	return found
}

// unclosed gives the brackets that would close those left open on a line, before pos.
func (c code) unclosed(pos source.Pos) string {
	var due []rune
	for _, r := range c.line(pos.Line)[:pos.Column-1] {
		if i := strings.IndexRune(openers, r); i >= 0 {
			due = append(due, rune(closers[i]))
		} else if len(due) > 0 && r == due[len(due)-1] {
			due = due[:len(due)-1]
		}
	}
	slices.Reverse(due)
	return string(due)
}

// trailing lengthens a span over the spaces after it, where the cursor is while it is being typed.
func (c code) trailing(s source.Span) source.Span {
	for int(s.End.Column) <= len(c.line(s.End.Line)) && isBlank(c.at(s.End, 0)) {
		s.End.Column++
	}
	for next := s.End.Line + 1; int(s.End.Column) > len(c.line(s.End.Line)) && len(c.line(next)) > 0 && c.indent(next) < 0; next++ {
		s.End = source.Pos{Line: next, Column: int32(len(c.line(next)) + 1)}
	}
	return s
}
