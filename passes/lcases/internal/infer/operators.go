package infer

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/logic"
)

// method gives the proposition that an operator is the value of.
func (in *inferrer) method(operator form.Name) *lcases.Proposition {
	d := in.Methods[operator]
	if d == nil || !lcases.IsOperator(operator) {
		logic.Stop("%s is not an operator that a proposition defines", operator)
	}
	return d
}

// instantiateOperator gives the types that an operator is used at, and those of its operands and its result.
func (in *inferrer) instantiateOperator(d *lcases.Proposition) (args, operands []*logic.Term, result *logic.Term) {
	scheme := d.Scheme()
	args = in.fresh(len(scheme.Vars))
	t := in.Term(scheme.Type, logic.Env{}.With(scheme.Vars, args))
	return args, t.Args[0].Args, t.Args[1]
}

func (in *inferrer) needOperator(d *lcases.Proposition, args []*logic.Term, at source.Span, sc *scope) *claim {
	return in.need(&claim{Goal: logic.Goal{Name: d.Name, Args: args[:len(d.Params)]}, at: at, user: d.Value, scope: sc})
}

func (in *inferrer) operator(e *lcases.Operator, want *logic.Term, sc *scope) builder {
	d := in.method(e.Name)
	args, operands, result := in.instantiateOperator(d)
	left, right := in.check(e.Left, operands[0], sc), in.check(e.Right, operands[1], sc)
	// Beside a number a literal is an Int, whatever the result is wanted as.
	for i, operand := range []lcases.Expr{e.Left, e.Right} {
		if _, ok := operand.(*lcases.Integer); ok && (operands[1-i].Is(lcases.Int) || operands[1-i].Is(lcases.Real)) {
			in.Unify(operands[i], logic.Of(lcases.Int))
		}
	}
	in.agree(e.Span(), result, want)
	needed := []*claim{in.needOperator(d, args, e.Span(), sc)}
	return func() lcases.Expr {
		operator := &lcases.Global{Name: e.Name, Place: e.Place, Types: writtenAll(args)}
		return &lcases.Apply{Func: in.needing(operator, needed), Args: []lcases.Expr{left(), right()}}
	}
}

func (in *inferrer) sequence(e *lcases.Sequence, want *logic.Term, sc *scope) builder {
	soFar, first := in.infer(e.First, sc)
	types, operands, last := make([][]*logic.Term, len(e.Steps)), make([]builder, len(e.Steps)), e.First
	var needed []*claim
	for i, step := range e.Steps {
		d := in.method(step.Operator())
		args, sides, result := in.instantiateOperator(d)
		if !in.Unify(soFar, sides[0]) {
			in.errorf(last.Span(), "expected an action before %s, but this is %s", d.Value, soFar)
		}
		types[i], operands[i] = args, in.check(step.Operand, sides[1], sc)
		needed = append(needed, in.needOperator(d, args, step.Span(), sc))
		soFar, last = result, step.Operand
	}
	in.agree(last.Span(), soFar, want)
	return func() lcases.Expr {
		sequence := &lcases.Sequence{First: first()}
		for i, step := range e.Steps {
			typed := &lcases.Step{Uses: step.Uses, Operand: operands[i](), Types: writtenAll(types[i])}
			sequence.Steps = append(sequence.Steps, form.At(step.Span(), typed))
		}
		return in.needing(sequence, needed)
	}
}
