package explore

import (
	"cmp"
	"errors"
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/driver/internal/system/report"
	"albsc/driver/internal/system/textfile"
	"albsc/lang/source"
)

// extent is a run of tokens: the first, and the one after the last.
type extent [2]int

func (e extent) size() int { return e[1] - e[0] }

// nowhere is the origin of what the compiler made up.
const nowhere = 0

// tracer makes listings, and traces their tokens to the source.
type tracer struct {
	file    *textfile.File
	source  *listing
	names   map[string][]int // of the source
	offsets [][]int          // of each character of each source line, and of the line's end

	origins  []extent
	outlined int   // how many of them placeSource knew
	types    []int // those that are of types
	byExtent map[extent]int
	// bySpan holds the origins found so far. After a replaced pass, when spans point into that
	// command's output instead of the source, it holds all that will ever be known.
	bySpan   map[source.Span]int
	replaced bool

	families  map[family]int
	homeSizes map[int]int // of the first local variable that each source token bound
}

func syntaxOf(stage pipeline.Stage) *syntax {
	switch {
	case stage.Pass == nil:
		return cmp.Or(sourceSyntaxes[stage.FrontEnd.Name], dumpSyntax)
	case stage.InLLVM():
		return llvmSyntax
	case stage.InAssembly():
		return assemblySyntax
	}
	return dumpSyntax
}

func newTracer(start pipeline.Stage) *tracer {
	t := &tracer{
		file: start.File, source: newListing(start.File.Text, syntaxOf(start)), origins: []extent{nowhere: {}},
		byExtent: map[extent]int{}, bySpan: map[source.Span]int{}, families: map[family]int{}, homeSizes: map[int]int{},
	}
	t.names = t.source.names()
	var line []int
	for offset, r := range start.File.Text + "\n" {
		if line = append(line, offset); r == '\n' {
			t.offsets, line = append(t.offsets, line), nil
		}
	}
	return t
}

// originOf numbers the run of source tokens that a span covers.
func (t *tracer) originOf(span source.Span) int {
	span = span.To(span) // the text alone
	origin, known := t.bySpan[span]
	if known || t.replaced || span.IsZero() {
		return origin
	}
	t.bySpan[span] = t.originAt(t.extentOf(span))
	return t.bySpan[span]
}

func (t *tracer) originAt(e extent) int {
	if t.byExtent[e] == nowhere && e.size() > 0 {
		t.byExtent[e], t.origins = len(t.origins), append(t.origins, e)
	}
	return t.byExtent[e]
}

// hull is the smallest origin that holds those of all the tokens of a part.
func (t *tracer) hull(l *listing, p part) int {
	all := t.origins[p.origin]
	for _, token := range l.tokens[l.firstOnLine(p.First):l.firstOnLine(p.Last+1)] {
		if e := t.origins[token.origin]; token.origin != nowhere {
			all = extent{min(all[0], e[0]), max(all[1], e[1])}
		}
	}
	return t.originAt(all)
}

func (t *tracer) extentOf(span source.Span) extent {
	offset := func(p source.Pos) int {
		if p.IsZero() || int(p.Line) > len(t.offsets) {
			return len(t.source.text)
		}
		line := t.offsets[p.Line-1]
		return line[min(max(int(p.Column), 1), len(line))-1]
	}
	return t.source.extentOf(offset(span.Start), offset(span.End))
}

// faults lists the source tokens that an error points at.
func (t *tracer) faults(err error) []int {
	var rejection *report.Rejection
	if !errors.As(err, &rejection) || rejection.File != t.file {
		return nil
	}
	var tokens []int
	for _, d := range rejection.Diagnostics {
		if d.Severity == source.Warning || d.Span.IsZero() {
			continue
		}
		e := t.extentOf(d.Span)
		if e.size() <= 0 { // something is missing after this token
			e = extent{max(e[0]-1, 0), e[0]}
		}
		for i := e[0]; i < e[1]; i++ {
			tokens = append(tokens, i)
		}
	}
	return tokens
}

// placeSource gives each source token the smallest origin around it, of those known so far.
func (t *tracer) placeSource() {
	t.outlined = len(t.origins)
	eachInnermost(t.origins, len(t.source.tokens), func(token, origin int) { t.source.tokens[token].origin = origin })
}

// eachInnermost tells visit, for each of n tokens that some extent holds, which is the innermost.
// Of equal extents that is the first.
func eachInnermost(extents []extent, n int, visit func(token, extent int)) {
	waiting := make([]int, len(extents))
	for i := range waiting {
		waiting[i] = i
	}
	slices.SortFunc(waiting, func(a, b int) int {
		return cmp.Or(extents[a][0]-extents[b][0], extents[b][1]-extents[a][1], b-a)
	})
	var open []int
	for token := range n {
		for ; len(waiting) > 0 && extents[waiting[0]][0] <= token; waiting = waiting[1:] {
			open = append(open, waiting[0])
		}
		for len(open) > 0 && extents[open[len(open)-1]][1] <= token {
			open = open[:len(open)-1]
		}
		if len(open) > 0 {
			visit(token, open[len(open)-1])
		}
	}
}
