package memory

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// PlaceCounts is the last step of InsertRefcounts.
var PlaceCounts = pass.New(pass.Info{
	Name: "place-counts", From: core.Lifetimes, To: core.Counted,
	Summary: "Turn loans and lifetimes into retains and releases",
	Purpose: `
There is one rule: a live variable owns a count, unless it is on loan from something that is live
too. So an owner is released when it ends, and what it has lent then needs a count of its own:

    (lends rows.1 row.1)      (retain row.1)
    (dead rows.1)         =>  (release rows.1)

An operation that takes an operand over is given the owner's count at its last use, and a new one
at any other. If it only borrows the operand, the release comes after it.`,
	Example: pass.ALBS(`
{<<int>> : <int>} first = rows [ rtn head rows + [listLength rows]; ]
print listLength (first [[1, 2], [3]]);`),
}, placeCounts)

func placeCounts(p *core.Program) *core.Program {
	index := core.NewIndex(p)
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		c := counter{ledger{index, newLoans(), varSet{}, varSet{}}, map[*core.Label]varSet{}}
		return c.expr(f.Body, nil)
	})
}

// counter walks a function forward, and tells its ledger what happens.
type counter struct {
	ledger
	atPoint map[*core.Label]varSet // what is live at the jumps to each point
}

// expr rewrites e, which is the last use of the variables ending. Its value will be owned.
func (c *counter) expr(e core.Expr, ending []core.Expr) core.Expr {
	if block, ok := e.(*core.Block); ok {
		return form.At(e.Span(), c.block(block))
	} else if core.IsControl(e) {
		return c.paths(e)
	}
	var b, after core.Builder
	outlasting := c.handOver(&b, e, ending)
	c.drop(&after, outlasting)
	if jump, ok := e.(*core.Jump); ok && c.live != nil {
		c.atPoint[jump.Label] = c.live
	}
	if core.Diverges(e) {
		c.live = nil
	} else if len(after.Stmts) > 0 || isRead(e) && slices.ContainsFunc(core.Parts(c.TypeOf(e)), c.IsCounted) {
		results := core.NewVars("result", core.Parts(c.TypeOf(e))) // there is work left after e, so it needs a name
		b.Bind(results, e)
		c.own(&b, e, results)
		b.Add(after.Stmts...)
		return form.At(e.Span(), b.Finish(core.TupleOfValues(core.Uses(results)...)))
	}
	return form.At(e.Span(), b.Finish(e))
}

func (c *counter) block(e *core.Block) core.Expr {
	var b core.Builder
	var ending []core.Expr // what the next let, or the result, is the last use of
	for i, stmt := range e.Stmts {
		first := len(b.Stmts)
		switch s := stmt.(type) {
		case *core.Borrows:
			c.lend(&core.Lends{Lender: outside, Vars: s.Params})
		case *core.Lends:
			c.lend(s)
		case *core.Dead:
			c.drop(&b, s.Vars)
		case *core.LastUse:
			ending = s.Vars
		case *core.Let:
			c.let(&b, s, ending, startsWithLoan(e.Stmts[i+1:]))
			ending = nil
		default:
			b.Add(stmt)
		}
		for _, added := range b.Stmts[first:] {
			form.At(stmt.Span(), added)
		}
	}
	return b.Finish(c.expr(e.Result, ending))
}

func startsWithLoan(stmts []core.Stmt) (found bool) {
	if len(stmts) > 0 {
		_, found = stmts[0].(*core.Lends)
	}
	return found
}

func (c *counter) let(b *core.Builder, let *core.Let, ending []core.Expr, onLoan bool) {
	if core.IsControl(let.Value) || core.Diverges(let.Value) {
		b.Add(let.With(let.Vars, c.expr(let.Value, ending)))
		return
	}
	outlasting := c.handOver(b, let.Value, ending)
	b.Add(let)
	if !onLoan {
		c.own(b, let.Value, let.Vars)
	}
	c.drop(b, outlasting)
}

// paths rewrites an if, a match or a join. The same variables are live at the end of each path.
func (c *counter) paths(e core.Expr) core.Expr {
	var after varSet
	before, i := c.live, -1
	e = core.MapTails(e, func(path core.Expr) core.Expr {
		i++ // a join's body comes before its point, and a match's arms before its else
		c.live = maps.Clone(before)
		var b core.Builder
		if join, ok := e.(*core.Join); ok && i > 0 {
			c.live = maps.Clone(c.atPoint[join.Point.Label])
		} else if match, ok := e.(*core.Match); ok && i < len(match.Arms) {
			defer c.assume(match.Value.(*core.Var), match.Arms[i].Case)()
		}
		if core.EndsInFailure(path) {
			c.abandon(&b, core.FreeVars(path))
		}
		path = b.Finish(c.expr(path, nil))
		if c.live != nil {
			after = c.live
		}
		return path
	})
	c.live = after
	return e
}
