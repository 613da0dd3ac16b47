package x86

import "albsc/lang/core"

// value is what a place holds, as far as can be told without running anything. Places with equal
// values hold the same bits, on every path to that point.
type value struct {
	kind valueKind
	n    int64
}

type valueKind int

const (
	computed  valueKind = iota // the n-th result that the analysis has met
	literal                    // the number n
	callers                    // what the register n held on entry
	inStack                    // the address n bytes above the return address
	destroyed                  // whatever the call at line n left behind
)

// results hands out values that equal no other.
type results int64

func (r *results) fresh() value {
	*r++
	return value{computed, int64(*r)}
}

// meet gives what is known where two paths join: two places are equal only if they are so on both.
// It reports whether that is less than old says.
func meet[Place comparable](r *results, old, arriving map[Place]value) (both map[Place]value, weaker bool) {
	both = map[Place]value{}
	joined, becomes := map[[2]value]value{}, map[value]value{}
	for place, a := range old {
		b, known := arriving[place]
		if !known {
			weaker = true
			continue
		}
		v, seen := joined[[2]value{a, b}]
		switch {
		case seen:
		case a == b || a.kind == destroyed:
			v = a
		case b.kind == destroyed:
			v = b
		default:
			v = r.fresh()
		}
		earlier, split := becomes[a]
		weaker = weaker || v.kind != a.kind || split && earlier != v
		both[place], joined[[2]value{a, b}], becomes[a] = v, v, v
	}
	return both, weaker
}

// analysis is a forward dataflow problem. A state only ever gets weaker, so a fault that shows on the
// way to the fixed point is there at the fixed point too.
type analysis[State any] interface {
	// step changes the state as i does, and reports whether i is right.
	step(s State, i Instruction) bool
	// carry copies the part of s that matters in a block.
	carry(s State, to *Block) State
	meet(old, arriving State) (both State, weaker bool)
}

// runForwards goes over the blocks of f until no state changes, or an instruction is wrong.
func runForwards[State any](f *Function, start State, a analysis[State]) {
	blocks := map[*core.Label]*Block{}
	for _, b := range f.Blocks {
		blocks[b.Label] = b
	}
	atStart, pending := map[*Block]State{f.Blocks[0]: start}, map[*Block]bool{f.Blocks[0]: true}
	reach := func(b *Block, s State) {
		s, changed := a.carry(s, b), true
		if old, seen := atStart[b]; seen {
			s, changed = a.meet(old, s)
		}
		if changed {
			atStart[b], pending[b] = s, true
		}
	}
	for len(pending) > 0 {
		for n, b := range f.Blocks {
			if !pending[b] {
				continue
			}
			delete(pending, b)
			s, runsOn := a.carry(atStart[b], b), true
			for _, i := range b.Code {
				if !a.step(s, i) {
					return
				} else if target := blocks[TargetOf(i)]; target != nil {
					reach(target, s)
				}
				runsOn = runsOn && !Leaves(i)
			}
			if runsOn && n+1 < len(f.Blocks) {
				reach(f.Blocks[n+1], s)
			}
		}
	}
}
