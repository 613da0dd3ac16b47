package explore

import (
	"slices"

	"albsc/driver/internal/compiling/pipeline"
	"albsc/lang/source"
)

// listReplaced lists the output of a command that stood in for a pass. A dump holds no spans, so
// each form takes the origin of the one that it lines up with in a model: the pass's input, or what
// the compiler's own pass makes of that, whichever is more alike.
func (t *tracer) listReplaced(stage, input pipeline.Stage, before *listing) *listing {
	models := []*listing{before}
	if own, err := (&pipeline.Compilation{}).Step(stage.Pass, input); err == nil {
		models = append(models, t.list(own, input, func() *listing { return before }))
	}
	t.replaced, t.bySpan = true, map[source.Span]int{}
	if stage.IsLast() {
		l := t.listLLVM(stage, before)
		lines := map[int]int{}
		for token, origin := range borrowOrigins(l, models) {
			lines[l.tokens[token].line] = max(origin, lines[l.tokens[token].line])
		}
		for i := range l.tokens {
			l.tokens[i].origin = lines[l.tokens[i].line]
		}
		return l
	}
	unplaced := printDump(stage)
	t.findParts(unplaced)
	origins := borrowOrigins(unplaced.listing, models)
	for i, mark := range unplaced.marks {
		head := unplaced.extents[i][0]
		if unplaced.extents[i].size() > 1 {
			head++
		}
		// The uses of a variable share the span of its binding.
		if _, seen := t.bySpan[mark.Node.Span()]; mark.Binds || !seen {
			t.bySpan[mark.Node.Span()] = origins[head]
		}
	}
	delete(t.bySpan, source.Span{})
	return t.listDump(printDump(stage))
}

// borrowOrigins gives each word of l the origin of the one in its place in the most alike of models.
// A word that differs gets one too: it is the very word that the author of a wrong pass looks for.
func borrowOrigins(l *listing, models []*listing) map[int]int {
	best := &alignment{}
	for _, model := range models {
		if a := align(model, l); len(a.kept) >= len(best.kept) {
			best = a
		}
	}
	origins := map[int]int{}
	for _, pair := range slices.Concat(best.kept, best.swapped) {
		origins[pair[1]] = best.before.tokens[pair[0]].origin
	}
	return origins
}
