package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"

	"albsc/lang/core"
	"albsc/lang/source"
	"albsc/passes/internal/flat"
)

// listing is lines of IR, and the source that each came from.
type listing struct {
	strings.Builder
	origins []source.Span
}

// reserve makes a generous guess at the room for some functions, so that the listing need not move.
func (l *listing) reserve(functions []*core.Function) {
	const linesPerOperation, bytesPerLine = 3, 40
	lines := 0
	for range flat.Operations(functions...) {
		lines += linesPerOperation
	}
	l.Grow(lines * bytesPerLine)
	l.origins = make([]source.Span, 0, lines)
}

// add writes one or more lines, after a prefix.
func (l *listing) add(origin source.Span, prefix, lines string) {
	l.WriteString(prefix)
	l.WriteString(lines)
	l.WriteByte('\n')
	for range strings.Count(lines, "\n") + 1 {
		l.origins = append(l.origins, origin)
	}
}

// define adds a declared function, with a body. origins are its own, and then one for each instruction.
func (l *listing) define(f *ir.Func, blocks []*ir.Block, origins []source.Span) {
	next := func(prefix, lines string) {
		l.add(origins[0], prefix, lines)
		origins = origins[1:]
	}
	next("define", strings.TrimPrefix(f.LLString(), "declare")+" {")
	if err := (&ir.Func{Blocks: blocks}).AssignIDs(); err != nil {
		panic(err)
	}
	for i, block := range blocks {
		if i > 0 {
			l.add(source.Span{}, "", "")
		}
		l.add(source.Span{}, named(block, block.LocalName).Ident()[len("%"):], ":")
		for _, instruction := range block.Insts {
			next("\t", instruction.LLString())
		}
		next("\t", block.Term.LLString())
	}
	l.add(source.Span{}, "", "}\n")
}
