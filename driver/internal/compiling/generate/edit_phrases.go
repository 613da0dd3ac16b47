package generate

import (
	"strings"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/form"
	"albsc/lang/source"
)

// simplest holds a least expression of each common type. The type checker picks among them.
var simplest = map[string][]string{
	"albs":   {"1", "[]", "[1]", "true", "false", "1.0", "'a'"},
	"lcases": {"1", "[]", "[1]", "0 < 1", "1 < 0", "1.0", "'a'", `""`, "no_value", "do_nothing", "undefined"},
	"ltcl":   {"1", "0 < 1", `""`},
}

// hoistDepth is how far below a phrase its replacement is looked for.
const hoistDepth = 3

// phraseEdits take out a phrase of the parse tree, or put a literal or one of its parts in its
// place. They know phrases by their spans alone, and so serve every language.
func phraseEdits(language, text string) []edit {
	tree, ok := parse(language, text)
	if !ok {
		return nil
	}
	places := newPlaces(text)
	var edits []edit
	form.Walk(tree, func(n form.Node) bool {
		whole := places.region(n.Span())
		if whole.end <= whole.start {
			return true
		}
		edits = append(edits, removals(text, whole)...)
		if name := whole.of(text); word.FindString(name) == name && strings.Count(text, name) == 1 && isLetter(rune(name[0])) {
			return true // it binds a name, and in lcases a literal such as no_value would do that too
		}
		targets := []region{whole}
		if strings.HasSuffix(text[:whole.start], "(") && strings.HasPrefix(text[whole.end:], ")") {
			targets = append(targets, region{whole.start - 1, whole.end + 1})
		}
		for _, target := range targets {
			for _, literal := range simplest[language] {
				edits = append(edits, replacing(text, target, literal))
			}
			eachPart(n, hoistDepth, func(part form.Node) {
				if r := places.region(part.Span()); r.start < r.end {
					edits = append(edits, replacing(text, target, r.of(text)))
				}
			})
		}
		return true
	})
	return edits
}

func parse(language, text string) (form.Node, bool) {
	parsed, ok := compileUntil(language, text, func(s pipeline.Stage) bool { return s.Pass != nil })
	return parsed.Program, ok
}

func eachPart(n form.Node, depth int, visit func(form.Node)) {
	if depth > 0 {
		form.EachChild(n, func(child form.Node) {
			visit(child)
			eachPart(child, depth-1, visit)
		})
	}
}

// removals take out a phrase with the separator on either side of it.
func removals(text string, r region) []edit {
	edits := []edit{replacing(text, region{r.start, len(text) - len(strings.TrimLeft(text[r.end:], ",; "))}, "")}
	if before := strings.TrimRight(text[:r.start], ",; "); !strings.HasSuffix(before, "\n") {
		edits = append(edits, replacing(text, region{len(before), r.end}, ""))
	}
	return edits
}

// places holds the byte offset of every character and line end, line by line.
type places [][]int

func newPlaces(text string) places {
	lines := places{nil}
	for offset, r := range text + "\n" {
		if lines[len(lines)-1] = append(lines[len(lines)-1], offset); r == '\n' {
			lines = append(lines, nil)
		}
	}
	return lines[:len(lines)-1]
}

// region is empty for a span that is nowhere, or outside the text.
func (p places) region(span source.Span) region {
	for _, pos := range []source.Pos{span.Start, span.End} {
		if pos.IsZero() || int(pos.Line) > len(p) || pos.Column < 1 || int(pos.Column) > len(p[pos.Line-1]) {
			return region{}
		}
	}
	return region{p[span.Start.Line-1][span.Start.Column-1], p[span.End.Line-1][span.End.Column-1]}
}
