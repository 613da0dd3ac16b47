package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// rewriteEach is form.Rewrite for a rule about one form.
func rewriteEach[N form.Node](p *lcases.Program, rule func(N) form.Node) *lcases.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		if wanted, ok := n.(N); ok {
			return rule(wanted)
		}
		return n
	})
}

// rewriteTypes changes each type, signature or claim that stands in root, as a whole.
func rewriteTypes[N form.Node](root N, change func(lcases.Type) lcases.Type) N {
	changeNode := func(t form.Node) form.Node { return change(t.(lcases.Type)) }
	return form.Rewrite(root, func(n form.Node) form.Node { return form.MapAnnotations(n, changeNode) })
}

// lazyVars finds the variables that a where binds, whose first use may have work to do.
func lazyVars(root form.Node) map[*lcases.Var]bool {
	lazy := map[*lcases.Var]bool{}
	form.Each(root, func(l *lcases.Local) {
		if !lcases.IsFunction(l.Body) {
			lazy[l.Var] = true
		}
	})
	return lazy
}

// withStrictSwitches gives a let to each lazy variable that a switch looks at. Any other use of one
// can be replaced by an expression, but a switch takes only a variable.
func withStrictSwitches(p *lcases.Program, lazy map[*lcases.Var]bool) *lcases.Program {
	if len(lazy) == 0 {
		return p
	}
	return rewriteEach(p, func(e *lcases.Switch) form.Node {
		if !lazy[e.Value] {
			return e
		}
		strict := &lcases.Switch{Value: form.Copy(e.Value), Arms: e.Arms, Else: e.Else}
		return &lcases.Let{Var: strict.Value, Value: e.Value, Body: strict}
	})
}
