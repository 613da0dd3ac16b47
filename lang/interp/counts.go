package interp

// isCounted reports whether o, the ref of any value, has a count.
func (o *object) isCounted() bool { return o != nil && !o.immediate }

func (o *object) isFreed() bool { return o.count == 0 }

// alive gives o, unless it has been freed.
func (o *object) alive() *object {
	if o.isFreed() {
		panic(useAfterFree{o, "used"})
	}
	return o
}

// useAfterFree is a fault that is put into words only later, which leaves alive small enough to inline.
type useAfterFree struct {
	object *object
	verb   string
}

func (m *machine) explain(u useAfterFree) fault {
	return m.faultf("use after free: %s is %s after it was freed in %s; a retain is missing, or a release is too early or one too many",
		u.object, u.verb, m.sites[u.object.scratch])
}

func (m *machine) retain(o *object) {
	if !o.isCounted() {
		return
	}
	if o.isFreed() {
		panic(useAfterFree{o, "retained"})
	}
	o.count++
	m.note(retained, o)
}

// release keeps a list of what is left to release, since a long chain would overflow Go's stack.
func (m *machine) release(o *object) {
	pending := m.pending[:0]
	for {
		if o.isCounted() {
			if o.isFreed() {
				panic(useAfterFree{o, "released"})
			}
			o.count--
			m.note(released, o)
			if o.count == 0 {
				for _, item := range o.filled() {
					if item.ref != nil {
						pending = append(pending, item.ref)
					}
				}
				m.free(o)
			}
		}
		if len(pending) == 0 {
			m.pending = pending
			return
		}
		o, pending = pending[len(pending)-1], pending[:len(pending)-1]
	}
}

// free leaves a tombstone, which remembers the instruction that freed it.
func (m *machine) free(o *object) {
	m.note(freed, o)
	clear(o.items)
	*o = object{origin: o.origin, scratch: m.at}
}

// dismantle does just what native code does, so a field that is neither kept nor dropped leaks.
func (m *machine) dismantle(o *object, r []value, kept, dropped []register) {
	if o.alive().count > 1 {
		for _, field := range kept {
			m.retain(r[field].ref)
		}
		m.release(o)
		return
	}
	o.count--
	m.note(released, o)
	m.free(o)
	for _, field := range dropped {
		m.release(r[field].ref)
	}
}

// The rest is for operations that every language has, and does nothing unless the program is counted.

func (m *machine) retainAll(values []value) {
	if m.counted {
		for _, v := range values {
			m.retain(v.ref)
		}
	}
}

func (m *machine) releaseAll(values ...value) {
	if m.counted {
		for _, v := range values {
			m.release(v.ref)
		}
	}
}

// store hands v over to a slot, which gives up what it held.
func (m *machine) store(slot *value, v value) {
	old := slot.ref
	*slot = v
	if m.counted {
		m.release(old)
	}
}
