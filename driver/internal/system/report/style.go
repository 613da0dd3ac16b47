package report

import (
	"os"

	"golang.org/x/term"
)

// Style says how text is to look. The zero Style is plain.
type Style struct{ Colour bool }

// StyleFor colours what goes to a terminal, unless the user has asked for no colour.
func StyleFor(stream any) Style {
	wanted := os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return Style{Colour: wanted && IsTerminal(stream) && enableEscapes(stream.(*os.File))}
}

// IsTerminal reports whether a reader or a writer is a terminal.
func IsTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// Ink is the parameter of an ANSI escape sequence.
type Ink string

// The inks in use.
const (
	Bold        Ink = "1"
	Dim         Ink = "2"
	Red         Ink = "31"
	Green       Ink = "32"
	Yellow      Ink = "33"
	Blue        Ink = "34"
	BoldBlue    Ink = "1;34"
	Magenta     Ink = "35"
	Cyan        Ink = "36"
	MarkedRed   Ink = "7;31"
	MarkedGreen Ink = "7;32"
)

// Paint colours text, if s has colour.
func (s Style) Paint(ink Ink, text string) string {
	if !s.Colour || text == "" {
		return text
	}
	return "\x1b[" + string(ink) + "m" + text + "\x1b[0m"
}
