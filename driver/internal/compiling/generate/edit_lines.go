package generate

import (
	"regexp"
	"slices"
	"strings"
)

// paragraph is a line, with the lines that are indented below it and those that close it.
type paragraph struct {
	region
	margin string
	arms   [][]paragraph // a line such as "] else [" starts another
}

// lineEdits take out runs of paragraphs, and put the inside of a paragraph in its place.
func lineEdits(_, source string) []edit {
	var edits []edit
	var visit func([]paragraph)
	visit = func(siblings []paragraph) {
		for size := len(siblings); size > 0; size /= 2 {
			for end := len(siblings); end > 0; end -= size { // uses go before what they use
				edits = append(edits, replacing(source, extent(siblings[max(0, end-size):end]), ""))
			}
		}
		for _, p := range siblings {
			for _, arm := range p.arms {
				inside := strings.ReplaceAll("\n"+extent(arm).of(source), "\n"+arm[0].margin, "\n"+p.margin)[1:]
				returning := regexp.MustCompile(`(?m)^` + p.margin + `rtn (.*\n)`)
				// The body of a function may stand for the function and for the calls below it.
				for _, r := range []region{p.region, {p.start, extent(siblings).end}} {
					edits = append(edits, replacing(source, r, inside),
						replacing(source, r, returning.ReplaceAllString(inside, p.margin+"print $1")),
						replacing(source, r, returning.ReplaceAllString(inside, "")))
				}
				visit(arm)
			}
		}
	}
	lines := splitLines(source)
	for len(lines) > 0 {
		var top []paragraph
		top, lines = paragraphs(source, lines)
		visit(top)
	}
	return edits
}

func extent(run []paragraph) region { return region{run[0].start, run[len(run)-1].end} }

// splitLines gives each line as a paragraph. A blank one goes with the line above it.
func splitLines(source string) []paragraph {
	var lines []paragraph
	offset := 0
	for line := range strings.Lines(source) {
		if strings.TrimSpace(line) == "" && len(lines) > 0 {
			lines[len(lines)-1].end += len(line)
		} else {
			margin := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
			lines = append(lines, paragraph{region: region{offset, offset + len(line)}, margin: margin})
		}
		offset += len(line)
	}
	return lines
}

// paragraphs groups the lines up to the first that is indented less than lines[0].
func paragraphs(source string, lines []paragraph) (siblings, rest []paragraph) {
	for margin := len(lines[0].margin); len(lines) > 0 && len(lines[0].margin) >= margin; {
		line := lines[0]
		text := strings.TrimSpace(line.of(source))
		closes := slices.ContainsFunc([]string{"]", "}", ")", "else"}, func(closer string) bool { return strings.HasPrefix(text, closer) })
		switch last := len(siblings) - 1; {
		case len(line.margin) > margin:
			var arm []paragraph
			arm, lines = paragraphs(source, lines)
			siblings[last].arms, siblings[last].end = append(siblings[last].arms, arm), extent(arm).end
		case closes && last >= 0:
			siblings[last].end, lines = line.end, lines[1:]
		default:
			siblings, lines = append(siblings, line), lines[1:]
		}
	}
	return siblings, lines
}
