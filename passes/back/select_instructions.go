package back

import (
	"albsc/lang/core"
	"albsc/passes/back/internal/llvm"
	"albsc/passes/pass"
)

// SelectInstructions gives LLVM IR.
var SelectInstructions = pass.New(pass.Info{
	Name: "select-instructions", From: core.Registers, To: core.LLVM,
	Summary: "Choose the LLVM instructions for each operation, and lay objects out in memory",
	Purpose: `
A point becomes a basic block, its parameters become phi nodes, and an operation becomes a few
instructions:

    (point after.1 ((n.1 int))         after.1:
      (int+ n.1 1))               =>     %n.1 = phi i32 [ 9, %then.1 ], [ 1, %else.1 ]
                                         %0 = add i32 %n.1, 1
                                         ret i32 %0

Every reference is an i8*. The common case of allocating, retaining, releasing and adding to a list
is a small function at the end of the module, which LLVM always inlines; only the rare case calls the
runtime. A tail call that could pile up is marked musttail, so it is a jump even at -O0.`,
	Example: pass.ALBS(`
{int : int} twice = n [ rtn n + n; ]
print twice 21;`),
}, llvm.Build)
