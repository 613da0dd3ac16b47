package core

import "slices"

// What is worked out on the way to reference counts. These statements do nothing when they run.
type (
	// Lends says that Vars, which have just been read out of Lender, stay valid for as long as it
	// does. Lender is a variable, or a GetGlobal: a global outlives every call.
	Lends struct {
		stmtForm `form:"lends"`
		Lender   Expr
		Vars     []Expr `form:"splice"`
	}
	// LastUse says that the next operation is the last to use Vars.
	LastUse struct {
		stmtForm `form:"last-use"`
		Vars     []Expr `form:"splice"`
	}
	// Dead says that nothing uses Vars from here on, though no operation was marked as their last.
	Dead struct {
		stmtForm `form:"dead"`
		Vars     []Expr `form:"splice"`
	}
)

// CountedVars picks the variables that have a count from among atoms.
func (x *Index) CountedVars(atoms ...Expr) []*Var {
	var vars []*Var
	for _, atom := range atoms {
		if v, ok := atom.(*Var); ok && x.IsCounted(v.Type) {
			vars = append(vars, v)
		}
	}
	return vars
}

// Ownership sorts the counted operands of e into those that are handed over to it, and those that it
// only borrows, which must stay alive until it is done. Giving an atom as a value hands it over.
func (x *Index) Ownership(e Expr) (handedOver, borrowed []*Var) {
	if IsAtom(e) {
		return x.CountedVars(e), nil
	}
	for i, operand := range Operands(e) {
		if v, ok := operand.(*Var); !ok || !x.IsCounted(v.Type) {
			continue
		} else if x.takesOver(e, i) {
			handedOver = append(handedOver, v)
		} else {
			borrowed = append(borrowed, v)
		}
	}
	return handedOver, borrowed
}

func (x *Index) takesOver(e Expr, i int) bool {
	switch e := e.(type) {
	case *Prim:
		return e.Op.Takes == TakesAll || e.Op.Takes == TakesLast && i == len(e.Args)-1
	case *Call:
		callee := x.Functions[e.Func]
		return !slices.Contains(callee.Borrowed(), Expr(callee.Params[i]))
	case *Match, *Fail:
		return false
	}
	return true
}

// Holder returns what stmt reads its variables out of, or nil if it is no such read. A holder that
// is mutable may give those references up while it is still alive itself.
func (x *Index) Holder(stmt Stmt) (holder Expr, vars []*Var, mutable bool) {
	switch stmt := stmt.(type) {
	case *OpenClosure:
		return stmt.Closure, stmt.Vars, false
	case *Let:
		if block, ok := stmt.Value.(*Block); ok && len(block.Stmts) == 0 {
			return x.Holder(stmt.With(stmt.Vars, block.Result))
		}
		if get, ok := stmt.Value.(*GetGlobal); ok {
			return get, stmt.Vars, x.Globals[get.Name].Mutable
		}
		if get, ok := stmt.Value.(*Prim); ok && get.Op.Lends {
			return get.Args[0], stmt.Vars, get.Op != BufferGet
		}
	}
	return nil, nil, false
}
