package logic

import "albsc/lang/lcases"

// Walk visits the parts of the terms that are not inside plain ones, and says how many there are in all.
func Walk(visit func(*Term), terms ...*Term) (size int) {
	var walk func(*Term)
	walk = func(t *Term) {
		if size++; size > lcases.MaxTypeSize {
			tooLarge()
		}
		t = t.Resolve()
		if visit(t); t.plain {
			size += t.shared.size - 1
			return
		}
		for _, arg := range t.Args {
			walk(arg)
		}
	}
	for _, t := range terms {
		walk(t)
	}
	return size
}

// Survey says what is still undetermined in some terms.
type Survey struct {
	Unknowns, Numerals []*Term
	Rigid              bool
}

// Look surveys terms.
func Look(terms ...*Term) (found Survey) {
	Walk(func(t *Term) {
		switch {
		case t.Numeral:
			found.Numerals = append(found.Numerals, t)
		case t.Kind == Unknown:
			found.Unknowns = append(found.Unknowns, t)
		case t.Kind == Rigid:
			found.Rigid = true
		}
	}, terms...)
	return found
}

// Known reports whether no unknown was found.
func (s Survey) Known() bool { return len(s.Unknowns)+len(s.Numerals) == 0 }
