package albs

import "albsc/driver/internal/compiling/generate/internal/draw"

// DrawSearches makes a program that backtracks: it adds to one list in branch after branch. The
// branches share the list's memory, so a longer list that outlives its own must keep its items.
func DrawSearches(dice draw.Dice, size int) draw.Program {
	g := &generator{Dice: dice, scope: &scope{}}
	for range 1 + size/12 {
		draw.Pick(dice, g.search, g.overlap)()
	}
	return g.program(nil)
}

// searcher draws one recursive function of a depth, a path and a list of paths.
type searcher struct {
	*generator
	self, itemOf *variable
	path, paths  *typ
	n            *expr // the depth that is left
}

func (g *generator) search() {
	s := searcher{generator: g, path: listOf(draw.Pick(g.Dice, intType, intType, chrType, listOf(intType), functionOf(nil, intType)))}
	s.paths = listOf(s.path)
	s.defineItemOf()
	result := draw.Pick(g.Dice, intType, s.path, s.paths, functionOf(nil, s.path))
	s.self = g.fresh(functionOf([]*typ{intType, s.path, s.paths}, result))
	g.emit(g.function(s.self, func(params []*variable) {
		s.n = reading(params[0])
		leaf := g.nested(result, func() { g.emit(returning(s.value(result))) })
		g.emit(branching(binary("<", s.n, intLiteral(1)), leaf, nil))
		s.branches(g.Between(2, 6))
	}))
	s.n = intLiteral(0)
	start := listLiteral(s.path, []*expr{s.item()})
	for range g.IntN(6) { // which leaves it room to spare
		start = s.longer(start, s.item())
	}
	path := s.bind(start)
	for depth := range int32(2) {
		paths := s.longer(listLiteral(s.paths, []*expr{path}), path)
		s.show(g.applied(reading(s.self), []*expr{intLiteral(depth + 1), path, paths}))
	}
	s.show(path)
	g.scope.variables = nil
}

// defineItemOf defines the function that makes an item from a number.
func (s *searcher) defineItemOf() {
	item := s.path.element
	s.itemOf = s.fresh(functionOf([]*typ{intType}, item))
	s.emit(s.function(s.itemOf, func(params []*variable) {
		n := reading(params[0])
		switch {
		case item == chrType:
			n = cast(chrType, binary("+", n, intLiteral('0')))
		case item.isList():
			n = listLiteral(item, []*expr{n})
		case item.isFunction():
			n = s.closure(n)
		}
		s.emit(returning(n))
	}))
}

// branches ends a function with some steps, and looks at some of what they made.
func (s *searcher) branches(steps int) {
	result := s.self.typ.result
	for range steps {
		t := draw.Pick(s.Dice, result, result, result, s.path, s.paths, functionOf(nil, s.path), functionOf(nil, s.paths))
		e := s.call()
		if t != result {
			e = s.value(t)
		}
		switch s.IntN(8) {
		case 0, 1:
			s.show(e)
		case 2:
			s.emit(branching(binary("<", s.n, intLiteral(2)), s.nested(result, func() { s.show(e) }), nil))
		default:
			s.bind(e)
		}
	}
	for _, v := range s.scope.variables {
		if s.Percent(50) {
			s.show(reading(v))
		}
	}
	last := s.call()
	if len(combiners(result)) > 0 && s.Percent(50) {
		last = binary("+", last, s.call())
	}
	s.emit(returning(draw.Pick(s.Dice, last, s.value(result))))
}

func (s *searcher) call() *expr {
	return s.applied(reading(s.self), []*expr{binary("-", s.n, intLiteral(1)), s.value(s.path), s.value(s.paths)})
}

// value draws a t from the lists in scope, and most often adds to one.
func (s *searcher) value(t *typ) *expr {
	switch {
	case t == intType:
		return length(s.value(s.path))
	case t.isFunction():
		return s.closure(s.value(t.result))
	}
	list := s.list(t)
	switch roll := s.IntN(10); {
	case roll == 0:
		return binary("+", list, s.list(t))
	case roll < 3:
		return list
	case t.is(s.paths):
		return s.longer(list, draw.Pick(s.Dice, s.list(s.path), s.value(s.path)))
	}
	return s.longer(list, s.item())
}

// list gives a list in scope, or its tail, or one that a closure has kept.
func (s *searcher) list(t *typ) *expr {
	if keeper := s.variable(functionOf(nil, t)); keeper != nil && s.Percent(30) {
		return s.applied(keeper, nil)
	} else if s.Percent(10) {
		return tail(s.variable(t))
	}
	return s.variable(t)
}

func (s *searcher) item() *expr {
	return s.applied(reading(s.itemOf), []*expr{binary("+", s.n, intLiteral(s.Int32N(40)))})
}

func (s *searcher) longer(list, item *expr) *expr {
	added := listLiteral(list.typ, []*expr{item})
	return draw.Pick(s.Dice, binary("+", added, list), binary("+", added, list), binary("+", list, added))
}

// closure defines a function that gives e, and so captures what e uses.
func (s *searcher) closure(e *expr) *expr {
	v := s.fresh(functionOf(nil, e.typ))
	s.emit(definition(v, nil, block{returning(e)}))
	return reading(v)
}

func (s *searcher) bind(e *expr) *expr {
	v := s.declare(s.fresh(e.typ))
	s.emit(initialising(v, e))
	return reading(v)
}

// show names e first, if it is to be called.
func (s *searcher) show(e *expr) {
	if e.typ.isFunction() {
		e = s.applied(s.bind(e), nil)
	}
	if !e.typ.isData() {
		e = s.bind(e)
	}
	s.emit(s.showing(e))
}
