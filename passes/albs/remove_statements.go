package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/passes/pass"
)

// RemoveStatements takes ALBS to Core.
var RemoveStatements = pass.Sequence(pass.Info{
	Name: "remove-statements", From: albs.Expanded, To: core.Core,
	Summary: "Turn the statements of each function into one expression of Core",
	Purpose: `
Core has no rtn and no assignment: a function is the expression that it gives.

    (if c.1 (block (rtn 0)) (block)) (rtn 1)  =>  (if c.1 0 1)

The top-level statements become the function program-start, which ends by calling main and gives the
exit status.`,
	Example: pass.ALBS(`
{int : int} positive = n [
    if n < 0 [ rtn 0; ]
    rtn n;
]
{: void} main = [ print positive 12; ]`),
}, CallMain, BuildExpressions)
