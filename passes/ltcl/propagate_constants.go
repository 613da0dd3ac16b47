package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// PropagateConstants removes the variables that only ever hold one constant.
var PropagateConstants = pass.New(pass.Info{
	Name: "propagate-constants", From: ltcl.Declared, To: ltcl.Declared,
	Summary: "Replace a variable that only ever holds one constant by the constant",
	Purpose: `
No variable is read before it is set. So if one set gives a variable all its values, and sets a
constant, every read gives that constant:

    (set println.1 (builtin println))
    (set limit.1 10)                     =>    (call (builtin println) 10)
    (call println.1 limit.1)

This runs at -O0 too, because it is how the built-ins, which the language makes ordinary variables,
become operations in every program that does not rebind them.`,
	Example: pass.Ltcl(`
var limit = 10
call println(limit)`),
}, propagateConstants)

func propagateConstants(p *ltcl.Program) *ltcl.Program {
	constants := map[*ltcl.Var]ltcl.Expr{}
	for v, usage := range ltcl.Survey(p) {
		if value := usage.OnlyValue(); ltcl.IsConstant(value) {
			constants[v] = value
		}
	}
	var propagate func(form.Node) form.Node
	propagate = func(n form.Node) form.Node {
		if set, ok := n.(*ltcl.Set); ok && constants[set.Var] != nil {
			return set.Value
		}
		switch n := form.MapChildren(n, propagate).(type) {
		case *ltcl.Var:
			if constants[n] != nil {
				return constants[n]
			}
			return n
		case *ltcl.Locals:
			return withLocals(slices.DeleteFunc(slices.Clone(n.Vars), func(v *ltcl.Var) bool { return constants[v] != nil }), n.Body)
		case *ltcl.Block:
			return withoutAtoms(n)
		default:
			return n
		}
	}
	return form.MapChildren(p, propagate)
}
