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

// operate gives the types that an operator is used at, and those of its operands and its result.
func (in *inferrer) operate(d *lcases.Proposition) (args, operands []*logic.Term, result *logic.Term) {
	scheme := d.Scheme()
	args = in.fresh(len(scheme.Vars))
	t := in.Term(scheme.Type, logic.Env{}.With(scheme.Vars, args))
	return args, t.Args[0].Args, t.Args[1]
}

func (in *inferrer) needOperator(d *lcases.Proposition, args []*logic.Term, at source.Span, sc *scope) {
	in.need(&claim{Goal: logic.Goal{Name: d.Name, Args: args[:len(d.Params)]}, at: at, user: d.Value, scope: sc})
}

func (in *inferrer) operator(e *lcases.Operator, want *logic.Term, sc *scope) built {
	d := in.method(e.Name)
	args, operands, result := in.operate(d)
	left, right := in.check(e.Left, operands[0], sc), in.check(e.Right, operands[1], sc)
	// Beside a number a literal is an Int, whatever the result is wanted as.
	for i, operand := range []lcases.Expr{e.Left, e.Right} {
		if _, ok := operand.(*lcases.Integer); ok && (operands[1-i].Is(lcases.Int) || operands[1-i].Is(lcases.Real)) {
			in.Unify(operands[i], logic.Of(lcases.Int))
		}
	}
	in.agree(e.Span(), result, want)
	in.needOperator(d, args, e.Span(), sc)
	return func() lcases.Expr {
		operator := &lcases.Global{Name: e.Name, Place: e.Place, Types: writtenAll(args)}
		return &lcases.Apply{Func: operator, Args: []lcases.Expr{left(), right()}}
	}
}

func (in *inferrer) sequence(e *lcases.Sequence, want *logic.Term, sc *scope) built {
	sofar, first := in.infer(e.First, sc)
	types, operands, last := make([][]*logic.Term, len(e.Steps)), make([]built, len(e.Steps)), e.First
	for i, step := range e.Steps {
		d := in.method(step.Operator())
		args, sides, result := in.operate(d)
		if !in.Unify(sofar, sides[0]) {
			in.errorf(last.Span(), "expected an action before %s, but this is %s", d.Value, sofar)
		}
		types[i], operands[i] = args, in.check(step.Operand, sides[1], sc)
		in.needOperator(d, args, step.Span(), sc)
		sofar, last = result, step.Operand
	}
	in.agree(last.Span(), sofar, want)
	return func() lcases.Expr {
		sequence := &lcases.Sequence{First: first()}
		for i, step := range e.Steps {
			typed := &lcases.Step{Uses: step.Uses, Operand: operands[i](), Types: writtenAll(types[i])}
			sequence.Steps = append(sequence.Steps, form.At(step.Span(), typed))
		}
		return sequence
	}
}
