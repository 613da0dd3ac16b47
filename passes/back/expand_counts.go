package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/passes/pass"
)

// ExpandCounts picks the cheapest way to change each count.
var ExpandCounts = pass.New(pass.Info{
	Name: "expand-counts", From: core.Addressed, To: core.PlainCounts,
	Summary: "Choose the cheapest retain and release that each type allows",
	Purpose: `
A value's type says how much its retain or release has to test:

    (release tree.1)     =>  (release-any tree.1)        it may be an immediate, which has no count
    (release closure.1)  =>  (release-object closure.1)  it is surely an object
    (release text.1)     =>  (release-flat text.1)       and it holds no others

A dismantle becomes a branch. An unshared object hands its fields over and goes back on its free
list. A shared one loses a count, and the fields that are kept each gain one.`,
	Example: pass.ALBS(`
{int : {int : int}} adder = step [
    {int : int} add = n [ rtn n + step; ]
    rtn add;
]
print adder 1 5;`),
}, func(p *core.LaidOut) *core.LaidOut {
	c := &counter{newLaidOut(p), map[*core.DataLayout]bool{}}
	for _, l := range c.DataLayouts {
		c.hasImmediates[l] = slices.ContainsFunc(l.Cases, mayBeImmediate)
	}
	return c.program(p, rules{stmt: c.stmt})
})

var (
	retainAny     = core.MachineOp("retain-any")
	retainObject  = core.MachineOp("retain-object")
	releaseObject = core.MachineOp("release-object")
	releaseFlat   = core.MachineOp("release-flat")
	releaseShared = core.MachineOp("release-shared")
	isUnshared    = core.MachineOp("is-unshared")
	freeCell      = core.MachineOp("free-cell")
)

type counter struct {
	laidOut
	hasImmediates map[*core.DataLayout]bool
}

func (c *counter) stmt(s core.Stmt) bool {
	switch s := s.(type) {
	case *core.Retain:
		c.retain(s.Value)
	case *core.Release:
		c.release(s.Value)
	case *core.Dismantle:
		c.dismantle(s)
	default:
		return false
	}
	return true
}

func (c *counter) mayBeImmediate(value core.Expr) bool {
	data, ok := c.TypeOf(value).(*core.DataType)
	return ok && c.hasImmediates[c.DataLayouts[data.Name]]
}

func (c *counter) retain(values ...core.Expr) {
	for _, value := range values {
		if c.mayBeImmediate(value) {
			c.do(retainAny.Of(value))
		} else {
			c.do(retainObject.Of(value))
		}
	}
}

func (c *counter) release(values ...core.Expr) {
	for _, value := range values {
		buffer, isBuffer := c.TypeOf(value).(*core.BufferType)
		switch {
		case c.mayBeImmediate(value):
			c.do(releaseAny.Of(value))
		case isBuffer && !slices.ContainsFunc(core.Parts(buffer.Elem), c.IsCounted):
			c.do(releaseFlat.Of(value))
		default:
			c.do(releaseObject.Of(value))
		}
	}
}

func (c *counter) dismantle(s *core.Dismantle) {
	object, isBoxed := c.dismantled(s)
	if !isBoxed { // there may be no cell to free
		if len(s.Kept) == 0 { // a bare array that is kept is the value itself, and keeps its count
			c.release(s.Value)
		}
		return
	}
	if wordsIn(object.Record) > smallWords {
		c.retain(s.Kept...)
		c.release(s.Value)
		return
	}
	done := core.NewLabel("dismantled")
	unshared, shared := c.branch(c.name("unshared", isUnshared.Of(s.Value)), "unshared", "shared")
	c.begin(unshared)
	c.release(s.Dropped...)
	c.do(freeCell.Of(s.Value, integer(wordsIn(object.Record))))
	c.end(&core.Jump{Label: done})
	c.begin(shared)
	c.do(releaseShared.Of(s.Value))
	c.retain(s.Kept...)
	c.end(&core.Jump{Label: done})
	c.begin(done)
}
