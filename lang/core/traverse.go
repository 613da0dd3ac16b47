package core

import "albsc/lang/form"

// IsAtom reports whether e is a variable or a literal: free to repeat, move or drop.
func IsAtom(e form.Node) bool {
	switch e.(type) {
	case *Var, *Const:
		return true
	}
	return false
}

// Tails lists the expressions directly inside e that are in tail position when e is. It is empty
// unless e is a form of control.
func Tails(e Expr) []Expr {
	var tails []Expr
	MapTails(e, func(tail Expr) Expr {
		tails = append(tails, tail)
		return tail
	})
	return tails
}

// MapTails returns e with each of its Tails replaced by what change makes of it.
func MapTails(e Expr, change func(Expr) Expr) Expr {
	var branch func(form.Node) form.Node
	branch = func(n form.Node) form.Node {
		if tail, ok := n.(Expr); ok {
			return change(tail)
		}
		return form.MapChildren(n, branch)
	}
	switch e := e.(type) {
	case *Block:
		if result := change(e.Result); result != e.Result {
			return form.At(e.Span(), Prepend(e.Stmts, form.At(e.Result.Span(), result)))
		}
	case *If, *Match, *Switch:
		tested := true
		return form.MapChildren(e, func(n form.Node) form.Node {
			if tested {
				tested = false
				return n
			}
			return branch(n)
		})
	case *Join, *Blocks:
		return form.MapChildren(e, branch)
	}
	return e
}

// IsControl reports whether e has Tails.
func IsControl(e form.Node) bool {
	switch e.(type) {
	case *Block, *If, *Match, *Switch, *Join, *Blocks:
		return true
	}
	return false
}

// MapExits returns e with change applied to every expression that it can end in.
func MapExits(e Expr, change func(Expr) Expr) Expr {
	if !IsControl(e) {
		return change(e)
	}
	return MapTails(e, func(tail Expr) Expr { return MapExits(tail, change) })
}

// EachExit calls visit on every expression that e can end in.
func EachExit(e Expr, visit func(Expr)) {
	MapExits(e, func(exit Expr) Expr {
		visit(exit)
		return exit
	})
}

// MapFunctions returns p with each function's body replaced by what change makes of the function.
func MapFunctions(p *Program, change func(*Function) Expr) *Program {
	functions := make([]*Function, len(p.Functions))
	for i, f := range p.Functions {
		functions[i] = f.WithBody(change(f))
	}
	return p.WithFunctions(functions)
}

// WithFunctions returns p with other functions.
func (p *Program) WithFunctions(functions []*Function) *Program {
	result := *p
	result.Functions = functions
	return &result
}

// WithBody returns f with another body.
func (f *Function) WithBody(body Expr) *Function {
	if body == f.Body {
		return f
	}
	result := *f
	result.Body = form.At(f.Body.Span(), body)
	return &result
}

// MapTypes applies rule to every type in p, innermost first, the types of variables included.
func MapTypes(p *Program, rule func(Type) Type) *Program {
	onType := func(n form.Node) form.Node { return rule(n.(Type)) }
	var mapped map[form.Node]form.Node // types that were shared stay shared
	mapType := func(n form.Node) form.Node {
		if scalar, ok := n.(Scalar); ok {
			return scalar
		}
		if mapped[n] == nil {
			mapped[n] = form.Rewrite(n, onType)
		}
		return mapped[n]
	}
	var retyped map[*Var]*Var
	var visit func(form.Node) form.Node
	visit = func(n form.Node) form.Node {
		switch n := n.(type) {
		case *Const, *Label:
			return n
		case *Var:
			if _, ok := n.Type.(Scalar); ok {
				return n
			}
			v := retyped[n]
			if v == nil {
				v = form.MapAnnotations(n, mapType)
				retyped[n] = v
			}
			return v
		case *Prim, *Call, *Jump, *If, *Block, *Tuple, *Retain, *Release: // the commonest that name no type
			return form.MapChildren(n, visit)
		}
		return form.MapAnnotations(form.MapBinders(form.MapChildren(n, visit), visit), mapType)
	}
	return form.MapChildren(p, func(definition form.Node) form.Node {
		mapped, retyped = map[form.Node]form.Node{}, map[*Var]*Var{} // small maps are faster
		return visit(definition)
	})
}

// Loops finds the labels in root that are jumped to from inside their own point.
func Loops(root form.Node) map[*Label]bool {
	loops, inside := map[*Label]bool{}, map[*Label]bool{}
	var visit func(form.Node)
	visit = func(n form.Node) {
		switch n := n.(type) {
		case *Point:
			inside[n.Label] = true
			defer delete(inside, n.Label)
		case *Jump:
			if inside[n.Label] {
				loops[n.Label] = true
			}
		}
		form.EachChild(n, visit)
	}
	visit(root)
	return loops
}
