package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// NestChecks keeps an array in scope once a match has found it.
var NestChecks = pass.New(pass.Info{
	Name: "nest-checks", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Move what follows a check for an array into the arm that has the array",
	Purpose: `
If a match fails unless it finds an array, then all that follows it can stand in its one arm:

    (let (item.1 ...) (match row.1              (match row.1
      (case array ((array.1 ...))                 (case array ((array.1 ...))
        (array-get array.1 0))            =>        (let (item.1 ...) (array-get array.1 0))
      (else (fail ...))))                           (call visit item.1))
    (call visit item.1)                           (else (fail ...)))

There, fold-constants decides every later check of the same value. And an item that does not leave its
arm can stay on loan from the array, so reading it changes no count.`,
	Example: pass.Ltcl(`
def sum(pair) { call arrayLookup(pair, 0) + call arrayLookup(pair, 1) }
var pairs = call createArray(1)
call sum(call arrayLookup(pairs, 0))`),
}, nestChecks)

// mostNested bounds the depth that the pass adds, so that a long block stays flat.
const mostNested = 24

func nestChecks(p *core.Program) *core.Program {
	holdsArray := func(c *core.Case) bool { return slices.ContainsFunc(c.Fields, isArray) }
	if !slices.ContainsFunc(p.Data, func(d *core.Data) bool { return slices.ContainsFunc(d.Cases, holdsArray) }) {
		return p
	}
	return form.MapChildren(p, nester{}.node)
}

func isArray(t core.Type) bool {
	_, ok := t.(*core.ArrayType)
	return ok
}

// nester has the values whose checks enclose the code at hand.
type nester map[core.Expr]bool

func (checked nester) node(n form.Node) form.Node {
	if block, ok := n.(*core.Block); ok {
		return form.At(block.Span(), checked.block(block.Stmts, block.Result))
	}
	return form.MapChildren(n, checked.node)
}

func (checked nester) block(stmts []core.Stmt, result core.Expr) core.Expr {
	var b core.Builder
	for i, stmt := range stmts {
		if let, check := arrayCheck(stmt); check != nil && !checked[check.Value] && len(checked) < mostNested {
			var inside core.Builder
			arm, nested := form.Copy(check.Arms[0]), form.Copy(check)
			inside.Add(let.With(let.Vars, inside.Open(arm.Body)))
			checked[check.Value] = true
			defer delete(checked, check.Value)
			arm.Body = form.At(arm.Body.Span(), checked.block(append(inside.Stmts, stmts[i+1:]...), result))
			nested.Arms = []*core.Arm{arm}
			return b.Finish(nested)
		}
		b.Add(form.MapChildren(stmt, checked.node))
	}
	return b.Finish(checked.node(result).(core.Expr))
}

// arrayCheck gives the match that stmt binds, if that fails on all but one case, which has an array.
func arrayCheck(stmt core.Stmt) (*core.Let, *core.Match) {
	if let, ok := stmt.(*core.Let); ok {
		m, ok := let.Value.(*core.Match)
		if ok && len(m.Arms) == 1 && len(m.Default) == 1 && core.EndsInFailure(m.Default[0].Body) &&
			slices.ContainsFunc(core.TypesOf(m.Arms[0].Fields), isArray) {
			return let, m
		}
	}
	return nil, nil
}
