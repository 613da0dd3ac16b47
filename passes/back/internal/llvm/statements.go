package llvm

import (
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

func (f *function) stmt(stmt core.Stmt) {
	switch s := stmt.(type) {
	case *core.Let:
		for i, result := range f.operation(s.Value) {
			f.bind(s.Vars[i], result)
		}
	case *core.Check:
		f.check(s)
	case *core.OpenClosure:
		f.loadFields(f.atom(s.Closure), closureFields, s.Vars)
	case *core.Retain:
		f.retain(s.Value)
	case *core.Release:
		f.release(s.Value)
	case *core.Dismantle:
		f.dismantle(s)
	case *core.Spill:
		f.store(f.spillSlot(s.Slot, f.TypeOf(s.Value)), f.atom(s.Value), inGlobal)
	}
}

// operation gives the words of e's value.
func (f *function) operation(e core.Expr) []value.Value {
	var result value.Value
	switch e := e.(type) {
	case *core.Tuple:
		return f.atoms(e.Items)
	case *core.Prim:
		return f.primitive(e)
	case *core.Call, *core.CallClosure:
		// Without notail, LLVM may turn an endless recursion into an endless loop.
		return f.unpack(f.call(e, enum.TailNoTail))
	case *core.SetGlobal:
		f.replace(f.globals[e.Name], e.Value, inGlobal)
		return nil
	case *core.GetGlobal:
		if result = f.constants[e.Name]; result == nil {
			result = f.load(f.globals[e.Name], f.Globals[e.Name].Type, inGlobal)
		}
	case *core.Unspill:
		result = f.load(f.spillSlot(e.Slot, e.Type), e.Type, inGlobal)
	case *core.Construct:
		result = f.construct(e)
	case *core.MakeClosure:
		result = f.makeClosure(e)
	case *core.Buffer:
		result = f.buffer(e)
	case *core.TextBuffer:
		result = f.runtime("albsc_text_buffer", reference, f.cString(e.Bytes), i32(len(e.Bytes)))
	default:
		result = f.atom(e)
	}
	return []value.Value{result}
}

// unpack gives the words of a call's result: none, one, or those of a structure.
func (f *function) unpack(result value.Value) []value.Value {
	switch t := result.Type().(type) {
	case *types.VoidType:
		return nil
	case *types.StructType:
		words := make([]value.Value, len(t.Fields))
		for i := range words {
			words[i] = f.NewExtractValue(result, uint64(i))
		}
		return words
	}
	return []value.Value{result}
}

// pack undoes unpack, for the function's own result.
func (f *function) pack(words []value.Value) value.Value {
	switch len(words) {
	case 0:
		return nil
	case 1:
		return words[0]
	}
	var packed value.Value = constant.NewUndef(f.built.Sig.RetType)
	for i, word := range words {
		packed = f.NewInsertValue(packed, word, uint64(i))
	}
	return packed
}
