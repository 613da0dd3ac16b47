package core

import (
	"maps"
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var lifetimesEndOnce = form.NewInvariant(
	"On every path that does not fail, each counted variable ends once, by last-use or dead, and is not used after that.",
	func(p *Program, log *source.Log) {
		index := NewIndex(p)
		for _, f := range p.Functions {
			c := lifetimeChecker{newChecker(index, log), map[*Var]bool{}, map[*Label]map[*Var]bool{}}
			c.function, c.near = f, f.Span()
			c.run(func() {
				c.begin(f.Params)
				c.expr(f.Body, nil)
				c.meet(map[*Var]bool{}, "%s is still live when the function returns")
			})
		}
	})

// lifetimeChecker follows every path through a function.
type lifetimeChecker struct {
	*checker
	live    map[*Var]bool // nil where no path leads
	atPoint map[*Label]map[*Var]bool
}

func (c *lifetimeChecker) begin(vars []*Var) {
	for _, v := range c.CountedVars(Uses(vars)...) {
		if c.live != nil {
			c.live[v] = true
		}
	}
}

func (c *lifetimeChecker) use(atoms ...Expr) {
	for _, v := range c.CountedVars(atoms...) {
		c.require(c.live == nil || c.live[v], "%s is used after its end", v.Name)
	}
}

func (c *lifetimeChecker) end(vars []Expr) {
	for _, v := range vars {
		c.use(v)
		delete(c.live, v.(*Var))
	}
}

const endsOnOnePath = "%s has ended on one path that leads here, but not on another"

// meet joins the current path with another, on which the same variables must be live.
func (c *lifetimeChecker) meet(other map[*Var]bool, complaint string) map[*Var]bool {
	if c.live == nil {
		return other
	}
	if other != nil && !maps.Equal(c.live, other) {
		var names []string
		for _, v := range slices.AppendSeq(slices.Collect(maps.Keys(c.live)), maps.Keys(other)) {
			if c.live[v] != other[v] {
				names = append(names, v.Name)
			}
		}
		c.require(false, complaint, slices.Min(names))
	}
	return c.live
}

// expr checks e, which a last-use has said to be the last to use the variables ending.
func (c *lifetimeChecker) expr(e Expr, ending []Expr) {
	outer := c.enter(e)
	operands := Uses(slices.Concat(c.Ownership(e)))
	c.use(operands...)
	for _, v := range ending {
		c.require(!IsControl(e) && slices.Contains(operands, v), "last-use must stand just before an operation on %s", v.(*Var).Name)
	}
	c.end(ending)
	switch e := e.(type) {
	case *Block:
		c.block(e)
	case *If, *Match:
		c.branches(e)
	case *Join:
		c.expr(e.Body, nil)
		afterBody := c.live
		c.live = maps.Clone(c.atPoint[e.Point.Label])
		c.begin(e.Point.Params)
		c.expr(e.Point.Body, nil)
		c.live = c.meet(afterBody, endsOnOnePath)
	case *Jump:
		c.atPoint[e.Label], c.live = c.meet(c.atPoint[e.Label], endsOnOnePath), nil
	case *Fail:
		c.live = nil
	}
	c.near = outer
}

func (c *lifetimeChecker) branches(e Expr) {
	var after map[*Var]bool
	before := c.live
	for i, branch := range Tails(e) {
		c.live = maps.Clone(before)
		if match, ok := e.(*Match); ok && i < len(match.Arms) {
			c.begin(match.Arms[i].Fields)
		}
		c.expr(branch, nil)
		after = c.meet(after, endsOnOnePath)
	}
	c.live = after
}

func (c *lifetimeChecker) block(e *Block) {
	var ending []Expr
	for _, stmt := range e.Stmts {
		outer := c.enter(stmt)
		_, isLet := stmt.(*Let)
		c.require(isLet || len(ending) == 0, "last-use must stand just before an operation")
		switch stmt := stmt.(type) {
		case *LastUse:
			ending = stmt.Vars
		case *Let:
			c.expr(stmt.Value, ending)
			c.begin(stmt.Vars)
			ending = nil
		case *Dead:
			c.end(stmt.Vars)
		case *OpenClosure:
			c.begin(stmt.Vars)
		default:
			form.Each(stmt, func(v *Var) { c.use(v) })
		}
		c.near = outer
	}
	c.expr(e.Result, ending)
}
