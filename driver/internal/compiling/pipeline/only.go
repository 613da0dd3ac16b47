package pipeline

import (
	"slices"
	"strings"

	"albsc/lang/form"
)

// Function is the text of one function of a stage.
type Function struct{ Name, Text string }

// Functions prints each outermost definition of s alone.
func (s Stage) Functions() []Function {
	var functions []Function
	for _, l := range s.listAlone(anyName, form.PrintOutline) {
		functions = append(functions, Function{l.parts[0].name, l.text})
	}
	return functions
}

// FunctionNames lists the names of Functions, and prints none.
func (s Stage) FunctionNames() (names []string) {
	s.listAlone(func(name string) bool { names = append(names, name); return false }, nil)
	return names
}

// Defines reports whether s has the function with the given name, or one that was made from it.
func (s Stage) Defines(name string) bool {
	return slices.ContainsFunc(s.FunctionNames(), func(other string) bool { return isMadeFrom(other, name) })
}

// isMadeFrom reports whether function is original, or one that passes made from it, which they call
// original/f or original<T>.
func isMadeFrom(function, original string) bool {
	rest, ok := cutName(function, original)
	return ok && (rest == "" || rest[0] == '/' || rest[0] == '<')
}

// cutName takes original off the front of function, with any primes that a pass has added to keep it
// apart from another of its name.
func cutName(function, original string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(function, original)
	return strings.TrimLeft(rest, "'"), ok
}

func anyName(string) bool { return true }

// listAlone gives a listing with one part for each outermost definition that is wanted.
func (s Stage) listAlone(wanted func(name string) bool, printMarks printer) (listings []listing) {
	if s.IsLast() {
		whole := s.listing(printMarks)
		for _, p := range whole.parts {
			if p.role == definition && wanted(p.name) {
				listings = append(listings, whole.alone(p))
			}
		}
	}
	form.Walk(s.Program, func(n form.Node) bool {
		d, ok := n.(form.Definition)
		if ok && wanted(string(d.DefinedName())) {
			listings = append(listings, listForms(d, map[form.Node]role{d: definition}, printMarks))
		}
		return !ok
	})
	return listings
}

func (l listing) alone(p part) listing {
	places := slices.Clone(l.placesIn(p))
	for i := range places {
		places[i].offset -= p.start
	}
	text := l.text[p.start:p.end]
	p.start, p.end = 0, len(text)
	return listing{text + "\n", []part{p}, places, l.symbol}
}

func (l listing) placesIn(p part) []place {
	at := func(offset int) int {
		i, _ := slices.BinarySearchFunc(l.places, offset, func(p place, offset int) int { return p.offset - offset })
		return i
	}
	return l.places[at(p.start):at(p.end)]
}
