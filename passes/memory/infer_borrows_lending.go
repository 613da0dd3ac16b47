package memory

import (
	"slices"

	"albsc/lang/core"
)

// A list can lend only the slot beside it. A tail has its old head there, which an only owner may
// overwrite and a borrower may not. So these rules tell a whole list from a tail, by its start.

func (d *demands) noteStarts(vars []*core.Var) {
	for i := 1; i < len(vars); i++ {
		if core.ElemOf(vars[i-1].Type) != nil {
			d.starts[vars[i-1]] = vars[i]
		}
	}
}

// mayLend accounts for let if it adds to a whole list. That is an update only if either list is kept.
func (d *demands) mayLend(let *core.Let) bool {
	push, ok := let.Value.(*core.Prim)
	if !ok || push.Op != core.BufferPushFront && push.Op != core.BufferPushBack || d.starts[push.Args[0]] != push.Args[1] {
		return false
	}
	shorter := push.Args[0].(*core.Var)
	for _, list := range []*core.Var{shorter, let.Vars[0]} {
		d.record(list, implication{to: shorter, from: toKeep, adds: true})
	}
	for _, item := range push.Args[3:] {
		d.demand(item, toKeep)
	}
	return true
}

// passTails counts it as an update to pass a tail to a function that adds to it. Otherwise a
// recursion that pops and pushes could borrow all the way round, and copy at every step.
func (d *demands) passTails(call *core.Call) {
	for i := 1; i < len(call.Args); i++ {
		if list, ok := call.Args[i-1].(*core.Var); ok && core.ElemOf(list.Type) != nil &&
			d.starts[list] != call.Args[i] && slices.Contains(d.growth().AddedTo(call), call.Args[i-1]) {
			d.demand(list, toUpdate)
		}
	}
}
