package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// LowerActions turns chains of ; and ;> into functions without parameters.
var LowerActions = pass.New(pass.Info{
	Name: "lower-actions", From: lcases.Ground, To: lcases.Patterns,
	Summary: "Turn each chain of ; and ;> on actions into one function without parameters",
	Purpose: `
An action is a thunk: building it does nothing, and running it calls it. A whole chain is one thunk,
and a function after ;> is only a name for the result so far:

    a ; b ;> x => c
    =>
    (let action.1 a
      (thunk (let done.1 (run action.1) (let x.1 (run b) (run c)))))

The first operand and the functions are evaluated when the action is built; the right side of ; only
once the left has run. The last run is a tail call, so a loop of actions takes constant stack.`,
	Example: pass.Lcases(`
main : IO
  = print_line("name?") ; get_line ;> name => print_line(name)`),
}, lowerActions)

func lowerActions(p *lcases.Program) *lcases.Program {
	l := actionLowerer{lcases.NewIndex(p)}
	return form.MapChildren(p, l.lower)
}

type actionLowerer struct{ *lcases.Index }

func (l actionLowerer) lower(n form.Node) form.Node {
	sequence, ok := n.(*lcases.Sequence)
	if !ok {
		return form.MapChildren(n, l.lower)
	}
	var building lcases.Bindings
	body := l.chain(sequence, &building, new(lcases.Bindings))
	return building.Around(&lcases.Thunk{Body: body})
}

func (l actionLowerer) expr(e lcases.Expr) lcases.Expr {
	return form.At(e.Span(), l.lower(e)).(lcases.Expr)
}

// chain runs a sequence, adding what building it evaluates to building, and its steps to running.
func (l actionLowerer) chain(e *lcases.Sequence, building, running *lcases.Bindings) lcases.Expr {
	evaluate := func(name string, operand lcases.Expr) lcases.Expr {
		if g, ok := operand.(*lcases.Global); ok && lcases.IsFunction(l.Definitions[g.Name].Body) {
			return g
		}
		return building.Name(name, l.expr(operand))
	}
	var sofar lcases.Expr
	if building == running && !slices.ContainsFunc(e.Steps, computesFunction) {
		sofar = l.run(e.First) // nothing comes between building it and running it
	} else {
		sofar = form.At(e.First.Span(), &lcases.Run{Thunk: evaluate("action", e.First)})
	}
	functions := make([]lcases.Expr, len(e.Steps))
	for i, step := range e.Steps {
		if computesFunction(step) {
			functions[i] = evaluate("next", step.Operand)
		}
	}
	for i, step := range e.Steps {
		lambda, _ := step.Operand.(*lcases.Lambda)
		switch {
		case !step.Uses:
			running.Name("done", sofar)
			sofar = l.run(step.Operand)
		case lambda == nil:
			sofar = &lcases.Run{Thunk: &lcases.Apply{Func: functions[i], Args: []lcases.Expr{sofar}}}
		case len(lambda.Params) == 1:
			running.Bind(lambda.Params[0], sofar)
			sofar = l.run(lambda.Body)
		default:
			items := &lcases.TuplePattern{}
			for _, param := range lambda.Params {
				items.Items = append(items.Items, &lcases.Bind{Var: param})
			}
			sofar = &lcases.Cases{Value: sofar, Rows: []*lcases.Row{{Pattern: items, Body: l.run(lambda.Body)}}}
		}
		form.At(step.Operand.Span(), sofar)
	}
	return running.Around(sofar)
}

// computesFunction reports whether step is a ;> whose function is not written out.
func computesFunction(step *lcases.Step) bool {
	_, isLambda := step.Operand.(*lcases.Lambda)
	return step.Uses && !isLambda
}

// run evaluates an action and runs it at once, for which a sequence needs no thunk.
func (l actionLowerer) run(action lcases.Expr) lcases.Expr {
	var result lcases.Expr
	switch e := action.(type) {
	case *lcases.Sequence:
		steps := new(lcases.Bindings)
		result = l.chain(e, steps, steps)
	case *lcases.Let:
		result = &lcases.Let{Var: e.Var, Value: l.expr(e.Value), Body: l.run(e.Body)}
	case *lcases.Cases:
		cases := &lcases.Cases{Place: e.Place, Value: l.expr(e.Value)}
		for _, row := range e.Rows {
			cases.Rows = append(cases.Rows, form.At(row.Span(), &lcases.Row{Pattern: row.Pattern, Body: l.run(row.Body)}))
		}
		result = cases
	default:
		result = &lcases.Run{Thunk: l.expr(action)}
	}
	return form.At(action.Span(), result)
}
