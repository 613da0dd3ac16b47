package lcases

import (
	"slices"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// holding is t with another type inside.
func (t *typ) holding(inside *typ) *typ {
	return t.head.of(append(slices.Clone(t.args[:len(t.args)-1]), inside)...)
}

// success is the case of Possibly or of Error()OrResult() that ;> goes on from.
func (t *typ) success() int64 { return int64(len(t.args) - 1) }

func wrap(t *typ, v value) value {
	switch t.head {
	case fromIO:
		return value{call: func(value) value { return v }}
	case list:
		return value{items: []value{v}}
	case counter:
		return counting(func(count value) value { return tuple(v, count) })
	}
	return value{number: t.success(), items: []value{v}}
}

func (f *frame) use(t *typ, m value, next func(value) value) value {
	switch {
	case t.head == fromIO:
		return value{call: func(value) value { f.Work(1); return next(m.call(value{})).call(value{}) }}
	case t.head == list:
		return f.concat(draw.Map(m.items, func(item value) []value { return next(item).items })...)
	case t.head == counter:
		return counting(func(count value) value {
			f.Work(1)
			step := countFrom(m, count)
			return countFrom(next(step.items[0]), step.items[1])
		})
	case m.number == t.success():
		return next(m.items[0])
	}
	return m
}

// then evaluates its right side late only if it is an action.
func then(left, right *expr) *expr {
	t := right.typ
	e := infix(";", sequence, t, func(f *frame, a []value) value { return f.use(t, a[0], func(value) value { return a[1] }) }, left, right)
	if t.head == fromIO {
		e.eval = func(f *frame) value { return f.use(t, left.eval(f), func(value) value { return right.eval(f) }) }
	}
	return e
}

func (g *generator) monadWays(ways *draw.Ways[expr], t *typ, depth int) {
	weight := map[*head]int{fromIO: 12, possibly: 8, outcome: 8, counter: 12, list: 2}[t.head]
	other := func() *expr { return g.expr(t.holding(g.someType(1)), depth) }
	ways.Add(weight, func() *expr { return then(other(), g.expr(t, depth)) })
	ways.Add(2*weight, func() *expr {
		m := other()
		return using(m, g.consumer(m.typ.last(), t, depth+1))
	})
	ways.Add(weight/2, func() *expr {
		m := other()
		return library("apply()internally()", t, func(f *frame, a []value) value {
			return f.use(t, a[1], func(v value) value { return wrap(t, a[0].call(v)) })
		}, g.consumer(m.typ.last(), t.last(), depth+1), m)
	})
	ways.Add(weight/2, func() *expr {
		m := other()
		return using(m, g.lambda(arrow.of(m.typ.last(), t), func() *expr { return wrapping("wrap()", t, g.expr(t.last(), depth+1)) }))
	})
}

func using(m, next *expr) *expr {
	return infix(";>", sequence, next.typ.last(), func(f *frame, a []value) value { return f.use(m.typ, a[0], a[1].call) }, m, next)
}

func wrapping(name string, t *typ, e *expr) *expr {
	return library(name, t, func(_ *frame, a []value) value { return wrap(t, a[0]) }, e)
}

func printing(e *expr) *expr {
	return library("print()", ioType, func(f *frame, a []value) value {
		line := f.show(e.typ, a[0]) + "\n"
		return value{call: func(value) value { f.Print(line); return value{} }}
	}, e)
}

// action nearly always prints, which shows when and how often it runs.
func (g *generator) action(t *typ, depth int) *expr {
	shown := intType
	if depth >= 0 {
		shown = g.dataType()
	}
	if t.is(ioType) {
		return printing(g.expr(shown, depth))
	}
	result := g.reader(t.last())
	if result == nil {
		result = wrapping("wrap_with_io()", t, g.expr(t.last(), depth))
	}
	if g.Percent(25) {
		return result
	}
	return then(printing(g.expr(shown, depth)), result)
}
