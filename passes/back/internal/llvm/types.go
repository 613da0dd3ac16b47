package llvm

import (
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

var scalarTypes = [...]types.Type{
	core.Bool: types.I1, core.Byte: types.I8, core.Int: types.I32, core.Long: types.I64,
	core.Flt: types.Float, core.Real: types.Double, core.Address: types.I8Ptr,
}

func typeOf(t core.Type) types.Type {
	if scalar, ok := t.(core.Scalar); ok {
		return scalarTypes[scalar]
	}
	var items []types.Type
	for _, part := range core.Parts(t) {
		items = append(items, typeOf(part))
	}
	if items == nil {
		return types.Void
	}
	return types.NewStruct(items...)
}

// storedType is typeOf in memory, where a bool takes a byte.
func storedType(t core.Type) types.Type {
	if t == core.Bool {
		return types.I8
	}
	return typeOf(t)
}

func signature(result types.Type, args []value.Value) *types.FuncType {
	params := make([]types.Type, len(args))
	for i, arg := range args {
		params[i] = arg.Type()
	}
	return types.NewFunc(result, params...)
}

// number is a literal of any scalar type, from its bits.
func number(t core.Scalar, bits int64) constant.Constant {
	switch {
	case t == core.Bool:
		return constant.NewBool(bits != 0)
	case t.IsFloat():
		return constant.NewFloat(typeOf(t).(*types.FloatType), core.Bits(bits).Float())
	case t == core.Byte:
		bits = int64(int8(bits))
	}
	return constant.NewInt(typeOf(t).(*types.IntType), bits)
}
