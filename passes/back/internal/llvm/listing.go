package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"

	"albsc/lang/source"
)

// listing is lines of IR, and the source that each came from.
type listing struct {
	strings.Builder
	origins []source.Span
}

func (l *listing) add(origin source.Span, lines string) {
	l.Grow(len(lines) + 1) // which doubles the room, where a write would add only a quarter
	l.WriteString(lines)
	l.WriteByte('\n')
	for range strings.Count(lines, "\n") + 1 {
		l.origins = append(l.origins, origin)
	}
}

// define adds a declared function, with a body. origins are its own, and then one for each instruction.
func (l *listing) define(f *ir.Func, blocks []*ir.Block, origins []source.Span) {
	next := func(lines string) {
		l.add(origins[0], lines)
		origins = origins[1:]
	}
	next("define" + strings.TrimPrefix(f.LLString(), "declare") + " {") // llir has not been given the blocks
	if err := (&ir.Func{Blocks: blocks}).AssignIDs(); err != nil {
		panic(err)
	}
	for i, block := range blocks {
		if i > 0 {
			l.add(source.Span{}, "")
		}
		l.add(source.Span{}, block.Ident()[len("%"):]+":")
		for _, instruction := range block.Insts {
			next("\t" + instruction.LLString())
		}
		next("\t" + block.Term.LLString())
	}
	l.add(source.Span{}, "}\n")
}
