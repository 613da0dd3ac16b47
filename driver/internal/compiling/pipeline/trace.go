package pipeline

import (
	"albsc/driver/internal/compiling/trace"
	"albsc/lang/interp"
	"albsc/lang/source"
)

// traceSource describes the file that c starts from.
func (c *Compilation) traceSource() trace.Source {
	tree, isDump := c.Start.Program, c.Start.Pass != nil
	if !isDump {
		tree, _ = c.Start.Remaining()[0].Run(tree)
	}
	return trace.Source{Path: c.Path, Outline: trace.OutlineOf(tree), IsDump: isDump}
}

// Trace words the calls that led to the failure of a run of stage, as an executable does.
func (c *Compilation) Trace(stage Stage, place source.Pos, stack *interp.Stack) string {
	if stage.File != c.Start.File { // the spans are in a replacement's output, which no file holds
		stack = nil
	}
	return c.traceSource().Text(place, stack.Spans())
}
