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
		e, ok := n.(*albs.Primitive)
		if !ok {
			return n
		}
		if e.Op == albs.ListLength {
			return length(e.Args[0])
		}
		// Naming the arguments first keeps their order, whatever the expansion does with them.
		s := x.steps()
		var args []albs.Expr
		for i, param := range e.Op.Signature(e.Type).Params {
			args = append(args, s.name(parameterNames[e.Op][i], param, e.Args[i]))
		}
		return s.then(s.listFunction(e, args))
	})
}

var parameterNames = map[albs.Op][]string{
	albs.Head: {"list"}, albs.Tail: {"list"},
	albs.ListGet: {"list", "index"}, albs.ListGetFlipped: {"index", "list"},
	albs.ListAdd: {"item", "list"}, albs.ListInsert: {"item", "list", "index"},
	albs.LeftReduce: {"combine", "list"}, albs.RightReduce: {"combine", "list"},
}

// hasItems tests with != so that LLVM, which does not know that no length is negative, can drop the
// test after the usual `if xs == []`.
func hasItems(list albs.Expr) albs.Expr { return onInts(core.Ne, length(list), number(0)) }

func (s *steps) listFunction(e *albs.Primitive, args []albs.Expr) albs.Expr {
	switch e.Op {
	case albs.Head:
		s.check(hasItems(args[0]), e.Place, "head of an empty list")
		return item(args[0], number(0))
	case albs.Tail:
		return op(core.ListDrop, args[0], op(core.Convert(core.Bool, core.Int), hasItems(args[0])))
	case albs.ListGet:
		return s.get(e, args[0], args[1])
	case albs.ListGetFlipped:
		return s.get(e, args[1], args[0])
	case albs.ListAdd:
		return op(core.ListPushBack, args[1], args[0])
	case albs.ListInsert:
		return s.insert(e, args[0], args[1], args[2])
	}
	return s.reduce(e, args[0], args[1])
}

// checkIndex requires an index from 0 that is less than, or at most, the list's length.
func (s *steps) checkIndex(e *albs.Primitive, list, index albs.Expr, bound core.Kind) {
	size := s.name("length", albs.Int, length(list))
	inRange := both(onInts(core.Ge, index, number(0)), onInts(bound, index, size))
	s.check(inRange, e.Place, "index {} is out of range for a list of length {}", index, size)
}

func (s *steps) get(e *albs.Primitive, list, index albs.Expr) albs.Expr {
	s.checkIndex(e, list, index, core.Lt)
	return item(list, index)
}

func (s *steps) insert(e *albs.Primitive, added, list, index albs.Expr) albs.Expr {
	if literal, ok := index.(*albs.Literal); ok && literal.Int == 0 {
		return op(core.ListPushFront, list, added)
	}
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

func (s *steps) reduce(e *albs.Primitive, combine, list albs.Expr) albs.Expr {
	s.check(hasItems(list), e.Place, string(e.Op)+" of an empty list")
	params := e.Op.Signature(e.Type).Params
	f, xs := albs.NewVar("f", params[0]), albs.NewVar("xs", params[1])
	i, sum := albs.NewVar("i", albs.Int), albs.NewVar("sum", e.Type)
	first, step, finished := number(0), next, pastEnd(xs, i)
	if e.Op == albs.RightReduce {
		step = func(i albs.Expr) albs.Expr { return onInts(core.Sub, i, number(1)) }
		first, finished = s.name("last", albs.Int, step(length(list))), onInts(core.Lt, i, number(0))
	}
	return s.helper(instance(string(e.Op), xs.Type), vars(f, xs, i, sum), e.Type, func(self caller) *albs.Block {
		combined := &albs.Apply{Func: f, Args: []albs.Expr{sum, item(xs, i)}}
		return block(when(finished, rtn(sum)), rtn(self(f, xs, step(i), combined)))
	})(combine, list, step(first), item(list, first))
}
