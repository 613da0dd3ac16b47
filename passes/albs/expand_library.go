package albs

import (
	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExpandLibrary spells out the list functions.
var ExpandLibrary = pass.New(pass.Info{
	Name: "expand-library", From: albs.Streams, To: albs.Expanded,
	Summary: "Replace each list function by its checks and Core's operations on lists",
	Purpose: `
The library is no code of its own. Each use becomes a few operations, after the check that makes them
safe:

    (head int xs.1 @3:9)
    =>
    (begin (check (int!= (list-length xs.1) 0) (fail @3:9 "head of an empty list")) (list-get xs.1 0))

Reducing, and adding at an index, call a helper for the type. The check stays at the call, so the
error names the user's line. A reducing helper passes its function on unchanged, which lets the
optimiser make a copy of it for that function.`,
	Example: pass.ALBS(`
<int> xs = listAdd 3 [1, 2];
print head (tail xs) + leftReduce * xs;`),
}, expandLibrary)

func expandLibrary(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		if e, ok := n.(*albs.Primitive); ok {
			s := x.steps()
			return s.then(listFunctions[e.Op](s, e))
		}
		return n
	})
}

var listFunctions = covering(albs.Streams, albs.Expanded, map[albs.Op]func(*steps, *albs.Primitive) albs.Expr{
	albs.ListLength: func(_ *steps, e *albs.Primitive) albs.Expr { return length(e.Args[0]) },
	albs.Head:       (*steps).head, albs.Tail: (*steps).tail,
	albs.ListGet: (*steps).get, albs.ListGetFlipped: (*steps).get,
	albs.ListAdd: (*steps).add, albs.ListInsert: (*steps).insert,
	albs.LeftReduce: (*steps).reduce, albs.RightReduce: (*steps).reduce,
})

// operand names an operand of e. Naming them from left to right keeps their order, whatever the
// expansion then does with them.
func (s *steps) operand(e *albs.Primitive, i int, name string) albs.Expr {
	return s.name(name, e.Op.Signature(e.Type).Params[i], e.Args[i])
}

// hasItems tests with != so that LLVM, which does not know that no length is negative, can drop the
// test after the usual `if xs == []`.
func hasItems(list albs.Expr) albs.Expr { return onInts(core.Ne, length(list), number(0)) }

func (s *steps) head(e *albs.Primitive) albs.Expr {
	list := s.operand(e, 0, "list")
	s.check(hasItems(list), e.Place, "head of an empty list")
	return item(list, number(0))
}

// tail drops one item, or none from an empty list.
func (s *steps) tail(e *albs.Primitive) albs.Expr {
	list := s.operand(e, 0, "list")
	return op(core.ListDrop, list, op(core.Convert(core.Bool, core.Int), hasItems(list)))
}

func (s *steps) add(e *albs.Primitive) albs.Expr {
	return s.push(core.ListPushBack, e.Type, e.Args[0], e.Args[1])
}

// checkIndex requires an index from 0 that is less than, or at most, the list's length.
func (s *steps) checkIndex(e *albs.Primitive, list, index albs.Expr, bound core.Kind) {
	size := s.name("length", albs.Int, length(list))
	inRange := both(onInts(core.Ge, index, number(0)), onInts(bound, index, size))
	s.check(inRange, e.Place, "index {} is out of range for a list of length {}", index, size)
}

func (s *steps) get(e *albs.Primitive) albs.Expr {
	var list, index albs.Expr
	if e.Op == albs.ListGet {
		list, index = s.operand(e, 0, "list"), s.operand(e, 1, "index")
	} else {
		index, list = s.operand(e, 0, "index"), s.operand(e, 1, "list")
	}
	s.checkIndex(e, list, index, core.Lt)
	return item(list, index)
}

func (s *steps) insert(e *albs.Primitive) albs.Expr {
	if literal, ok := e.Args[2].(*albs.Literal); ok && literal.Int == 0 {
		return s.push(core.ListPushFront, e.Type, e.Args[0], e.Args[1])
	}
	added, list, index := s.operand(e, 0, "item"), s.operand(e, 1, "list"), s.operand(e, 2, "index")
	s.checkIndex(e, list, index, core.Le)
	x, xs, i := albs.NewVar("x", e.Type), albs.NewVar("xs", albs.ListOfType(e.Type)), albs.NewVar("i", albs.Int)
	return s.helper(instance("insert", xs.Type), vars(x, xs, i), xs.Type, func(caller) *albs.Block {
		front := op(core.ListPushBack, op(core.ListTake, xs, i), x)
		return block(
			when(pastEnd(xs, i), rtn(op(core.ListPushBack, xs, x))),
			when(onInts(core.Eq, i, number(0)), rtn(op(core.ListPushFront, xs, x))),
			rtn(op(core.ListConcat, front, op(core.ListDrop, xs, i))))
	})(added, list, index)
}

func (s *steps) reduce(e *albs.Primitive) albs.Expr {
	combine, list := s.operand(e, 0, "combine"), s.operand(e, 1, "list")
	s.check(hasItems(list), e.Place, string(e.Op)+" of an empty list")
	params := e.Op.Signature(e.Type).Params
	f, xs := albs.NewVar("f", params[0]), albs.NewVar("xs", params[1])
	i, sum := albs.NewVar("i", albs.Int), albs.NewVar("sum", e.Type)
	first, second, step, finished := number(0), number(1), next, pastEnd(xs, i)
	if e.Op == albs.RightReduce {
		step = func(i albs.Expr) albs.Expr { return onInts(core.Sub, i, number(1)) }
		first, finished = s.name("last", albs.Int, step(length(list))), onInts(core.Lt, i, number(0))
		second = step(first)
	}
	return s.helper(instance(string(e.Op), xs.Type), vars(f, xs, i, sum), e.Type, func(self caller) *albs.Block {
		combined := &albs.Apply{Func: f, Args: []albs.Expr{sum, item(xs, i)}}
		return block(when(finished, rtn(sum)), rtn(self(f, xs, step(i), combined)))
	})(combine, list, second, item(list, first))
}
