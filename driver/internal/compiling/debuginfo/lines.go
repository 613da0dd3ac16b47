package debuginfo

import (
	"strings"

	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/metadata"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// frameAttributes let a backtrace pass through a function. Frame pointers would slow calls by up to a tenth.
const frameAttributes = "uwtable"

// WithLines gives ir with the source name of each function and the place of each instruction.
//
// A function of the library is not described, so a debugger steps over it. Where the program's own
// code may be inlined in it, it is marked artificial instead, and the rest of it has line 0. A fast
// path is never described, so LLVM gives its code the place of the call.
func WithLines(ir *form.Text, src Source) string {
	return newDescription(ir.Body, src).module(ir)
}

// line is a line of IR, and where it came from.
type line struct {
	text   string
	origin source.Span
}

func (d *description) module(ir *form.Text) string {
	var out strings.Builder
	out.Grow(2 * len(ir.Body))
	var definition []line // so far, of the function that the loop is in
	for i, text := range strings.Split(ir.Body, "\n") {
		l := line{text: withoutComment(text)}
		if i < len(ir.Origins) {
			l.origin = ir.Origins[i]
		}
		switch {
		case definition != nil && strings.TrimSpace(l.text) == "}":
			d.function(&out, definition[0], definition[1:])
			definition = nil
		case definition != nil || strings.HasPrefix(l.text, "define ") && strings.HasSuffix(l.text, "{") && !core.IsFastPath(form.Name(symbolOf(text))):
			definition = append(definition, l)
		default:
			out.WriteString(text + "\n")
		}
	}
	return out.String() + d.finish()
}

// function describes one function as it copies it.
type function struct {
	*description
	subprogram *metadata.DISubprogram
	place      source.Span // of the last instruction in this block that had one
	locations  map[locationKey]*metadata.DILocation
}

func (d *description) function(out *strings.Builder, head line, body []line) {
	name, isCompiled := strings.CutPrefix(symbolOf(head.text), "fn.")
	isLibrary := d.Library[name] || !isCompiled && head.origin.IsZero()
	if isLibrary && !d.Optimised {
		out.WriteString(strings.TrimSuffix(head.text, "{") + frameAttributes + " {\n")
		for _, l := range body {
			out.WriteString(l.text + "\n")
		}
		out.WriteString("}\n")
		return
	}
	f := &function{description: d, locations: map[locationKey]*metadata.DILocation{}, subprogram: &metadata.DISubprogram{
		Distinct: true, Name: sourceName(name, isLibrary), Scope: d.file, File: d.file, Type: d.signature, Unit: d.unit,
		IsDefinition: true, IsOptimized: d.Optimised,
	}}
	if isLibrary {
		f.subprogram.Flags = enum.DIFlagArtificial
	} else {
		f.subprogram.Line, f.subprogram.ScopeLine = int64(head.origin.Start.Line), int64(head.origin.Start.Line)
	}
	define(d, f.subprogram)
	out.WriteString(strings.TrimSuffix(head.text, "{") + frameAttributes + " !dbg " + f.subprogram.Ident() + " {\n")
	open := 0 // brackets: a switch takes several lines
	for _, l := range body {
		out.WriteString(l.text)
		open += openBrackets(l.text)
		if !l.origin.IsZero() && (!isLibrary || l.origin != head.origin) {
			f.place = l.origin
		} else if isLibrary {
			f.place = source.Span{}
		}
		if strings.HasSuffix(l.text, ":") {
			f.place = source.Span{}
		} else if l.text != "" && open == 0 {
			out.WriteString(", !dbg " + f.location(f.place, 0).Ident())
		}
		out.WriteByte('\n')
	}
	out.WriteString("}\n")
}

// locationIn gives a tail call no column. That keeps it out of a call trace, even if it is inlined.
func locationIn(scope metadata.Field, span source.Span) *metadata.DILocation {
	const lastColumn = 1<<16 - 1 // that LLVM can hold
	node := &metadata.DILocation{Scope: scope, Line: int64(span.Start.Line)}
	if span.Start.Column <= lastColumn && !span.IsTailCall {
		node.Column = int64(span.Start.Column)
	}
	return node
}
