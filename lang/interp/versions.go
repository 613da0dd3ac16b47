package interp

import "slices"

// A stack that is popped and then pushed wants a slot that its older self still shows. Reference
// counts would say that the older list is dead. Without them nobody knows, and copying at each such
// push would take quadratic time. So the copy is put off: a new version of the buffer takes over
// the items, and the old version keeps only those that are about to be overwritten. It gets a copy
// of its own if it is ever looked at again.
//
// The items of a superseded version are a link to the next version, and then the overwritten items.
// The link's bits say where they belong.

// worthSuperseding is the fewest items that are not simply copied.
const worthSuperseding = 32

func (o *object) isSuperseded() bool { return o.count < 0 }

// supersede gives a version of o in which items[from:to] may be overwritten, for a list that shows
// so many items. It gives nil if a copy is the better deal: when it is small, or when the old
// versions, which may all be alive, have kept as much as a copy would take.
func (m *machine) supersede(o *object, from, to, shown int) *object {
	kept := int(o.scratch) + to - from
	if shown < max(worthSuperseding, len(o.items)/4, kept) {
		return nil
	}
	m.charge(1 + to - from)
	next := *o
	next.scratch = int32(kept)
	link := integer(from)
	link.ref = &next
	o.items, o.count = slices.Concat([]value{link}, o.items[from:to]), -1
	return &next
}

// restore gives a superseded version its own items: the latest version's, with each change undone.
func (m *machine) restore(o *object) {
	var changes [][]value
	latest := o
	for ; latest.isSuperseded(); latest = latest.items[0].ref {
		changes = append(changes, latest.items)
	}
	m.charge(len(latest.items))
	o.items, o.count = slices.Clone(latest.items), 1
	for _, change := range slices.Backward(changes) {
		copy(o.items[change[0].int():], change[1:])
	}
	m.note(allocated, o)
}
