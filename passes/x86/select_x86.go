// Package x86 is the second back end. It takes the language linked to assembly for x86-64 Linux, by
// the textbook's steps: instruction selection, liveness, interference, graph colouring and frames.
package x86

import (
	"cmp"
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/internal/flat"
	"albsc/passes/pass"
)

// sumExample has a loop, a call and a few variables. Most passes here show themselves on it.
var sumExample = pass.ALBS(`
{int int : int} sum = n total [
    if n == 0 [ rtn total; ]
    print n;
    rtn sum (n - 1) (total + n);
]
print sum 3 0;`)

// SelectX86 chooses instructions.
var SelectX86 = pass.New(pass.Info{
	Name: "select-x86", From: core.Linked, To: x86.Selected,
	Summary: "Choose x86-64 instructions for each operation, on variables",
	Purpose: `
Most instructions overwrite one of their operands, so an operation starts with a copy:

    (let (sum.1 int) (int+ a.1 b.1))  =>  (movq a.1 sum.1) (addl b.1 sum.1)

One instruction can often do the work of several operations. This is maximal munch: a branch takes
in the comparison that it tests, a comparison or a sum takes in a load, and a load takes in the
arithmetic of its address.

    (let (less.1 bool) (int< a.1 b.1))         (cmpl b.1 a.1)
    (if less.1 (jump then.1) (jump else.1))  =>  (jump-if ge else.1) (jump then.1)

The pass goes through a function backwards, so on reaching a let it knows whether any instruction
still needs the variable. A jump assigns its point's parameters, all at once.`,
	Example: sumExample,
}, func(p *core.MachineProgram) *x86.Program {
	out := &x86.Program{Form: p.Form, Globals: p.Globals, Statics: p.Statics}
	index := core.NewIndex(&core.Program{Functions: p.Functions})
	for _, f := range p.Functions {
		out.Functions = append(out.Functions, selectFunction(index, f))
	}
	return out
})

type selector struct {
	*core.Index
	definitions map[*core.Var]core.Expr // of each variable that a let binds alone
	uses        map[*core.Var]int
	points      map[*core.Label]*core.Point
	cold        map[*core.Label]bool
	// An epoch is a run of statements in one block with no effect among them. A load can move within its own.
	epochOf map[form.Node]int // each let, its variable, and the end of each point
	epoch   int               // of the form being translated

	variables map[*core.Var]*x86.Var // those that some instruction needs
	declared  []*x86.Var
	code      []x86.Instruction // for the form being translated
}

func selectFunction(index *core.Index, f *core.Function) *x86.Function {
	s := &selector{
		Index: index, definitions: map[*core.Var]core.Expr{}, uses: map[*core.Var]int{},
		points: map[*core.Label]*core.Point{}, cold: map[*core.Label]bool{}, epochOf: map[form.Node]int{},
		variables: map[*core.Var]*x86.Var{},
	}
	points := f.Body.(*core.Blocks).Points
	for _, point := range points {
		s.survey(point)
	}
	blocks := make([]*x86.Block, len(points))
	for i, point := range slices.Backward(points) {
		blocks[i] = s.block(point)
	}
	blocks[0].Code = slices.Insert(blocks[0].Code, 0, x86.Instruction(form.At(f.Span(), &x86.Receive{Params: s.targets(f.Params)})))
	for _, b := range blocks {
		b.Cold = b.Cold || s.cold[b.Label]
	}
	slices.Reverse(s.declared)
	out := &x86.Function{Form: f.Form, Name: f.Name, Blocks: blocks}
	out.Declare(s.declared)
	return out
}

// survey notes what the instructions before and after a point need to know of it.
func (s *selector) survey(point *core.Point) {
	count := func(v *core.Var) { s.uses[v]++ }
	stmts, last := flat.Open(point)
	s.points[point.Label] = point
	s.epoch++
	for _, stmt := range stmts {
		let := stmt.(*core.Let)
		form.Each(let.Value, count)
		if len(let.Vars) == 1 {
			s.definitions[let.Vars[0]], s.epochOf[let.Vars[0]] = s.simplified(let.Value), s.epoch
		}
		if s.epochOf[let] = s.epoch; hasEffect(let.Value) {
			s.epoch++
		}
		if frees(let.Value) {
			s.cold[point.Label] = true
		}
	}
	form.Each(last, count)
	s.epochOf[point] = s.epoch
}

// frees reports whether e is a slow path, though no test on the way to it says so.
func frees(e core.Expr) bool {
	prim, ok := e.(*core.Prim)
	return ok && strings.HasPrefix(prim.Op.Name, "albsc_free")
}

func (s *selector) block(point *core.Point) *x86.Block {
	stmts, last := flat.Open(point)
	var backwards []x86.Instruction
	keep := func(origin, otherwise form.Node) {
		for _, i := range slices.Backward(s.code) {
			backwards = append(backwards, form.At(cmp.Or(origin.Span(), otherwise.Span()), i))
		}
		s.code = s.code[:0]
	}
	s.epoch = s.epochOf[point]
	s.exit(last)
	keep(last, point)
	for _, stmt := range slices.Backward(stmts) {
		if let := stmt.(*core.Let); hasEffect(let.Value) || slices.ContainsFunc(let.Vars, s.isNeeded) {
			s.epoch = s.epochOf[let]
			s.assign(s.targets(let.Vars), let.Value)
			keep(let.Value, let)
		}
	}
	slices.Reverse(backwards)
	_, fails := last.(*core.Abort)
	return &x86.Block{Form: point.Form, Label: point.Label, Cold: fails, Code: backwards}
}

