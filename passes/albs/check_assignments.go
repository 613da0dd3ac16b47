package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// CheckAssignments follows the paths through each function.
var CheckAssignments = pass.NewChecking(pass.Info{
	Name: "check-assignments", From: albs.Resolved, To: albs.Assigned, Recovers: true,
	Summary: "Check that every path assigns once before it reads, and end each path in rtn",
	Purpose: `
A variable may be declared without a value, but each path through the ifs must then assign it at
most once, and before it is read. Each path through a function must also reach a rtn. In a void
function the last one may be left out, and this pass writes it:

    (function hello () void (block (do (call (builtin print) 1))))
    =>
    (function hello () void (block (do (call (builtin print) 1)) (rtn void)))

Conditions are never evaluated: both branches of every if count as paths. After this pass no
variable needs a mutable slot, since a use can only ever see one assignment.`,
	Example: pass.ALBS(`
{int : void} sign = n [
    chr mark;
    if n < 0 [ mark = '-'; ] else [ mark = '+'; ]
    print mark;
]
sign 3;`),
}, checkAssignments)

func checkAssignments(p *albs.Program, log *source.Log) *albs.Program {
	albs.CheckAssignments(p, log)
	outcomes := albs.Outcomes{}
	endInReturn := func(function form.Node, name string) form.Node {
		body, result := albs.BodyOf(function)
		if outcomes.Of(body).Stops {
			return function
		}
		end := body.Span().End
		closing := source.Span{Start: source.Pos{Line: end.Line, Column: end.Column - 1}, End: end}
		if result != albs.Void {
			header := source.Span{Start: function.Span().Start, End: body.Span().Start}
			log.Errorf(closing, "%s can reach its end without rtn", name).
				WithNote(header, "it is declared to return %s", albs.Spell(result)).
				WithHint("every path needs a rtn, also the one on which no condition holds")
			return function
		}
		last := form.At(closing, &albs.Return{Value: albs.VoidLiteral()})
		return form.MapChildren(function, func(form.Node) form.Node { return &albs.Block{Body: append(slices.Clip(body.Body), last)} })
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *albs.Block:
			stop := slices.IndexFunc(n.Body, func(stmt albs.Stmt) bool { return outcomes.Of(stmt).Stops })
			if stop >= 0 && stop < len(n.Body)-1 {
				log.Warnf(n.Body[stop+1].Span(), "this can never run").WithNote(n.Body[stop].Span(), "every path returns here")
			}
		case *albs.Function:
			return endInReturn(n, string(n.Name))
		case *albs.Lambda:
			return endInReturn(n, "this function")
		}
		return n
	})
}
