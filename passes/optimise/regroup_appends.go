package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// RegroupAppends joins linked lists from the right.
var RegroupAppends = pass.New(pass.Info{
	Name: "regroup-appends", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Join a chain of linked lists from the right, so that each is walked once",
	Purpose: `
Appending walks its left operand. So (a + b) + c walks a twice, and a + (b + c), the same list, once:

    (let (ab.1 ...) (call append a.1 b.1))      (let (joined.1 ...) (call append b.1 c.1))
    (call append ab.1 c.1)                  =>  (call append a.1 joined.1)

A left operand that is built on the spot, as in [x] + c, needs no walk at all. The operands are still
worked out in their order: only the appends move, and they have no effects.`,
	Example: pass.Lcases(`
bracketed : String => String
  = s => "(" + s + ")"

main : IO
  = print_line(bracketed(bracketed("a")))`),
}, regroupAppends)

func regroupAppends(p *core.Program) *core.Program {
	appends := findAppends(p)
	if len(appends) == 0 {
		return p
	}
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		var r *regrouper // most functions append nothing
		return form.Rewrite(f.Body, func(n form.Node) form.Node {
			block, ok := n.(*core.Block)
			if !ok || !appends.occurIn(block) {
				return n
			}
			if r == nil {
				r = &regrouper{appends, countUses(f.Body), map[core.Expr]bool{}}
			}
			return r.block(block)
		})
	})
}

func (a appends) occurIn(block *core.Block) bool {
	return a.call(block.Result) != nil || slices.ContainsFunc(block.Stmts, func(s core.Stmt) bool {
		_, value := binding(s)
		return a.call(value) != nil
	})
}

type regrouper struct {
	appends
	uses     useCounts
	absorbed map[core.Expr]bool
}

// block works backward, so it meets the last append of a chain first.
func (r *regrouper) block(block *core.Block) core.Expr {
	temporaries := r.uses.temporaries(block.Stmts)
	result := r.regroup(block.Result, temporaries)
	var stmts []core.Stmt
	for _, s := range slices.Backward(block.Stmts) {
		if v, value := binding(s); v == nil {
			stmts = append(stmts, s)
		} else if !r.absorbed[v] {
			stmts = append(stmts, s.(*core.Let).With([]*core.Var{v}, r.regroup(value, temporaries)))
		}
	}
	slices.Reverse(stmts)
	return core.Flatten(&core.Block{Stmts: stmts, Result: result})
}

func (r *regrouper) regroup(e core.Expr, temporaries map[core.Expr]core.Expr) core.Expr {
	call := r.call(e)
	if call == nil {
		return e
	}
	list, joined := r.appends[call.Func], call.Args[1]
	var b core.Builder
	for _, front := range slices.Backward(r.pieces(list, call.Args[0], temporaries, r.absorbed)) {
		if !core.IsAtom(joined) {
			joined = b.Let("joined", list.dataType(), joined)
		}
		if front.isItem {
			joined = form.At(call.Span(), list.with(front.value, joined))
		} else {
			joined = form.At(call.Span(), &core.Call{Func: call.Func, Args: []core.Expr{front.value, joined}})
		}
	}
	return b.Finish(joined)
}
