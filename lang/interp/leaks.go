package interp

import (
	"fmt"
	"slices"
)

// census knows the objects of a counted program.
type census struct {
	objects   []*object // in the order made, with some that have since been freed
	nextSweep int64     // when so many bytes have been allocated
	pending   []*object // working space for release
}

// enrol adds a new object. A sweep looks at all that is alive, so the next waits until twice as much
// has been allocated again, which keeps the cost for each byte constant.
func (m *machine) enrol(o *object) {
	if m.allocated >= m.nextSweep {
		m.freeCycles()
		m.nextSweep = m.allocated + 256<<10
		for _, alive := range m.objects {
			m.nextSweep += 2 * sizeOf(len(alive.items))
		}
	}
	m.objects = append(m.objects, o)
}

// freeCycles does the work of the native cycle collector, and returns the objects that are owned from
// outside the heap: those whose count is more than other objects account for. What none of them
// leads to is kept alive by cycles alone.
func (m *machine) freeCycles() (roots []*object) {
	m.objects = slices.DeleteFunc(m.objects, (*object).isFreed)
	for _, o := range m.objects {
		o.scratch = o.count
	}
	for _, o := range m.objects {
		o.eachChild(func(child *object) {
			if child.isFreed() {
				panic(useAfterFree{child, "still held by " + o.String()})
			}
			child.scratch--
		})
	}
	for _, o := range m.objects {
		if o.scratch > 0 {
			roots = append(roots, o)
		}
	}
	for reached := slices.Clone(roots); len(reached) > 0; {
		o := reached[len(reached)-1]
		reached = reached[:len(reached)-1]
		o.eachChild(func(child *object) {
			if child.scratch <= 0 {
				child.scratch, reached = 1, append(reached, child)
			}
		})
	}
	m.freeUnreached()
	return roots
}

func (m *machine) freeUnreached() {
	var garbage []*object
	for _, o := range m.objects {
		if o.scratch < 0 {
			panic(m.faultf("%s has a count of %d, but %d references; a retain is missing", o, o.count, o.count-o.scratch))
		}
		if o.scratch == 0 {
			garbage = append(garbage, o)
			o.eachChild(func(child *object) {
				child.count--
				m.note(released, child)
			})
		}
	}
	for _, o := range garbage {
		m.free(o)
	}
	m.objects = slices.DeleteFunc(m.objects, (*object).isFreed)
}

func (o *object) eachChild(visit func(*object)) {
	for _, item := range o.filled() {
		if item.ref.isCounted() {
			visit(item.ref)
		}
	}
}

// checkForLeaks gives up the globals and constants. Nothing can own an object after that.
func (m *machine) checkForLeaks() {
	for _, global := range m.globals {
		m.releaseAll(global.words...)
	}
	leaked := m.freeCycles()
	if len(leaked) == 0 {
		return
	}
	message := fmt.Sprintf("leak: %s is never freed, and ends with a count of %d", leaked[0], leaked[0].count)
	if len(m.objects) > 1 {
		message += fmt.Sprintf(" (%d objects are left in all)", len(m.objects))
	}
	panic(fault(message + "; a release is missing, or a retain is one too many"))
}
