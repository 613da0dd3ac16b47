package pipeline

import (
	"albsc/driver/internal/compiling/debuginfo"
	"albsc/driver/internal/compiling/trace"
	"albsc/lang/form"
)

// withLines is the last stage with a line table, unless its IR was written by hand.
func (c *Compilation) withLines(last Stage, outline trace.Outline) Stage {
	if c.isHandWritten(last) || last.InAssembly() {
		return last
	}
	ir := last.Program.(*form.Text)
	if last.File != c.Start.File { // the origins are in a replacement's output, which no file holds
		ir = &form.Text{Body: ir.Body}
	}
	last.Program = &form.Text{Body: debuginfo.WithLines(ir, debuginfo.Source{
		Path: c.Path, Library: last.Library(), Optimised: c.Optimise, FunctionAt: outline.FunctionAt,
	})}
	return last
}
