package lcases

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

func length(e *expr) *expr {
	return library("length()", intType, func(_ *frame, a []value) value { return value{number: int64(len(a[0].items))} }, e)
}

func joined(left, right *expr) *expr {
	return infix("+", addition, left.typ, func(f *frame, a []value) value { return f.concat(a[0].items, a[1].items) }, left, right)
}

func stringForm(e *expr) *expr {
	return library("to_string()", stringType, func(f *frame, a []value) value { return textValue(f.show(e.typ, a[0])) }, e)
}

func (g *generator) listWays(ways *draw.Ways[expr], t *typ, depth int) {
	ways.Add(6, func() *expr {
		v := g.variableWhere(func(v *variable) bool { return v.typ.is(list.of(t)) })
		if v == nil {
			return nil
		}
		return library("first()", t, func(_ *frame, a []value) value { return a[0].items[0] }, g.grown(reading(v), 0))
	})
	switch {
	case t == intType:
		ways.Add(5, func() *expr { return length(g.someList(depth)) })
	case t == boolType:
		ways.Add(4, func() *expr {
			element := g.dataType()
			return library("()is_in()", t, func(f *frame, a []value) value {
				return truth(slices.ContainsFunc(a[1].items, func(item value) bool { return f.compare(element, a[0], item) == 0 }))
			}, g.expr(element, depth), g.expr(list.of(element), depth))
		})
	case t.head == list:
		g.transformWays(ways, t, depth)
	}
	if t.is(stringType) {
		g.stringWays(ways, depth)
	}
}

func (g *generator) someList(depth int) *expr {
	if v := g.variableWhere(func(v *variable) bool { return v.typ.head == list }); v != nil && g.Percent(60) {
		return g.expr(v.typ, depth)
	}
	return g.expr(list.of(g.someType(1)), depth)
}

func (g *generator) transformWays(ways *draw.Ways[expr], t *typ, depth int) {
	element := t.args[0]
	ways.Add(16, func() *expr { return g.grown(g.expr(t, depth), depth) })
	ways.Add(6, func() *expr { return joined(g.expr(t, depth), g.expr(t, depth)) })
	ways.Add(8, func() *expr {
		source := g.someList(depth)
		return library("apply()to_all()", t, func(f *frame, a []value) value {
			return f.concat(draw.Map(a[1].items, a[0].call))
		}, g.consumer(source.typ.args[0], element, depth+1), source)
	})
	ways.Add(4, func() *expr {
		return library("filter()with()", t, func(_ *frame, a []value) value {
			return value{items: slices.DeleteFunc(slices.Clone(a[0].items), func(item value) bool { return a[1].call(item).number == 0 })}
		}, g.expr(t, depth), g.consumer(element, boolType, depth+1))
	})
	ways.Add(4, func() *expr {
		name := draw.Pick(g.Dice, "take()from()", "leave()from()")
		return library(name, t, func(_ *frame, a []value) value {
			cut := min(int(a[0].number), len(a[1].items))
			if name == "take()from()" {
				return value{items: a[1].items[:cut]}
			}
			return value{items: a[1].items[cut:]}
		}, intLiteral(int64(g.IntN(4))), g.expr(t, depth))
	})
	ways.Add(2, func() *expr {
		left, right := g.someList(depth), g.someList(depth)
		return library("zip_with()", t, func(_ *frame, a []value) (zipped value) {
			for i := range min(len(a[1].items), len(a[2].items)) {
				zipped.items = append(zipped.items, a[0].call(tuple(a[1].items[i], a[2].items[i])))
			}
			return zipped
		}, g.consumer(product.of(left.typ.args[0], right.typ.args[0]), element, depth+1), left, right)
	})
}

// grown adds an element at either end.
func (g *generator) grown(rest *expr, depth int) *expr {
	t, element := rest.typ, g.expr(rest.typ.args[0], depth)
	prepend := func(f *frame, a []value) value { return f.concat(a[:1], a[1].items) }
	switch g.IntN(3) {
	case 0:
		return strict("non_empty_l:("+element.text+", "+rest.text+")", operand, t, prepend, element, rest)
	case 1:
		return infix("+", addition, t, prepend, element, rest)
	}
	return infix("+", addition, t, func(f *frame, a []value) value { return f.concat(a[0].items, a[1:]) }, rest, element)
}

func (g *generator) stringWays(ways *draw.Ways[expr], depth int) {
	ways.Add(20, func() *expr {
		shown := g.expr(g.dataType(), depth)
		if shown.typ.head == list || shown.typ.head.variable || g.Percent(50) { // + might add an element
			return stringForm(shown)
		}
		return infix("+", addition, stringType, func(f *frame, a []value) value {
			return f.concat(a[0].items, textValue(f.show(shown.typ, a[1])).items)
		}, g.expr(stringType, depth), shown)
	})
	ways.Add(2, func() *expr {
		return infix("*", multiplication, stringType, func(f *frame, a []value) value {
			return f.concat(slices.Repeat(a[1].items, int(a[0].number)))
		}, intLiteral(int64(g.IntN(4))), g.expr(stringType, depth))
	})
	ways.Add(2, func() *expr {
		return infix("-", addition, stringType, func(_ *frame, a []value) value {
			return textValue(strings.ReplaceAll(a[0].text(), string(rune(a[1].number)), ""))
		}, g.expr(stringType, depth), g.expr(charType, depth))
	})
	ways.Add(2, func() *expr {
		return library("merge_words(split_to_words())", stringType, func(_ *frame, a []value) value {
			return textValue(strings.Join(strings.Fields(a[0].text()), " "))
		}, g.expr(stringType, depth))
	})
}
