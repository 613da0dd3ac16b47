package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/lcases/internal/decision"
	"albsc/passes/pass"
)

// CheckCases warns of matches that miss values, and of cases that none reaches.
var CheckCases = pass.NewChecking(pass.Info{
	Name: "check-cases", From: lcases.Spelled, To: lcases.Spelled,
	Summary: "Warn of missing and unreachable cases, and drop what cannot happen",
	Purpose: `
A row that no value reaches is dropped with a warning. A match that misses a value gets a warning
with an example. One that misses none cannot fail, so it loses its place:

    (cases @2:5 b.1 (row (is true ()) 1) (row (any) 0) (row (is false ()) 2))
    =>
    (cases b.1 (row (is true ()) 1) (row (any) 0))

Both answers are read off the decision tree that compile-cases will build: a row that is at no leaf
is unreachable, and the path to a leaf without a row spells out the example.`,
	Example: pass.Lcases(`
digit : Bool => Int
  = cases
    true => 1
    false => 0

main : IO
  = print(digit(true))`),
}, checkCases)

func checkCases(p *lcases.Program, log *source.Log) *lcases.Program {
	index := lcases.NewIndex(lcases.Prelude(), p)
	return rewriteEach(p, func(e *lcases.Cases) form.Node {
		subject, reached := lcases.NewVar("subject"), make([]bool, len(e.Rows))
		b := &decision.Builder{Index: index, Unmatched: func() lcases.Expr { return &lcases.NoMatch{} }}
		b.Matched = func(row int, _ map[*lcases.Var]*lcases.Var) lcases.Expr {
			reached[row] = true
			return nil // the leaf itself is of no interest
		}
		tree, ok := b.Build(decision.Rows(e, subject))
		if !ok {
			return e // too intricate to judge
		}
		checked := &lcases.Cases{Value: e.Value}
		missed := counterexample{index, map[*lcases.Var]string{}, map[*lcases.Var][]*lcases.Var{}}
		if missed.find(tree) {
			checked.Place = e.Place
			log.Warnf(e.Span(), "no case matches %s", missed.spelling(subject)).WithHint("add a case for it, or end with ... =>")
		}
		for i, row := range e.Rows {
			if reached[i] {
				checked.Rows = append(checked.Rows, row)
			} else {
				log.Warnf(row.Pattern.Span(), "this case is never reached: those above it match all that it does")
			}
		}
		return checked
	})
}
