package albs

import "albsc/driver/internal/compiling/generate/internal/draw"

// overlap draws a function of three lists that may share their memory. It makes longer lists of them,
// and reads those in any order, so their lives overlap without nesting.
func (g *generator) overlap() {
	s := searcher{generator: g, path: listOf(draw.Pick(g.Dice, intType, listOf(intType)))}
	s.defineItemOf()
	look := s.recursion(intType, 1, func(lists []*expr) *expr { return ends(lists[0]) })
	keep := s.recursion(s.path, 1, func(lists []*expr) *expr { return lists[0] })
	cross := s.recursion(intType, 3, func(lists []*expr) *expr {
		total := intLiteral(0)
		read := func(list *expr) {
			total = s.bind(binary("+", binary("*", total, intLiteral(31)), s.applied(look, []*expr{s.n, list})))
		}
		given := lists[:3:3]
		for range s.Between(5, 12) {
			list := draw.Pick(s.Dice, draw.Pick(s.Dice, given...), draw.Pick(s.Dice, given...), draw.Recent(s.Dice, lists))
			if s.Percent(15) {
				list = tail(list)
			}
			switch longer := s.longer(list, s.item()); s.IntN(7) {
			case 0, 1:
				lists = append(lists, s.bind(longer))
			case 2:
				lists = append(lists, s.bind(s.applied(keep, []*expr{s.n, longer})))
			case 3:
				read(longer)
			case 4:
				s.emit(branching(binary("<", s.n, intLiteral(1)), block{printing(s.applied(look, []*expr{s.n, longer}))}, nil))
			default:
				read(draw.Recent(s.Dice, lists))
			}
		}
		for _, i := range s.Perm(len(lists)) {
			if s.Percent(60) {
				read(lists[i])
			}
		}
		return total
	})
	s.n = intLiteral(0)
	var roomy []*expr
	for range 2 {
		list := listLiteral(s.path, []*expr{s.item(), s.item()})
		for range s.Between(1, 5) {
			list = s.longer(list, s.item())
		}
		roomy = append(roomy, s.bind(s.applied(keep, []*expr{intLiteral(1), list})))
	}
	for range 3 {
		s.show(s.applied(cross, []*expr{intLiteral(1), draw.Pick(s.Dice, roomy...), draw.Pick(s.Dice, roomy...), draw.Pick(s.Dice, roomy...)}))
	}
	s.show(roomy[0])
	g.scope.variables = nil
}

// recursion defines a function of a depth and some lists, which gives leaf at depth 0. Above that it
// calls itself twice, so that it is not inlined.
func (s *searcher) recursion(result *typ, lists int, leaf func([]*expr) *expr) *expr {
	types := []*typ{intType}
	for range lists {
		types = append(types, s.path)
	}
	self := s.fresh(functionOf(types, result))
	s.emit(s.function(self, func(params []*variable) {
		s.n = reading(params[0])
		given := draw.Map(params[1:], reading)
		again := func(lists ...*expr) *expr {
			return s.applied(reading(self), append([]*expr{binary("-", s.n, intLiteral(1))}, lists...))
		}
		twice := binary("+", again(given...), again(given...))
		if result.isList() {
			twice = again(again(given...))
		}
		s.emit(branching(binary(">", s.n, intLiteral(0)), block{returning(twice)}, nil))
		s.emit(returning(leaf(given)))
	}))
	return reading(self)
}

// ends makes a number of a list's length and of the items at its ends, which are the ones on loan.
func ends(list *expr) *expr {
	at := func(f *frame, a []value) value { return f.at(a[0], a[1].number) }
	first, last := head(list), library("listGet", list.typ.element, at, list, binary("-", length(list), intLiteral(1)))
	if first.typ.isList() {
		first, last = head(first), head(last)
	}
	return binary("+", binary("*", binary("+", binary("*", first, intLiteral(50)), last), intLiteral(50)), length(list))
}
