package back

import (
	"albsc/lang/core"
	"albsc/passes/back/internal/llvm"
	"albsc/passes/pass"
)

// EmitLLVM writes the program in LLVM's notation.
var EmitLLVM = pass.New(pass.Info{
	Name: "emit-llvm", From: core.Linked, To: core.LLVM,
	Summary: "Translate each point and each operation to LLVM IR",
	Purpose: `
A point becomes a basic block, its parameters become phi nodes, and an operation becomes an
instruction or a few:

    (point after.1 ((n.1 int))         after.1:
      (int+ n.1 1))               =>     %n.1 = phi i32 [ 9, %then.1 ], [ 1, %else.1 ]
                                         %0 = add i32 %n.1, 1
                                         ret i32 %0

An address is an i8*, and the region of a load or a store becomes its !tbaa. LLVM is told always to
inline the fast paths. A tail call that could pile up is marked musttail, so it is a jump even at -O0.

LLVM's time is most of a build, so it is kept off cold code: what runs only a few times, such as
the report of an error. A call there is marked noinline, and a function that is all cold, optnone.`,
	Example: pass.ALBS(`
{int : int} twice = n [ rtn n + n; ]
print twice 21;`),
}, llvm.Emit)
