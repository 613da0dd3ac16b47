package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// SelectOperators gives each operator its meaning at its type.
var SelectOperators = pass.New(pass.Info{
	Name: "select-operators", From: albs.Grouped, To: albs.Selected,
	Summary: "Replace each operator by the operation of Core for its type",
	Purpose: `
One symbol has many meanings, and the type picks among them:

    (+ flt a b)                        =>  (flt+ a b)
    (+ (list int) xs (list-of int x))  =>  (list-push-back xs x)
    (== (list int) xs (list-of int))   =>  (int= (list-length xs) 0)
    (& bln a b)                        =>  (choose a b false)
    (/ int a b @1:3)                   =>  (begin (check (int!= b 0) (fail @1:3 ...)) (int/ a b))

Core's operations never fail, so the check that ALBS wants is written out here, where the optimiser
can see it. Other lists are compared by a helper function for their type.`,
	Example: pass.ALBS(`
{<int> int : <int>} share = xs n [
    if xs == [] | n < 0 [ rtn []; ]
    rtn xs + [100 / n];
]
print share [1] 4;`),
}, selectOperators)

var kinds = covering(albs.Grouped, albs.Selected, map[albs.Op]core.Kind{
	albs.Add: core.Add, albs.Subtract: core.Sub, albs.Multiply: core.Mul, albs.Divide: core.Div, albs.Remainder: core.Rem,
	albs.Less: core.Lt, albs.LessEqual: core.Le, albs.Greater: core.Gt, albs.GreaterEqual: core.Ge,
	albs.Equals: core.Eq, albs.NotEquals: core.Ne, albs.Negate: core.Neg, albs.Not: core.Not,
}, albs.And, albs.Or)

func selectOperators(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		e, ok := n.(*albs.Primitive)
		switch {
		case !ok:
		case e.Op == albs.And:
			return choose(e.Args[0], e.Args[1], albs.BlnLiteral(false))
		case e.Op == albs.Or:
			return choose(e.Args[0], albs.BlnLiteral(true), e.Args[1])
		case kinds[e.Op] != "":
			return x.operator(e)
		}
		return n
	})
}

func (x *expander) operator(e *albs.Primitive) albs.Expr {
	list, isList := e.Type.(*albs.ListType)
	switch {
	case slices.Contains(albs.Orderings, e.Op) && (isList || e.Type == albs.Bln):
		// Neither is less than the other.
		always := albs.BlnLiteral(e.Op == albs.LessEqual || e.Op == albs.GreaterEqual)
		return &albs.Begin{Steps: []albs.Step{do(e.Args[0]), do(e.Args[1])}, Result: always}
	case isList && e.Op == albs.Add:
		return x.concatenate(list, e.Args[0], e.Args[1])
	case isList && e.Op == albs.Equals:
		return x.equal(list, e.Args[0], e.Args[1])
	case isList:
		return unequal(x.equal(list, e.Args[0], e.Args[1]))
	case e.Type == albs.Flt && e.Op == albs.LessEqual: // true for a nan, unlike Core's <=
		return not(op(core.Gt.On(core.Flt), e.Args...))
	case e.Type == albs.Flt && e.Op == albs.GreaterEqual:
		return not(op(core.Lt.On(core.Flt), e.Args...))
	case e.Type == albs.Int && e.Op.CanFail():
		return x.divide(e)
	}
	return op(kinds[e.Op].On(e.Type.(albs.Basic).Scalar()), e.Args...)
}

func unequal(equal albs.Expr) albs.Expr {
	if test, ok := equal.(*albs.CoreOp); ok && test.Op == core.Eq.On(core.Int) {
		return op(core.Ne.On(core.Int), test.Args...)
	}
	return not(equal)
}

func (x *expander) divide(e *albs.Primitive) albs.Expr {
	if divisor, ok := e.Args[1].(*albs.Literal); ok && divisor.Int != 0 {
		return onInts(kinds[e.Op], e.Args[0], divisor)
	}
	s := x.steps()
	dividend, divisor := s.name("dividend", albs.Int, e.Args[0]), s.name("divisor", albs.Int, e.Args[1])
	s.check(onInts(core.Ne, divisor, number(0)), e.Place, "division by zero: {} "+string(e.Op)+" 0", dividend)
	return s.then(onInts(kinds[e.Op], dividend, divisor))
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
