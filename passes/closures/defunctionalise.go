package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// Defunctionalise is Reynolds's defunctionalisation.
var Defunctionalise = pass.New(pass.Info{
	Name: "defunctionalise", From: core.Closures, To: core.Closures, Optimises: true,
	Summary: "Turn closures into variants, and calling one into a match",
	Purpose: `
The whole program is at hand, so every closure of a type is known. The type becomes a variant with a
case for each, and a call chooses the code that goes with the case:

    (make-closure adder/add total.1)  =>  (construct closure adder/add total.1)
    (call-closure f.1 4)              =>  (match f.1 (case adder/add (...) (call adder/add f.1 4)) ...)

Now every call is direct. So LLVM can inline it, and infer-borrows can see that the code only looks
at its closure, which saves a retain and a release of the closure and of all that it captured.

That pays when a closure is called many times. One that is called once, as in a monad, is better
owned by its code, which frees it in time for the next. So the pass only changes a program in which
some closure has state: a cell.`,
	Example: pass.Ltcl(`
def adder(total) { #(n) { total = total + n } }
var add = call adder(3)
call println(call add(4))`),
}, defunctionalise)

// The most cases in a match that stands at every call, and in one that all calls of a type share.
const (
	mostArms     = 10
	mostClosures = 500
)

func defunctionalise(p *core.Program) *core.Program {
	made := map[form.Name]bool{}
	form.Each(p, func(closure *core.MakeClosure) { made[closure.Code] = true })
	unmade := func(f *core.Function) bool { return f.Opening() != nil && !made[f.Name] }
	if !slices.ContainsFunc(p.Functions, capturesCell) || len(made) > mostClosures || slices.ContainsFunc(p.Functions, unmade) {
		return p
	}
	d := &defunctionaliser{functionNames: core.FunctionNames(p), dataNames: core.Names{}, byType: map[string]*family{}, byName: map[form.Name]*family{}}
	for _, data := range p.Data {
		d.dataNames.Fresh(data.Name)
	}
	p = core.MapTypes(p, d.variantFor)
	index := core.NewIndex(p)
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		if made[f.Name] {
			return d.familyOf(f.Params[0]).add(f)
		}
		return f.Body
	})
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		return form.Rewrite(f.Body, func(n form.Node) form.Node {
			switch n := n.(type) {
			case *core.MakeClosure:
				return &core.Construct{Data: d.familyOf(index.Functions[n.Code].Params[0]).data.Name, Case: n.Code, Args: n.Captured}
			case *core.CallClosure:
				return d.familyOf(n.Closure).call(append([]core.Expr{n.Closure}, n.Args...))
			}
			return n
		})
	})
	p.Data = slices.Clip(p.Data)
	for _, f := range d.families {
		if len(f.data.Cases) == 0 { // nothing makes such a closure, but a variant needs a case
			f.data.Cases = []*core.Case{{Name: "none"}}
		} else if len(f.data.Cases) > mostArms {
			p.Functions = append(p.Functions, f.dispatcher())
		}
		p.Data = append(p.Data, f.data)
	}
	return p
}

func capturesCell(f *core.Function) bool {
	opening := f.Opening()
	return opening != nil && slices.ContainsFunc(opening.Vars, func(v *core.Var) bool {
		_, isCell := v.Type.(*core.CellType)
		return isCell
	})
}

type defunctionaliser struct {
	functionNames, dataNames core.Names
	families                 []*family
	byType                   map[string]*family
	byName                   map[form.Name]*family
}

// family is all the closures of one type.
type family struct {
	typ    *core.FuncType
	data   *core.Data
	caller form.Name
}

func (d *defunctionaliser) variantFor(t core.Type) core.Type {
	typ, ok := t.(*core.FuncType)
	if !ok {
		return t
	}
	key := form.Brief(typ)
	if d.byType[key] == nil {
		name := d.dataNames.Fresh("closure")
		f := &family{typ, &core.Data{Name: name}, d.functionNames.Fresh(name + "/call")}
		d.byType[key], d.byName[name], d.families = f, f, append(d.families, f)
	}
	return &core.DataType{Name: d.byType[key].data.Name}
}

func (d *defunctionaliser) familyOf(closure core.Expr) *family {
	return d.byName[closure.(*core.Var).Type.(*core.DataType).Name]
}

// add gives code a case, and returns its body with a match in place of open-closure.
func (f *family) add(code *core.Function) core.Expr {
	opening := code.Opening()
	if opening == nil {
		f.data.Cases = append(f.data.Cases, &core.Case{Name: code.Name})
		return code.Body
	}
	f.data.Cases = append(f.data.Cases, &core.Case{Name: code.Name, Fields: core.TypesOf(opening.Vars)})
	block := code.Body.(*core.Block)
	return &core.Match{
		Value:   opening.Closure,
		Arms:    []*core.Arm{{Case: code.Name, Fields: opening.Vars, Body: core.Prepend(block.Stmts[1:], block.Result)}},
		Default: []*core.Default{{Body: impossible()}},
	}
}

func impossible() core.Expr { return &core.Fail{Message: "a closure has reached the wrong code"} }

// call calls the closure that args start with. A match of its own lets the processor predict each
// call apart from the others.
func (f *family) call(args []core.Expr) core.Expr {
	if len(f.data.Cases) > mostArms {
		return &core.Call{Func: f.caller, Args: args}
	}
	return f.dispatch(args)
}

func (f *family) dispatch(args []core.Expr) core.Expr {
	if len(f.data.Cases) == 0 {
		return impossible()
	}
	match := &core.Match{Value: args[0]}
	for _, c := range f.data.Cases {
		call := &core.Call{Func: c.Name, Args: args}
		match.Arms = append(match.Arms, &core.Arm{Case: c.Name, Fields: core.NewVars("captured", c.Fields), Body: call})
	}
	return match
}

func (f *family) dispatcher() *core.Function {
	params := append([]*core.Var{core.NewVar("self", &core.DataType{Name: f.data.Name})}, core.NewVars("argument", f.typ.Params)...)
	return &core.Function{Name: f.caller, Params: params, Result: f.typ.Result, Body: f.dispatch(core.Uses(params))}
}
