package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/passes/pass"
)

// Desugar removes the forms that others can stand in for.
var Desugar = pass.New(pass.Info{
	Name: "desugar", From: ltcl.Syntax, To: ltcl.Plain,
	Summary: "Rewrite def, & and ; in terms of var and if",
	Purpose: `
Three forms are only shorter ways to write others:

    (def f (n) body)  =>  (var f (# (n) body))
    (and a b)         =>  (when a b)
    (or a b)          =>  (if a true b)

Both operators give the last value that they evaluated, and yet neither needs a temporary. A when
whose test fails already gives the value tested, and the only value that passes a test is true.`,
	Example: pass.Ltcl(`
def isDigit(n) { n > -1 & n < 10 }
call println(call isDigit(7) ; call isDigit(70))`),
}, desugar)

func desugar(p *ltcl.Program) *ltcl.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *ltcl.Definition:
			return &ltcl.Declaration{Name: n.Name, Value: &ltcl.Anonymous{Params: n.Params, Body: n.Body}}
		case *ltcl.And:
			return &ltcl.When{Cond: n.Left, Then: n.Right}
		case *ltcl.Or:
			return &ltcl.If{Cond: n.Left, Then: &ltcl.Boolean{Value: true}, Else: n.Right}
		}
		return n
	})
}
