package ltcl

import (
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// RemoveAssignments gives static single assignment form.
var RemoveAssignments = pass.Sequence(pass.Info{
	Name: "remove-assignments", From: ltcl.Boxed, To: ltcl.Pure,
	Summary: "Give each new value of a variable a name of its own",
	Purpose: `
This is static single assignment form, with parameters for phi functions. It is sound only because
no closure can see a variable that is assigned:

    (let n.1 1)                       (loop (n.1) (1)
    (while (< n.1 100)                  (let test.1 (< n.1 100))
      (set n.1 (* n.1 2)))      =>      (if test.1
                                          (block (let n.2 (* n.1 2)) (again n.2))
                                          n.1))

A set becomes a let, which must be a step of a block. So every operand gets a name first.`,
	Example: doublingExample,
}, nameOperands, renameVariables)

var doublingExample = pass.Ltcl(`
var n = 1
while (n < 100) { n = n * 2 }
call println(n)`)
