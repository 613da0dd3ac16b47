// Package optimise holds the passes that make a program faster before closures and counts appear.
// They do what LLVM cannot do later: remove closures, objects and calls that would each bring
// reference counting with them. Arithmetic, loops and registers are left to LLVM.
package optimise

import (
	"albsc/lang/core"
	"albsc/passes/pass"
)

// again is a second run of p, on what the passes in between have uncovered.
func again(p *pass.Pass, summary, purpose string, example pass.Example) *pass.Pass {
	second := *p
	second.Name, second.Summary, second.Purpose, second.Example = p.Name+"-again", summary, purpose, example
	return &second
}

// instantiate copies f's body to stand in place of call.
func instantiate(f *core.Function, call *core.Call) core.Expr {
	replacements := make(map[*core.Var]core.Expr, len(call.Args))
	for i, param := range f.Params {
		replacements[param] = call.Args[i]
	}
	return inlinedAt(call.Span(), core.Substitute(core.Clone(f.Body), replacements))
}
