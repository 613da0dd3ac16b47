package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var markMutableGlobals = pass.New(pass.Info{
	Name: "mark-mutable-globals", From: ltcl.Checked, To: ltcl.Marked,
	Summary: "Mark the globals that may be set more than once",
	Purpose: `
In ltcl any global can be assigned, but most never are. Core makes use of that: what is read from a
global that does not change needs no count, and may be known to the optimiser. A global is left
unmarked if it has a single set, which is in no function and no loop:

    (global step (data value))         (global step (data value))
    (global total (data value))   =>   (global total (data value) mutable)`,
	Example: pass.Ltcl(`
var step = 2 + 3
var total = 0
def advance() { total = total + step }
call advance()`),
}, markGlobals)

func markGlobals(p *core.Program) *core.Program {
	reassigned := ltcl.Reassigned(p)
	return form.MapChildren(p, func(n form.Node) form.Node {
		if g, ok := n.(*core.Global); ok && reassigned[g.Name] {
			return &core.Global{Name: g.Name, Type: g.Type, Mutable: true}
		}
		return n
	})
}
