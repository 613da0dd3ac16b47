package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// InsertTypeChecks makes the dynamic types explicit, and so reaches Core.
var InsertTypeChecks = pass.Sequence(pass.Info{
	Name: "insert-type-checks", From: ltcl.Calls, To: core.Core,
	Summary: "Tag each value with its type, and check the tag before each operation",
	Purpose: `
To Core, a dynamically typed program has just one type: a variant with a case for each type of ltcl.
An operation matches its operands, works on what is inside, and tags the result:

    (+ n.1 1)
    =>
    (let (n.2 int) (match n.1
      (case number ((number.1 int)) number.1)
      (else (fail "+ needs two numbers, but got {} and a number" (call describe-value n.1)))))
    (construct value number (int+ n.2 1))

The heart of it is tag-values and expand-operations. The steps before those give all closures one
type, and those after say which globals change, drop repeated checks, and add the library.`,
	Example: pass.Ltcl(`
def next(n) { n + 1 }
call next(41)`),
}, splitLetrecs, representClosures, tagValues, expandOperations, markMutableGlobals, removeRepeatedChecks, linkLibrary)
