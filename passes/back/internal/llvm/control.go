package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
)

// exit ends a point of the named function.
func (f *function) exit(caller form.Name, e core.Expr) {
	switch e := e.(type) {
	case *core.Jump:
		target := f.target(e)
		for i, arg := range e.Args {
			phi := target.Insts[i].(*ir.InstPhi)
			phi.Incs = append(phi.Incs, ir.NewIncoming(f.atom(arg), f.Block))
		}
		f.NewBr(target)
	case *core.If:
		f.NewCondBr(f.atom(e.Cond), f.target(e.Then), f.target(e.Else))
	case *core.Match:
		f.match(e)
	case *core.Fail:
		f.fail(e)
	case *core.Call, *core.CallClosure:
		f.tailCall(caller, e)
	default:
		f.NewRet(f.pack(f.operation(e)))
	}
}

func (f *function) target(jump core.Expr) *ir.Block { return f.points[jump.(*core.Jump).Label] }

func (f *function) tailCall(caller form.Name, e core.Expr) {
	kind := enum.TailTail
	if callee, _ := calls.Callee(e); f.tailCalls.OnCycle(caller, callee) {
		kind = enum.TailMustTail
	}
	if result := f.call(e, kind); types.IsVoid(result.Type()) {
		f.NewRet(nil)
	} else {
		f.NewRet(result)
	}
}

func (f *function) call(e core.Expr, kind enum.Tail) *ir.InstCall {
	var call *ir.InstCall
	switch e := e.(type) {
	case *core.Call:
		call = f.NewCall(f.functions[e.Func], f.atoms(e.Args)...)
		call.CallingConv = f.functions[e.Func].CallingConv
	case *core.CallClosure:
		args := f.atoms(core.Operands(e))
		code := f.load(f.address(args[0], closureCode, reference), f.TypeOf(e.Closure), inField)
		call = f.NewCall(f.NewBitCast(code, types.NewPointer(signature(typeOf(f.TypeOf(e)), args))), args...)
		call.CallingConv = f.closureConvention
	}
	call.Tail = kind
	return call
}

func signature(result types.Type, args []value.Value) *types.FuncType {
	params := make([]types.Type, len(args))
	for i, arg := range args {
		params[i] = arg.Type()
	}
	return types.NewFunc(result, params...)
}

func (f *function) check(s *core.Check) {
	passed, failed := f.newBlock("passed"), f.newBlock("failed")
	f.NewCondBr(f.atom(s.Cond), passed, failed)
	f.enter(failed)
	f.fail(s.Otherwise)
	f.enter(passed)
}

// directives say what kind of value follows in the format of albsc_fail.
var directives = map[core.Type]string{
	core.Bool: "%b", core.Byte: "%c", core.Int: "%i", core.Long: "%l", core.Flt: "%f", core.Real: "%r",
}

func (f *function) fail(e *core.Fail) {
	pieces := strings.Split(strings.ReplaceAll(e.Message, "%", "%%"), "{}")
	format, rest := pieces[0], e.Args
	for _, piece := range pieces[1:] {
		if directive, isScalar := directives[f.TypeOf(rest[0])]; isScalar {
			format, rest = format+directive+piece, rest[1:]
		} else {
			format, rest = format+"%t"+piece, rest[3:]
		}
	}
	args := []value.Value{i32(int(e.Place.Line)), i32(int(e.Place.Column)), f.cString(format)}
	sig := signature(types.Void, args)
	sig.Variadic = true
	fail := f.declared("albsc_fail", sig)
	for _, arg := range f.atoms(e.Args) {
		arg = f.promote(arg)
		if arg.Type() == types.Float {
			arg = f.NewFPExt(arg, types.Double)
		}
		args = append(args, arg)
	}
	f.NewCall(fail, args...)
	f.NewUnreachable()
}

// promote widens a bool or a byte to an int, as C passes it.
func (f *function) promote(x value.Value) value.Value {
	if t, ok := x.Type().(*types.IntType); ok && t.BitSize < 32 {
		return f.NewZExt(x, types.I32)
	}
	return x
}
