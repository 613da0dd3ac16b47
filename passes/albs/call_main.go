package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/passes/pass"
)

// CallMain spells out how a program ends.
var CallMain = pass.New(pass.Info{
	Name: "call-main", From: albs.Expanded, To: albs.Exiting,
	Summary: "End the top-level statements with a call of main, if there is one, and an exit status",
	Purpose: `
main runs after the top-level statements. It may take the command line, and may give the exit status:

    (function main ((args.1 (list (list chr)))) int ...)
    =>
    (function main ((args.1 (list (list chr)))) int ...)
    (exit (apply (global main) (apply (global arguments-from) 0 (list-of (list chr)))))

The runtime hands over one argument at a time, so a helper collects them. A program whose main is
void, or that has none, ends with (exit 0).`,
	Example: pass.ALBS(`
{<<chr>> : int} main = args [ rtn listLength args; ]`),
}, callMain)

func callMain(p *albs.Program) *albs.Program {
	x := newExpander(p)
	var ending []albs.Stmt
	status := number(0)
	if x.functions[albs.Main] {
		t := x.Globals[albs.Main].(*albs.FuncType)
		call := &albs.Apply{Func: &albs.Global{Name: albs.Main}}
		if len(t.Params) > 0 {
			call.Args = []albs.Expr{x.commandLine()}
		}
		if t.Result == albs.Int {
			status = call
		} else {
			ending = append(ending, do(call))
		}
	}
	ending = append(ending, &albs.Exit{Status: status})
	return withBody(p, slices.Concat(p.Body, ending, x.added))
}

// commandLine gives the list of the program's arguments.
func (x *expander) commandLine() albs.Expr {
	i, args := albs.NewVar("i", albs.Int), albs.NewVar("args", albs.ListOfType(albs.Text))
	argumentsFrom := x.helper("arguments-from", vars(i, args), args.Type, func(self caller) *albs.Block {
		return block(
			when(onInts(core.Ge, i, op(core.ArgumentCount)), rtn(args)),
			rtn(self(next(i), op(core.ListPushBack, args, op(core.ArgumentText, i)))))
	})
	return argumentsFrom(number(0), &albs.ListOf{Elem: albs.Text})
}
