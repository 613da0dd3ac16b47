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

That covers strings, the empty list and every closure that captures nothing. It is safe because the
objects are immutable and nothing compares them by address.`,
	Example: pass.ALBS(`
{: void} greet = [ print "hi"; ]
greet();`),
}, hoistConstants)

func hoistConstants(p *core.Program) *core.Program {
	h := hoister{
		Index: core.NewIndex(p), names: core.Names{},
		known: map[core.Expr]core.Expr{}, absorbed: map[core.Expr]bool{},
	}
	for _, g := range p.Globals {
		h.names.Fresh(g.Name)
	}
	result := core.MapFunctions(p, func(f *core.Function) core.Expr {
		h.owner = f.Name
		clear(h.absorbed)
		return h.dropAbsorbed(h.hoist(f.Body).(core.Expr))
	})
	result.Constants = h.constants
	return result
}

type hoister struct {
	*core.Index
	names     core.Names
	owner     form.Name
	known     map[core.Expr]core.Expr // a variable's constant, or its immediate, which needs none yet
	absorbed  map[core.Expr]bool      // variables whose value is now inside a constant
	constants []*core.Constant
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
		_, isVar := arg.(*core.Var)
		return isVar && h.known[arg] == nil
	})
}

func (h *hoister) isImmediate(e core.Expr) bool {
	construct, ok := e.(*core.Construct)
	return ok && h.IsImmediate(construct.Data, construct.Case)
}

// constant declares a constant for the static allocation e.
func (h *hoister) constant(e core.Expr) core.Expr {
	value := form.MapChildren(e, func(operand form.Node) form.Node {
		v, ok := operand.(*core.Var)
		if !ok {
			return operand
		}
		h.absorbed[v] = true
		if h.isImmediate(h.known[v]) {
			h.known[v] = h.constant(h.known[v])
		}
		return h.known[v]
	})
	name := h.names.Fresh(h.owner + "/" + form.Name(form.Keyword(e)))
	h.constants = append(h.constants, form.At(e.Span(), &core.Constant{Name: name, Type: h.TypeOf(e), Value: value}))
	return &core.GetGlobal{Name: name}
}

// dropAbsorbed removes the bindings that only served to build a constant.
func (h *hoister) dropAbsorbed(body core.Expr) core.Expr {
	if len(h.absorbed) == 0 {
		return body
	}
	form.Each(body, func(used *core.Var) { delete(h.absorbed, used) })
	return form.Rewrite(body, func(n form.Node) form.Node {
		block, ok := n.(*core.Block)
		if !ok {
			return n
		}
		return core.Prepend(slices.DeleteFunc(slices.Clone(block.Stmts), func(stmt core.Stmt) bool {
			let, ok := stmt.(*core.Let)
			return ok && len(let.Vars) == 1 && h.absorbed[let.Vars[0]]
		}), block.Result)
	})
}
