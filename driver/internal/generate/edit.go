package generate

import (
	"regexp"
	"strings"
)

// region is a stretch of a source, in bytes.
type region struct{ start, end int }

func (r region) of(source string) string { return source[r.start:r.end] }

// edit puts a text in place of a region.
type edit struct {
	region
	text string
	gain int
}

func replacing(source string, r region, text string) edit {
	return edit{r, text, weight(r.of(source)) - weight(text)}
}

func (e edit) apply(source string) string { return source[:e.start] + e.text + source[e.end:] }

// key knows an edit again after others have moved it.
func (e edit) key(source string) string {
	const context = 6
	return strings.Join([]string{
		source[max(0, e.start-context):e.start], e.of(source), source[e.end:min(len(source), e.end+context)], e.text,
	}, "\x00")
}

// weight is what shrinking lowers. A name weighs more than a literal, because it keeps its
// definition in the program.
func weight(text string) int {
	total := len(text)
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '_' && !isLetter(r) }) {
		if word != "true" && word != "false" {
			total += 8
		}
	}
	return total
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

var token = regexp.MustCompile(`(//|::).*|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'|\w+|\S`)

// tokenEdits take out a token or a few, and pairs of parentheses. They need no parser, so they
// also work on a program that the parser refuses or crashes on.
func tokenEdits(_, source string) []edit {
	var edits []edit
	var open []int
	tokens := token.FindAllStringIndex(source, -1)
	for i, first := range tokens {
		start := len(strings.TrimRight(source[:first[0]], " "))
		if start == 0 || source[start-1] == '\n' {
			start = first[0]
		}
		for _, last := range tokens[i:min(len(tokens), i+3)] {
			edits = append(edits, replacing(source, region{start, last[1]}, ""))
		}
		switch text := source[first[0]:first[1]]; {
		case text == "(":
			open = append(open, first[0])
		case text == ")" && len(open) > 0:
			pair := region{open[len(open)-1], first[1]}
			open = open[:len(open)-1]
			edits = append(edits, replacing(source, pair, source[pair.start+1:pair.end-1]))
		}
	}
	return edits
}
