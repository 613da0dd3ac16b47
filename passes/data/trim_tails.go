package data

import (
	"maps"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/growth"
	"albsc/passes/pass"
)

// TrimTails lets a search add to a tail without copying it.
var TrimTails = pass.New(pass.Info{
	Name: "trim-tails", From: core.Closures, To: core.Closures, Optimises: true, Added: true,
	Summary: "Free the slot of the old head, where a tail is added to and then used again",
	Purpose: `
The slot in front of a tail holds the old head. The tail's only owner may overwrite that, but a tail
that is used again has to be shared, so each addition would copy it. So it is first joined to the empty list:

    (let (rest.1 (list int)) (list-drop xs.1 1))
    =>
    (let (part.1 (list int)) (list-drop xs.1 1))
    (let (empty.1 (list int)) (list int))
    (let (rest.1 (list int)) (list-concat part.1 empty.1))

That changes no value. But if no other list shares the memory by then, it frees the slots in front.`,
	Example: pass.ALBS(`
{<int> : int} tries = xs [
    if xs == [] [ rtn 0; ]
    <int> rest = tail xs;
    rtn head ([1] + rest) + head ([2] + rest) + tries rest;
]
print tries [7, 8, 9];`),
}, trimTails)

func trimTails(p *core.Program) *core.Program {
	tails, adds := map[core.Expr]bool{}, false
	form.Each(p, func(let *core.Let) {
		if prim, ok := let.Value.(*core.Prim); ok {
			adds = adds || prim.Op == core.ListPushFront || prim.Op == core.ListConcat
			if prim.Op == core.ListDrop {
				tails[let.Vars[0]] = true
			}
		}
	})
	if !adds || len(tails) == 0 {
		return p
	}
	analysis := growth.Find(p.Functions)
	shared := analysis.Origins(usedAfterAddition(p, analysis))
	if maps.DeleteFunc(tails, func(tail core.Expr, _ bool) bool { return !shared[tail] }); len(tails) == 0 {
		return p
	}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Block:
			return core.Flatten(n)
		case *core.Let:
			if len(n.Vars) == 1 && tails[n.Vars[0]] {
				var b core.Builder
				t := n.Vars[0].Type
				return n.With(n.Vars, form.At(n.Value.Span(), b.Finish(joinEmpty(&b, b.Let("part", t, n.Value), t))))
			}
		}
		return n
	})
}

// usedAfterAddition finds the lists that a statement adds to, and the rest of its block uses.
func usedAfterAddition(p *core.Program, analysis growth.Analysis) (lists []core.Expr) {
	additions := map[core.Expr]int{} // by the earlier statements of the blocks around
	var visit func(form.Node)
	visit = func(n form.Node) {
		switch n := n.(type) {
		case *core.Var:
			if additions[n] > 0 {
				lists = append(lists, n)
			}
		case *core.Block:
			var added []core.Expr
			for _, stmt := range n.Stmts {
				visit(stmt)
				if let, ok := stmt.(*core.Let); ok {
					for _, list := range analysis.AddedTo(let.Value) {
						additions[list]++
						added = append(added, list)
					}
				}
			}
			visit(n.Result)
			for _, list := range added {
				additions[list]--
			}
		default:
			form.EachChild(n, visit)
		}
	}
	for _, f := range p.Functions {
		visit(f.Body)
	}
	return lists
}
