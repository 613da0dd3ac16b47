//go:build !js

package pipeline

import (
	"os"
	"strings"

	"albsc/driver/internal/compiling/debuginfo"
	"albsc/driver/internal/compiling/trace"
	"albsc/lang/form"
	"albsc/lang/source"
)

// withLines is the last stage with a line table, unless its IR was written by hand.
func (c *Compilation) withLines(last Stage, outline trace.Outline) Stage {
	if c.isHandWritten(last) {
		return last
	}
	ir := last.Program.(*form.Text)
	if last.File != c.Start.File { // the origins are in a replacement's output, which no file holds
		ir = &form.Text{Body: ir.Body}
	}
	describe := debuginfo.WithLines
	if last.InAssembly() {
		describe = debuginfo.AssemblyWithLines
	}
	last.Program = &form.Text{Body: describe(ir, debuginfo.Source{
		Path: c.Path, Library: last.Library(), Optimised: c.Optimise, FunctionAt: outline.FunctionAt,
	})}
	return last
}

// WithDebugInfo is the last stage with all that -g adds. To follow the variables it runs the passes
// again, so that no dump shows how it does that.
func (c *Compilation) WithDebugInfo(last Stage) (_ Stage, err error) {
	defer blame("-g", &err)
	directory, _ := os.Getwd() // without it, a debugger looks in its own
	outline := c.traceSource().Outline
	src := debuginfo.Source{Path: c.Path, Directory: directory, Optimised: c.Optimise, FunctionAt: outline.FunctionAt}
	if c.Start.InLLVM() {
		return withOwnLines(last, src), nil
	} else if len(c.Replacements) > 0 || last.InAssembly() {
		return c.withLines(last, outline), nil
	}
	language := c.Start.FrontEnd.Name
	if c.Start.Pass != nil {
		language = ""
	}
	notebook := debuginfo.NewNotebook(src, c.Start.File.Text, language)
	last = c.Start
	for _, p := range c.Passes() {
		if p.Name == "intern-strings" { // the debugger would show a string as its number
			continue
		}
		last.Program = notebook.Before(p, last.Program, last.Library())
		if last, err = Apply(p, last); err != nil {
			return Stage{}, err
		}
	}
	notebook.Library = last.Library()
	last.Program = &form.Text{Body: notebook.Describe(last.Program.(*form.Text))}
	return last, nil
}

// withOwnLines makes a dump of IR its own source, unless it has one.
func withOwnLines(dump Stage, src debuginfo.Source) Stage {
	ir := &form.Text{Body: dump.Program.(*form.Text).Body}
	if strings.Contains(ir.Body, "\n!llvm.dbg.cu") {
		return dump
	}
	lines := strings.Count(ir.Body, "\n") + 1
	header := strings.Count(dump.File.Text, "\n") + 1 - lines
	for i := range lines {
		ir.Origins = append(ir.Origins, source.Span{Start: source.Pos{Line: int32(header + i + 1), Column: 1}})
	}
	dump.Program = &form.Text{Body: debuginfo.WithLines(ir, src)}
	return dump
}
