package core

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

// makesObject reports whether e gives a new object with a count of 1.
func (x *Index) makesObject(e Expr) bool {
	switch e := e.(type) {
	case *Construct:
		return !x.IsImmediate(e.Data, e.Case)
	case *Prim:
		return e.Op.Takes == TakesAll || e.Op == MakeCell || e.Op == MakeArray
	}
	return IsAllocation(e)
}

var literalsAreConstants = form.NewInvariant(
	"No function builds an object out of literals alone.",
	func(p *Program, log *source.Log) {
		index := NewIndex(p)
		for _, f := range p.Functions {
			form.Each(f.Body, func(e Expr) {
				if IsAllocation(e) && index.makesObject(e) && len(FreeVars(e)) == 0 {
					log.Errorf(e.Span(), "in %s: this %s is the same every time", f.Name, form.Keyword(e)).
						WithHint("declare it as a constant, and read that with global")
				}
			})
		}
	})

// There are many right ways to count, and a dump does not say which parameters are borrowed. So this
// refuses only what leaks under any of them, and the interpreter checks the rest as the program runs.
var objectsAreGivenUp = form.NewInvariant(
	"A function that makes an object, and can then return, releases it or hands it over somewhere.",
	func(p *Program, log *source.Log) {
		index := NewIndex(p)
		for _, f := range p.Functions {
			c := leakChecker{index, log, f.Name, index.givenUp(f), map[*Label]bool{}}
			c.returns(f.Body, true)
		}
	})

// givenUp finds the variables that f releases or hands over, on any path.
func (x *Index) givenUp(f *Function) map[*Var]bool {
	given := map[*Var]bool{}
	note := func(e Expr) {
		handedOver, _ := x.Ownership(e)
		for _, v := range handedOver {
			given[v] = true
		}
	}
	EachExit(f.Body, note)
	form.Each(f.Body, func(stmt Stmt) {
		switch stmt := stmt.(type) {
		case *Let:
			EachExit(stmt.Value, note)
		case *Release:
			note(stmt.Value)
		}
	})
	return given
}

type leakChecker struct {
	*Index
	log       *source.Log
	function  form.Name
	givenUp   map[*Var]bool
	returning map[*Label]bool
}

// returns reports whether a path through e leads to a return, given whether one from its end does.
func (c leakChecker) returns(e Expr, afterwards bool) bool {
	switch e := e.(type) {
	case *Block:
		afterwards = c.returns(e.Result, afterwards)
		for _, stmt := range slices.Backward(e.Stmts) {
			if let, ok := stmt.(*Let); ok {
				if afterwards && c.makesObject(let.Value) {
					c.requireGivenUp(let)
				}
				afterwards = c.returns(let.Value, afterwards)
			}
		}
		return afterwards
	case *Join:
		c.returning[e.Point.Label] = c.returns(e.Point.Body, afterwards)
		return c.returns(e.Body, afterwards)
	case *If, *Match:
		some := false
		for _, branch := range Tails(e) {
			some = c.returns(branch, afterwards) || some
		}
		return some
	case *Jump:
		return c.returning[e.Label]
	}
	return afterwards && !Diverges(e)
}

func (c leakChecker) requireGivenUp(let *Let) {
	for _, v := range c.CountedVars(Uses(let.Vars)...) {
		if !c.givenUp[v] {
			c.log.Errorf(let.Span(), "in %s: %s is never released or handed over, so it leaks", c.function, v.Name).
				WithHint("release it after its last use")
		}
	}
}
