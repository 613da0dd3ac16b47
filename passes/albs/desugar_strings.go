package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// DesugarStrings turns strings into lists.
var DesugarStrings = pass.New(pass.Info{
	Name: "desugar-strings", From: albs.Syntax, To: albs.Desugared,
	Summary: "Turn each string into a list of characters",
	Purpose: `
A string is only a short way to write a list of chr, one for each of its bytes:

    (string "hi!\n")
    =>
    (list-of chr 'h' 'i' '!' '\x0a')

The list says the type of its items, because "" must stay a <chr>, where a bare (list) would take
its type from its context.`,
	Example: pass.ALBS(`print "hi" + "";`),
}, desugarStrings)

func desugarStrings(p *albs.Program) *albs.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		if s, ok := n.(*albs.String); ok {
			return textOf(s.Bytes)
		}
		return n
	})
}

func textOf(bytes string) *albs.ListOf {
	list := &albs.ListOf{Elem: albs.Chr, Items: make([]albs.Expr, len(bytes))}
	for i := range len(bytes) {
		list.Items[i] = albs.ChrLiteral(bytes[i])
	}
	return list
}
