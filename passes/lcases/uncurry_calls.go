package lcases

import (
	"cmp"
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// UncurryCalls makes every call whole.
var UncurryCalls = pass.New(pass.Info{
	Name: "uncurry-calls", From: lcases.Typed, To: lcases.Uncurried,
	Summary: "Join calls that give their arguments in instalments, and make the others functions",
	Purpose: `
A partial application that gets the rest of its arguments at once is one call:

    x -> mod <- y
    (apply (partial Int (global mod) x.1 (_)) y.1)  =>  (apply (global mod) x.1 y.1)

Any other becomes a lambda, after the arguments that it has are evaluated. A lambda that is called on
the spot becomes a let, so x -> cases ... costs what a match does, and keeps its tail calls.`,
	Example: pass.Lcases(`
main : IO
  = print(17 -> mod <- 5) ; print(apply(max(3))to_all([1, 4]))`),
}, uncurryCalls)

func uncurryCalls(p *lcases.Program) *lcases.Program {
	u := uncurrier{lazy: lazyVars(p)}
	return u.withoutCopies(rewriteEach(rewriteEach(p, u.apply), u.abstract))
}

// withoutCopies drops each let that only gives a variable a second name.
func (u uncurrier) withoutCopies(p *lcases.Program) *lcases.Program {
	original := map[*lcases.Var]*lcases.Var{}
	var visit func(form.Node) form.Node
	visit = func(n form.Node) form.Node {
		switch e := n.(type) {
		case *lcases.Var:
			return cmp.Or(original[e], e)
		case *lcases.Let:
			if v, ok := e.Value.(*lcases.Var); ok && !u.lazy[v] {
				original[e.Var] = cmp.Or(original[v], v)
				return visit(e.Body)
			}
		}
		return form.MapChildren(n, visit)
	}
	return form.MapChildren(p, visit)
}

type uncurrier struct{ lazy map[*lcases.Var]bool }

// isValue reports whether it makes no difference when e is evaluated, or how often.
func (u uncurrier) isValue(e lcases.Expr) bool {
	switch e := e.(type) {
	case *lcases.Var:
		return !u.lazy[e]
	case lcases.Literal, *lcases.Text, *lcases.Lambda, *lcases.Hole:
		return true
	}
	return false
}

// apply joins a call with a partial application or a lambda that is its function, inside any lets.
func (u uncurrier) apply(call *lcases.Apply) form.Node {
	var before lcases.Bindings
	callee := call.Func
	for let, ok := callee.(*lcases.Let); ok; let, ok = callee.(*lcases.Let) {
		before.Bind(let.Var, let.Value)
		callee = let.Body
	}
	args := call.Args
	switch f := callee.(type) {
	case *lcases.Partial:
		if args = regroup(args, holesIn(f)); args != nil {
			return before.Around(u.fill(f, args, false))
		}
	case *lcases.Lambda:
		if args = regroup(args, len(f.Params)); args != nil {
			for i, param := range f.Params {
				before.Bind(param, args[i])
			}
			return before.Around(f.Body)
		}
	}
	return call
}

func holesIn(p *lcases.Partial) int {
	return len(slices.DeleteFunc(slices.Clone(p.Args), func(arg lcases.Expr) bool { return !lcases.IsHole(arg) }))
}

// regroup gives the arguments as n expressions, if they are written so that it can.
func regroup(args []lcases.Expr, n int) []lcases.Expr {
	whole := lcases.TupleOf(args...)
	if n == 1 {
		return []lcases.Expr{whole}
	}
	if tuple, ok := whole.(*lcases.Tuple); ok && len(tuple.Items) == n {
		return tuple.Items
	}
	return nil
}

// fill calls p's function with rest in its holes, after all that p has. If delayed, rest are the
// parameters of a lambda that makes the call.
func (u uncurrier) fill(p *lcases.Partial, rest []lcases.Expr, delayed bool) lcases.Expr {
	var before lcases.Bindings
	first := slices.IndexFunc(p.Args, lcases.IsHole)
	holesAreLast := first+len(rest) == len(p.Args)
	restHasWork := slices.ContainsFunc(rest, func(e lcases.Expr) bool { return !u.isValue(e) })
	inOrder := !delayed && (holesAreLast || !restHasWork)
	name := func(e lcases.Expr) lcases.Expr {
		if inOrder || u.isValue(e) {
			return e
		}
		return before.Name("given", e)
	}
	call, params := &lcases.Apply{Func: p.Func}, []*lcases.Var(nil)
	if _, isGlobal := p.Func.(*lcases.Global); !isGlobal {
		call.Func = name(p.Func)
	}
	for _, arg := range p.Args {
		if !lcases.IsHole(arg) {
			call.Args = append(call.Args, name(arg))
		} else if delayed {
			params = append(params, lcases.NewVar("missing"))
			call.Args = append(call.Args, params[len(params)-1])
		} else {
			call.Args, rest = append(call.Args, rest[0]), rest[1:]
		}
	}
	whole := u.apply(call).(lcases.Expr)
	if delayed {
		whole = &lcases.Lambda{Params: params, Input: p.Missing, Body: whole}
	}
	return before.Around(whole)
}

// abstract makes a lambda of a partial application that no call has completed.
func (u uncurrier) abstract(p *lcases.Partial) form.Node { return u.fill(p, nil, true) }
