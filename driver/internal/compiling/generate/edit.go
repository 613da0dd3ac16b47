package generate

import (
	"regexp"
	"slices"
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

// apply keeps the margin of a line whose start it cuts, and drops a line that it empties.
func (e edit) apply(source string) string {
	before, after := source[:e.start], source[e.end:]
	above := strings.TrimRight(before, " \t")
	wholeLines := strings.HasSuffix(e.of(source), "\n")
	if e.text == "" && !wholeLines && (above == "" || strings.HasSuffix(above, "\n")) {
		after = strings.TrimLeft(after, " ")
		if below, emptied := strings.CutPrefix(after, "\n"); emptied {
			return above + below
		}
	}
	return before + e.text + after
}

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
		if slices.Contains(simplest["albs"], word) || slices.Contains(simplest["lcases"], word) {
			total -= len(word) - 4 // whatever its length, it is simpler than a name
		} else {
			total += 8
		}
	}
	return total
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

var token = regexp.MustCompile(`(//|::).*|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'|\d+\.\d+|\w+|\S`)

var binding = regexp.MustCompile(`(?m)^ *(?:var|[\w<{].*[>}]|\w+) (\w+) = (.*[^;\[{\n]);?\n`)

// inliningEdits put a variable's value in place of its uses, where ALBS or ltcl declares it on one line.
func inliningEdits(_, source string) []edit {
	var edits []edit
	for _, at := range binding.FindAllStringSubmatchIndex(source, -1) {
		name, value := regexp.MustCompile(`\b`+source[at[2]:at[3]]+`\b`), "("+source[at[4]:at[5]]+")"
		edits = append(edits, replacing(source, region{at[0], len(source)}, name.ReplaceAllLiteralString(source[at[1]:], value)))
	}
	return edits
}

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
			if strings.Contains(source[first[0]:last[0]], "\n") {
				break
			}
			from := start
			if !strings.ContainsAny(source[last[1]:min(len(source), last[1]+1)], " \n,;)]") {
				from = first[0] // keep the space that parts what is left
			}
			edits = append(edits, replacing(source, region{from, last[1]}, ""))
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
