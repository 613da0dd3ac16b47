package albs

import (
	"albsc/lang/albs"
	"albsc/passes/pass"
)

// ResolveScopes links each use of a name to its declaration.
var ResolveScopes = pass.Sequence(pass.Info{
	Name: "resolve-scopes", From: albs.Desugared, To: albs.Resolved, Recovers: true,
	Summary: "Link each use of a name to the declaration that it means",
	Purpose: `
Each local declaration becomes a variable of its own, so no later pass has to think about shadowing.
What the program itself declares becomes a global, which keeps its name:

    (let n int 1)
    (define f ((param x int)) int (block (let n int (+ n x)) (rtn n)))
    =>
    (declare-global n int)
    (set-global n 1)
    (function f ((x.1 int)) int (block (let (n.1 int) (+ (global n) x.1)) (rtn n.1)))

A global function is visible everywhere, and any other name from its declaration on; an initialiser
still sees the outer name. A local function becomes a declare and a define, so one that was declared
ahead differs only in how far apart the two are.`,
	Example: pass.ALBS(`
int n = 1;
{int : int} f = x [ int n = n + x; rtn n; ]
print f 2;`),
}, DeclareFunctions, LinkNames)
