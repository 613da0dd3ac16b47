package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// LocaliseGlobals keeps global only what has to be.
var LocaliseGlobals = pass.New(pass.Info{
	Name: "localise-globals", From: albs.Uncurried, To: albs.Uncurried,
	Summary: "Turn each global variable that no global function reads into a local one",
	Purpose: `
The top-level statements become the body of one function. A variable that only they use can be a
local of that function:

    (declare-global n int)
    (set-global n 3)
    (do (print int (global n)))
    =>
    (let (n.1 int) 3)
    (do (print int n.1))

A global keeps its value alive to the end of the run. A local list is freed after its last use, and
can grow in place.`,
	Example: pass.ALBS(`
int step = 2;
{int : int} up = n [ rtn n + step; ]
int start = 40;
print up start;`),
}, localiseGlobals)

func localiseGlobals(p *albs.Program) *albs.Program {
	locals := map[form.Name]*albs.Var{}
	for _, stmt := range p.Body {
		if global, ok := stmt.(*albs.DeclareGlobal); ok {
			locals[global.Name] = form.At(global.Span(), albs.NewVar(string(global.Name), global.Type))
		}
	}
	for _, stmt := range p.Body {
		if f, ok := stmt.(*albs.Function); ok {
			form.Each(f, func(read *albs.Global) { delete(locals, read.Name) })
		}
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *albs.DeclareGlobal:
			if v := locals[n.Name]; v != nil {
				return &albs.Declare{Var: v}
			}
		case *albs.SetGlobal:
			if v := locals[n.Name]; v != nil {
				return &albs.Set{Var: v, Value: n.Value}
			}
		case *albs.Global:
			if v := locals[n.Name]; v != nil {
				return v
			}
		case *albs.Program:
			return &albs.Program{Body: mergeDeclarations(n.Body)}
		}
		return n
	})
}

// mergeDeclarations makes one let of each declare that its set follows at once.
func mergeDeclarations(stmts []albs.Stmt) []albs.Stmt {
	var merged []albs.Stmt
	for i, stmt := range stmts {
		if set, ok := stmt.(*albs.Set); ok && i > 0 {
			if declare, ok := stmts[i-1].(*albs.Declare); ok && declare.Var == set.Var {
				merged[len(merged)-1] = form.At(set.Span(), &albs.Let{Var: set.Var, Value: set.Value})
				continue
			}
		}
		merged = append(merged, stmt)
	}
	return merged
}
