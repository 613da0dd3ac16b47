package optimise

import (
	"math"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// FoldConstants does at compile time what it can.
var FoldConstants = pass.New(pass.Info{
	Name: "fold-constants", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Work out operations on literals, and choices whose answer is known",
	Purpose: `
An operation on literals becomes its result, and an if or a match on a known value becomes the branch
that it would take:

    (let (product.1 int) (int* 6 7))
    (let (some.1 (data maybe)) (construct maybe some product.1))   =>   42
    (match some.1 (case some ((n.1 int)) n.1) (else 0))

A value is also known inside an arm that matched it. Operations are worked out by the same code that
the interpreter runs, so the two cannot differ; those of the maths library are left alone, because
its last digit differs from machine to machine.`,
	Example: pass.ALBS(`print 6 * 7;`),
}, foldConstants)

func foldConstants(p *core.Program) *core.Program {
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		var folding folder
		folding.scan = newScan(folding.fold)
		return folding.expr(f.Body)
	})
}

type folder struct{ *scan }

func (f *folder) fold(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.If:
		if cond, known := f.expr(e.Cond).(*core.Const); known {
			if cond.Bits != 0 {
				return f.expr(e.Then)
			}
			return f.expr(e.Else)
		}
	case *core.Match:
		return f.match(e)
	case *core.Prim:
		return f.prim(f.inside(e).(*core.Prim))
	}
	return f.inside(e)
}

func (f *folder) match(e *core.Match) core.Expr {
	subject := f.expr(e.Value)
	if known, ok := f.values[subject].(*core.Construct); ok {
		i := slices.IndexFunc(e.Arms, func(arm *core.Arm) bool { return arm.Case == known.Case })
		if i < 0 {
			return f.expr(e.Default[0].Body)
		}
		f.alias(e.Arms[i].Fields, known.Args)
		return f.expr(e.Arms[i].Body)
	}
	return form.MapChildren(e, func(child form.Node) form.Node {
		if arm, ok := child.(*core.Arm); ok {
			f.values[subject] = &core.Construct{Case: arm.Case, Args: core.Uses(arm.Fields)}
			defer delete(f.values, subject)
		}
		return f.node(child)
	})
}

func (f *folder) prim(e *core.Prim) core.Expr {
	if e.Op == core.ListLength {
		if list, known := f.values[e.Args[0]].(*core.List); known {
			return core.Integer(core.Int, int64(len(list.Items)))
		}
	}
	if e.Op.Kind == core.And || e.Op.Kind == core.Or {
		return foldLogic(e)
	}
	if e.Op.Eval == nil || e.Op.Kind == core.MathFunction {
		return e
	}
	var operands [2]core.Bits
	for i, arg := range e.Args {
		literal, known := arg.(*core.Const)
		if !known {
			return e
		}
		operands[i] = literal.Bits
	}
	if !isDefined(e.Op, operands) {
		return e // a check stands before it, and will fail
	}
	return &core.Const{Type: e.Op.Result.(core.Scalar), Bits: e.Op.Eval(operands[0], operands[1])}
}

// foldLogic needs only one literal: true decides an or, false an and, and otherwise the other operand does.
func foldLogic(e *core.Prim) core.Expr {
	for i, arg := range e.Args {
		if literal, known := arg.(*core.Const); known {
			if literal.Bits == core.FromBool(e.Op.Kind == core.Or) {
				return literal
			}
			return e.Args[1-i]
		}
	}
	return e
}

// isDefined rules out a division by zero, and a conversion of a float that may not fit.
func isDefined(op *core.Op, operands [2]core.Bits) bool {
	if op.Params[0].(core.Scalar).IsFloat() {
		return op.Kind != core.Conversion || math.Abs(operands[0].Float()) < math.MaxInt32
	}
	divides := op.Kind == core.Div || op.Kind == core.Rem
	return !divides || operands[1] != 0
}
