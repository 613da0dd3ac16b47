package sexp

import (
	"strings"
	"unicode/utf8"
)

const (
	width = 100
	// Indentation stops growing here, so that deep code still has room on the line.
	deepestIndent = 56
	// The links of a chain indent as usual until there are this many.
	indentedLinks = 3
)

// Style says how a list is laid out when it takes more than one line.
type Style struct {
	Header int  // how many items stay on the first line, where they fit
	Tall   bool // never put on one line
	Spaced bool // a blank line around each tall item
	Link   bool // the next link of a chain, like an else that holds another if
}

// Layout writes e within 100 columns. Unless it is nil, placed is told the range of bytes that
// each expression took.
func Layout(e *Expr, placed func(e *Expr, start, end int)) string {
	w := writer{placed: placed}
	w.expr(e, chain{})
	w.out.WriteByte('\n')
	return w.out.String()
}

type writer struct {
	out    strings.Builder
	column int
	placed func(e *Expr, start, end int)
}

// chain is the run of links that the expression being written ends.
type chain struct{ links, indent int }

func (w *writer) write(text string) {
	w.out.WriteString(text)
	w.column += utf8.RuneCountInString(text)
}

func (w *writer) newline(indent int) {
	w.out.WriteByte('\n')
	w.column = 0
	w.write(strings.Repeat(" ", indent))
}

func (w *writer) expr(e *Expr, within chain) {
	start := w.out.Len()
	switch e.Kind {
	case Word:
		w.write(e.Text)
	case String:
		w.write(Quote(e.Text))
	case List:
		w.list(e, within)
	}
	if w.placed != nil {
		w.placed(e, start, w.out.Len())
	}
}

func (w *writer) list(e *Expr, within chain) {
	indent := min(w.column+2, deepestIndent)
	if e.Head() == "" {
		indent = min(w.column+1, deepestIndent)
	}
	oneLine := roomAfter(e, width-w.column) >= 0
	w.write("(")
	for i, item := range e.Items {
		next, itemIndent := chain{}, indent
		if i == len(e.Items)-1 {
			next = within
		}
		if item.Style.Link {
			if within.links >= indentedLinks {
				itemIndent = within.indent
			}
			next = chain{within.links + 1, itemIndent}
		}
		switch {
		case i == 0:
		case oneLine || sharesLine(e, i) && roomAfter(item, width-w.column-1) >= 0:
			w.write(" ")
		default:
			if e.Style.Spaced && i > 1 && (item.Style.Tall || e.Items[i-1].Style.Tall) {
				w.out.WriteByte('\n')
			}
			w.newline(itemIndent)
		}
		w.expr(item, next)
	}
	if w.column >= width {
		w.newline(indent)
	}
	w.write(")")
}

// sharesLine reports whether item i may follow the one before it on a line: headers and runs of
// words do.
func sharesLine(list *Expr, i int) bool {
	return i < list.Style.Header || !list.Style.Tall && list.Items[i].Kind == Word && list.Items[i-1].Kind == Word
}

// roomAfter returns what is left of room once e is written on one line; negative if it does not
// fit. It gives up early, so that a large expression costs no more than a line of it.
func roomAfter(e *Expr, room int) int {
	switch {
	case e.Kind == Word:
		return room - utf8.RuneCountInString(e.Text)
	case e.Kind == String:
		return room - utf8.RuneCountInString(Quote(e.Text))
	case e.Style.Tall:
		return -1
	}
	room -= max(2, len(e.Items)+1)
	for _, item := range e.Items {
		if room < 0 {
			break
		}
		room = roomAfter(item, room)
	}
	return room
}
