package llvm

import (
	"fmt"
	"slices"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/calls"
)

// conventions say how each function is called. tailcc guarantees tail calls but makes other calls
// dearer, so only functions on a cycle of tail calls get it.
type conventions struct {
	tailCalls    *calls.Graph
	addressTaken map[form.Name]bool
	// byAddress is that of every function whose address is taken, since a caller cannot tell which it calls.
	byAddress enum.CallingConv
	// cold has the points that are not worth optimising.
	cold map[*core.Point]bool
}

func chooseConventions(p *core.MachineProgram) conventions {
	c := conventions{addressTaken: map[form.Name]bool{}, byAddress: enum.CallingConvFast}
	form.Each(p, func(ref *core.FuncRef) { c.addressTaken[ref.Name] = true })
	c.cold = coldPoints(p.Functions, c.addressTaken)
	c.tailCalls = calls.TailAmong(p.Functions, func(f *core.Function) bool { return c.addressTaken[f.Name] })
	if slices.ContainsFunc(p.Functions, func(f *core.Function) bool { return c.addressTaken[f.Name] && c.tailCalls.IsRecursive(f.Name) }) {
		c.byAddress = enum.CallingConvTail
	}
	return c
}

// probeStack makes a function touch each MiB of its frame in turn, so that no frame can step over
// the guard at the end of the stack. A smaller frame pays nothing.
var probeStack = &ir.AttrGroupDef{FuncAttrs: []ir.FuncAttribute{
	ir.AttrPair{Key: "probe-stack", Value: "inline-asm"},
	ir.AttrPair{Key: "stack-probe-size", Value: fmt.Sprint(1 << 20)},
}}

// mostBlocks is the largest function that LLVM optimises: its time grows with the square of their number.
const mostBlocks = 10_000

func (c conventions) declare(f *core.Function) *ir.Func {
	params := make([]*ir.Param, len(f.Params))
	for i, param := range f.Params {
		params[i] = ir.NewParam("", typeOf(param.Type))
	}
	declared := ir.NewFunc("fn."+string(f.Name), typeOf(f.Result), params...)
	declared.Linkage, declared.CallingConv = enum.LinkageInternal, enum.CallingConvFast
	declared.FuncAttrs = []ir.FuncAttribute{enum.FuncAttrNoUnwind, probeStack}
	switch {
	case c.addressTaken[f.Name]:
		declared.CallingConv = c.byAddress
	case c.tailCalls.IsRecursive(f.Name):
		declared.CallingConv = enum.CallingConvTail
	case core.IsFastPath(f.Name):
		declared.GlobalName, declared.CallingConv = string(f.Name), enum.CallingConvNone
		declared.FuncAttrs = []ir.FuncAttribute{enum.FuncAttrAlwaysInline, enum.FuncAttrNoUnwind}
		return declared
	}
	if points := pointsOf(f); len(points) > mostBlocks || !slices.ContainsFunc(points, func(p *core.Point) bool { return !c.cold[p] }) {
		declared.FuncAttrs = append(declared.FuncAttrs, enum.FuncAttrNoInline, enum.FuncAttrOptNone)
	}
	return declared
}

// marker says whether a call may, must or must not be a jump. Without notail, LLVM may turn an
// endless recursion into an endless loop.
func (c conventions) marker(caller, callee form.Name, inTail bool) enum.Tail {
	switch {
	case inTail && c.tailCalls.OnCycle(caller, callee):
		return enum.TailMustTail
	case core.IsFastPath(callee):
		return enum.TailNone
	case inTail:
		return enum.TailTail
	}
	return enum.TailNoTail
}
