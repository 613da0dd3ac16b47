package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"

	"albsc/lang/form"
	"albsc/lang/source"
)

// listing is text that knows where in the source each of its lines came from.
type listing struct {
	body    strings.Builder
	origins []source.Span
}

// add appends whole lines that came from origin, which may be nil.
func (l *listing) add(lines string, origin form.Node) {
	l.body.WriteString(lines)
	l.body.WriteByte('\n')
	l.mark(strings.Count(lines, "\n")+1, spanOf(origin))
}

func (l *listing) mark(lines int, origin source.Span) {
	for range lines {
		l.origins = append(l.origins, origin)
	}
}

func (l *listing) append(other *listing) {
	l.body.WriteString(other.body.String())
	l.origins = append(l.origins, other.origins...)
}

// function follows the way that llir prints one: a line for the head, and for each block its label,
// its instructions and one more line.
func (l *listing) function(f *function) {
	l.body.WriteString(f.built.LLString())
	l.body.WriteString("\n\n")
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
}

func (l *listing) text() *form.Text { return &form.Text{Body: l.body.String(), Origins: l.origins} }

func spanOf(n form.Node) source.Span {
	if n == nil {
		return source.Span{}
	}
	return n.Span()
}