func (s *selector) isNeeded(v *core.Var) bool { return s.variables[v] != nil }

func hasEffect(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Store, *core.Call, *core.CallAddress:
		return true
	case *core.Prim:
		return e.Op.Kind == core.RuntimeCall
	}
	return false
}

func (s *selector) exit(e core.Expr) {
	label := func(jump core.Expr) *core.Label { return jump.(*core.Jump).Label }
	switch e := e.(type) {
	case *core.Jump:
		if len(e.Args) > 0 {
			s.add(&x86.ParallelMove{Sources: s.values(e.Args), Destinations: s.targets(s.points[e.Label].Params)})
		}
		s.add(&x86.Jump{Target: e.Label})
	case *core.If:
		if s.branchUnless(e.Cond, label(e.Else), true) {
			s.add(&x86.Jump{Target: label(e.Then)})
		}
	case *core.Switch:
		for _, when := range e.Cases {
			s.op("cmpl", number(int64(when.Value)), s.operand(e.Value))
			s.add(&x86.JumpIf{Condition: "e", Target: label(when.Body)})
		}
		s.add(&x86.Jump{Target: label(e.Default.Body)})
	case *core.Abort:
		s.abort(e)
	case *core.Call:
		s.add(&x86.TailCall{Target: &x86.Symbol{Space: x86.InCode, Name: e.Func}, Args: s.values(e.Args)})
	case *core.CallAddress:
		s.add(&x86.TailCall{Target: s.operand(e.Code), Args: s.values(e.Args)})
	case *core.Tuple, *core.Var, *core.Const:
		s.add(&x86.Return{Results: s.values(core.Items(e))})
	default:
		results := s.targets(core.NewVars("result", core.Parts(s.TypeOf(e))))
		s.assign(results, e)
		s.add(&x86.Return{Results: results})
	}
}

func (s *selector) assign(targets []x86.Operand, e core.Expr) {
	switch e := e.(type) {
	case *core.Call:
		s.add(&x86.Call{Target: &x86.Symbol{Space: x86.InCode, Name: e.Func}, Args: s.values(e.Args), Results: targets})
	case *core.CallAddress:
		s.add(&x86.Call{Target: s.operand(e.Code), Args: s.values(e.Args), Results: targets})
	case *core.Load:
		s.op(loads[e.Type], s.memory(e.Base, e.Offset), targets[0])
	case *core.Store:
		s.store(e)
	case *core.AddressOf, *core.FuncRef, *core.Text:
		s.op("leaq", s.memory(e, 0), targets[0])
	case *core.Prim:
		s.primitive(targets, e)
	default:
		for i, value := range s.values(core.Items(e)) {
			s.op("movq", value, targets[i])
		}
	}
}

var (
	loads  = map[core.Type]string{core.Bool: "movzbl", core.Byte: "movzbl", core.Int: "movl", core.Long: "movq", core.Address: "movq", core.Flt: "movss", core.Real: "movsd"}
	stores = map[core.Type]string{core.Bool: "movb", core.Byte: "movb", core.Int: "movl", core.Long: "movq", core.Address: "movq", core.Flt: "movss", core.Real: "movsd"}
)

// store changes memory in place where it can, as it does for a reference count.
func (s *selector) store(e *core.Store) {
	if prim, ok := s.soleUse(e.Value).(*core.Prim); ok && (prim.Op.Kind == core.Add || prim.Op.Kind == core.Sub) {
		if load := s.movableLoad(prim.Args[0]); load != nil && load.Base == e.Base && load.Offset == e.Offset {
			s.op(onIntegers[prim.Op.Kind]+suffixes[prim.Op.Result.(core.Scalar)], s.operand(prim.Args[1]), s.memory(e.Base, e.Offset))
			return
		}
	}
	s.op(stores[s.TypeOf(e.Value)], s.operand(e.Value), s.memory(e.Base, e.Offset))
}

// callC calls the runtime or the C library, which leave the top half of an int's register undefined.
func (s *selector) callC(name string, args, results []x86.Operand, types []core.Type) {
	s.add(&x86.Call{Target: &x86.Symbol{Space: x86.InRuntime, Name: form.Name(name)}, Args: args, Results: results})
	for i, t := range types {
		if t == core.Int {
			s.op("movl", results[i], results[i])
		}
	}
}

func (s *selector) abort(e *core.Abort) {
	format := s.temporary("format", x86.General)
	s.op("leaq", &x86.String{Bytes: e.Format}, format)
	args := []x86.Operand{number(int64(e.Place.Line)), number(int64(e.Place.Column)), format}
	for i, arg := range s.values(e.Args) {
		if s.TypeOf(e.Args[i]) == core.Flt { // C passes it as a double
			narrow := arg
			arg = s.temporary("widened", x86.Float)
			s.op("cvtss2sd", narrow, arg)
		}
		args = append(args, arg)
	}
	s.add(&x86.Call{Variadic: true, Target: &x86.Symbol{Space: x86.InRuntime, Name: "albsc_fail"}, Args: args})
	s.op("ud2")
}

func (s *selector) add(i x86.Instruction) { s.code = append(s.code, i) }

func (s *selector) op(mnemonic string, operands ...x86.Operand) {
	s.add(x86.OpNamed(mnemonic).Of(operands...))
}

func number(n int64) *x86.Immediate { return &x86.Immediate{Value: n} }
