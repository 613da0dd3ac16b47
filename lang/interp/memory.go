package interp

import (
	"math"
	"runtime"
	"runtime/metrics"

	"albsc/lang/core"
)

// defaultDepth is how many calls can be waiting for a result, unless the size of the stack is given.
const defaultDepth = 2_000_000

// Sizes in bytes.
const (
	valueSize  = 16
	objectSize = 48
	// smallestStack is the least that an executable has.
	smallestStack = 256 << 10
	// checkEvery is how much a program may allocate between two looks at the size of the heap.
	checkEvery = 16 << 20
)

func stackOverflow() *Failure { return &Failure{Message: core.StackOverflow} }
func outOfMemory() *Failure   { return &Failure{Message: "out of memory"} }

// memory stops a program before Go runs out, which would end the whole process.
type memory struct {
	limit     int64
	unchecked int64 // bytes allocated since the last look
	census

	allocated, maxAllocated int64
	maxDepth, maxBase       int // the most calls, and the most values below a frame
}

// hasRoom reports whether the heap can take so many more bytes.
func (m *memory) hasRoom(bytes int64) bool {
	m.unchecked = 0
	if heapSize()+bytes <= m.limit {
		return true
	}
	runtime.GC()
	return heapSize()+bytes <= m.limit/4*3 // any fuller, and the run would do little but collect
}

func heapSize() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// growStack makes room for one more call, whose frame starts at base.
func (m *machine) growStack(base int) {
	if depth := len(m.calls); depth == m.maxDepth || base > m.maxBase {
		panic(stackOverflow())
	} else if depth == cap(m.calls) {
		m.calls = append(make([]address, 0, min(2*depth+64, m.maxDepth)), m.calls...)
	}
	if base+m.largestFrame <= len(m.stack) {
		return
	}
	size := min(2*base+64, m.maxBase) + m.largestFrame
	if bytes := int64(size) * valueSize; bytes > checkEvery && !m.hasRoom(bytes) {
		if bytes < m.limit/8 { // something else has filled the heap
			panic(outOfMemory())
		}
		panic(stackOverflow())
	}
	grown := make([]value, size)
	copy(grown, m.stack)
	m.stack = grown
}

func sizeOf(items int) int64 { return objectSize + int64(items)*valueSize }

// charge accounts for an object of n items that is about to be made.
func (m *machine) charge(n int) {
	bytes := sizeOf(n)
	if m.allocated += bytes; m.maxAllocated > 0 && m.allocated > m.maxAllocated {
		panic(outOfSteps{})
	}
	if m.unchecked += bytes; m.unchecked > checkEvery && (n > math.MaxInt32 || !m.hasRoom(bytes)) {
		panic(outOfMemory())
	}
}

// allocate makes an object of n items, with one owner.
func (m *machine) allocate(made *origin, n int) *object {
	m.charge(n)
	o := newObject(n)
	o.origin, o.high, o.count = made, int32(n), 1
	if m.counted {
		m.enrol(o)
	}
	m.note(allocated, o)
	return o
}

// newObject keeps a few items in the same Go allocation as their object, which halves the cost.
func newObject(n int) *object {
	switch {
	case n <= 1:
		return inline(n, func(items *[1]value) []value { return items[:] })
	case n <= 2:
		return inline(n, func(items *[2]value) []value { return items[:] })
	case n <= 4:
		return inline(n, func(items *[4]value) []value { return items[:] })
	}
	return &object{items: make([]value, n)}
}

func inline[Array any](n int, slice func(*Array) []value) *object {
	both := new(struct {
		object
		array Array
	})
	both.items = slice(&both.array)[:n]
	return &both.object
}
