package llvm

import (
	"slices"
	"strings"

	"github.com/llir/llvm/ir"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

// listing is text that knows where in the source each of its lines came from.
type listing struct {
	pieces  []string // each of whole lines, without the last line's end
	origins []source.Span
}

// add appends whole lines that came from origin, which may be nil.
func (l *listing) add(lines string, origin form.Node) {
	l.pieces = append(l.pieces, lines)
	l.mark(strings.Count(lines, "\n")+1, spanOf(origin))
}

func (l *listing) mark(lines int, origin source.Span) {
	for range lines {
		l.origins = append(l.origins, origin)
	}
}

// listing follows the way that llir prints a function: a line for the head, and for each block its
// label, its instructions and one more line.
func (f *function) listing() *listing {
	l := &listing{pieces: []string{f.built.LLString(), ""}}
	l.origins = make([]source.Span, 0, strings.Count(l.pieces[0], "\n")+2)
	l.mark(1, spanOf(f.source))
	for _, block := range f.built.Blocks {
		origins := f.origins[block]
		l.mark(1, source.Span{})
		l.origins = append(l.origins, origins...)
		l.mark(len(block.Insts)+1-len(origins), source.Span{})
		if choice, ok := block.Term.(*ir.TermSwitch); ok {
			l.mark(len(choice.Cases)+1, l.origins[len(l.origins)-1])
		}
		l.mark(1, source.Span{})
	}
	l.mark(1, source.Span{})
	return l
}

// listFunctions prints each function while it builds the next, since llir takes longer to print one
// than to build it.
func (m *module) listFunctions(functions []*core.Function) []*listing {
	var listings []*listing
	built, fault := make(chan *function, 64), make(chan any, 1)
	go func() {
		defer func() {
			fault <- recover()
			close(built)
		}()
		for _, f := range functions {
			built <- m.function(f)
		}
	}()
	for f := range built {
		listings = append(listings, f.listing())
	}
	if cause := <-fault; cause != nil {
		panic(cause) // where the driver can catch it, and name the pass
	}
	return listings
}

func (l *listing) usesMetadata() bool {
	return slices.ContainsFunc(l.pieces, func(piece string) bool { return strings.Contains(piece, "!tbaa") })
}

func join(listings []*listing) *form.Text {
	var pieces []string
	var origins [][]source.Span
	for _, l := range listings {
		pieces, origins = append(pieces, l.pieces...), append(origins, l.origins)
	}
	return &form.Text{Body: strings.Join(append(pieces, ""), "\n"), Origins: slices.Concat(origins...)}
}

func spanOf(n form.Node) source.Span {
	if n == nil {
		return source.Span{}
	}
	return n.Span()
}
