package interp

import (
	"math"

	"albsc/lang/core"
)

// machine is the state of one run.
type machine struct {
	*executable
	world
	memory
	counted bool
	at      address   // the instruction being carried out
	stack   []value   // the frames, each starting at its caller's first free register
	calls   []address // the calls that have yet to return
	deepest int       // the most that calls has held
	// steps counts calls and jumps: every loop has one or the other.
	steps, maxSteps int64
}

func newMachine(program *executable, options Options, memoryLimit int64) *machine {
	m := &machine{executable: program, world: newWorld(options), counted: options.Counted, maxSteps: options.MaxSteps}
	m.limit, m.maxAllocated = memoryLimit, options.MaxAllocated
	if m.maxSteps <= 0 {
		m.maxSteps = math.MaxInt64
	}
	return m
}

// run carries out instructions until the program halts, and gives its status. It is one long
// function because a Go call for each instruction would cost more than most instructions do.
func (m *machine) run() int {
	m.growStack(int(m.start.size))
	base := 0    // where the running function's frame starts
	r := m.stack // that frame
	for next := address(0); ; {
		in := &m.code[next]
		m.at = next
		next++
		switch in.op {
		case opDelegate:
			in.delegate(m, r)
		case opLiteral:
			r[in.a] = value{in.k, in.literal}
		case opMove:
			r[in.a] = r[in.b]
		case opMoves:
			shuffle(r, in.moves)
		case opGlobal:
			r[in.a] = m.read(in.global)[0]

		case opEval:
			r[in.a] = value{bits: in.eval(r[in.b].bits, r[in.c].bits)}
		case opAddIntK:
			r[in.a] = wrapInt(r[in.b].bits + in.k)
		case opAddInt:
			r[in.a] = wrapInt(r[in.b].bits + r[in.c].bits)
		case opSubInt:
			r[in.a] = wrapInt(r[in.b].bits - r[in.c].bits)
		case opMulInt:
			r[in.a] = wrapInt(r[in.b].bits * r[in.c].bits)
		case opDivInt:
			r[in.a] = integer(int(int32(r[in.b].bits) / m.divisor(r[in.c])))
		case opRemInt:
			r[in.a] = integer(int(int32(r[in.b].bits) % m.divisor(r[in.c])))
		case opAddLong:
			r[in.a] = value{bits: r[in.b].bits + r[in.c].bits}
		case opSubLong:
			r[in.a] = value{bits: r[in.b].bits - r[in.c].bits}
		case opAddFlt:
			r[in.a] = roundFlt(r[in.b].float() + r[in.c].float())
		case opSubFlt:
			r[in.a] = roundFlt(r[in.b].float() - r[in.c].float())
		case opMulFlt:
			r[in.a] = roundFlt(r[in.b].float() * r[in.c].float())
		case opDivFlt:
			r[in.a] = roundFlt(r[in.b].float() / r[in.c].float())
		case opCompare:
			r[in.a] = value{bits: core.FromBool(compareIntegers(r[in.b].bits, r[in.c].bits)&in.outcomes != 0)}
		case opCompareK:
			r[in.a] = value{bits: core.FromBool(compareIntegers(r[in.b].bits, in.k)&in.outcomes != 0)}
		case opCompareFlt:
			r[in.a] = value{bits: core.FromBool(compareFloats(r[in.b].float(), r[in.c].float())&in.outcomes != 0)}

		case opGoto:
			next = in.a
		case opBranch:
			if compareIntegers(r[in.b].bits, r[in.c].bits)&in.outcomes != 0 {
				next = in.a
			}
		case opBranchK:
			if compareIntegers(r[in.b].bits, in.k)&in.outcomes != 0 {
				next = in.a
			}
		case opMatch:
			next = m.match(in, r)
		case opJump:
			m.step()
			shuffle(r, in.moves)
			next = in.a
		case opCall:
			if len(m.calls) == m.deepest {
				if m.deepest++; m.deepest > maxDepth {
					panic(stackOverflow())
				}
			}
			m.calls = append(m.calls, m.at)
			fallthrough
		case opTailCall:
			m.step()
			shuffle(r, in.moves)
			callee := in.callee
			if callee == nil {
				callee = m.use(r[in.b].ref).code
			}
			base += int(in.b)
			if end := base + int(callee.size); end > len(m.stack) {
				m.growStack(end)
			}
			r, next = m.stack[base:], callee.entry
		case opReturn:
			next, m.calls = m.calls[len(m.calls)-1]+1, m.calls[:len(m.calls)-1]
			call, results := &m.code[next-1], r[in.b:]
			base -= int(call.b)
			r = m.stack[base:]
			for i := range in.c {
				r[call.a+i] = results[i]
			}
		case opHalt:
			return r[in.b].int()

		case opNew:
			o := m.allocate(in.origin, len(in.sources))
			gather(o.items, r, in.sources)
			r[in.a] = value{in.k, o}
		case opImmediate:
			r[in.a] = value{r[in.b].bits, in.literal}
		case opItem:
			r[in.a] = m.use(r[in.b].ref).items[in.c]
		case opIndex:
			r[in.a] = *m.slot(r[in.b].ref, r[in.c].int())
		case opStore:
			m.store(m.slot(r[in.a].ref, r[in.b].int()), r[in.c])
		case opArrayLength:
			r[in.a] = integer(len(m.use(r[in.b].ref).items))
		case opListLength:
			r[in.a] = integer(r[in.b].length())
		case opListGet:
			xs, i := r[in.b], r[in.c].int()
			m.checkIndex(i, xs.length())
			r[in.a] = *m.slot(xs.ref, xs.start()+i)
		case opListDrop:
			xs, n := r[in.b], r[in.c].int()
			m.checkCount(n, xs.length())
			r[in.a] = list(xs.ref, xs.start()+n, xs.length()-n)
		case opRetain:
			m.retain(r[in.b].ref)
		case opRelease:
			m.release(r[in.b].ref)
		}
	}
}

func wrapInt(bits core.Bits) value { return value{bits: core.Bits(int32(bits))} }

func roundFlt(x float64) value { return value{bits: core.Bits(math.Float64bits(float64(float32(x))))} }

func shuffle(r []value, moves []move) {
	for _, move := range moves {
		r[move.to] = r[move.from]
	}
}

func (m *machine) step() {
	if m.steps == m.maxSteps {
		panic(outOfSteps{})
	}
	m.steps++
}

// match binds the fields of the matched value, and gives the address of its arm.
func (m *machine) match(in *instruction, r []value) address {
	v := r[in.b]
	o := m.use(v.ref)
	if int(o.tag) >= len(in.arms) || in.arms[o.tag].target == 0 {
		return in.c
	}
	arm := in.arms[o.tag]
	if o.immediate && arm.width == 1 {
		r[in.a] = value{bits: v.bits}
	}
	for i, field := range o.items {
		r[int(in.a)+i] = field
	}
	return arm.target
}
