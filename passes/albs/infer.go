package albs

import (
	"albsc/lang/albs"
	"albsc/passes/albs/internal/infer"
	"albsc/passes/pass"
)

// Infer checks types, and writes down those that later passes need.
var Infer = pass.NewChecking(pass.Info{
	Name: "infer", From: albs.Assigned, To: albs.Typed,
	Summary: "Check the types, and write down the one that each list and operation is used at",
	Purpose: `
Variables have declared types, but [] and the operators and library functions work at many. Each now
says its one type T, and a chr in arithmetic is converted:

    (+ (call (builtin head) (list)) 'a')
    =>
    (+ int (head int (list-of int)) (convert chr int 'a'))

A library function or operator that is not given all its arguments becomes a lambda that passes
them on, so no later pass meets one as a value. Where a type is not yet known it is an unknown,
found by unification within the statement; one that nothing decides is int.`,
	Example: pass.ALBS(`
<flt> halves = [] + [0.5, 1.5];
print leftReduce + halves;
print 'a' + 1;`),
}, infer.Program)
