package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"albsc/driver/internal/system/textfile"
	"albsc/lang/source"
)

const (
	mostShown    = 20  // diagnostics of one severity; nobody reads more
	widestShown  = 120 // characters of one source line
	contextShown = 40  // characters before the span, in a line that is cut
	tabWidth     = 4
)

// Diagnostics shows each diagnostic with the line that it points into:
//
//	sum.albs:3:11: error: totl is not declared
//	  3 | print 1 + totl;
//	    |           ^^^^
//	  hint: did you mean total?
func (s Style) Diagnostics(file *textfile.File, diagnostics source.Diagnostics) string {
	if len(diagnostics) == 0 {
		return ""
	}
	r := renderer{Style: s, path: file.Path, lines: strings.Split(strings.TrimSuffix(file.Text, "\n"), "\n")}
	counts, hidden := map[source.Severity]int{}, 0
	for _, d := range diagnostics {
		if counts[d.Severity]++; counts[d.Severity] > mostShown {
			hidden++
			continue
		}
		ink := Red
		if d.Severity == source.Warning {
			ink = Yellow
		}
		r.message(d.Span, d.Severity.String(), ink, d.Message)
		for _, note := range d.Notes {
			r.message(note.Span, "note", Cyan, note.Message)
		}
		if d.Hint != "" {
			fmt.Fprintf(&r.out, "  %s %s\n", s.Paint(Green, "hint:"), printable(d.Hint))
		}
	}
	if max(counts[source.Error], counts[source.Warning]) >= source.MaxDiagnostics {
		fmt.Fprintf(&r.out, "%s: and at least %d more\n", file.Path, hidden)
	} else if hidden > 0 {
		fmt.Fprintf(&r.out, "%s: and %d more\n", file.Path, hidden)
	}
	return r.out.String()
}

type renderer struct {
	Style
	path  string
	lines []string
	out   strings.Builder
}

func (r *renderer) message(span source.Span, label string, ink Ink, message string) {
	place := span.Start
	if span.IsZero() {
		place = source.Pos{Line: 1, Column: 1} // editors want a place on every message
	}
	fmt.Fprintf(&r.out, "%s %s %s\n", r.Paint(Bold, fmt.Sprintf("%s:%v:", r.path, place)), r.Paint(ink, label+":"), printable(message))
	if span.IsZero() || int(place.Line) > len(r.lines) {
		return
	}
	before, inside, after := cut([]rune(r.lines[place.Line-1]), span)
	number := strconv.Itoa(int(place.Line))
	shown, start := expand(before, 0)
	marked, end := expand(inside, start)
	rest, _ := expand(after, end)
	fmt.Fprintf(&r.out, "  %s %s\n", r.Paint(Dim, number+" |"), strings.TrimRight(shown+marked+rest, " "))
	fmt.Fprintf(&r.out, "  %s %s%s\n", r.Paint(Dim, strings.Repeat(" ", len(number))+" |"),
		strings.Repeat(" ", start), r.Paint(ink, strings.Repeat("^", max(1, end-start))))
}

// cut splits a line around a span that starts in it, and shortens a very long one.
func cut(line []rune, span source.Span) (before, inside, after string) {
	start, end := min(max(int(span.Start.Column)-1, 0), len(line)), len(line)
	if span.End.Line <= span.Start.Line {
		end = min(max(int(span.End.Column)-1, start), len(line))
	}
	first, last := 0, len(line)
	if len(line) > widestShown {
		first = max(0, start-contextShown)
		last = min(last, first+widestShown)
		end = min(end, last)
	}
	before, inside, after = string(line[first:start]), string(line[start:end]), string(line[end:last])
	if first > 0 {
		before = "..." + before
	}
	if last < len(line) {
		after += "..."
	}
	return before, inside, after
}

// expand gives text as a terminal should show it from a column on, and the column after it.
func expand(text string, column int) (shown string, next int) {
	var out strings.Builder
	for _, r := range printable(text) {
		if r == '\t' {
			spaces := tabWidth - column%tabWidth
			out.WriteString(strings.Repeat(" ", spaces))
			column += spaces
			continue
		}
		out.WriteRune(r)
		column += columnsOf(r)
	}
	return out.String(), column
}

func columnsOf(r rune) int {
	switch kind := width.LookupRune(r).Kind(); {
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return 2
	}
	return 1
}

// printable keeps a program's control characters from driving the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && r != '\n' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
