package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// PropagateGlobals replaces the reads of constant globals.
var PropagateGlobals = pass.New(pass.Info{
	Name: "propagate-globals", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Use the literal itself where a global is only ever set to one",
	Purpose: `
A global is never read before it is set. So if one place sets it, to a literal, every read gives that
literal:

    (set-global base 10) ... (global base)  =>  (set-global base 10) ... 10

A division by it can then become a multiplication, and its check for zero goes.`,
	Example: pass.ALBS(`
int base = 10;
{int : int} last = n [ rtn n % base; ]
print last 42;`),
}, propagateGlobals)

func propagateGlobals(p *core.Program) *core.Program {
	if len(p.Globals) == 0 {
		return p
	}
	values := map[form.Name][]core.Expr{}
	form.Each(p, func(set *core.SetGlobal) { values[set.Name] = append(values[set.Name], set.Value) })
	return form.Rewrite(p, func(n form.Node) form.Node {
		if get, ok := n.(*core.GetGlobal); ok && len(values[get.Name]) == 1 {
			if literal, ok := values[get.Name][0].(*core.Const); ok {
				return &core.Const{Type: literal.Type, Bits: literal.Bits}
			}
		}
		return n
	})
}
