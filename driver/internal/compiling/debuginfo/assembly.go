package debuginfo

import (
	"fmt"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/lang/x86"
)

// AssemblyWithLines is WithLines for the x86 back end: the assembler makes the line table from the
// directives that this adds. Code that albsc inlined has its own place, and not that of the call.
func AssemblyWithLines(assembly *form.Text, src Source) string {
	var out strings.Builder
	out.Grow(2 * len(assembly.Body))
	fmt.Fprintf(&out, "\t.file 1 %s\n", x86.Quote(src.Path))
	var head source.Span // of the function that the loop is in
	isLibrary, last := false, ""
	for i, text := range strings.Split(assembly.Body, "\n") {
		var origin source.Span
		if i < len(assembly.Origins) {
			origin = assembly.Origins[i]
		}
		if name, ok := strings.CutPrefix(text, x86.FunctionComment); ok {
			head, isLibrary, last = origin, src.Library[name], ""
		}
		if isInstruction := strings.HasPrefix(text, "\t") && !strings.HasPrefix(text, "\t."); isInstruction {
			if isLibrary && (!src.Optimised || origin == head) {
				origin = source.Span{}
			}
			if directive := locationOf(origin); directive != last {
				out.WriteString(directive)
				last = directive
			}
		}
		out.WriteString(text + "\n")
	}
	return out.String()
}

func locationOf(span source.Span) string {
	if span.IsZero() { // the assembler would drop a row for line 0, and let the last place run on
		return "\t.loc 1 1 0 is_stmt 0\n"
	}
	if span.IsTailCall { // no column keeps it out of a call trace
		span.Start.Column = 0
	}
	return fmt.Sprintf("\t.loc 1 %d %d is_stmt 1\n", span.Start.Line, span.Start.Column)
}
