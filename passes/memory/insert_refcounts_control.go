package memory

import (
	"maps"
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// branches rewrites an if or a match. Each branch starts by giving up what only others need.
func (c *counter) branches(e core.Expr, s live) core.Expr {
	type branch struct {
		body  core.Expr
		needs live
	}
	match, _ := e.(*core.Match)
	var branches []branch
	for i, body := range core.Tails(e) {
		needs := maps.Clone(s)
		c.within(match, i, func() { branches = append(branches, branch{c.expr(body, needs), needs}) })
	}
	clear(s)
	for _, b := range branches {
		maps.Copy(s, b.needs)
	}
	if match != nil {
		s.need(c.tracked(match.Value))
		for _, arm := range match.Arms {
			s.forget(arm.Fields)
		}
	}
	i := -1
	return core.MapTails(e, func(core.Expr) (body core.Expr) {
		i++
		b := branches[i]
		c.within(match, i, func() {
			if core.EndsInFailure(b.body) {
				body = core.Prepend(c.abandon(s, b.needs), b.body)
			} else {
				body = core.Prepend(c.settle(c.without(s, b.needs), b.needs), b.body)
			}
		})
		return body
	})
}

// within runs work with what branch i of match, which may be nil, tells about the matched value.
func (c *counter) within(match *core.Match, i int, work func()) {
	if match != nil && i < len(match.Arms) {
		if v := match.Value.(*core.Var); !c.immediate[v] {
			c.immediate[v] = c.IsImmediate(v.Type.(*core.DataType).Name, match.Arms[i].Case)
			defer delete(c.immediate, v)
		}
	}
	work()
}

// abandon is settle for a program that is about to end, and so need release nothing: needs only
// takes counts for what it had on loan from the rest of s.
func (c *counter) abandon(s, needs live) []core.Stmt {
	var b core.Builder
	for _, v := range c.without(needs, nil) {
		if c.onLoan(v, s) && !c.onLoan(v, needs) {
			c.retain(&b, v)
		}
	}
	return b.Stmts
}

// join rewrites a join. A point owns its parameters.
func (c *counter) join(e *core.Join, s live) core.Expr {
	point, needs := form.Copy(e.Point), maps.Clone(s)
	params := c.tracked(core.Uses(point.Params)...)
	if c.loops[point.Label] {
		c.targets[point.Label] = c.liveInLoop(e.Point, s)
	}
	body := c.expr(point.Body, needs)
	if !c.loops[point.Label] {
		c.targets[point.Label] = maps.Clone(needs)
		c.targets[point.Label].forget(params)
	}
	dying := slices.Concat(params, c.without(c.targets[point.Label], needs))
	point.Body = form.At(point.Body.Span(), core.Prepend(c.settle(dying, needs), body))
	return form.At(e.Span(), &core.Join{Body: c.expr(e.Body, s), Point: point})
}

// liveInLoop is needed before the loop's body can be walked: all that the loop uses from outside,
// and all that is live wherever it may go on.
func (c *counter) liveInLoop(loop *core.Point, after live) live {
	s := maps.Clone(after)
	s.need(c.tracked(core.Uses(core.FreeVars(loop))...))
	core.EachExit(loop.Body, func(exit core.Expr) {
		if jump, ok := exit.(*core.Jump); ok {
			maps.Copy(s, c.targets[jump.Label])
		}
	})
	return s
}
