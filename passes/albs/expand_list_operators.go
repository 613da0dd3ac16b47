package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExpandListOperators spells out what the operators do with lists.
var ExpandListOperators = pass.New(pass.Info{
	Name: "expand-list-operators", From: albs.Grouped, To: albs.ScalarOperators,
	Summary: "Replace each operator on lists by Core's operations on lists, or by a loop",
	Purpose: `
+ joins two lists. == compares their lengths, and then their items in a helper function for their
type. A short literal beside + needs no list of its own, nor does an empty one beside ==:

    (+ (list int) xs ys)               =>  (list-concat xs ys)
    (+ (list int) xs (list-of int x))  =>  (list-push-back xs x)
    (== (list int) xs (list-of int))   =>  (int= (list-length xs) 0)

Lists have no order: once both operands are evaluated, < and > give false, and <= and >= give true.`,
	Example: pass.ALBS(`
<int> xs = [1, 2];
print xs + [3] == [0] + xs;`),
}, expandListOperators)

func expandListOperators(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		e, ok := n.(*albs.Primitive)
		if !ok {
			return n
		}
		list, isList := e.Type.(*albs.ListType)
		switch {
		case !isList:
		case e.Op == albs.Add:
			return x.concatenate(list, e.Args[0], e.Args[1])
		case e.Op == albs.Equals:
			return x.equal(list, e.Args[0], e.Args[1])
		case e.Op == albs.NotEquals:
			return unequal(x.equal(list, e.Args[0], e.Args[1]))
		case slices.Contains(albs.Orderings, e.Op):
			return unordered(e)
		}
		return n
	})
}

// unordered compares two values of a type in which neither is less than the other.
func unordered(e *albs.Primitive) albs.Expr {
	always := albs.BlnLiteral(e.Op == albs.LessEqual || e.Op == albs.GreaterEqual)
	return &albs.Begin{Steps: []albs.Step{do(e.Args[0]), do(e.Args[1])}, Result: always}
}

func unequal(equal albs.Expr) albs.Expr {
	if test, ok := equal.(*albs.CoreOp); ok && test.Op == core.Eq.On(core.Int) {
		return op(core.Ne.On(core.Int), test.Args...)
	}
	return not(equal)
}

// fewItems returns the items of a list literal that is short enough to push one by one.
func fewItems(e albs.Expr) (items []albs.Expr, ok bool) {
	const most = 3
	if list, isLiteral := e.(*albs.ListOf); isLiteral && len(list.Items) <= most {
		return list.Items, true
	}
	return nil, false
}

func (x *expander) concatenate(t *albs.ListType, left, right albs.Expr) albs.Expr {
	if items, ok := fewItems(right); ok {
		for _, last := range items {
			left = op(core.ListPushBack, left, last)
		}
		return left
	}
	items, ok := fewItems(left)
	if !ok {
		return op(core.ListConcat, left, right)
	}
	s := x.steps()
	if len(items) == 1 {
		return s.then(s.push(core.ListPushFront, t.Elem, items[0], right))
	}
	named := make([]albs.Expr, len(items))
	for i, first := range items {
		named[i] = s.name("item", t.Elem, first)
	}
	for _, first := range slices.Backward(named) {
		right = op(core.ListPushFront, right, first)
	}
	return s.then(right)
}

// equal compares two values of the type t by content.
func (x *expander) equal(t albs.Type, left, right albs.Expr) albs.Expr {
	list, isList := t.(*albs.ListType)
	if !isList {
		return op(core.Eq.On(t.(albs.Basic).Scalar()), left, right)
	}
	for _, pair := range [][2]albs.Expr{{left, right}, {right, left}} {
		if items, ok := fewItems(pair[1]); ok && len(items) == 0 {
			return onInts(core.Eq, length(pair[0]), number(0))
		}
	}
	xs, ys, i := albs.NewVar("xs", t), albs.NewVar("ys", t), albs.NewVar("i", albs.Int)
	equalFrom := x.helper(instance("equal-from", t), vars(xs, ys, i), albs.Bln, func(self caller) *albs.Block {
		return block(
			when(pastEnd(xs, i), rtn(albs.BlnLiteral(true))),
			rtn(choose(x.equal(list.Elem, item(xs, i), item(ys, i)), self(xs, ys, next(i)), albs.BlnLiteral(false))))
	})
	s := x.steps()
	left, right = s.name("left", t, left), s.name("right", t, right)
	return s.then(choose(onInts(core.Eq, length(left), length(right)), equalFrom(left, right, number(0)), albs.BlnLiteral(false)))
}
