package core

import "albsc/lang/form"

// Arguments returns the operands of e whose number varies: all but a callee. It is nil for a form
// that has no such list.
func Arguments(e Expr) []Expr {
	if args := argumentsOf(e); args != nil {
		return *args
	}
	return nil
}

// WithArguments returns e with other Arguments.
func WithArguments(e Expr, args []Expr) Expr {
	e = form.Copy(e)
	*argumentsOf(e) = args
	return e
}

func argumentsOf(e Expr) *[]Expr {
	switch e := e.(type) {
	case *Prim:
		return &e.Args
	case *Call:
		return &e.Args
	case *Apply:
		return &e.Args
	case *CallClosure:
		return &e.Args
	case *Jump:
		return &e.Args
	case *Construct:
		return &e.Args
	case *Fail:
		return &e.Args
	case *Tuple:
		return &e.Items
	case *List:
		return &e.Items
	case *Buffer:
		return &e.Items
	case *MakeClosure:
		return &e.Captured
	}
	return nil
}
