package x86

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/x86"
	"albsc/passes/pass"
)

// UncoverLive is liveness analysis.
var UncoverLive = pass.New(pass.Info{
	Name: "uncover-live", From: x86.Conventional, To: x86.Lives,
	Summary: "Find the variables and registers that are live at the start of each block",
	Purpose: `
A location is live if some path reads it before writing it. Going backwards over one instruction,

    live before = (live after - written) + read

and a jump adds all that is live at its target. A loop makes these equations circular, so the pass
starts with every set empty and goes over the blocks until none grows. That is the least fixed point.
Taking the blocks from last to first, one round for each level of loops is nearly always enough.`,
	Example: sumExample,
}, func(p *x86.Program) *x86.Program { return x86.MapFunctions(p, uncoverLive) })

func uncoverLive(f *x86.Function) {
	sets := solveLiveness(f)
	f.Blocks = slices.Clone(f.Blocks)
	for n, b := range f.Blocks {
		f.Blocks[n] = form.Copy(b)
		f.Blocks[n].Live = []*x86.Live{{Locations: sets[b.Label]}}
	}
}

// solveLiveness goes round again only if a set has grown after a jump to its block has read it.
func solveLiveness(f *x86.Function) x86.LiveSets {
	sets, wasRead := make(x86.LiveSets, len(f.Blocks)), make(map[*core.Label]bool, len(f.Blocks))
	for again := true; again; clear(wasRead) {
		again = false
		for _, b := range slices.Backward(f.Blocks) {
			for _, i := range b.Code {
				if target := x86.TargetOf(i); target != nil {
					wasRead[target] = true
				}
			}
			if live := sets.Backwards(b, nil); len(live) > len(sets[b.Label]) {
				sets[b.Label], again = live, again || wasRead[b.Label]
			}
		}
	}
	return sets
}
