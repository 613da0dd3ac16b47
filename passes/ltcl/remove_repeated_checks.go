package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/pass"
)

var removeRepeatedChecks = pass.New(pass.Info{
	Name: "remove-repeated-checks", From: ltcl.Marked, To: ltcl.CheckedOnce,
	Summary: "Drop the checks of what has just been tagged or checked",
	Purpose: `
Once a variable is known to be a number, because it was made as one or has passed a check, its later
uses are written as that number with its tag. A match on such a value is decided at once:

    (let (n.2 int) (match n.1 (case number ...) ...))          (let (n.2 int) (match n.1 ...))
    (let (n.3 int) (match n.1 (case number ...) ...))    =>
    (construct value number (int* n.2 n.3))                    (construct value number (int* n.2 n.2))

Tagging a word costs nothing, so it can be done again at each use. What a check finds out holds to the
end of its block.`,
	Example: pass.Ltcl(`
def square(n) { n * n }
call square(12)`),
}, func(p *core.Program) *core.Program { return form.MapChildren(p, newCanceller(p).rewrite) })

// canceller cancels each tag against the matches that look at it.
type canceller struct {
	*core.Index
	known   map[*core.Var]core.Expr // what to write for a variable: an atom, or a tag around one
	checked []*core.Var             // those of known that only a check has put there, oldest first
	called  map[form.Name]bool      // by the code that is left
	near    source.Span             // of the latest form, since the use of a variable has none
}

func newCanceller(p *core.Program) *canceller {
	return &canceller{Index: core.NewIndex(p), known: map[*core.Var]core.Expr{}, called: map[form.Name]bool{}}
}

func (c *canceller) rewrite(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var:
		switch known := c.known[n].(type) {
		case nil:
			return n
		case *core.Construct:
			return form.At(c.near, &core.Construct{Data: known.Data, Case: known.Case, Args: known.Args})
		default:
			return c.rewrite(known) // it may have been checked since
		}
	case *core.Const:
		return n
	case *core.Block, *core.Match:
		return c.scope(n.(core.Expr))
	case *core.Call:
		c.called[n.Func] = true
	case *core.FuncRef:
		c.called[n.Name] = true
	}
	c.near = n.Span()
	return form.MapChildren(n, c.rewrite)
}

// scope rewrites e, and then forgets what its checks found out.
func (c *canceller) scope(e core.Expr) core.Expr {
	var b core.Builder
	outer := len(c.checked)
	last := c.open(&b, e, false)
	for _, v := range c.checked[outer:] {
		delete(c.known, v)
	}
	c.checked = c.checked[:outer]
	return b.Finish(last)
}

// open adds to b all that e does before its last step, and returns that step. Only a let can give a
// type to what always fails, so elsewhere a match that is sure to fail has to stay.
func (c *canceller) open(b *core.Builder, e core.Expr, inLet bool) core.Expr {
	switch e := e.(type) {
	case *core.Block:
		for _, stmt := range e.Stmts {
			if let, ok := stmt.(*core.Let); ok {
				c.bind(b, let.With(let.Vars, c.open(b, let.Value, true)))
			} else {
				b.Add(c.rewrite(stmt).(core.Stmt))
			}
		}
		return c.open(b, e.Result, inLet)
	case *core.Match:
		c.near = e.Span()
		value := c.rewrite(e.Value).(core.Expr)
		if fields, args, body := armTaken(e, value); body != nil && (inLet || c.TypeOf(body) != core.Never) {
			for i, field := range fields {
				c.bind(b, &core.Let{Vars: []*core.Var{field}, Value: args[i]})
			}
			return c.open(b, body, inLet)
		}
		rest := form.MapChildren(&core.Match{Arms: e.Arms, Default: e.Default}, c.rewrite)
		rest.Value = value
		return form.At(e.Span(), rest)
	}
	return form.At(e.Span(), c.rewrite(e).(core.Expr))
}

// armTaken gives the code that m runs for value, with its fields and their values, or nil if only a run can tell.
func armTaken(m *core.Match, value core.Expr) (fields []*core.Var, args []core.Expr, body core.Expr) {
	tagged, ok := value.(*core.Construct)
	if !ok || !ltcl.IsSimple(tagged) {
		return nil, nil, nil
	}
	for _, arm := range m.Arms {
		if arm.Case == tagged.Case {
			return arm.Fields, tagged.Args, arm.Body
		}
	}
	return nil, nil, m.Default[0].Body
}

// bind adds let to b, unless its value can be written at each use, and notes what it reveals.
func (c *canceller) bind(b *core.Builder, let *core.Let) {
	if len(let.Vars) != 1 {
		b.Add(let)
		return
	}
	v := let.Vars[0]
	tagged, isTagged := let.Value.(*core.Construct)
	switch {
	case core.IsAtom(let.Value), isTagged && len(tagged.Args) == 0:
		c.known[v] = let.Value
	case isTagged && len(tagged.Args) == 1 && ltcl.IsWord(c.TypeOf(tagged.Args[0])):
		field := tagged.Args[0]
		if !core.IsAtom(field) {
			named := form.At(v.Span(), core.NewVar(v.Name, c.TypeOf(field)))
			c.bind(b, let.With([]*core.Var{named}, field))
			field = named
		}
		c.known[v] = &core.Construct{Data: tagged.Data, Case: tagged.Case, Args: []core.Expr{field}}
	default:
		b.Add(let)
		if checked, name := ltcl.AsCheck(let.Value); checked != nil {
			c.known[checked] = &core.Construct{Data: checked.Type.(*core.DataType).Name, Case: name, Args: []core.Expr{v}}
			c.checked = append(c.checked, checked)
		}
	}
}
