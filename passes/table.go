// Package passes holds all that is done to a program. This file is the one table that says in what
// order. Each folder is a front end or a shared stage, with a file for each pass.
package passes

import (
	"slices"
	"sync"

	"albsc/passes/albs"
	"albsc/passes/back"
	"albsc/passes/closures"
	"albsc/passes/data"
	"albsc/passes/lcases"
	"albsc/passes/ltcl"
	"albsc/passes/memory"
	"albsc/passes/optimise"
	"albsc/passes/pass"
	"albsc/passes/x86"
)

// FrontEnd takes one source language to Core. Its first pass reads a form.Text.
type FrontEnd struct {
	Name      string
	Extension string
	Passes    []*pass.Pass
	toX86     bool
}

// Pipeline lists every pass from source text to LLVM IR, or after ToX86 to assembly.
func (f *FrontEnd) Pipeline() []*pass.Pass {
	if !f.toX86 {
		return slices.Concat(f.Passes, Shared)
	}
	steps := back.SelectInstructions.Steps
	return slices.Concat(f.Passes, Shared[:len(Shared)-1], steps[:len(steps)-1], X86)
}

// ToX86 gives the same front end, with a pipeline that has X86 in place of emit-llvm.
func (f *FrontEnd) ToX86() *FrontEnd {
	twin, _ := x86Twins.LoadOrStore(f.Name, &FrontEnd{f.Name, f.Extension, f.Passes, true})
	return twin.(*FrontEnd)
}

var x86Twins sync.Map // by name, so that each can be compared with ==

// FrontEnds lists the source languages; the first is the default.
var FrontEnds = []*FrontEnd{ALBS, Lcases, Ltcl}

// ALBS is the front end of A Language with Beautiful Syntax.
var ALBS = &FrontEnd{Name: "albs", Extension: ".albs", Passes: []*pass.Pass{
	albs.Parse,
	albs.DesugarStrings,
	albs.ResolveScopes,
	albs.CheckAssignments,
	albs.Infer,
	albs.UncurryCalls,
	albs.LocaliseGlobals,
	albs.GuardGlobals,
	albs.GroupFunctions,
	albs.SelectOperators,
	albs.ExpandCasts,
	albs.ExpandListCalls,
	albs.ExpandIO,
	albs.ExpandLibrary,
	albs.RemoveStatements,
	albs.CheckRecursion,
}}

// Lcases is the front end of Lambda Cases.
var Lcases = &FrontEnd{Name: "lcases", Extension: ".lc", Passes: []*pass.Pass{
	lcases.Parse,
	lcases.ExpandTypes,
	lcases.ResolveScopes,
	lcases.DesugarFunctions,
	lcases.DesugarUnderscores,
	lcases.DesugarApplications,
	lcases.Infer,
	lcases.UncurryCalls,
	lcases.SpellLists,
	lcases.CheckCases,
	lcases.Monomorphise,
	lcases.LowerActions,
	lcases.CompileCases,
	lcases.InlineValues,
	lcases.OrderValues,
	lcases.MemoiseValues,
	lcases.SelectLayouts,
	lcases.CheckRecursion,
}}

// Ltcl is the front end of ltcl, "late call".
var Ltcl = &FrontEnd{Name: "ltcl", Extension: ".ltcl", Passes: []*pass.Pass{
	ltcl.Parse,
	ltcl.Desugar,
	ltcl.ResolveScopes,
	ltcl.TrackDeclarations,
	ltcl.CheckTests,
	ltcl.PropagateConstants,
	ltcl.LiftTopLevel,
	ltcl.DelayFunctions,
	ltcl.PlaceBindings,
	ltcl.BoxCapturedVariables,
	ltcl.RemoveAssignments,
	ltcl.SelectCalls,
	ltcl.InsertTypeChecks,
	ltcl.CheckRecursion,
	ltcl.UnboxValues,
}}

// Shared takes Core to LLVM IR.
var Shared = slices.Concat(functions, optimiser, closureConversion, dataFlattening, counting, backEnd)

var functions = []*pass.Pass{
	closures.FindKnownCalls,
	closures.LiftFunctions,
	data.Normalize,
}

var optimiser = []*pass.Pass{
	optimise.PropagateGlobals,
	optimise.UnboxVariants,
	optimise.Inline,
	optimise.ApplyLambdas,
	optimise.Specialise,
	optimise.RemoveDeadCode,
	optimise.InlineAgain,
	optimise.RegroupAppends,
	optimise.AccumulateAppends,
	optimise.AccumulateLists,
	optimise.UnrollRecursion,
	optimise.NestChecks,
	optimise.ReuseValues,
	optimise.FoldConstants,
	optimise.DelayAdditions,
	optimise.ReadEarly,
	optimise.RemoveDeadCodeAgain,
}

var closureConversion = []*pass.Pass{
	closures.SinkLambdas,
	closures.BundleCaptures,
	closures.ClosureConvert,
	closures.Defunctionalise,
	closures.NarrowDispatch,
}

var dataFlattening = []*pass.Pass{
	data.ShrinkItems,
	data.TrimTails,
	data.FlattenLists,
	data.SplitTuples,
	data.HoistConstants,
}

var counting = []*pass.Pass{
	memory.InferBorrows,
	memory.InsertRefcounts,
	memory.FuseRefcounts,
}

var backEnd = []*pass.Pass{
	back.LoopSelfCalls,
	back.ExplicateControl,
	back.LimitArity,
	back.SelectInstructions,
}

// X86 is the second back end. It starts where emit-llvm does.
var X86 = []*pass.Pass{
	back.InlineFastPaths,
	back.ThreadJumps,
	x86.SelectX86,
	x86.SequenceMoves,
	x86.ImposeCallingConventions,
	x86.LimitPressure,
	x86.SplitLiveRanges,
	x86.UncoverLive,
	x86.BuildInterference,
	x86.AllocateRegisters,
	x86.AssignHomes,
	x86.PatchInstructions,
	x86.AssignFrames,
	x86.OrderBlocks,
	x86.EmitAssembly,
}

var phases = map[string][]*pass.Pass{
	"functions": functions, "optimiser": optimiser, "closures": closureConversion,
	"data": dataFlattening, "memory": counting, "back-end": backEnd, "x86": X86,
}

// Phase names the part of the compiler that a pass or a step is in.
func Phase(p *pass.Pass) string {
	for name, list := range phases {
		if slices.Contains(pass.WithSteps(list...), p) {
			return name
		}
	}
	return "front-end"
}
