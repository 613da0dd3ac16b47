package core

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var loansAreDeclared = form.NewInvariant(
	"A lends follows each read of counted values out of something immutable. One may follow a read of a cell, an array or a mutable global, and stands nowhere else.",
	func(p *Program, log *source.Log) {
		c := loanChecker{NewIndex(p), log, map[*Lends]bool{}}
		for _, f := range p.Functions {
			form.Walk(f.Body, c.visit)
		}
	})

type loanChecker struct {
	*Index
	log     *source.Log
	inPlace map[*Lends]bool
}

func (c loanChecker) visit(n form.Node) bool {
	switch n := n.(type) {
	case *Match:
		for _, arm := range n.Arms {
			var body []Stmt
			if block, ok := arm.Body.(*Block); ok {
				body = block.Stmts
			}
			c.read(arm, n.Value, arm.Fields, false, body)
		}
	case *Block:
		for i, stmt := range n.Stmts {
			if holder, vars, mutable := c.Holder(stmt); holder != nil {
				c.read(stmt, holder, vars, mutable, n.Stmts[i+1:])
			}
		}
	case *Lends:
		if !c.inPlace[n] {
			c.log.Errorf(n.Span(), "this lends does not follow a read of just these variables out of that lender")
		}
	}
	return c.log.Errors() == 0
}

// read looks for the loan of vars at the start of the statements that follow their binding.
func (c loanChecker) read(at form.Node, holder Expr, vars []*Var, optional bool, following []Stmt) {
	lent := c.CountedVars(Uses(vars)...)
	if len(lent) == 0 {
		return
	}
	if len(following) > 0 {
		if loan, ok := following[0].(*Lends); ok && sameHolder(loan.Lender, holder) && slices.Equal(loan.Vars, Uses(lent)) {
			c.inPlace[loan] = true
			return
		}
	}
	if !optional {
		c.log.Errorf(at.Span(), "%s is on loan, but no lends says so", lent[0].Name).
			WithHint("the next statement must name what it was read from, and then each counted variable bound here")
	}
}

func sameHolder(a, b Expr) bool {
	first, _ := a.(*GetGlobal)
	second, _ := b.(*GetGlobal)
	return a == b || first != nil && second != nil && first.Name == second.Name
}
