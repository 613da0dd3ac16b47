package data

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// tidy removes each let whose variables are all optional and unused. It works backward, so what
// only such a let used goes too.
func tidy(body core.Expr, optional map[*core.Var]bool) core.Expr {
	used := map[*core.Var]bool{}
	needed := func(v *core.Var) bool { return used[v] || !optional[v] }
	var sweep func(form.Node) form.Node
	sweep = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *core.Var:
			if optional[n] {
				used[n] = true
			}
			return n
		case *core.Block:
			result := form.At(n.Result.Span(), sweep(n.Result).(core.Expr))
			var kept []core.Stmt
			for _, stmt := range slices.Backward(n.Stmts) {
				if let, ok := stmt.(*core.Let); !ok || len(let.Vars) == 0 || slices.ContainsFunc(let.Vars, needed) {
					kept = append(kept, form.MapChildren(stmt, sweep))
				}
			}
			slices.Reverse(kept)
			return core.Prepend(kept, result)
		}
		return form.MapChildren(n, sweep)
	}
	if len(optional) == 0 {
		return body
	}
	return sweep(body).(core.Expr)
}

// finish is b.Finish, but makes (block (let (x) e) x) plain e. A call keeps its name, or it would
// become a tail call, and a recursion that overflows the stack would instead never end.
func finish(b *core.Builder, result core.Expr) core.Expr {
	result = b.Open(result)
	if last := len(b.Stmts) - 1; last >= 0 {
		let, ok := b.Stmts[last].(*core.Let)
		if ok && isOperation(let.Value) && slices.Equal(core.Uses(let.Vars), core.Items(result)) {
			return core.Prepend(b.Stmts[:last], let.Value)
		}
	}
	return b.Finish(result)
}

func isOperation(e core.Expr) bool {
	_, isPrim := e.(*core.Prim)
	_, isGlobal := e.(*core.GetGlobal)
	return isPrim || isGlobal || core.IsAllocation(e)
}
