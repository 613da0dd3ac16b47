package llvm

import (
	"cmp"
	"strconv"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/internal/calls"
	"albsc/passes/internal/flat"
)

// function builds one function. Instructions go to the end of its current Block.
type function struct {
	*module
	*ir.Block
	name    form.Name
	values  map[*core.Var]value.Value
	blocks  map[*core.Label]*ir.Block
	names   map[string]int
	isCold  bool          // the current block
	likely  value.Value   // the last operand of likely
	origins []source.Span // of the function, and of each instruction
}

// function makes every block and phi node first, since a jump may go to any of them.
func (m *module) function(from *core.Function) {
	points, declared := pointsOf(from), m.functions[from.Name]
	f := &function{
		module: m, name: from.Name, origins: []source.Span{from.Span()},
		values: map[*core.Var]value.Value{}, blocks: map[*core.Label]*ir.Block{}, names: map[string]int{},
	}
	for i, param := range from.Params {
		f.bind(param, declared.Params[i])
	}
	blocks := make([]*ir.Block, len(points))
	for i, point := range points {
		blocks[i] = ir.NewBlock(f.unique(point.Label.Name))
		f.blocks[point.Label] = blocks[i]
		for _, param := range point.Params {
			phi := &ir.InstPhi{Typ: typeOf(param.Type)}
			blocks[i].Insts = append(blocks[i].Insts, phi)
			f.bind(param, phi)
		}
	}
	for i, point := range points {
		f.Block, f.isCold = blocks[i], m.cold[point]
		f.point(point)
	}
	m.code.define(declared, blocks, f.origins)
}

// point fills the current block.
func (f *function) point(point *core.Point) {
	first := len(f.origins)
	credit := func(origin source.Span) {
		for len(f.origins) < first+len(f.Insts) {
			f.origins = append(f.origins, origin)
		}
	}
	for _, param := range point.Params {
		f.origins = append(f.origins, param.Span())
	}
	stmts, last := flat.Open(point)
	for _, stmt := range stmts {
		let := stmt.(*core.Let)
		for i, result := range f.operation(let.Value) {
			f.bind(let.Vars[i], result)
		}
		credit(cmp.Or(let.Value.Span(), let.Span()))
	}
	f.exit(last)
	credit(last.Span())
	f.origins = append(f.origins, last.Span())
}

func (f *function) exit(e core.Expr) {
	target := func(jump core.Expr) *ir.Block { return f.blocks[jump.(*core.Jump).Label] }
	switch e := e.(type) {
	case *core.Jump:
		for i, arg := range e.Args {
			phi := target(e).Insts[i].(*ir.InstPhi)
			phi.Incs = append(phi.Incs, ir.NewIncoming(f.atom(arg), f.Block))
		}
		f.NewBr(target(e))
	case *core.If:
		if branch := f.NewCondBr(f.atom(e.Cond), target(e.Then), target(e.Else)); branch.Cond == f.likely {
			branch.Metadata = append(branch.Metadata, likelyBranch)
		}
	case *core.Switch:
		choice := f.NewSwitch(f.atom(e.Value), target(e.Default.Body))
		for _, when := range e.Cases {
			choice.Cases = append(choice.Cases, ir.NewCase(number(core.Int, int64(when.Value)), target(when.Body)))
		}
	case *core.Abort:
		f.abort(e)
	case *core.Call, *core.CallAddress:
		ret(f.Block, f.call(e, true))
	default:
		ret(f.Block, f.pack(f.operation(e)))
	}
}

func ret(block *ir.Block, result value.Value) {
	if result != nil && types.IsVoid(result.Type()) {
		result = nil
	}
	block.NewRet(result)
}

func (f *function) call(e core.Expr, inTail bool) (call *ir.InstCall) {
	switch e := e.(type) {
	case *core.Call:
		callee := f.functions[e.Func]
		call = f.NewCall(callee, f.atoms(e.Args)...)
		call.CallingConv = callee.CallingConv
		if f.isCold && !core.IsFastPath(e.Func) {
			call.FuncAttrs = []ir.FuncAttribute{enum.FuncAttrNoInline}
		}
	case *core.CallAddress:
		args := f.atoms(e.Args)
		call = f.NewCall(f.NewBitCast(f.atom(e.Code), types.NewPointer(signature(typeOf(e.Result), args))), args...)
		call.CallingConv = f.byAddress
	}
	callee, _ := calls.Callee(e)
	call.Tail = f.marker(f.name, callee, inTail)
	return call
}

func (f *function) abort(e *core.Abort) {
	args := []value.Value{number(core.Int, int64(e.Place.Line)), number(core.Int, int64(e.Place.Column)), f.cString(e.Format)}
	sig := signature(types.Void, args)
	sig.Variadic = true
	for _, arg := range f.atoms(e.Args) {
		if arg.Type() == types.Float {
			arg = f.NewFPExt(arg, types.Double) // as C passes it
		}
		args = append(args, arg)
	}
	f.NewCall(f.external("albsc_fail", sig, enum.FuncAttrCold, enum.FuncAttrNoReturn), args...)
	f.NewUnreachable()
}

// unpack gives the words of a call's result: none, one, or those of a structure.
func (f *function) unpack(result value.Value) (words []value.Value) {
	if t, ok := result.Type().(*types.StructType); ok {
		for i := range t.Fields {
			words = append(words, f.NewExtractValue(result, uint64(i)))
		}
	} else if !types.IsVoid(result.Type()) {
		words = append(words, result)
	}
	return words
}

// pack undoes unpack, for the function's own result.
func (f *function) pack(words []value.Value) (packed value.Value) {
	if len(words) == 1 {
		return words[0]
	}
	packed = constant.NewUndef(f.functions[f.name].Sig.RetType)
	for i, word := range words {
		packed = f.NewInsertValue(packed, word, uint64(i))
	}
	return packed
}

// unique numbers a name. LLVM keeps names that start with a digit for itself.
func (f *function) unique(name string) string {
	if name == "" || name[0] >= '0' && name[0] <= '9' {
		name = "_" + name
	}
	f.names[name]++
	return name + "." + strconv.Itoa(f.names[name])
}

// bind makes v stand for x, and names x after it if x has no name yet.
func (f *function) bind(v *core.Var, x value.Value) {
	f.values[v] = x
	if local, ok := x.(interface {
		IsUnnamed() bool
		SetName(string)
	}); ok && local.IsUnnamed() {
		local.SetName(f.unique(v.Name))
	}
}

func (f *function) atom(e core.Expr) value.Value {
	if v, ok := e.(*core.Var); ok {
		return f.values[v]
	}
	return f.constant(e)
}

func (f *function) atoms(es []core.Expr) []value.Value {
	values := make([]value.Value, len(es))
	for i, e := range es {
		values[i] = f.atom(e)
	}
	return values
}
