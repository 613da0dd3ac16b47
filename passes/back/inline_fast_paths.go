package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// InlineFastPaths does for the x86 back end what LLVM does by itself.
var InlineFastPaths = pass.New(pass.Info{
	Name: "inline-fast-paths", From: core.Linked, To: core.Linked, Optimises: true,
	Summary: "Copy each fast path to the places that call it",
	Purpose: `
A fast path is a few instructions, so a call would cost as much again, and would cost the caller its
registers too. The copy has fresh variables and labels, and its operands in place of its parameters:

    (do (call albsc.retain-object xs.1))
    =>
    (let (load.1 int) (load count int xs.1 0))
    (let (sum.1 int) (int+ load.1 1))
    (do (store count xs.1 0 sum.1))

Arithmetic on literals is done on the way. A fast path that branches ends by jumping to a new point,
where the caller's code goes on.`,
	Example: pass.ALBS(`print listLength input;`),
}, inlineFastPaths)

func inlineFastPaths(p *core.MachineProgram) *core.MachineProgram {
	in := &inliner{expander: expander{Index: core.NewIndex(&core.Program{Functions: p.Functions})}, open: map[form.Name]bool{}}
	out := form.Copy(p)
	out.Functions = slices.DeleteFunc(slices.Clone(p.Functions), func(f *core.Function) bool { return core.IsFastPath(f.Name) })
	out.Functions = in.expand(out.Functions, rules{expr: in.expr})
	if in.leftCalls || takesFastPath(p.Statics) {
		return p
	}
	return out
}

func takesFastPath(statics []*core.StaticObject) (found bool) {
	for _, s := range statics {
		form.Each(s, func(ref *core.FuncRef) { found = found || core.IsFastPath(ref.Name) })
	}
	return found
}

type inliner struct {
	expander
	open map[form.Name]bool // the functions being copied
	// leftCalls is set if an edited program has a fast path that recurses or is used as a value.
	leftCalls bool
}

func (in *inliner) expr(e core.Expr) core.Expr {
	if ref, ok := e.(*core.FuncRef); ok && core.IsFastPath(ref.Name) {
		in.leftCalls = true
	}
	call, ok := e.(*core.Call)
	if !ok || !core.IsFastPath(call.Func) {
		return e
	}
	if in.open[call.Func] {
		in.leftCalls = true
		return e
	}
	in.open[call.Func] = true
	defer delete(in.open, call.Func)
	return in.splice(call)
}

// renaming maps the variables and labels of a callee to what stands for them in one copy.
type renaming map[form.Node]form.Node

func (r renaming) apply(n form.Node) form.Node {
	if renamed := r[n]; renamed != nil {
		return renamed
	}
	return form.MapChildren(form.Copy(n), r.apply)
}

func (r renaming) fresh(vars []*core.Var) []*core.Var {
	copies, _ := core.FreshVars(vars)
	for i, v := range vars {
		r[v] = copies[i]
	}
	return copies
}

func (in *inliner) splice(call *core.Call) core.Expr {
	callee, r := in.Functions[call.Func], renaming{}
	points, results := callee.Body.(*core.Blocks).Points, in.resultsOf(call)
	for i, param := range callee.Params {
		r[param] = call.Args[i]
	}
	for _, point := range points {
		r[point.Label] = core.NewLabel(point.Label.Name)
	}
	after := core.NewLabel("after")
	for i, point := range points {
		if i > 0 {
			in.begin(r[point.Label].(*core.Label))
			in.current.Params = r.fresh(point.Params)
		}
		var body core.Builder
		last := body.Open(point.Body)
		for _, stmt := range body.Stmts {
			in.copyLet(stmt.(*core.Let), r)
		}
		switch {
		case core.IsControl(last) || core.Diverges(last):
			in.end(r.apply(last).(core.Expr))
		case len(points) == 1:
			in.results = results
			return in.expr(r.apply(last).(core.Expr))
		default:
			values, _ := core.FreshVars(results)
			in.let(&core.Let{Vars: values, Value: r.apply(last).(core.Expr)}, rules{expr: in.expr})
			in.end(&core.Jump{Label: after, Args: core.Uses(values)})
		}
	}
	in.begin(after)
	in.current.Params = results
	return core.TupleOfValues(core.Uses(results)...)
}

func (in *inliner) copyLet(let *core.Let, r renaming) {
	value := r.apply(let.Value).(core.Expr)
	if prim, ok := value.(*core.Prim); ok && (prim.Op.Kind == core.Add || prim.Op.Kind == core.Mul) {
		a, aKnown := prim.Args[0].(*core.Const)
		if b, bKnown := prim.Args[1].(*core.Const); aKnown && bKnown {
			r[let.Vars[0]] = &core.Const{Type: a.Type, Bits: prim.Op.Eval(a.Bits, b.Bits)}
			return
		}
	}
	in.let(form.At(in.origin, &core.Let{Vars: r.fresh(let.Vars), Value: value}), rules{expr: in.expr})
}
