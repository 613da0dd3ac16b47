package memory

import "albsc/lang/core"

// outside stands for the lenders that outlive the whole call: the caller, and the globals.
var outside = core.NewVar("outside", nil)

// loans is the forest that a function's lends statements describe.
type loans struct {
	lender map[*core.Var]*core.Var
	lent   map[*core.Var][]*core.Var // the inverse of lender
}

func newLoans() loans { return loans{map[*core.Var]*core.Var{}, map[*core.Var][]*core.Var{}} }

func (l loans) add(loan *core.Lends) {
	lender, isVar := loan.Lender.(*core.Var)
	if !isVar {
		lender = outside
	}
	for _, v := range loan.Vars {
		l.lender[v.(*core.Var)], l.lent[lender] = lender, append(l.lent[lender], v.(*core.Var))
	}
}

// root follows v's lenders to the one that has none.
func (l loans) root(v *core.Var) *core.Var {
	for l.lender[v] != nil {
		v = l.lender[v]
	}
	return v
}
