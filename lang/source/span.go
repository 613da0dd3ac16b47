// Package source holds what every stage knows about text: places in it, a cursor for lexers,
// and the diagnostics that point into it.
package source

import (
	"cmp"
	"fmt"
)

// Pos is a place in a text. Both numbers start at 1, and Column counts characters, not bytes.
// The zero Pos means "nowhere".
type Pos struct{ Line, Column int32 }

func (p Pos) String() string { return fmt.Sprintf("%d:%d", p.Line, p.Column) }

// IsZero reports whether p is nowhere.
func (p Pos) IsZero() bool { return p.Line == 0 }

// Compare orders places as they are read.
func (p Pos) Compare(q Pos) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Span is the text from Start up to, but not including, End.
type Span struct {
	Start, End Pos
	// InlinedAt is the call that this code has been put in place of, if any.
	InlinedAt *Span
	// IsTailCall is set for a tail call of the source, even if a pass has put work after it.
	IsTailCall bool
}

// IsZero reports whether s is nowhere, as it is for code that the compiler made up.
func (s Span) IsZero() bool { return s.Start.IsZero() }

// AsTailCall returns s with IsTailCall set.
func (s Span) AsTailCall() Span {
	s.IsTailCall = true
	return s
}

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{Start: s.Start, End: last.End} }
