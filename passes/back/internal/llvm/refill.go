package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/source"
)

// refiller calls albsc_refill, and saves the registers that C may change. Otherwise each function
// that allocates would save them on entry, for a call that it hardly ever makes.
type refiller struct {
	wrapper *ir.Func
	// result is where the wrapper leaves the cells, since LLVM 14 restores even the register of a result.
	result *ir.Global
}

func (f *function) refill(words value.Value) value.Value {
	if f.refiller == nil {
		f.refiller = f.newRefiller()
	}
	f.NewCall(f.refiller.wrapper, words).CallingConv = enum.CallingConvPreserveMost
	return f.NewLoad(types.I8Ptr, f.refiller.result)
}

func (m *module) newRefiller() *refiller {
	words := ir.NewParam("words", types.I64)
	refill := m.external("albsc_refill", types.NewFunc(types.I8Ptr, types.I64))
	result := m.define("refill.result", constant.NewNull(types.I8Ptr), source.Span{})
	wrapper := ir.NewFunc("refill.cells", types.Void, words)
	wrapper.Linkage, wrapper.CallingConv = enum.LinkageInternal, enum.CallingConvPreserveMost
	wrapper.FuncAttrs = []ir.FuncAttribute{enum.FuncAttrCold, enum.FuncAttrNoInline, enum.FuncAttrNoUnwind}
	block := wrapper.NewBlock("start")
	block.NewStore(block.NewCall(refill, words), result)
	block.NewRet(nil)
	m.add("\n" + wrapper.LLString() + "\n")
	return &refiller{wrapper, result}
}
