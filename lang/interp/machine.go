package interp

import "math"

// machine is the state of one run.
type machine struct {
	*executable
	world
	memory
	meter
	heapTrace         *heapTrace // nil for none
	counted, measured bool
	at                address   // the instruction being carried out
	base              int       // where the running function's frame starts
	stack             []value   // the frames, each starting at its caller's first free register
	calls             []address // where each call that is under way will return to
	deepest           int       // the most that calls has held
	// steps counts calls and jumps: every loop has one or the other.
	steps, maxSteps int64
	spareSlot       []value // saves push an allocation
}

func newMachine(program *executable, options Options, memoryLimit int64) *machine {
	m := &machine{executable: program, world: newWorld(options), counted: options.Counted, maxSteps: options.MaxSteps}
	m.limit, m.maxAllocated = memoryLimit, options.MaxAllocated
	m.measured = options.measures()
	if options.HeapTrace != nil {
		m.heapTrace = &heapTrace{out: options.HeapTrace, numbers: map[*object]int{}}
	}
	m.maxDepth, m.maxBase = defaultDepth, math.MaxInt32
	if options.StackBytes > 0 { // a call takes at least the room of one value
		m.maxDepth = int(min(max(options.StackBytes, smallestStack), memoryLimit/2) / valueSize)
		m.maxBase = m.maxDepth
	}
	if m.maxSteps <= 0 {
		m.maxSteps = math.MaxInt64
	}
	return m
}

// run carries out instructions until the program halts, and gives its status. Most are done by
// sprint; here are those that it stops at.
func (m *machine) run() int {
	m.growStack(0)
	for {
		in, r := m.sprint()
		switch in.op {
		case opHalt:
			return r[in.b].int()
		case opCall:
			m.growStack(m.base + int(in.b))
			continue // and try again
		case opDelegate:
			in.delegate(m, r)
		case opEval:
			r[in.a] = value{bits: in.eval(r[in.b].bits, r[in.c].bits)}
		case opNew:
			o := m.allocate(in.origin, len(in.sources))
			gather(o.items, r, in.sources)
			r[in.a] = value{in.k, o}
		case opIndex:
			r[in.a] = *m.slot(r[in.b].ref, r[in.c].int())
		case opStore:
			m.store(m.slot(r[in.a].ref, r[in.b].int()), r[in.c])
		case opSetCell:
			m.store(&r[in.a].ref.alive().items[0], r[in.c])
		case opListGet:
			r[in.a] = *m.slot(r[in.b].ref, r[in.b].start()+r[in.c].int())
		case opRetain:
			m.retain(r[in.b].ref)
		case opRelease:
			m.release(r[in.b].ref)
		}
		m.at++
	}
}
