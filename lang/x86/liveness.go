package x86

import (
	"slices"

	"albsc/lang/core"
)

// Effects lists the locations that i reads and those that it writes. An operand in memory reads the
// locations of its address.
func Effects(i Instruction) (reads, writes []Location) { return AppendEffects(nil, nil, i) }

// AppendEffects is Effects for a loop that uses its two lists again.
func AppendEffects(reads, writes []Location, i Instruction) (_, _ []Location) {
	use := func(isRead, isWritten bool, operands ...Operand) {
		for _, o := range operands {
			if memory, ok := o.(*Memory); ok {
				reads = appendLocation(reads, memory.Base)
				for _, scaled := range memory.Index {
					reads = appendLocation(reads, scaled.Index)
				}
			}
			if isRead {
				reads = appendLocation(reads, o)
			}
			if isWritten {
				writes = appendLocation(writes, o)
			}
		}
	}
	switch i := i.(type) {
	case *Operation:
		for n, param := range i.Op.Params {
			use(param.Reads, param.Writes, i.Operands[n])
		}
		reads, writes = appendRegisters(reads, i.Op.Reads), appendRegisters(writes, i.Op.Writes)
	case *ParallelMove:
		use(true, false, i.Sources...)
		use(false, true, i.Destinations...)
	case *Receive:
		use(false, true, i.Params...)
	case *Call:
		use(true, false, i.Target)
		use(true, false, i.Args...)
		writes = appendRegisters(writes, callerSaved)
		use(false, true, i.Results...)
	case *TailCall:
		use(true, false, i.Target)
		use(true, false, i.Args...)
	case *Return:
		use(true, false, i.Results...)
	}
	return reads, writes
}

func appendLocation(list []Location, o Operand) []Location {
	if l, ok := o.(Location); ok {
		return append(list, l)
	}
	return list
}

func appendRegisters(list []Location, registers []Register) []Location {
	for _, r := range registers {
		list = append(list, r)
	}
	return list
}

// LiveSets gives what is live at the start of each block. A set is a list without repeats.
type LiveSets map[*core.Label][]Location

// LiveSets collects the sets that f's blocks state.
func (f *Function) LiveSets() LiveSets {
	sets := make(LiveSets, len(f.Blocks))
	for _, b := range f.Blocks {
		for _, live := range b.Live {
			sets[b.Label] = live.Locations
		}
	}
	return sets
}

// Backwards goes through b from its end, and returns what is live at its start. It shows visit,
// which may be nil, each instruction with what it writes and what is live after it.
//
// The equation is: live before = (live after - written) + read. A jump adds what its target needs.
func (sets LiveSets) Backwards(b *Block, visit func(i Instruction, writes, liveAfter []Location)) (live []Location) {
	add := func(more []Location) {
		for _, l := range more {
			if !slices.Contains(live, l) {
				live = append(live, l)
			}
		}
	}
	reads, writes := make([]Location, 0, 8), make([]Location, 0, 2)
	for _, i := range slices.Backward(b.Code) {
		if target := TargetOf(i); target != nil && live == nil {
			live = slices.Clone(sets[target])
		} else if target != nil {
			add(sets[target])
		}
		reads, writes = AppendEffects(reads[:0], writes[:0], i)
		if visit != nil {
			visit(i, writes, live)
		}
		live = slices.DeleteFunc(live, func(l Location) bool { return slices.Contains(writes, l) })
		add(reads)
	}
	return live
}

// TargetOf gives the block that i may jump to, or nil.
func TargetOf(i Instruction) *core.Label {
	switch i := i.(type) {
	case *Jump:
		return i.Target
	case *JumpIf:
		return i.Target
	}
	return nil
}

// Copied gives the two ends of i if it is a move between locations of one class.
func Copied(i Instruction) (from, to Location, ok bool) {
	move, isOperation := i.(*Operation)
	if !isOperation || move.Op != Move {
		return nil, nil, false
	}
	from, fromOK := move.Operands[0].(Location)
	to, toOK := move.Operands[1].(Location)
	return from, to, fromOK && toOK && from.IsFloat() == to.IsFloat()
}

// EachConflict shows visit each place where one location is written while another of its class is
// live, so that the two cannot be the same. A move's source is excepted: it has the same value.
func (f *Function) EachConflict(visit func(at Instruction, written, live Location)) {
	sets := f.LiveSets()
	for _, b := range f.Blocks {
		sets.Backwards(b, func(i Instruction, writes, liveAfter []Location) {
			source, _, _ := Copied(i)
			for _, written := range writes {
				for _, live := range liveAfter {
					if live != written && live != source && live.IsFloat() == written.IsFloat() {
						visit(i, written, live)
					}
				}
			}
		})
	}
}
