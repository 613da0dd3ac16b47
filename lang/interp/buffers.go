package interp

import (
	"math"
	"slices"
)

// sequence is what an operation knows about its lists.
type sequence struct {
	origin *origin // for the buffers that it makes
	stride int     // the width of one slot
}

func (s sequence) slots(words int32) int { return int(words) / max(1, s.stride) }

// window is a list: some of the slots of a buffer.
type window struct {
	buffer        *object
	start, length int
}

func windowOf(list value) window { return window{list.ref, list.start(), list.length()} }

func windowAt(r []value, parts []register) window {
	return window{r[parts[0]].ref, r[parts[1]].int(), r[parts[2]].int()}
}

func (w window) list() value { return list(w.buffer, w.start, w.length) }

type side bool

const front, back side = true, false

// slot finds item i of an array, or of a buffer whose stride is 1.
func (m *machine) slot(o *object, i int) *value {
	return &m.view(sequence{stride: 1}, window{o, i, 1})[0]
}

// holds reports whether item i is filled, and is in o.items.
func (o *object) holds(i int) bool { return int(o.low) <= i && i < int(o.high) && !o.isSuperseded() }

// view gives the items that w shows.
func (m *machine) view(s sequence, w window) []value {
	o, low, high := w.buffer.alive(), w.start*s.stride, (w.start+w.length)*s.stride
	if low < int(o.low) || high > int(o.high) || w.length < 0 {
		panic(m.needs("slots that are filled: it has %d from slot %d, of %d from slot %d",
			w.length, w.start, s.slots(o.high-o.low), s.slots(o.low)))
	}
	if o.isSuperseded() {
		m.restore(o)
	}
	return o.items[low:high]
}

// concat adds the shorter list to the longer.
func (m *machine) concat(s sequence, left, right window) window {
	longer, shorter, side := left, right, back
	if left.length < right.length {
		longer, shorter, side = right, left, front
	}
	added := m.view(s, shorter)
	if shorter.length == 0 {
		m.releaseAll(value{ref: shorter.buffer})
		return m.shrink(s, longer)
	}
	m.retainAll(added)
	joined := m.extend(s, longer, side, added, shorter.length)
	m.releaseAll(value{ref: shorter.buffer})
	return joined
}

// shrink sheds the memory that w does not show, by the rule of the runtime's albsc_shrink.
func (m *machine) shrink(s sequence, w window) window {
	const short = 16
	shown := len(m.view(s, w))
	unshared := m.trim(w.buffer, w.start*s.stride, w.start*s.stride+shown)
	if s.slots(int32(len(w.buffer.items))) <= 8*w.length+64 || !unshared && w.length > short {
		return w
	}
	o := m.relocate(s, w, back, 0)
	return window{o, s.slots(o.low), w.length}
}

// trim empties all of o but items[low:high] if no other list can see the rest, and reports whether it did.
func (m *machine) trim(o *object, low, high int) bool {
	if !m.counted || o.count != 1 {
		return false
	}
	m.releaseAll(o.items[o.low:low]...)
	m.releaseAll(o.items[high:o.high]...)
	o.low, o.high = int32(low), int32(high)
	return true
}

// push is extend for one slot, whose items are in registers, with a short cut for the usual case.
func (m *machine) push(s sequence, w window, side side, r []value, item []register) window {
	if o := w.buffer; s.stride == 1 && !o.isSuperseded() {
		if end := w.start + w.length; side == back && end == int(o.high) && end < len(o.items) {
			o.items[end], o.high = r[item[0]], o.high+1
			return window{o, w.start, w.length + 1}
		}
		if side == front && w.start == int(o.low) && w.start > 0 {
			o.items[w.start-1], o.low = r[item[0]], o.low-1
			return window{o, w.start - 1, w.length + 1}
		}
	}
	m.spareSlot = slices.Grow(m.spareSlot[:0], s.stride)[:s.stride]
	gather(m.spareSlot, r, item)
	return m.extend(s, w, side, m.spareSlot, 1)
}

// extend adds n slots, which hold added, to one side of w. It takes over w's buffer and the items.
func (m *machine) extend(s sequence, w window, side side, added []value, n int) window {
	shown := m.view(s, w)
	if w.length+n > math.MaxInt32 {
		panic(outOfMemory())
	}
	if len(added) == 0 {
		return window{w.buffer, w.start, w.length + n}
	}
	low := w.start * s.stride
	high := low + len(shown)
	o := m.makeWay(w.buffer, low, high, side, len(added))
	if o == nil {
		o = m.relocate(s, w, side, n)
		low, high = int(o.low), int(o.high)
	}
	if side == front {
		low -= len(added)
		copy(o.items[low:], added)
		o.low = int32(low)
	} else {
		o.high = int32(high + copy(o.items[high:], added))
	}
	return window{o, s.slots(int32(low)), w.length + n}
}

// makeWay gives a buffer in which the needed items beside o.items[low:high] are free to be
// claimed, or nil if that takes a copy.
func (m *machine) makeWay(o *object, low, high int, side side, needed int) *object {
	m.trim(o, low, high)
	room, from, to := len(o.items)-high, high, int(o.high) // items[from:to] are in the way
	if side == front {
		room, from, to = low, int(o.low), low
	}
	switch {
	case room < needed:
		return nil
	case from == to:
		return o
	case !m.counted:
		return m.supersede(o, from, to, high-low)
	}
	return nil
}

// relocate copies w to a new buffer with room for n slots on one side, and then some. The other
// side keeps room that it had, so that adding to each in turn does not copy every time.
func (m *machine) relocate(s sequence, w window, side side, n int) *object {
	spare := min(w.length+n+2, (w.length+n)/2+256)
	before, after := min(s.slots(w.buffer.low), spare), n+spare
	if side == front {
		before, after = n+spare, min(s.slots(int32(len(w.buffer.items))-w.buffer.high), spare)
	}
	o := m.allocate(s.origin, (before+w.length+after)*s.stride)
	o.low, o.high = int32(before*s.stride), int32((before+w.length)*s.stride)
	copy(o.filled(), m.view(s, w))
	m.retainAll(o.filled())
	m.releaseAll(value{ref: w.buffer})
	return o
}
