package source

import (
	"fmt"
	"slices"
)

// Severity says how bad a Diagnostic is.
type Severity uint8

// Only a Warning lets the work go on.
const (
	Error Severity = iota
	Warning
	RuntimeError
)

func (s Severity) String() string {
	return [...]string{Error: "error", Warning: "warning", RuntimeError: "runtime error"}[s]
}

// Diagnostic is one message about a program.
type Diagnostic struct {
	Severity Severity
	Span     Span
	Message  string
	Notes    []Note
	Hint     string
}

// Note is a second place that matters to a Diagnostic, such as "first assigned here".
type Note struct {
	Span    Span
	Message string
}

// WithNote adds a second place to d.
func (d *Diagnostic) WithNote(span Span, format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, Note{span, fmt.Sprintf(format, args...)})
	return d
}

// WithHint says how the fault is usually mended.
func (d *Diagnostic) WithHint(format string, args ...any) *Diagnostic {
	d.Hint = fmt.Sprintf(format, args...)
	return d
}

// MaxDiagnostics is how many errors a Log keeps, and how many warnings. It bounds the memory that
// a file of nonsense takes.
const MaxDiagnostics = 10_000

// Log collects diagnostics, so that one run can report several faults. The zero Log is ready.
type Log struct {
	entries []*Diagnostic
	counts  [Warning + 1]int
}

// Errorf records an error, and returns it so that a note or a hint can be added.
func (l *Log) Errorf(span Span, format string, args ...any) *Diagnostic {
	return l.add(Error, span, fmt.Sprintf(format, args...))
}

// Warnf records a warning, and returns it so that a note or a hint can be added.
func (l *Log) Warnf(span Span, format string, args ...any) *Diagnostic {
	return l.add(Warning, span, fmt.Sprintf(format, args...))
}

func (l *Log) add(severity Severity, span Span, message string) *Diagnostic {
	d := &Diagnostic{Severity: severity, Span: span, Message: message}
	if l.counts[severity]++; l.counts[severity] <= MaxDiagnostics {
		l.entries = append(l.entries, d)
	}
	return d
}

// Errors counts the errors so far.
func (l *Log) Errors() int { return l.counts[Error] }

// Diagnostics returns all that was recorded, in the order of the text.
func (l *Log) Diagnostics() Diagnostics {
	var all Diagnostics
	for _, d := range l.entries {
		all = append(all, *d)
	}
	slices.SortStableFunc(all, func(a, b Diagnostic) int { return a.Span.Start.Compare(b.Span.Start) })
	return all
}

// Diagnostics is what a pass or a checker has to say about a program.
type Diagnostics []Diagnostic

// HasErrors reports whether any of them is more than a warning.
func (ds Diagnostics) HasErrors() bool {
	return slices.ContainsFunc(ds, func(d Diagnostic) bool { return d.Severity != Warning })
}
