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
owned by its code, which frees it in time for the next. So the pass changes a type only if one of its
closures is read from a list, or is used again after a call; or every type, if some closure has
state: a cell.`,
	Example: pass.Ltcl(`
def adder(total) { #(n) { total = total + n } }
var add = call adder(3)
call println(call add(4))`),
}, defunctionalise)

// mostClosures bounds the size of a match: a program with more keeps its closures.
const mostClosures = 500

func defunctionalise(p *core.Program) *core.Program {
	made := map[form.Name]bool{}
	form.Each(p, func(closure *core.MakeClosure) { made[closure.Code] = true })
	if len(made) == 0 || len(made) > mostClosures {
		return p
	}
	hasState, reused := slices.ContainsFunc(p.Functions, capturesCell), reusedTypes(p)
	if !hasState && len(reused) == 0 {
		return p
	}
	if slices.ContainsFunc(p.Functions, func(f *core.Function) bool { return f.Opening() != nil && !made[f.Name] }) {
		return p // an edited dump can have code that no closure is made of, which has no case to match
	}
	d := &defunctionaliser{
		functionNames: core.FunctionNames(p), dataNames: core.Names{},
		byType: map[string]*family{}, byName: map[form.Name]*family{},
	}
	for _, data := range p.Data {
		d.dataNames.Fresh(data.Name)
	}
	variantFor := d.variantFor
	if !hasState {
		variantFor = d.only(reused)
	}
	p = core.MapTypes(p, variantFor)
	p = core.MapFunctions(p, func(f *core.Function) core.Expr {
		if made[f.Name] && d.familyOf(f.Params[0]) != nil {
			return d.familyOf(f.Params[0]).add(f)
		}
		return f.Body
	})
	return d.declareFamilies(d.rewriteUses(p))
}

type defunctionaliser struct {
	functionNames, dataNames core.Names
	families                 []*family
	byType                   map[string]*family
	byName                   map[form.Name]*family
}

// variantFor replaces a function type by the data type of its family.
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

// only gives a variantFor that leaves all other types alone.
func (d *defunctionaliser) only(types []core.Type) func(core.Type) core.Type {
	variantFor := func(t core.Type) core.Type {
		if isFunction(t) && d.byType[form.Brief(t)] != nil {
			return d.variantFor(t)
		}
		return t
	}
	// A family is known by its type after the types inside that have been replaced, so the small come first.
	slices.SortStableFunc(types, func(a, b core.Type) int { return form.Size(a) - form.Size(b) })
	for _, t := range types {
		d.variantFor(form.Rewrite(t, func(n form.Node) form.Node { return variantFor(n.(core.Type)) }))
	}
	return variantFor
}

// familyOf gives nil for a closure that stays one.
func (d *defunctionaliser) familyOf(closure core.Expr) *family {
	if data, ok := closure.(*core.Var).Type.(*core.DataType); ok {
		return d.byName[data.Name]
	}
	return nil
}

// rewriteUses replaces the making and calling of closures, once every family has all its cases.
func (d *defunctionaliser) rewriteUses(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.MakeClosure:
			if f := d.familyOf(index.Functions[n.Code].Params[0]); f != nil {
				return &core.Construct{Data: f.data.Name, Case: n.Code, Args: n.Captured}
			}
		case *core.CallClosure:
			if f := d.familyOf(n.Closure); f != nil {
				return f.call(append([]core.Expr{n.Closure}, n.Args...))
			}
		}
		return n
	})
}

func (d *defunctionaliser) declareFamilies(p *core.Program) *core.Program {
	p = p.WithFunctions(slices.Clone(p.Functions))
	p.Data = slices.Clone(p.Data)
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
