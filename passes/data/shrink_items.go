package data

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ShrinkItems stops a short tail from keeping a long list's memory.
var ShrinkItems = pass.New(pass.Info{
	Name: "shrink-items", From: core.Closures, To: core.Closures, Optimises: true, Added: true,
	Summary: "Let a list shed the memory that it does not show, before another list keeps it",
	Purpose: `
A tail shares its list's memory, all of which lives as long as the tail does. A list that is stored
may live long, and there may be many. So it is first joined to the empty list:

    (list-push-back kept.1 tail.1)
    =>
    (let (empty.1 (list int)) (list int))
    (let (shrunk.1 (list int)) (list-concat tail.1 empty.1))
    (list-push-back kept.1 shrunk.1)

That changes no value, and is one test when it runs. But a list that fills very little of its buffer
moves to a smaller one. Only types of list that the program takes tails of need this.`,
	Example: pass.ALBS(`
{<chr> : <<chr>>} tails = text [
    if text == [] [ rtn []; ]
    rtn [text] + tails (tail text);
]
print listLength (tails input);`),
}, shrinkItems)

func shrinkItems(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	narrowed, fitting := map[string]bool{}, map[core.Expr]bool{}
	form.Walk(p, func(n form.Node) bool {
		switch n := n.(type) {
		case *core.Prim:
			if n.Op == core.ListDrop || n.Op == core.ListTake {
				narrowed[form.Print(index.TypeOf(n))] = true
			}
		case *core.Let:
			switch value := n.Value.(type) {
			case *core.List, *core.Text:
				fitting[n.Vars[0]] = true
			case *core.Prim:
				if value.Op == core.ListGet && len(n.Vars) == 1 { // it was shrunk when it was stored
					fitting[n.Vars[0]] = true
				}
			}
		}
		return true
	})
	if len(narrowed) == 0 {
		return p
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		if block, ok := n.(*core.Block); ok {
			return core.Flatten(block)
		}
		items := storedBy(n)
		if len(items) == 0 {
			return n
		}
		var b core.Builder
		operands := form.MapChildren(n.(core.Expr), func(child form.Node) form.Node {
			v, ok := child.(*core.Var)
			if !ok || core.ElemOf(v.Type) == nil || fitting[v] || !narrowed[form.Print(v.Type)] || !slices.Contains(items, core.Expr(v)) {
				return child
			}
			return b.Let("shrunk", v.Type, joinEmpty(&b, v, v.Type))
		})
		return b.Finish(operands)
	})
}

// joinEmpty gives the same list, of type t, which has shed what it can of the memory that it does not show.
func joinEmpty(b *core.Builder, list core.Expr, t core.Type) core.Expr {
	return core.ListConcat.Of(list, b.Let("empty", t, &core.List{Elem: core.ElemOf(t)}))
}

// storedBy lists the operands that n puts in a list.
func storedBy(n form.Node) []core.Expr {
	switch n := n.(type) {
	case *core.List:
		return n.Items
	case *core.Prim:
		if n.Op == core.ListPushFront || n.Op == core.ListPushBack {
			return n.Args[1:]
		}
	}
	return nil
}
