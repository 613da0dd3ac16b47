package llvm

import (
	"slices"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// allocate makes an object, and sets the fields that start at the given offset.
func (f *function) allocate(tag, start int, fields []core.Expr) value.Value {
	var object value.Value
	l := f.layoutOf(f.typesOf(fields))
	if words := l.words(start); words <= smallWords {
		object = f.runtime("albsc.allocate", reference, i64(words), header(1, tag, words, l.counted))
	} else {
		object = f.runtime("albsc_allocate", reference, i32(words), i32(tag), i32(l.counted))
	}
	f.storeAll(object, start, fields, inField)
	return object
}

func (f *function) loadFields(object value.Value, start int, vars []*core.Var) {
	for i, field := range f.loadAll(object, start, core.TypesOf(vars), inField) {
		f.bind(vars[i], field)
	}
}

func (f *function) construct(e *core.Construct) value.Value {
	c, tag := f.Case(e.Data, e.Case)
	switch {
	case c == f.shapeOf(e.Data).bare:
		return f.atom(e.Args[0])
	case isCompact(c):
		return f.runtime("albsc.pack_long", reference, f.atom(e.Args[0]), i64(immediateKey(tag)), header(1, tag, 2, 0))
	case core.StorageOf(c) == core.Boxed:
		return f.allocate(tag, recordFields, e.Args)
	case len(e.Args) == 0:
		return immediate(tag, 0)
	}
	field := f.NewShl(f.NewZExt(f.atom(e.Args[0]), types.I64), i64(32))
	return f.NewIntToPtr(f.NewOr(field, i64(immediateKey(tag))), reference)
}

func (f *function) makeClosure(e *core.MakeClosure) value.Value {
	closure := f.allocate(closureTag, closureFields, e.Captured)
	f.store(f.address(closure, closureCode, reference), constant.NewBitCast(f.functions[e.Code], reference), inField)
	return closure
}

func (f *function) retain(atom core.Expr) { f.count("albsc.retain", f.atom(atom), f.TypeOf(atom)) }

func (f *function) release(atom core.Expr) {
	operation, t := "albsc.release", f.TypeOf(atom)
	if buffer, ok := t.(*core.BufferType); ok && !slices.ContainsFunc(core.Parts(buffer.Elem), f.IsCounted) {
		operation += "_flat"
	}
	f.count(operation, f.atom(atom), t)
}

// count tests for an immediate only where the type has any.
func (f *function) count(operation string, x value.Value, t core.Type) {
	if f.mayBeImmediate(t) {
		operation += "_any"
	}
	f.runtime(operation, types.Void, x)
}

func (f *function) dismantle(s *core.Dismantle) {
	data, isData := f.TypeOf(s.Value).(*core.DataType)
	if !isData {
		f.dismantleCell(s, f.layoutOf(core.TypesOf(f.Functions[s.Case].Opening().Vars)).words(closureFields))
		return
	}
	switch c, _ := f.Case(data.Name, s.Case); {
	case c != f.shapeOf(data.Name).bare && !isCompact(c):
		f.dismantleCell(s, f.layoutOf(c.Fields).words(recordFields))
	case len(s.Kept) == 0: // else the object is the very array that is kept
		f.release(s.Value)
	}
}

func (f *function) dismantleCell(s *core.Dismantle, words int) {
	object := f.atom(s.Value)
	retainKept := func() {
		for _, field := range s.Kept {
			f.retain(field)
		}
	}
	if words > smallWords {
		retainKept()
		f.release(s.Value)
		return
	}
	unshared, shared, done := f.newBlock("unshared"), f.newBlock("shared"), f.newBlock("dismantled")
	f.NewCondBr(f.runtime("albsc.is_unshared", types.I1, object), unshared, shared)
	f.enter(unshared)
	for _, field := range s.Dropped {
		f.release(field)
	}
	f.runtime("albsc.free_cell", types.Void, object, i64(words))
	f.NewBr(done)
	f.enter(shared)
	f.runtime("albsc.release_shared", types.Void, object)
	retainKept()
	f.NewBr(done)
	f.enter(done)
}
