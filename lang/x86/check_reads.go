package x86

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var readsAreKept = form.NewInvariant(
	"On every path, each instruction finds in a variable's home the value that the variable has.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			a := &allocation{f: f, log: log, homes: map[Location]place{}, changes: map[write]bool{}}
			for _, home := range f.Homes {
				a.homes[home.Var] = place{home: form.Brief(home.Place)}
			}
			start := map[place]value{}
			for _, l := range f.Blocks[0].Live[0].Locations {
				if _, known := start[a.homeOf(l)]; !known {
					start[a.homeOf(l)] = a.fresh()
				}
				start[place{location: l}] = start[a.homeOf(l)]
			}
			if runForwards(f, start, a); log.Errors() > 0 {
				return
			}
		}
	})

// allocation runs a function twice at once, on symbolic values: as it is written, and with homes for
// its variables. So two variables may share a home for as long as they are sure to be equal.
type allocation struct {
	results
	f     *Function
	log   *source.Log
	homes map[Location]place
	// changes has the writes that may give a home another value. One of them is to blame for a wrong read.
	changes map[write]bool
}

type write struct {
	at      Instruction
	written Location
}

// place is a location of the first run, or a home of the second.
type place struct {
	location Location
	home     string
}

func (a *allocation) homeOf(l Location) place {
	if r, ok := l.(Register); ok {
		return place{home: r.Keyword()}
	}
	return a.homes[l]
}

func (a *allocation) step(s map[place]value, i Instruction) bool {
	reads, writes := Effects(i)
	for _, l := range reads {
		if s[a.homeOf(l)] != s[place{location: l}] {
			a.explain(i, l)
			return false
		}
	}
	for _, l := range writes {
		v := a.written(s, i)
		if s[a.homeOf(l)] != v {
			a.changes[write{i, l}] = true
		}
		s[place{location: l}], s[a.homeOf(l)] = v, v
	}
	return true
}

// written knows the result of a move, and takes any other to be a new value.
func (a *allocation) written(s map[place]value, i Instruction) value {
	if move, ok := i.(*Operation); ok && move.Op == Move {
		switch from := move.Operands[0].(type) {
		case Location:
			return s[place{location: from}]
		case *Immediate:
			return value{literal, from.Value}
		}
	}
	return a.fresh()
}

// explain reports the first write to the home of lost, while that was live.
func (a *allocation) explain(reader Instruction, lost Location) {
	f, home, first := a.f, a.homeOf(lost), write{}
	f.EachConflict(func(at Instruction, written, live Location) {
		if live == lost && a.homeOf(written) == home && a.changes[write{at, written}] && (first.at == nil || lineOf(at) < lineOf(first.at)) {
			first = write{at, written}
		}
	})
	const consequence = ", so the %s at line %d reads a wrong %s"
	if _, isRegister := first.written.(Register); isRegister {
		a.log.Errorf(first.at.Span(), "in %s: %s is in %s, which this %s overwrites at line %d"+consequence,
			f.Name, f.Spell(lost), home.home, form.Keyword(first.at), lineOf(first.at), form.Keyword(reader), lineOf(reader), f.Spell(lost))
	} else {
		a.log.Errorf(first.at.Span(), "in %s: %s and %s are both in %s at line %d"+consequence,
			f.Name, f.Spell(first.written), f.Spell(lost), home.home, lineOf(first.at), form.Keyword(reader), lineOf(reader), f.Spell(lost))
	}
}

func lineOf(i Instruction) int64 { return int64(i.Span().Start.Line) }

func (a *allocation) carry(s map[place]value, to *Block) map[place]value {
	kept := map[place]value{}
	for _, l := range to.Live[0].Locations {
		kept[place{location: l}], kept[a.homeOf(l)] = s[place{location: l}], s[a.homeOf(l)]
	}
	return kept
}

func (a *allocation) meet(old, arriving map[place]value) (map[place]value, bool) {
	return meet(&a.results, old, arriving)
}
