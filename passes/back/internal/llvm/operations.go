package llvm

import (
	"slices"
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

// operation gives the words of e's value.
func (f *function) operation(e core.Expr) []value.Value {
	switch e := e.(type) {
	case *core.Tuple:
		return f.atoms(e.Items)
	case *core.Call, *core.CallAddress:
		return f.unpack(f.call(e, false))
	case *core.Prim:
		return f.unpack(f.primitive(e.Op, f.atoms(e.Args)))
	case *core.Load:
		return []value.Value{f.load(e)}
	case *core.Store:
		f.store(e)
		return nil
	case *core.Text:
		return []value.Value{f.cString(e.Bytes)}
	}
	return []value.Value{f.atom(e)}
}

// binary adds an instruction with two operands to a block.
type binary func(block *ir.Block, x, y value.Value) value.Value

func by[I value.Value](add func(*ir.Block, value.Value, value.Value) I) binary {
	return func(block *ir.Block, x, y value.Value) value.Value { return add(block, x, y) }
}

var onIntegers = map[core.Kind]binary{
	core.Add: by((*ir.Block).NewAdd), core.Sub: by((*ir.Block).NewSub), core.Mul: by((*ir.Block).NewMul),
	core.Div: by((*ir.Block).NewSDiv), core.Rem: by((*ir.Block).NewSRem), core.And: by((*ir.Block).NewAnd), core.Or: by((*ir.Block).NewOr),
}

var onFloats = map[core.Kind]binary{
	core.Add: by((*ir.Block).NewFAdd), core.Sub: by((*ir.Block).NewFSub), core.Mul: by((*ir.Block).NewFMul),
	core.Div: by((*ir.Block).NewFDiv), core.Rem: by((*ir.Block).NewFRem),
}

var overflowIntrinsics = map[core.Kind]string{core.AddFits: "sadd", core.SubFits: "ssub", core.MulFits: "smul"}

var predicates = map[core.Kind]struct {
	signed, unsigned enum.IPred
	float            enum.FPred
}{
	core.Eq: {enum.IPredEQ, enum.IPredEQ, enum.FPredOEQ},
	core.Ne: {enum.IPredNE, enum.IPredNE, enum.FPredUNE},
	core.Lt: {enum.IPredSLT, enum.IPredULT, enum.FPredOLT},
	core.Le: {enum.IPredSLE, enum.IPredULE, enum.FPredOLE},
	core.Gt: {enum.IPredSGT, enum.IPredUGT, enum.FPredOGT},
	core.Ge: {enum.IPredSGE, enum.IPredUGE, enum.FPredOGE},
}

// exactFunctions have one right result, so LLVM may compute them in any way that it likes.
var exactFunctions = []string{"sqrt", "fabs", "floor", "ceil", "trunc", "rint"}

func (f *function) primitive(op *core.Op, args []value.Value) value.Value {
	switch op.Kind {
	case "":
		return f.wordOperation(op, args)
	case core.RuntimeCall:
		if op.Name == "albsc_refill" {
			return f.refill(args[0])
		}
		return f.NewCall(f.external(op.Name, signature(typeOf(op.Result), args)), args...)
	case core.MathFunction:
		name, attributes := strings.TrimPrefix(op.Name, "real-"), []ir.FuncAttribute{enum.FuncAttrReadNone, enum.FuncAttrWillReturn}
		if !slices.Contains(exactFunctions, name) {
			attributes = append(attributes, enum.FuncAttrNoBuiltin)
		}
		return f.NewCall(f.external(name, signature(types.Double, args), attributes...), args...)
	}
	t, x, y := op.Params[0].(core.Scalar), args[0], args[len(args)-1]
	switch predicate, compares := predicates[op.Kind]; {
	case op.Kind == core.Conversion:
		return f.convert(x, t, op.Result.(core.Scalar))
	case compares && t.IsFloat():
		return f.NewFCmp(predicate.float, x, y)
	case compares && (t == core.Bool || t == core.Byte):
		return f.NewICmp(predicate.unsigned, x, y)
	case compares:
		return f.NewICmp(predicate.signed, x, y)
	case t.IsFloat() && op.Kind == core.Neg:
		return f.NewFNeg(x)
	case t.IsFloat():
		return onFloats[op.Kind](f.Block, x, y)
	case op.Kind == core.Neg:
		return f.NewSub(number(t, 0), x)
	case op.Kind == core.Not:
		return f.NewXor(x, constant.True)
	case op.Kind == core.Div || op.Kind == core.Rem:
		x, y = f.avoidMinusOne(op.Kind, t, x, y)
	case overflowIntrinsics[op.Kind] != "":
		sig := types.NewFunc(types.NewStruct(types.I64, types.I1), types.I64, types.I64)
		checked := f.NewCall(f.external("llvm."+overflowIntrinsics[op.Kind]+".with.overflow.i64", sig), x, y)
		return f.NewXor(f.NewExtractValue(checked, 1), constant.True)
	}
	return onIntegers[op.Kind](f.Block, x, y)
}

var freeLists = &ir.Global{
	GlobalIdent: ir.GlobalIdent{GlobalName: "albsc_free_lists"}, ContentType: types.NewArray(65, types.I8Ptr),
	Typ: types.NewPointer(types.NewArray(65, types.I8Ptr)), Linkage: enum.LinkageExternal, Visibility: enum.VisibilityHidden,
}

func (f *function) wordOperation(op *core.Op, args []value.Value) value.Value {
	halfBits := number(core.Long, 32)
	switch op.Name {
	case "element":
		return f.advance(args[0], f.NewMul(f.NewZExt(args[1], types.I64), args[2]))
	case "join-halves":
		return f.NewOr(f.NewZExt(args[0], types.I64), f.NewShl(f.NewZExt(args[1], types.I64), halfBits))
	case "high-half":
		return f.NewTrunc(f.NewLShr(args[0], halfBits), types.I32)
	case "flt-bits", "real-bits":
		return f.NewBitCast(args[0], typeOf(op.Result))
	case "likely":
		f.likely = args[0]
		return args[0]
	case "free-lists":
		return constant.NewBitCast(freeLists, types.I8Ptr)
	}
	panic("no translation for " + op.Name)
}

func (f *function) convert(x value.Value, from, to core.Scalar) value.Value {
	switch {
	case from == core.Address:
		return f.NewPtrToInt(x, typeOf(to))
	case to == core.Address:
		return f.NewIntToPtr(x, typeOf(to))
	case from.IsFloat():
		return f.NewFPToSI(x, typeOf(to))
	case to.IsFloat():
		return f.NewSIToFP(x, typeOf(to))
	case from == core.Bool || from == core.Byte:
		return f.NewZExt(x, typeOf(to))
	case core.SizeOf(from) < core.SizeOf(to):
		return f.NewSExt(x, typeOf(to))
	}
	return f.NewTrunc(x, typeOf(to))
}

// avoidMinusOne gives other operands with the same result: LLVM leaves the lowest integer divided by -1 undefined.
func (f *function) avoidMinusOne(kind core.Kind, t core.Scalar, x, y value.Value) (dividend, divisor value.Value) {
	if known, ok := y.(*constant.Int); ok && known.X.Int64() != -1 {
		return x, y
	}
	negates := f.NewICmp(enum.IPredEQ, y, number(t, -1))
	y = f.NewSelect(negates, number(t, 1), y)
	if kind == core.Div {
		x = f.NewSelect(negates, f.NewSub(number(t, 0), x), x)
	}
	return x, y
}
