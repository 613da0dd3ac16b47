package lcases

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// someType often repeats a type in scope, so that values meet functions that can take them.
func (g *generator) someType(depth int) *typ {
	if len(g.typeVariables) > 0 && g.Percent(30) {
		return draw.Pick(g.Dice, g.typeVariables...)
	}
	var ways draw.Ways[typ]
	ways.Add(30, func() *typ {
		return draw.Pick(g.Dice, intType, intType, intType, intType, stringType, boolType, charType, realType)
	})
	ways.Add(12, func() *typ { return g.definedType(depth) })
	if inner := func() *typ { return g.someType(depth - 1) }; depth > 0 {
		ways.Add(20, func() *typ {
			if v := g.variableWhere(func(v *variable) bool { return v.generic == nil && len(v.typ.text) < 20*depth }); v != nil {
				return draw.Pick(g.Dice, append([]*typ{v.typ}, v.typ.args...)...)
			}
			return nil
		})
		ways.Add(12, func() *typ { return list.of(inner()) })
		ways.Add(9, func() *typ { return product.of(g.someTypes(g.Between(2, 3), depth-1)...) })
		ways.Add(7, func() *typ { return g.functionType(depth - 1) })
		ways.Add(4, func() *typ { return possibly.of(inner()) })
		ways.Add(2, func() *typ { return outcome.of(g.someType(0), inner()) })
		ways.Add(6, func() *typ { return fromIO.of(draw.Pick(g.Dice, emptyType, inner())) })
	}
	return ways.Take(g.Dice)
}

func (g *generator) someTypes(count, depth int) []*typ {
	types := make([]*typ, count)
	for i := range types {
		types[i] = g.someType(depth)
	}
	return types
}

func (g *generator) dataType() *typ {
	for {
		if t := g.someType(1); t.isData() {
			return t
		}
	}
}

func (g *generator) functionType(depth int) *typ {
	return arrow.of(tupleOf(g.someTypes(draw.Pick(g.Dice, 1, 1, 1, 2, 2, 3), depth)...), g.someType(depth))
}

// definedType gives nil if the program has defined none that fits in depth.
func (g *generator) definedType(depth int) *typ {
	if len(g.defined) > 0 {
		if h := draw.Pick(g.Dice, g.defined...); len(h.params) <= depth {
			return h.of(g.someTypes(len(h.params), depth-1)...)
		}
	}
	return nil
}

func (h *head) isRecursive() bool {
	return slices.ContainsFunc(h.cases, func(m member) bool {
		return m.typ != nil && m.typ.contains(func(other *head) bool { return other == h })
	})
}

// typeDefinition defines a tuple_type or an or_type, whose first case is never recursive.
func (g *generator) typeDefinition() string {
	h := &head{name: []string{"Shape", "Token", "Plan"}[len(g.defined)], theorems: map[string]*variable{}}
	if g.Percent(35) {
		h.name, h.params, g.typeVariables = h.name+"Of()", []*head{first}, []*typ{first.of()}
	}
	self := h.of(g.typeVariables...)
	defer func() { g.defined, g.typeVariables = append(g.defined, h), nil }()
	content := func(count int) []*typ {
		types := g.someTypes(count, 1)
		h.opaque = h.opaque || !product.of(types...).isData()
		return types
	}
	if g.Percent(35) {
		types := content(g.Between(2, 4))
		h.fields = draw.Map(types, func(t *typ) member { return member{g.name("part"), t} })
		names := draw.Map(h.fields, func(m member) string { return m.name })
		return "tuple_type " + self.text + "\nvalue\n  (" + strings.Join(names, ", ") + ") : " + product.of(types...).text
	}
	var written []string
	for i := range draw.Pick(g.Dice, 1, 2, 2, 3, 3, 4) {
		m, held := member{name: g.name("tag")}, content(g.IntN(3))
		for i > 0 && len(held) < 3 && g.Percent(35) {
			again := draw.Pick(g.Dice, self, self, self, self, self, list.of(self), possibly.of(self), arrow.of(intType, self))
			held, h.opaque = slices.Insert(held, g.IntN(len(held)+1), again), h.opaque || again.head == arrow
		}
		if written = append(written, m.name); len(held) > 0 {
			m.typ = tupleOf(held...)
			written[i] += ":" + m.typ.text
		}
		h.cases = append(h.cases, m)
	}
	return "or_type " + self.text + "\nvalues\n  " + strings.Join(written, " | ")
}
