package lcases

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

type variable struct {
	name     string
	typ      *typ
	generic  []*head // the type variables that each use chooses anew
	value    *expr   // of a definition
	frozen   bool    // nothing may shadow it
	inferred bool    // its type is in no signature
	used     bool
	// first is set for a function that may only be called, with a first argument that it makes.
	first func() *expr
}

// host is a place that can hold definitions: the program, or the where of a definition or a case.
type host struct {
	variables   []*variable // that its definitions see
	definitions []*variable
}

// place is where an expression is being drawn.
type place struct {
	host   *host
	locals []*variable // of the function expressions between the host and here
	depth  int         // of hosts
}

// visible lists the variables that can be named, the innermost last.
func (p place) visible() []*variable {
	all := slices.Concat(p.host.variables, p.locals)
	latest := map[string]*variable{}
	for _, v := range all {
		latest[v.name] = v
	}
	return slices.DeleteFunc(all, func(v *variable) bool { return latest[v.name] != v })
}

// variableWhere gives nil if no variable fits.
func (g *generator) variableWhere(fits func(*variable) bool) *variable {
	found := slices.DeleteFunc(g.visible(), func(v *variable) bool { return !fits(v) })
	if len(found) == 0 {
		return nil
	}
	return draw.Recent(g.Dice, found)
}

func (v *variable) isPlain() bool { return v.first == nil && v.generic == nil }

func (g *generator) name(stem string) string {
	g.names++
	return stem + strconv.Itoa(g.names)
}

func (g *generator) fresh(t *typ) *variable {
	stem := map[*head]string{arrow: "f", list: "xs", product: "pair", fromIO: "act", intType.head: "n"}[t.head]
	if stem == "" {
		stem = "v"
	}
	return &variable{name: g.name(stem), typ: t}
}

// parameter makes a variable that now and then shadows another, but none of its siblings.
func (g *generator) parameter(t *typ, siblings *[]*variable) *variable {
	v := g.fresh(t)
	old := g.variableWhere(func(old *variable) bool {
		return !old.frozen && !slices.ContainsFunc(*siblings, func(sibling *variable) bool { return sibling.name == old.name })
	})
	if old != nil && g.Percent(15) {
		v.name = old.name
	}
	*siblings = append(*siblings, v)
	return v
}

// hosting draws an expression that sees params, and gives it a where for the definitions it needs.
func (g *generator) hosting(params []*variable, draw func() *expr) *expr {
	outer := g.place
	h := &host{variables: slices.Concat(g.visible(), params)}
	g.place = place{host: h, depth: outer.depth + 1}
	e := draw()
	g.place = outer
	if len(h.definitions) == 0 {
		return &expr{e.within(sequence), sequence, e.typ, e.eval}
	}
	if e.level == function { // or else the where would see its parameters, which may shadow
		e = library("id()", e.typ, func(_ *frame, a []value) value { return a[0] }, e)
	}
	return &expr{e.text + "\n" + h.where(), function, e.typ, func(f *frame) value { return e.eval(h.enter(f)) }}
}

func (h *host) where() string { return draw.Indent("  ", "where\n"+h.text("\n")) }

func (h *host) text(separator string) string {
	return strings.Join(draw.Map(h.definitions, (*variable).definition), separator)
}

// enter makes h's definitions, each to be evaluated on its first use.
func (h *host) enter(outer *frame) *frame {
	f := outer.inner()
	for _, v := range h.definitions {
		f.values[v] = sync.OnceValue(func() value { return v.value.eval(f) })
	}
	return f
}
