package explore

import (
	"iter"
	"slices"
	"strings"
)

// resolveSourceNames finds the variable that each name in the source means, without knowing any
// language's scope rules. The front end has applied them already: a name means the variable of that
// spelling which the earliest listing mentions in the smallest origin around the name.
func (t *tracer) resolveSourceNames(listings iter.Seq[*listing]) {
	unresolved := t.source.names()
	variables := map[int]int{} // by family
	for l := range listings {
		meanings := t.meanings(l, unresolved)
		for i := range t.source.tokens {
			meaning, ok := meanings[i]
			if !ok {
				continue
			}
			v, kind := l.variables[meaning.variable], local
			if meaning.class == global || meaning.class == globalOwner {
				kind = global
			}
			if variables[v.family] == 0 {
				variables[v.family] = t.source.newVariable(v)
			}
			t.source.link(i, variables[v.family], kind, t.firstNamed(t.source.spelling(i), v.home) == i)
		}
		if slices.ContainsFunc(l.tokens, func(t token) bool { return t.class == localBinder }) {
			break // scopes are resolved, and any later variable is the compiler's own
		}
		for spelling, places := range unresolved {
			unresolved[spelling] = slices.DeleteFunc(places, func(i int) bool { return t.source.tokens[i].variable != 0 })
		}
	}
	t.colourSourceDump()
}

// meanings gives, for each unresolved name that l explains, the token of l that it became.
func (t *tracer) meanings(l *listing, unresolved map[string][]int) map[int]token {
	meanings := map[int]token{}
	for _, mention := range l.tokens {
		if mention.variable == 0 || l.syntax == llvmSyntax {
			continue
		}
		v, around := l.variables[mention.variable], t.origins[mention.origin]
		if home := t.origins[v.home]; home.size() == 1 && withoutNumber(t.source.spelling(home[0])) == v.name {
			v.name = t.source.spelling(home[0]) // a source that is a dump has numbers of its own
		}
		places := unresolved[t.written(v.name)]
		first, _ := slices.BinarySearch(places, around[0])
		end, _ := slices.BinarySearch(places, around[1])
		for _, place := range places[first:end] {
			if best, ok := meanings[place]; !ok || around.size() < t.origins[best.origin].size() {
				meanings[place] = mention
			}
		}
	}
	return meanings
}

// written gives the word that stands in the source for a name that passes have added to: f for
// outer/f, for f<Int>, and for the f()with of lcases, which dumps spell f[]with.
func (t *tracer) written(name string) string {
	if t.names[name] != nil {
		return name
	}
	name, _, _ = strings.Cut(name, "<")
	name = strings.TrimPrefix(name[strings.LastIndexByte(name, '/')+1:], "[]")
	name, _, _ = strings.Cut(name, "[]")
	return name
}

// names gives the places of each word that could be a name.
func (l *listing) names() map[string][]int {
	places := map[string][]int{}
	for i, token := range l.tokens {
		if token.class == word || token.class == number { // in ALBS, 2nd is a name
			places[l.spelling(i)] = append(places[l.spelling(i)], i)
		}
	}
	return places
}

// firstNamed finds the first source token of an origin that has a spelling, or none.
func (t *tracer) firstNamed(spelling string, origin int) int {
	places := t.names[spelling]
	if i, _ := slices.BinarySearch(places, t.origins[origin][0]); i < len(places) && places[i] < t.origins[origin][1] {
		return places[i]
	}
	return none
}

// colourSourceDump makes a source that is a dump look like the others.
func (t *tracer) colourSourceDump() {
	for i := range t.source.tokens {
		if token := &t.source.tokens[i]; t.source.syntax == dumpSyntax && token.class == word {
			if token.class = typeName; i > 0 && t.source.spelling(i-1) == "(" {
				token.class = keyword
			}
		}
	}
}
