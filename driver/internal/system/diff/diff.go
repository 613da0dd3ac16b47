// Package diff writes unified diffs.
package diff

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/sergi/go-diff/diffmatchpatch"

	"albsc/driver/internal/system/report"
)

// Kind says what became of a piece of text. It is the sign that a unified diff gives the piece.
type Kind byte

// The kinds of Edit.
const (
	Kept    Kind = ' '
	Removed Kind = '-'
	Added   Kind = '+'
)

// Edit is one line, with its line end, or one word.
type Edit struct {
	Kind Kind
	Text string
}

// Lines compares two texts line by line. In each change, the removed lines come first.
func Lines(before, after string) []Edit { return compare(splitLines(before), splitLines(after)) }

// Words compares two texts word by word. Brackets and runs of space count as words.
func Words(before, after string) []Edit {
	return compare(word().FindAllString(before, -1), word().FindAllString(after, -1))
}

var word = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[^\s(),]+|[^\S\n]+|(?s:.)`) })

func splitLines(text string) []string {
	lines := strings.SplitAfter(text, "\n")
	if lines[len(lines)-1] == "" {
		return lines[:len(lines)-1]
	}
	return lines
}

// compare spells each distinct piece as one character, since go-diff compares characters.
func compare(before, after []string) []Edit {
	codes := map[string]rune{}
	encode := func(pieces []string) []rune {
		encoded := make([]rune, len(pieces))
		for i, piece := range pieces {
			if codes[piece] == 0 {
				codes[piece] = 0xE000 + rune(len(codes)) // above the surrogates, which are no characters
			}
			encoded[i] = codes[piece]
		}
		return encoded
	}
	old, updated := encode(before), encode(after)
	var edits []Edit
	take := func(kind Kind, pieces []string, n int) []string {
		for _, piece := range pieces[:n] {
			edits = append(edits, Edit{kind, piece})
		}
		return pieces[n:]
	}
	if 0xE000+len(codes) > utf8.MaxRune {
		take(Removed, before, len(before))
		take(Added, after, len(after))
		return edits
	}
	for _, d := range diffmatchpatch.New().DiffMainRunes(old, updated, false) {
		switch n := utf8.RuneCountInString(d.Text); d.Type {
		case diffmatchpatch.DiffDelete:
			before = take(Removed, before, n)
		case diffmatchpatch.DiffInsert:
			after = take(Added, after, n)
		default:
			before, after = take(Kept, before, n), after[n:]
		}
	}
	return edits
}

const contextLines = 3

// Unified is the diff that patch reads, or "" for equal texts. In colour it marks changed words.
func Unified(beforeName, afterName, before, after string, style report.Style) string {
	if before == after {
		return ""
	}
	return unified(beforeName, afterName, Lines(before, after), style)
}

func unified(beforeName, afterName string, edits []Edit, style report.Style) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s\n%s\n", style.Paint(report.Bold, "--- "+beforeName), style.Paint(report.Bold, "+++ "+afterName))
	oldLines, newLines, done := 0, 0, 0
	for start, end := nextHunk(edits, 0); start < end; start, end = nextHunk(edits, end) {
		oldLines, newLines = oldLines+start-done, newLines+start-done
		hunk := edits[start:end]
		oldCount, newCount := len(hunk)-count(hunk, Added), len(hunk)-count(hunk, Removed)
		fmt.Fprintln(&out, style.Paint(report.Cyan, fmt.Sprintf("@@ -%s +%s @@", lineRange(oldLines, oldCount), lineRange(newLines, newCount))))
		writeHunk(&out, hunk, style)
		oldLines, newLines, done = oldLines+oldCount, newLines+newCount, end
	}
	return out.String()
}

// nextHunk finds the first run of nearby changes in edits[from:], with its context.
func nextHunk(edits []Edit, from int) (start, end int) {
	first, last := -1, -1
	for i := from; i < len(edits) && (first < 0 || i-last <= 2*contextLines+1); i++ {
		if edits[i].Kind != Kept {
			if last = i; first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return 0, 0
	}
	return max(from, first-contextLines), min(len(edits), last+1+contextLines)
}

func count(edits []Edit, kind Kind) (n int) {
	for _, e := range edits {
		if e.Kind == kind {
			n++
		}
	}
	return n
}

func lineRange(skipped, count int) string {
	return fmt.Sprintf("%d,%d", skipped+min(count, 1), count)
}
