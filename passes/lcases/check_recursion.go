package lcases

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/recursion"
	"albsc/passes/pass"
)

// CheckRecursion warns of recursion that cannot end.
var CheckRecursion = pass.NewChecking(pass.Info{
	Name: "check-recursion", From: core.Core, To: core.Core, Added: true,
	Summary: "Warn of a value that needs itself, and of recursion with no base case or no progress",
	Purpose: `
A function never returns if it calls itself on every path, and nor does a call that gives a function
its own parameters. By now a lazy value is a function too, so the same analysis finds a value that is
sure to need itself. Only the path on which it is evaluated counts:

    (match (global size) (case ready ...) (case waiting () EVALUATE) (case running ...))

An action that ends in itself, and reads or writes, is an ordinary loop. The program is not changed.`,
	Example: pass.Lcases(`
twice : Int => Int
  = twice o> (_ * 2)

main : IO
  = print(twice(1))`),
}, checkRecursion)

func checkRecursion(p *core.Program, log *source.Log) *core.Program {
	graph := recursion.NewGraph(p)
	valueTypes := map[*recursion.Function]core.Type{}
	for _, f := range graph.Functions {
		f.Name = nameInSource(f.Name)
		f.Pure = len(f.Params) > 0 // an action has none
		if evaluation, t := firstEvaluation(f.Body); evaluation != nil {
			f.Body, valueTypes[f] = evaluation, t
		}
	}
	found := graph.Find()
	for _, calls := range found.NoBaseCase {
		i := slices.IndexFunc(calls, func(c recursion.Call) bool { return valueTypes[c.Caller] != nil })
		if i < 0 {
			recursion.WarnOfNoBaseCase(log, calls)
			continue
		}
		value := calls[i].Caller
		d := recursion.NoteWayBack(log.Warnf(calls[i].Span, "the value of %s is sure to need itself", value.Name), calls, value)
		switch t, isCode := valueTypes[value].(*core.FuncType); {
		case !isCode:
			d.WithHint("a value is worked out in full when it is first used; only a function or an action can be recursive")
		case len(t.Params) == 0:
			d.WithHint("an action can come back to itself only after a ; or a ;>")
		default:
			d.WithHint("write its parameter, as in x => ..., so that %s is not needed until it is called", value.Name)
		}
	}
	for _, call := range found.NoProgress {
		recursion.WarnOfNoProgress(log, call)
	}
	return p
}

// firstEvaluation gives the code that works out a lazy value and the value's type, if body is that
// of one. The ready arm comes first, and the arm that fails last.
func firstEvaluation(body core.Expr) (core.Expr, core.Type) {
	memo, ok := body.(*core.Match)
	if !ok || len(memo.Arms) != 3 {
		return nil, nil
	}
	ready, waiting, running := memo.Arms[0], memo.Arms[1], memo.Arms[2]
	if fail, ok := running.Body.(*core.Fail); !ok || !strings.HasSuffix(fail.Message, " needs itself") || len(ready.Fields) != 1 {
		return nil, nil
	}
	return waiting.Body, ready.Fields[0].Type
}

// nameInSource takes from a name the types that monomorphise has added to it.
func nameInSource(name string) string {
	name, _, _ = strings.Cut(strings.ReplaceAll(name, "{", ""), "<")
	return lcases.Spell(form.Name(name))
}
