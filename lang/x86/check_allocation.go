package x86

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

var liveSetsAreFixedPoint = form.NewInvariant(
	"Each block's live set is just what its code and the live sets of its targets make it.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			sets := f.LiveSets()
			for _, b := range f.Blocks {
				if len(b.Live) != 1 {
					log.Errorf(b.Span(), "in %s: this block needs one live set", f.Name)
					return
				}
				stated, computed := b.Live[0].Locations, sets.Backwards(b, nil)
				if missing := firstNotIn(stated, computed); missing != nil {
					log.Errorf(b.Live[0].Span(), "in %s: %s is live here too", f.Name, f.Spell(missing))
					return
				}
				if spare := firstNotIn(computed, stated); spare != nil {
					log.Errorf(b.Live[0].Span(), "in %s: %s is not live here", f.Name, f.Spell(spare))
					return
				}
			}
		}
	})

func firstNotIn(set, candidates []Location) Location {
	for _, l := range candidates {
		if !slices.Contains(set, l) {
			return l
		}
	}
	return nil
}

var graphIsComplete = form.NewInvariant(
	"A variable's conflicts include all of its class that is live where it is written, or written where it is live; but not a move's source.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			edges := map[[2]Location]bool{}
			for _, c := range f.Graph {
				for _, neighbour := range c.Neighbours {
					edges[[2]Location{c.Var, neighbour}] = true
				}
			}
			f.EachConflict(func(at Instruction, written, live Location) {
				for _, edge := range [][2]Location{{written, live}, {live, written}} {
					if _, isVar := edge[0].(*Var); isVar && !edges[edge] && log.Errors() == 0 {
						log.Errorf(at.Span(), "in %s: the conflicts of %s lack %s: this writes %s while %s is live",
							f.Name, f.Spell(edge[0]), f.Spell(edge[1]), f.Spell(written), f.Spell(live))
					}
				}
			})
		}
	})

var homesAreAllowed = form.NewInvariant(
	"Each variable has one home: an allowed register of its class, or a slot that neither the code nor the other class uses.",
	func(p *Program, log *source.Log) {
		for _, f := range p.Functions {
			if checkHomes(p, f, log); log.Errors() > 0 {
				return
			}
		}
	})

func checkHomes(p *Program, f *Function, log *source.Log) {
	homes, named, firstIn := map[*Var]bool{}, f.SlotsNamed(), map[int32]*Var{}
	for _, home := range f.Homes {
		homes[home.Var] = true
		var usable bool
		switch place := home.Place.(type) {
		case Register:
			usable = place.IsFloat() == home.Var.IsFloat() && slices.Contains(p.AllowedRegisters(), place)
		case *Slot:
			usable = place.Number >= named && place.Number < mostSlots
			if first := firstIn[place.Number]; first == nil {
				firstIn[place.Number] = home.Var
			} else if first.Class != home.Var.Class {
				log.Errorf(home.Span(), "in %s: %s and %s are of different classes, and cannot share a slot", f.Name, f.Spell(first), f.Spell(home.Var))
			}
		}
		if !usable {
			log.Errorf(home.Span(), "in %s: the home of %s must be an allowed register of its class, or a slot from %d on", f.Name, f.Spell(home.Var), named)
		}
	}
	if i := slices.IndexFunc(f.Vars(), func(v *Var) bool { return !homes[v] }); i >= 0 && log.Errors() == 0 {
		log.Errorf(f.Vars()[i].Span(), "in %s: %s has no home", f.Name, f.Spell(f.Vars()[i]))
	} else if len(f.Homes) > len(homes) && log.Errors() == 0 {
		log.Errorf(f.Span(), "in %s: a variable has two homes", f.Name)
	}
}

// AllowedRegisters lists those that p lets variables have.
func (p *Program) AllowedRegisters() (registers []Register) {
	for _, allowed := range p.Allowed {
		registers = append(registers, allowed.Registers...)
	}
	return slices.DeleteFunc(registers, func(r Register) bool { return !slices.Contains(Allocatable, r) })
}

// SlotsNamed gives the number of the first slot above all that f's code names.
func (f *Function) SlotsNamed() (count int32) {
	for _, b := range f.Blocks {
		form.Each(b, func(s *Slot) { count = max(count, s.Number+1) })
	}
	return count
}

// Spell names l as f's dump does.
func (f *Function) Spell(l Location) string {
	text, marks := form.PrintMarked(f)
	for _, mark := range marks {
		if mark.Node == l {
			return strings.TrimSpace(text[mark.Start:mark.End])
		}
	}
	return form.Brief(l)
}
