package passes

import (
	"albsc/passes/back"
	"albsc/passes/closures"
	"albsc/passes/data"
	"albsc/passes/ltcl"
	"albsc/passes/memory"
	"albsc/passes/optimise"
	"albsc/passes/pass"
)

// Constraint says why one pass runs before another.
type Constraint struct {
	First, Then *pass.Pass
	Because     string
}

// Order has the reasons for the order of the table. The tests check that the table obeys each; and,
// where the languages would allow the other order, that some program would then come out differently.
var Order = []Constraint{
	// In a front end, the languages leave few passes free to move.
	{ltcl.CheckTests, ltcl.PropagateConstants, "a warning can then point at the variable that the program tests"},

	// The passes of the optimiser share one language, so only these hold them in place.
	{optimise.PropagateGlobals, optimise.FoldConstants, "a division by a constant global then loses its check"},
	{optimise.UnboxVariants, optimise.Inline, "a lambda that was wrapped in a data type is then in plain sight"},
	{optimise.Inline, optimise.ApplyLambdas, "a lambda that a function gave back is then beside its call"},
	{optimise.ApplyLambdas, optimise.Specialise, "a lambda that is called once then moves to the call, and needs no function"},
	{optimise.Specialise, optimise.InlineAgain, "a loop then calls its function by name, and can take in the body"},
	{optimise.RemoveDeadCode, optimise.InlineAgain, "a call in dead code then does not count against moving a body to its one caller"},
	{optimise.InlineAgain, optimise.FoldConstants, "an object is then beside the code that takes it apart"},
	{optimise.NestChecks, optimise.FoldConstants, "a second check for an array is then inside the first, and goes"},
	{optimise.RegroupAppends, optimise.AccumulateAppends, "a call in the middle of a chain is then a left operand too"},
	{optimise.AccumulateAppends, optimise.UnrollRecursion, "the twin, which does nearly all the work, is then the one that is unrolled"},
	{optimise.ReuseValues, optimise.FoldConstants, "a check that repeats a test is then one of true, and goes"},
	{optimise.FoldConstants, optimise.RemoveDeadCodeAgain, "an object that was only built to be looked at is then unused"},

	// The languages were designed to force these.
	{closures.LiftFunctions, closures.ClosureConvert, "a recursive function then never holds itself, so closures form no cycles"},
	{data.Normalize, optimise.Inline, "with operands named, copying or dropping one cannot change effects"},
	{optimise.ApplyLambdas, closures.ClosureConvert, "a lambda is easier to inline than a closure"},
	{optimise.AccumulateLists, back.LoopSelfCalls, "the tail call that it makes then becomes a jump"},
	{closures.Defunctionalise, closures.NarrowDispatch, "a call is then a match, whose arms can be dropped one by one"},
	{closures.Defunctionalise, memory.InferBorrows, "code that is called by name can borrow its closure"},
	{data.FlattenLists, data.SplitTuples, "a list is a tuple of three, which then travels in registers"},
	{data.SplitTuples, memory.InsertRefcounts, "a list and its tail are then one buffer variable, with one count"},
	{memory.InsertRefcounts, back.LoopSelfCalls, "a loop then borrows just as the function did"},
	{back.LoopSelfCalls, back.LimitArity, "a jump has no limit on its arguments, so a loop spills none"},
}
