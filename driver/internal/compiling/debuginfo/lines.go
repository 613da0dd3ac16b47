package debuginfo

import (
	"strings"

	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/metadata"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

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
	out.Grow(3 * len(ir.Body))
	var definition []line // so far, of the function that the loop is in
	for i, text := range strings.Split(ir.Body, "\n") {
		l := line{text: withoutComment(text)}
		if i < len(ir.Origins) {
			l.origin = ir.Origins[i]
		}
		switch {
		case len(definition) > 0 && strings.TrimSpace(l.text) == "}":
			d.function(&out, definition[0], definition[1:])
			definition = definition[:0]
		case len(definition) > 0 || strings.HasPrefix(l.text, "define ") && strings.HasSuffix(l.text, "{") && !core.IsFastPath(form.Name(symbolOf(text))):
			definition = append(definition, l)
		case strings.HasPrefix(l.text, "declare ") && symbolOf(text) == "albsc_fail":
			out.WriteString(l.text + " nomerge\n") // one call for several errors would have the place of none
		case !isNote(text):
			writeLine(&out, text)
		}
	}
	out.WriteString(d.finish())
	return out.String()
}

func writeLine(out *strings.Builder, text string) {
	out.WriteString(text)
	out.WriteByte('\n')
}

// function is what is known of the function being described.
type function struct {
	*description
	subprogram *metadata.DISubprogram
	libraryUse *source.Span // for library code, the one span that all of it was given
	locations  map[locationKey]*metadata.DILocation
	place      source.Span // of the last instruction in this block that had one
}

func (d *description) function(out *strings.Builder, head line, body []line) {
	out.WriteString(strings.TrimSuffix(head.text, "{") + "uwtable ") // or no backtrace could pass it
	if d.variables != nil {
		out.WriteString(`"frame-pointer"="all" `) // for perf; it slows calls by up to a tenth
	}
	name, isCompiled := strings.CutPrefix(symbolOf(head.text), "fn.")
	isLibrary := d.Library[name] || !isCompiled && head.origin.IsZero()
	if !isLibrary || d.Optimised {
		f := d.newFunction(sourceName(name, isLibrary), head.origin, isLibrary)
		out.WriteString("!dbg " + f.subprogram.Ident() + " ")
		if d.variables != nil {
			body = withoutLastReleases(body)
		}
		f.locate(body)
	}
	out.WriteString("{\n")
	for _, l := range body {
		if !isNote(l.text) {
			writeLine(out, l.text)
		}
	}
	out.WriteString("}\n")
}

func (d *description) newFunction(name string, origin source.Span, isLibrary bool) *function {
	f := &function{description: d, locations: map[locationKey]*metadata.DILocation{}, subprogram: &metadata.DISubprogram{
		Distinct: true, Name: name, Scope: d.file, File: d.file, Type: d.signature, Unit: d.unit,
		IsDefinition: true, IsOptimized: d.Optimised,
	}}
	if isLibrary {
		f.subprogram.Flags, f.libraryUse = enum.DIFlagArtificial, &origin
	} else {
		f.subprogram.Line, f.subprogram.ScopeLine = int64(origin.Start.Line), int64(origin.Start.Line)
	}
	define(d, f.subprogram)
	return f
}

// locate gives each instruction its place, and lets a frame translate the notes among them.
func (f *function) locate(body []line) {
	frame := newFrame(f)
	open := 0 // brackets: a switch takes several lines
	prologue := frame.prologue(body)
	for i, l := range body {
		switch {
		case i < prologue:
		case f.libraryUse != nil && (l.origin.IsZero() || l.origin == *f.libraryUse):
			f.place = source.Span{}
		case !l.origin.IsZero() && !isNote(l.text) && !frame.isBookkeeping(l):
			f.place = l.origin
		}
		frame.follow(l.text)
		switch open += openBrackets(l.text); {
		case isNote(l.text):
			l.text = frame.translate(l.text)
		case strings.HasSuffix(l.text, ":"):
			f.place = source.Span{}
		case l.text != "" && open == 0 && i >= prologue:
			l.text += ", !dbg " + f.location(frame.scopeOf(l.text), f.place, 0).Ident()
		}
		body[i] = l
	}
	if len(body) > 0 {
		body[0].text += frame.slots.String() // after the first label
	}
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
