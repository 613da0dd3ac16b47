package back

import (
	"albsc/lang/core"
	"albsc/passes/pass"
)

// SelectInstructions gives LLVM IR.
var SelectInstructions = pass.Sequence(pass.Info{
	Name: "select-instructions", From: core.Registers, To: core.LLVM,
	Summary: "Lay objects out in memory, and choose the LLVM instructions for each operation",
	Purpose: `
The first step decides how every value is stored. The next ones each turn one family of forms into
loads, stores and calls, until nothing is left that a machine does not have. The last only translates.`,
	Example: pass.ALBS(`
{int : int} twice = n [ rtn n + n; ]
print twice 21;`),
}, ChooseLayouts, AllocateStatics, LendSlots, ReclaimSlots, BuildForward, ReuseCells, ExpandCounts, ExpandSlots, CallRuntime, ExpandObjects, LinkFastPaths, EmitLLVM)
