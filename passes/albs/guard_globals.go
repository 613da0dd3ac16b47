package albs

import (
	"strings"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// GuardGlobals checks the reads that may come too early.
var GuardGlobals = pass.New(pass.Info{
	Name: "guard-globals", From: albs.Uncurried, To: albs.Guarded,
	Summary: "Guard each read of a global variable that may run before the variable is set",
	Purpose: `
A global function can be called from above the variables that it reads. Where that may happen, the
read checks first:

    (global limit)
    =>
    (guarded-global limit (fail @2:5 "limit has no value yet, but peek reads it"))

A function may run from the first top-level statement that mentions it, or mentions a function that
does. A variable that is set by then needs no guard, and so most programs have none.`,
	Example: pass.ALBS(`
print peek false;
int limit = 3;
{bln : int} peek = really [
    if really [ rtn limit; ]
    rtn 0;
]`),
}, guardGlobals)

func guardGlobals(p *albs.Program) *albs.Program {
	early, places := map[form.Node]bool{}, map[form.Name]source.Pos{}
	for _, read := range albs.EarlyReads(p) {
		early[read] = true
	}
	for _, stmt := range p.Body {
		if global, ok := stmt.(*albs.DeclareGlobal); ok {
			places[global.Name] = global.Place
		}
	}
	return form.MapChildren(p, func(stmt form.Node) form.Node {
		f, ok := stmt.(*albs.Function)
		if !ok || len(early) == 0 {
			return stmt
		}
		return form.Rewrite(f, func(n form.Node) form.Node {
			if !early[n] {
				return n
			}
			name := n.(*albs.Global).Name
			return &albs.GuardedGlobal{Name: name, Otherwise: failure(places[name], string(name+" has no value yet, but "+f.Name+" reads it"))}
		})
	})
}

// failure is a run-time error that shows no values, whatever the names in its message.
func failure(place source.Pos, message string) *albs.Fail {
	return &albs.Fail{Place: place, Message: strings.ReplaceAll(message, "{}", "{ }")}
}
