package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// match looks for an immediate by the low half of the word, and for an object by its tag. It leaves
// out each test whose answer the type already gives.
func (f *function) match(e *core.Match) {
	subject, data := f.atom(e.Value), f.TypeOf(e.Value).(*core.DataType).Name
	s := f.shapeOf(data)
	var immediates, objects []*ir.Case
	arms := make([]*ir.Block, len(e.Arms))
	for i, arm := range e.Arms {
		arms[i] = f.target(arm.Body)
		if len(arm.Fields) > 0 {
			arms[i] = f.newBlock("open-" + string(arm.Case))
		}
		c, tag := f.Case(data, arm.Case)
		if core.StorageOf(c) == core.Immediate || isCompact(c) {
			immediates = append(immediates, ir.NewCase(i32(immediateKey(tag)), arms[i]))
		}
		if c == s.bare {
			tag = arrayTag
		}
		if core.StorageOf(c) == core.Boxed {
			objects = append(objects, ir.NewCase(i32(tag), arms[i]))
		}
	}
	var otherwise *ir.Block
	if len(e.Default) > 0 {
		otherwise = f.target(e.Default[0].Body)
	}
	byKey := func(possible int) { f.choose("albsc.key", subject, immediates, possible, otherwise) }
	byTag := func() { f.choose("albsc.tag", subject, objects, s.objects, otherwise) }
	switch {
	case len(objects) == 0:
		byKey(s.immediates + s.objects)
	case s.immediates == 0:
		byTag()
	default:
		isImmediate, isObject := f.newBlock("immediate"), f.newBlock("object")
		f.NewCondBr(f.runtime("albsc.is_immediate", types.I1, subject), isImmediate, isObject)
		f.enter(isImmediate)
		byKey(s.immediates)
		f.enter(isObject)
		byTag()
	}
	for i, arm := range e.Arms {
		if len(arm.Fields) > 0 {
			f.enter(arms[i])
			c, _ := f.Case(data, arm.Case)
			f.open(subject, c, c == s.bare, arm.Fields)
			f.NewBr(f.target(arm.Body))
		}
	}
}

// choose branches on what reader makes of subject. If the cases are all that is possible, the last
// needs no test.
func (f *function) choose(reader string, subject value.Value, cases []*ir.Case, possible int, otherwise *ir.Block) {
	if len(cases) == possible {
		cases, otherwise = cases[:possible-1], cases[possible-1].Target.(*ir.Block)
	}
	if len(cases) == 0 {
		f.NewBr(otherwise)
	} else {
		f.NewSwitch(f.runtime(reader, types.I32, subject), otherwise, cases...)
	}
}

func (f *function) open(subject value.Value, c *core.Case, bare bool, fields []*core.Var) {
	switch {
	case bare:
		f.bind(fields[0], subject)
	case isCompact(c):
		f.bind(fields[0], f.runtime("albsc.unpack_long", types.I64, subject))
	case core.StorageOf(c) == core.Boxed:
		f.loadFields(subject, recordFields, fields)
	default:
		high := f.NewLShr(f.NewPtrToInt(subject, types.I64), i64(32))
		f.bind(fields[0], f.NewTrunc(high, typeOf(fields[0].Type)))
	}
}
