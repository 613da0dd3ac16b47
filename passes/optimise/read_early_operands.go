package optimise

import "albsc/lang/core"

// mostRepeated is how many operations may be repeated so that one read can move.
const mostRepeated = 24

// earlyCode works operands out again at an earlier time, by operations that cannot fail.
type earlyCode struct {
	core.Builder
	*reader
	time   int
	budget int // negative once that has proved impossible or too long
}

func (e *earlyCode) has(atom core.Expr) bool { return e.boundAt[atom] <= e.time }

// definition gives the operation that made an atom which is not yet bound, or gives up with nil.
func (e *earlyCode) definition(atom core.Expr) *core.Prim {
	if e.budget--; e.budget < 0 || e.defined[atom] == nil {
		e.budget = -1
		return nil
	}
	return e.defined[atom]
}

// place turns an index into a tail that is not yet taken into an index into a list that exists.
func (e *earlyCode) place(list, index core.Expr) (whole, offset core.Expr) {
	offset = e.scalar(index)
	for !e.has(list) {
		drop := e.definition(list)
		if drop == nil || drop.Op != core.ListDrop {
			e.budget = -1
			break
		}
		list, offset = drop.Args[0], e.Let("index", core.Int, core.Add.On(core.Int).Of(offset, e.scalar(drop.Args[1])))
	}
	return list, offset
}

func (e *earlyCode) scalar(atom core.Expr) core.Expr {
	if e.has(atom) {
		return atom
	}
	switch prim := e.definition(atom); {
	case prim == nil:
	case prim.Op == core.ListLength:
		list, dropped := e.place(prim.Args[0], core.Integer(core.Int, 0))
		return e.Let("length", core.Int, core.Sub.On(core.Int).Of(e.Let("length", core.Int, core.ListLength.Of(list)), dropped))
	case isTotal(prim.Op):
		args := make([]core.Expr, len(prim.Args))
		for i, arg := range prim.Args {
			args[i] = e.scalar(arg)
		}
		return e.Let(atom.(*core.Var).Name, prim.Op.Result, prim.Op.Of(args...))
	}
	e.budget = -1
	return atom
}

// isTotal reports whether op is one of those that indices are made with, and needs nothing of its operands.
func isTotal(op *core.Op) bool {
	switch op.Kind {
	case core.Add, core.Sub, core.Mul, core.Eq, core.Ne, core.Lt, core.Le, core.Gt, core.Ge:
		return true
	}
	return op == core.Convert(core.Bool, core.Int)
}
