package ltcl

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

var dropIdentities = pass.New(pass.Info{
	Name: "drop-identities", From: core.Core, To: core.Core, Optimises: true,
	Summary: "Take the identity out of closures, if the program never compares two",
	Purpose: `
Only ? looks at the identity of a closure, and only where neither operand's type is known. If no such
comparison is left, a closure is just its code:

    (construct value closure identity.1 (lambda ...))  =>  (construct value closure (lambda ...))

A case with nothing but code needs no object of its own, so making a closure allocates once, not twice.`,
	Example: pass.Ltcl(`
def twice(f) { call f(call f(1)) }
call twice(#(n) { n + n })`),
}, dropAllIdentities)

func dropAllIdentities(p *core.Program) *core.Program {
	if !hasNeedlessIdentities(p) {
		return p
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Case:
			if n.Name == ltcl.ClosureCase {
				return &core.Case{Name: n.Name, Fields: n.Fields[1:]}
			}
		case *core.Construct:
			if n.Case == ltcl.ClosureCase {
				return tag(n.Case, n.Args[1])
			}
		case *core.Arm:
			if n.Case == ltcl.ClosureCase {
				return &core.Arm{Case: n.Case, Fields: n.Fields[1:], Body: n.Body}
			}
		}
		return n
	})
}

// hasNeedlessIdentities reports whether p makes closures, and reads the identity of none.
func hasNeedlessIdentities(p *core.Program) bool {
	hasIdentity := func(c *core.Case) bool { return c.Name == ltcl.ClosureCase && len(c.Fields) == 2 }
	if len(p.Data) != 1 || p.Data[0].Name != ltcl.ValueData || !slices.ContainsFunc(p.Data[0].Cases, hasIdentity) {
		return false
	}
	identities, isMade, isNeeded := map[*core.Var]bool{}, false, false
	form.Walk(p, func(n form.Node) bool {
		switch n := n.(type) {
		case *core.Construct:
			if n.Case == ltcl.ClosureCase {
				isMade, isNeeded = true, isNeeded || !core.IsAtom(n.Args[0]) // or dropping it might drop an effect
			}
		case *core.Arm:
			if n.Case == ltcl.ClosureCase {
				identities[n.Fields[0]] = true
			}
		case *core.Var:
			isNeeded = isNeeded || identities[n]
		}
		return !isNeeded
	})
	return isMade && !isNeeded
}
