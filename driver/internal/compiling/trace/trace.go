// Package trace says which calls led to a run-time error.
//
// A call is known by its place alone, and is named after the function of the source that holds
// that place (outline.go). So passes may move, copy and rename code freely. For the interpreter,
// text.go words the calls. An executable words its own, from a table that is linked in (table.go).
package trace

import (
	"iter"
	"os"

	"albsc/lang/source"
)

// Off is the setting of the environment that turns traces off.
const Off = switchName + "=0"

const switchName = "ALBSC_CALL_TRACE"

// Source is the file that a program's spans point into.
type Source struct {
	Path    string
	Outline Outline
	// IsDump is set if it is not the file that errors have their places in.
	IsDump bool
}

// Text is the trace of an error at place, which may be zero. stack has the span of the code that
// failed, and then that of each call that waits.
func (s Source) Text(place source.Pos, stack iter.Seq[source.Span]) string {
	if os.Getenv(switchName) == "0" {
		return ""
	}
	f, given := folder{Source: s}, place
	if s.IsDump {
		given = source.Pos{}
	}
	if !given.IsZero() {
		f.add(given)
	}
	isInnermost := true
	for span := range stack {
		for frame := &span; frame != nil; frame, isInnermost = frame.InlinedAt, false {
			if frame.IsTailCall || !s.Outline.showsCallAt(frame.Start) {
				continue
			}
			if given.IsZero() || !isInnermost && frame.Start != given {
				f.add(frame.Start)
			}
			given = source.Pos{}
		}
	}
	return f.end()
}
