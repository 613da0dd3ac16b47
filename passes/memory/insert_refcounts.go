package memory

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// InsertRefcounts makes reference counting explicit.
var InsertRefcounts = pass.New(pass.Info{
	Name: "insert-refcounts", From: core.Borrowing, To: core.Counted,
	Summary: "Retain what is used again, and release each object at its last use",
	Purpose: `
An operation either takes over an operand's count or borrows the operand. Walking backward, the pass
knows what is still needed, and so where a count is missing or left over:

    (let (ys.1 ...) (buffer-push-back xs.1 ...))      (retain xs.1)
    (let (x.1 int) (buffer-get xs.1 0))           =>  (let (ys.1 ...) (buffer-push-back xs.1 ...))
                                                      (let (x.1 int) (buffer-get xs.1 0))
                                                      (release xs.1)

Releasing as early as possible, as in Perceus, keeps tail calls in tail position, and leaves an
object unshared as often as possible, so that it can be updated in place. A field or an item gets no
count of its own while the object that it was read from is still needed. Nor does what is read from
a cell, an array or a global, if no reference is overwritten before its last use.`,
	Example: pass.ALBS(`
{<int> : int} grown = xs [ rtn listLength (xs + [4]) + head xs; ]
print grown [1, 2, 3];`),
}, insertRefcounts)

func insertRefcounts(p *core.Program) *core.Program {
	index, borrowed := core.NewIndex(p), map[core.Expr]bool{}
	writers := lazyWriters(p, index)
	for _, f := range p.Functions {
		for _, param := range f.Borrowed() {
			borrowed[param] = true
		}
	}
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		c := counter{
			ledger: newLedger(index, findLoans(f, index, writers)), borrowed: borrowed,
			loops: core.Loops(f.Body), targets: map[*core.Label]live{},
		}
		return c.function(f)
	})
}

// counter works backward. Each of its methods is given what is live after a piece of code, and
// leaves in that set what is live before it.
type counter struct {
	ledger
	borrowed map[core.Expr]bool // the parameters, of any function, that are borrowed
	loops    map[*core.Label]bool
	targets  map[*core.Label]live // what is live at each point, besides its parameters
}

func (c *counter) function(f *core.Function) core.Expr {
	var prologue, rest core.Builder
	result := rest.Open(f.Body)
	if opening := f.Opening(); opening != nil {
		prologue.Add(opening)
	}
	rest.Stmts = slices.DeleteFunc(rest.Stmts, func(stmt core.Stmt) bool {
		_, isBorrows := stmt.(*core.Borrows)
		return isBorrows || stmt == f.Opening()
	})
	s := live{}
	body := c.expr(rest.Finish(result), s)
	prologue.Add(c.settle(c.tracked(core.Uses(f.Params)...), s)...)
	return prologue.Finish(body)
}

// expr rewrites e, whose value will be owned.
func (c *counter) expr(e core.Expr, s live) core.Expr {
	switch e := e.(type) {
	case *core.Block:
		result := c.expr(e.Result, s)
		steps := make([][]core.Stmt, len(e.Stmts))
		for i, stmt := range slices.Backward(e.Stmts) {
			steps[i] = c.stmt(stmt, s)
		}
		return form.At(e.Span(), core.Prepend(slices.Concat(steps...), result))
	case *core.If, *core.Match:
		return c.branches(e, s)
	case *core.Join:
		return c.join(e, s)
	case *core.Jump:
		clear(s)
		maps.Copy(s, c.targets[e.Label])
	case *core.Fail:
		clear(s) // the program is about to end
		s.need(c.tracked(e.Args...))
		return e
	}
	given, borrowed := c.operands(e)
	if !lends(e) && len(c.settle(borrowed, s)) == 0 {
		s.need(borrowed)
		retains := c.handOver(given, s)
		s.need(c.tracked(given...))
		return form.At(e.Span(), core.Prepend(retains, e))
	}
	// There is work left after e, so it needs a name.
	results := core.NewVars("result", core.Parts(c.TypeOf(e)))
	if lends(e) && !slices.ContainsFunc(core.TypesOf(results), c.IsCounted) && len(c.settle(borrowed, s)) == 0 {
		s.need(borrowed)
		return e
	}
	named := &core.Block{Stmts: []core.Stmt{&core.Let{Vars: results, Value: e}}, Result: core.TupleOfValues(core.Uses(results)...)}
	return c.expr(form.At(e.Span(), named), s)
}

// operands sorts the operands of e into those that it takes over and those that it borrows.
func (c *counter) operands(e core.Expr) (given []core.Expr, borrowed []*core.Var) {
	call, isCall := e.(*core.Call)
	for i, operand := range operandsOf(e) {
		if isCall && c.borrowed[c.Functions[call.Func].Params[i]] || !takes(e, i) {
			borrowed = append(borrowed, c.tracked(operand)...)
		} else {
			given = append(given, operand)
		}
	}
	return given, borrowed
}

func (c *counter) stmt(stmt core.Stmt, s live) []core.Stmt {
	var b core.Builder
	switch stmt := stmt.(type) {
	case *core.Check:
		shown := c.tracked(stmt.Otherwise.Args...)
		b.Add(stmt)
		b.Add(c.settle(shown, s)...)
		s.need(shown)
	case *core.Let:
		b.Stmts = c.let(stmt, s)
	}
	for _, added := range b.Stmts {
		form.At(stmt.Span(), added)
	}
	return b.Stmts
}

func (c *counter) let(let *core.Let, s live) []core.Stmt {
	results := c.tracked(core.Uses(let.Vars)...)
	if core.IsControl(let.Value) || core.Diverges(let.Value) {
		unused := c.settle(results, s)
		s.forget(results)
		return append([]core.Stmt{&core.Let{Vars: let.Vars, Value: c.expr(let.Value, s)}}, unused...)
	}
	given, borrowed := c.operands(let.Value)
	var after core.Builder
	for _, v := range results {
		if lends(let.Value) && c.lender[v] == nil {
			c.retain(&after, v) // what it was read from may change at any time
		}
	}
	after.Add(c.settle(slices.Concat(borrowed, results), s)...)
	s.forget(results)
	s.need(borrowed)
	before := c.handOver(given, s)
	s.need(c.tracked(given...))
	return slices.Concat(before, []core.Stmt{let}, after.Stmts)
}
