package albs

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// library is a call of a library function, which mean stands for.
func library(name string, t *typ, mean func(*frame, []value) value, arguments ...*expr) *expr {
	return &expr{juxtaposed(name, arguments...), called, t, func(f *frame) value { return mean(f, f.evalAll(arguments)) }}
}

func length(list *expr) *expr {
	return library("listLength", intType, func(_ *frame, a []value) value { return value{number: int32(len(a[0].list))} }, list)
}

func (f *frame) at(list value, index int32) value {
	f.Require(0 <= index && int(index) < len(list.list))
	return list.list[index]
}

func head(list *expr) *expr {
	return library("head", list.typ.element, func(f *frame, a []value) value { return f.at(a[0], 0) }, list)
}

func tail(list *expr) *expr {
	return library("tail", list.typ, func(_ *frame, a []value) value {
		return value{list: a[0].list[min(1, len(a[0].list)):]}
	}, list)
}

func insertion(arguments ...*expr) *expr {
	return library("listAdd", arguments[1].typ, func(f *frame, a []value) value {
		list, index := a[1].list, len(a[1].list)
		if len(a) == 3 {
			index = int(a[2].number)
		}
		f.Require(0 <= index && index <= len(list))
		return f.concat(list[:index], a[:1], list[index:])
	}, arguments...)
}

func (g *generator) listWays(ways *draw.Ways[expr], t *typ, depth int) {
	ways.Add(25, func() *expr { return g.grown(g.expr(t, depth), depth) })
	ways.Add(6, func() *expr { return tail(g.expr(t, depth)) })
	ways.Add(8, func() *expr { return g.literal(t, depth+1) })
	switch t.element {
	case intType:
		ways.Add(2, func() *expr { return cast(t, g.expr(stringType, depth)) })
		ways.Add(1, func() *expr { return cast(t, g.expr(listOf(fltType), depth)) })
	case fltType:
		ways.Add(5, func() *expr { return cast(t, g.expr(listOf(intType), depth)) })
	case chrType:
		ways.Add(2, func() *expr { return cast(t, cast(listOf(intType), g.expr(t, depth))) })
	}
}

// grown adds to a list, at either end or inside.
func (g *generator) grown(list *expr, depth int) *expr {
	t := list.typ
	var ways draw.Ways[expr]
	ways.Add(4, func() *expr { return g.filled(list, depth) })
	ways.Add(2, func() *expr { return binary("+", list, g.expr(t, depth)) })
	ways.Add(2, func() *expr { return binary("+", g.expr(t, depth), list) })
	ways.Add(1, func() *expr { return g.filled(tail(list), depth) })
	ways.Add(1, func() *expr { return insertion(g.expr(t.element, depth), g.filled(list, 0), intLiteral(1)) })
	return ways.Take(g.Dice)
}

// filled adds one element, so that there is one to take.
func (g *generator) filled(list *expr, depth int) *expr {
	element := g.expr(list.typ.element, depth)
	switch g.IntN(4) {
	case 0:
		return insertion(element, list)
	case 1:
		return insertion(element, list, intLiteral(0))
	case 2:
		return binary("+", listLiteral(list.typ, []*expr{element}), list)
	}
	return binary("+", list, listLiteral(list.typ, []*expr{element}))
}

// element takes a t out of a list in scope, or gives nil if there is none.
func (g *generator) element(t *typ, depth int) *expr {
	v := g.variable(listOf(t))
	if v == nil {
		return nil
	}
	list, index := v, g.expr(intType, 0)
	if !g.risky() {
		list, index = g.filled(v, depth-1), binary("/", length(v), intLiteral(int32(g.Between(1, 3))))
	}
	switch g.IntN(3) {
	case 0:
		return head(list)
	case 1:
		return library("listGet", t, func(f *frame, a []value) value { return f.at(a[1], a[0].number) }, index, list)
	}
	return library("listGet", t, func(f *frame, a []value) value { return f.at(a[0], a[1].number) }, list, index)
}

func (g *generator) reduction(t *typ, depth int) *expr {
	combiner := functionOf([]*typ{t, t}, t)
	var function *expr
	if operators := combiners(t); len(operators) > 0 && g.Percent(40) {
		function = section(draw.Pick(g.Dice, operators...), combiner)
	} else {
		function = g.expr(combiner, depth-1)
	}
	list := g.expr(listOf(t), depth-1)
	if !g.risky() {
		list = g.filled(list, 0)
	}
	name := draw.Pick(g.Dice, "leftReduce", "rightReduce")
	return library(name, t, func(f *frame, a []value) value {
		elements := slices.Clone(a[1].list)
		if name == "rightReduce" {
			slices.Reverse(elements)
		}
		result := f.at(value{list: elements}, 0)
		for _, element := range elements[1:] {
			result = a[0].call([]value{result, element})
		}
		return result
	}, function, list)
}
