package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/internal/graph"
	"albsc/passes/pass"
)

var splitLetrecs = pass.New(pass.Info{
	Name: "split-letrecs", From: ltcl.Calls, To: ltcl.Grouped,
	Summary: "Bind local functions in the smallest groups that need each other",
	Purpose: `
Each function of a letrec will be passed all that any of them captures, so a group should be small.
The smallest are the strongly connected components of the graph of which mentions which. Each comes
after those that it needs:

    (letrec                                       (letrec (define double.1 ...))
      (define quadruple.1 ... double.1 ...)  =>   (letrec (define quadruple.1 ... double.1 ...))
      (define double.1 ...))`,
	Example: pass.Ltcl(`
def scale(n) {
  def quadruple(x) { call double(call double(x)) }
  def double(x) { 2 * x }
  call quadruple(n)
}
call println(call scale(3))`),
}, func(p *ltcl.Program) *ltcl.Program { return form.Rewrite(p, splitGroups) })

func splitGroups(n form.Node) form.Node {
	block, ok := n.(*ltcl.Block)
	if !ok || !slices.ContainsFunc(block.Steps, isGroup) {
		return n
	}
	var b steps
	for _, step := range block.Steps {
		if !isGroup(step) {
			b = append(b, step)
			continue
		}
		whole := step.(*ltcl.LetRec)
		mentions := whole.Mentions()
		for _, part := range graph.Components(whole.Functions, func(f *ltcl.LocalFunction) []*ltcl.LocalFunction { return mentions[f] }) {
			b.add(part[0].Span(), &ltcl.LetRec{Functions: part})
		}
	}
	return ltcl.Sequence(b, block.Result)
}

func isGroup(step ltcl.Expr) bool {
	letrec, ok := step.(*ltcl.LetRec)
	return ok && len(letrec.Functions) > 1
}
