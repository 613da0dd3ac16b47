package llvm

import (
	"strings"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
)

func (f *function) primitive(e *core.Prim) []value.Value {
	var result value.Value
	switch args := f.atoms(e.Args); e.Op {
	case core.BufferGet, core.BufferEnd, core.BufferConcat, core.BufferPushFront, core.BufferPushBack:
		return f.bufferOperation(e)
	case core.MakeCell:
		result = f.newArray(i32(1), e.Args[0])
	case core.MakeArray:
		result = f.newArray(args[0], e.Args[1])
	case core.CellGet, core.ArrayGet:
		address, t := f.element(e)
		result = f.load(address, t, inMutableSlot)
	case core.CellSet, core.ArraySet:
		address, _ := f.element(e)
		f.replace(address, e.Args[len(e.Args)-1], inMutableSlot)
		return nil
	case core.ArrayLength:
		result = f.load(f.address(args[0], arrayLength, types.I32), core.Int, inField)
	case core.ArraySame:
		result = f.NewICmp(enum.IPredEQ, args[0], args[1])
	default:
		if e.Op.Kind == "" {
			return f.system(e.Op, args)
		}
		result = f.scalar(e.Op, args)
	}
	return []value.Value{result}
}

// system calls the runtime's function of the same name.
func (f *function) system(op *core.Op, args []value.Value) []value.Value {
	for i, arg := range args {
		args[i] = f.promote(arg)
	}
	return f.unpack(f.runtime("albsc_"+strings.ReplaceAll(op.Name, "-", "_"), typeOf(op.Result), args...))
}

func literal(c *core.Const) constant.Constant {
	switch {
	case c.Type == core.Bool:
		return constant.NewBool(c.Bits != 0)
	case c.Type.IsFloat():
		return constant.NewFloat(typeOf(c.Type).(*types.FloatType), c.Bits.Float())
	case c.Type == core.Byte:
		return constant.NewInt(types.I8, int64(int8(c.Bits)))
	}
	return constant.NewInt(typeOf(c.Type).(*types.IntType), c.Bits.Int())
}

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

var overflowIntrinsics = map[core.Kind]string{core.AddFits: "sadd", core.SubFits: "ssub", core.MulFits: "smul"}

func (f *function) scalar(op *core.Op, args []value.Value) value.Value {
	t, x, y := op.Params[0].(core.Scalar), args[0], args[len(args)-1]
	predicate, compares := predicates[op.Kind]
	switch {
	case compares && t.IsFloat():
		return f.NewFCmp(predicate.float, x, y)
	case compares && (t == core.Bool || t == core.Byte):
		return f.NewICmp(predicate.unsigned, x, y)
	case compares:
		return f.NewICmp(predicate.signed, x, y)
	case op.Kind == core.Conversion:
		return f.convert(x, t, op.Result.(core.Scalar))
	case op.Kind == core.MathFunction:
		return f.runtime(strings.TrimPrefix(op.Name, "real-"), types.Double, args...)
	case t.IsFloat():
		return f.floatArithmetic(op.Kind, x, y)
	}
	return f.integerArithmetic(op.Kind, t, x, y)
}

func (f *function) convert(x value.Value, from, to core.Scalar) value.Value {
	switch {
	case from.IsFloat():
		return f.NewFPToSI(x, typeOf(to))
	case to.IsFloat():
		return f.NewSIToFP(x, typeOf(to))
	case from == core.Bool || from == core.Byte:
		return f.NewZExt(x, typeOf(to))
	case sizeOf(from) < sizeOf(to):
		return f.NewSExt(x, typeOf(to))
	}
	return f.NewTrunc(x, typeOf(to))
}

func (f *function) floatArithmetic(kind core.Kind, x, y value.Value) value.Value {
	switch kind {
	case core.Add:
		return f.NewFAdd(x, y)
	case core.Sub:
		return f.NewFSub(x, y)
	case core.Mul:
		return f.NewFMul(x, y)
	case core.Div:
		return f.NewFDiv(x, y)
	case core.Rem:
		return f.NewFRem(x, y)
	}
	return f.NewFNeg(x)
}

func (f *function) integerArithmetic(kind core.Kind, t core.Scalar, x, y value.Value) value.Value {
	switch kind {
	case core.Add:
		return f.NewAdd(x, y)
	case core.Sub:
		return f.NewSub(x, y)
	case core.Mul:
		return f.NewMul(x, y)
	case core.Neg:
		return f.NewSub(literal(core.Integer(t, 0)), x)
	case core.Div, core.Rem:
		return f.divide(kind, t, x, y)
	case core.And:
		return f.NewAnd(x, y)
	case core.Or:
		return f.NewOr(x, y)
	case core.Not:
		return f.NewXor(x, constant.True)
	}
	checked := f.runtime("llvm."+overflowIntrinsics[kind]+".with.overflow.i64", types.NewStruct(types.I64, types.I1), x, y)
	return f.NewXor(f.NewExtractValue(checked, 1), constant.True)
}

// divide steers round a divisor of -1: LLVM leaves the lowest integer divided by it undefined.
func (f *function) divide(kind core.Kind, t core.Scalar, x, y value.Value) value.Value {
	if divisor, known := y.(*constant.Int); !known || divisor.X.Int64() == -1 {
		negates := f.NewICmp(enum.IPredEQ, y, literal(core.Integer(t, -1)))
		y = f.NewSelect(negates, literal(core.Integer(t, 1)), y)
		if kind == core.Div {
			x = f.NewSelect(negates, f.integerArithmetic(core.Neg, t, x, nil), x)
		}
	}
	if kind == core.Div {
		return f.NewSDiv(x, y)
	}
	return f.NewSRem(x, y)
}
