package course

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A report shows no more of one text than this.
const mostLines, mostColumns = 100, 160

// A line of a diagnosis is a sentence, and is cut only if it quotes a flood.
const longestSentence = 2000

// excerpt is the start of a text that may be of any size, and hold any bytes.
func excerpt(text string) string { return clip(text, mostColumns) }

// diagnosis is an excerpt of a text that says what is wrong.
func diagnosis(text string) string { return clip(text, longestSentence) }

func clip(text string, columns int) string {
	lines := strings.SplitN(strings.TrimRight(text, "\n"), "\n", mostLines+1)
	if len(lines) > mostLines {
		lines[mostLines] = fmt.Sprintf("... and %d more lines", 1+strings.Count(lines[mostLines], "\n"))
	}
	for i, line := range lines {
		lines[i] = clipLine(line, columns)
	}
	return strings.Join(lines, "\n")
}

// ending is an excerpt of both ends: some languages start a stack trace with its cause, and some
// finish with it.
func ending(text string) string {
	const kept = 12
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	if dropped := len(lines) - 2*kept; dropped > 1 {
		lines = append(append(lines[:kept], fmt.Sprintf("... %d lines ...", dropped)), lines[kept+dropped:]...)
	}
	return excerpt(strings.Join(lines, "\n"))
}

var lineNumber = regexp.MustCompile(`\(line (\d+)\)`)

// quoteLines gives the lines of an output that a fault names, since an excerpt may end before them.
func quoteLines(fault, output string) (quoted string) {
	lines := strings.Split(output, "\n")
	var numbers []int
	for _, match := range lineNumber.FindAllStringSubmatch(fault, -1) {
		if n, err := strconv.Atoi(match[1]); err == nil && 0 < n && n <= len(lines) {
			numbers = append(numbers, n)
		}
	}
	slices.Sort(numbers)
	for _, n := range slices.Compact(numbers) {
		quoted += fmt.Sprintf("\n%5d | %s", n, clipLine(strings.TrimSpace(lines[n-1]), mostColumns))
	}
	return quoted
}

// printable keeps a line from driving the terminal.
func printable(line string) string { return clipLine(line, longestSentence) }

func clipLine(line string, columns int) string {
	var shown []rune
	for _, r := range strings.TrimSuffix(line, "\r") {
		if len(shown) == columns {
			return string(shown) + "..."
		}
		if r != '\t' && !unicode.IsGraphic(r) {
			r = unicode.ReplacementChar
		}
		shown = append(shown, r)
	}
	return string(shown)
}

func indent(text, margin string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(strings.TrimRight(margin+line, " \n") + "\n")
	}
	return out.String()
}
