package data

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// HoistConstants builds constant objects at compile time.
var HoistConstants = pass.New(pass.Info{
	Name: "hoist-constants", From: core.Words, To: core.Static,
	Summary: "Build objects that hold only constants at compile time",
	Purpose: `
An object whose operands are all literals, or such objects themselves, is the same every time. It
moves into the executable's data:

    (let (buffer.1 (buffer byte)) (text-buffer "hi"))
    =>
    (constant greet/text-buffer (buffer byte) (text-buffer "hi"))
    (let (buffer.1 (buffer byte)) (global greet/text-buffer))

That covers strings, the empty list and every closure that captures nothing. A function that builds
the same object twice gets one constant. Both are safe because the objects are immutable and nothing
compares them by address.`,
	Example: pass.ALBS(`
{: void} greet = [ print "hi"; ]
greet();`),
}, hoistConstants)

func hoistConstants(p *core.Program) *core.Program {
	h := hoister{
		Index: core.NewIndex(p), names: core.Names{},
		known: map[*core.Var]core.Expr{}, declared: map[constantKey]form.Name{},
	}
	for _, g := range p.Globals {
		h.names.Fresh(g.Name)
	}
	result := core.MapFunctions(p, func(f *core.Function) core.Expr {
		h.owner, h.absorbed = f.Name, map[*core.Var]bool{}
		return tidy(h.hoist(f.Body).(core.Expr), h.absorbed)
	})
	result.Constants = h.constants
	return result
}

type hoister struct {
	*core.Index
	names     core.Names
	owner     form.Name
	known     map[*core.Var]core.Expr // a variable's constant, or its immediate, which needs none yet
	absorbed  map[*core.Var]bool      // variables whose value is inside a constant, and may be needed nowhere else
	declared  map[constantKey]form.Name
	constants []*core.Constant
}

// constantKey tells constants apart. Functions do not share them, so editing one renames nothing in another.
type constantKey struct {
	owner form.Name
	text  string
}

func (h *hoister) hoist(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Let:
		if h.isStatic(n.Value) {
			hoisted := form.MapChildren(n, h.hoist)
			h.known[n.Vars[0]] = hoisted.Value
			return hoisted
		}
	case core.Expr:
		if h.isStatic(n) && !h.isImmediate(n) {
			return h.constant(n)
		}
	}
	return form.MapChildren(n, h.hoist)
}

func (h *hoister) isStatic(e core.Expr) bool {
	return core.IsAllocation(e) && !slices.ContainsFunc(core.Arguments(e), func(arg core.Expr) bool {
		v, isVar := arg.(*core.Var)
		return isVar && h.known[v] == nil
	})
}

func (h *hoister) isImmediate(e core.Expr) bool {
	construct, ok := e.(*core.Construct)
	return ok && h.IsImmediate(construct.Data, construct.Case)
}

// constant gives the read of a constant that holds the static allocation e.
func (h *hoister) constant(e core.Expr) core.Expr {
	value := form.MapChildren(e, func(operand form.Node) form.Node {
		v, ok := operand.(*core.Var)
		if !ok {
			return operand
		}
		h.absorbed[v] = true
		if h.isImmediate(h.known[v]) {
			return h.constant(h.known[v]) // a constant can hold only literals and other constants
		}
		return h.known[v]
	})
	key := constantKey{h.owner, form.Print(value)}
	if construct, ok := e.(*core.Construct); ok && len(construct.Args) == 0 {
		key.owner = construct.Data // such as the end of every list, which the whole program can share
	}
	if h.declared[key] == "" {
		h.declared[key] = h.names.Fresh(key.owner + "/" + form.Name(nameFor(e)))
		h.constants = append(h.constants, form.At(e.Span(), &core.Constant{Name: h.declared[key], Type: h.TypeOf(e), Value: value}))
	}
	return &core.GetGlobal{Name: h.declared[key]}
}
