package interp

import (
	"math"

	"albsc/lang/core"
)

// sprint carries out instructions from m.at on, up to one that needs a Go function. It returns that
// instruction, and the frame. It must call nothing that returns and is not inlined: Go would then
// save the loop's variables to memory at every instruction.
func (m *machine) sprint() (*instruction, []value) {
	code, r, next := m.code, m.stack[m.base:], m.at
	for {
		in := &code[next]
		m.at = next
		next++
		switch in.op {
		case opLiteral:
			r[in.a] = value{in.k, in.literal}
		case opMove:
			r[in.a] = r[in.b]
		case opMoves:
			shuffle(r, in.moves)
		case opGlobal:
			r[in.a] = m.read(in.global)[0]
		case opTally:
			m.Operations++

		case opAddIntK:
			r[in.a] = wrapInt(r[in.b].bits + in.k)
		case opAddInt:
			r[in.a] = wrapInt(r[in.b].bits + r[in.c].bits)
		case opSubInt:
			r[in.a] = wrapInt(r[in.b].bits - r[in.c].bits)
		case opMulInt:
			r[in.a] = wrapInt(r[in.b].bits * r[in.c].bits)
		case opDivInt:
			r[in.a] = integer(int(int32(r[in.b].bits) / int32(m.divisor(r[in.c]))))
		case opRemInt:
			r[in.a] = integer(int(int32(r[in.b].bits) % int32(m.divisor(r[in.c]))))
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
		case opAnd:
			r[in.a] = value{bits: r[in.b].bits & r[in.c].bits}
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
		case opBranchLength:
			if compareIntegers(core.Bits(r[in.b].length()), in.k)&in.outcomes != 0 {
				next = in.a
			}
		case opMatch:
			v := r[in.b]
			o := v.ref.alive()
			if next = in.c; int(o.tag) < len(in.arms) && in.arms[o.tag] != 0 {
				next = in.arms[o.tag]
				r[in.a] = value{bits: v.bits} // the field of an immediate
				for i, field := range o.items {
					r[int(in.a)+i] = field
				}
			}
		case opJump:
			m.step()
			shuffle(r, in.moves)
			next = in.a
		case opCall:
			depth := len(m.calls)
			if depth == cap(m.calls) || int(in.b)+m.largestFrame > len(r) {
				return in, r
			}
			m.calls, m.deepest = m.calls[:depth+1], max(m.deepest, depth+1)
			m.calls[depth] = next
			m.base += int(in.b)
			fallthrough
		case opTailCall:
			m.step()
			shuffle(r, in.moves)
			if r = r[in.b:]; in.callee != nil {
				next = in.callee.entry
			} else {
				next = r[0].ref.alive().code.entry
			}
		case opReturn:
			next, m.calls = m.calls[len(m.calls)-1], m.calls[:len(m.calls)-1]
			call := &code[next-1]
			m.base -= int(call.b)
			if in.c == 1 {
				result := r[in.b]
				r = m.stack[m.base:]
				r[call.a] = result
				break
			}
			r = m.stack[m.base:]
			for i := range in.c {
				r[call.a+i] = r[call.b+in.b+i]
			}

		case opImmediate:
			r[in.a] = value{r[in.b].bits, in.literal}
		case opItem:
			r[in.a] = r[in.b].ref.alive().items[in.c]
		case opIndex:
			o, i := r[in.b].ref, r[in.c].int()
			if !o.holds(i) {
				return in, r
			}
			r[in.a] = o.items[i]
		case opStore:
			o, i := r[in.a].ref, r[in.b].int()
			if m.counted || !o.holds(i) {
				return in, r
			}
			o.items[i] = r[in.c]
		case opSetCell:
			if m.counted {
				return in, r
			}
			r[in.a].ref.items[0] = r[in.c]
		case opArrayLength:
			r[in.a] = integer(len(r[in.b].ref.alive().items))
		case opListLength:
			r[in.a] = integer(r[in.b].length())
		case opListGet:
			xs, i := r[in.b], r[in.c].int()
			if m.checkIndex(i, xs.length()); xs.ref.isSuperseded() {
				return in, r
			}
			r[in.a] = xs.ref.items[xs.start()+i]
		case opListDrop:
			xs, n := r[in.b], r[in.c].int()
			m.checkCount(n, xs.length())
			r[in.a] = list(xs.ref, xs.start()+n, xs.length()-n)
		default:
			return in, r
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
