package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ApplyLambdas is beta reduction.
var ApplyLambdas = pass.New(pass.Info{
	Name: "apply-lambdas", From: core.Normal, To: core.Normal, Optimises: true,
	Summary: "Move the body of a lambda to the one place that calls it",
	Purpose: `
A lambda whose only use is to be called needs no closure:

    (let (add.1 (fn (int) int)) (lambda ((n.1 int)) int (int+ step.1 n.1)))
    (apply add.1 4)
    =>
    (int+ step.1 4)

Nobody writes that, but inline leaves it behind wherever a function took or gave a lambda. It is how
a chain of monadic binds becomes straight code. The body moves and is not copied, so the program only
shrinks.`,
	Example: pass.ALBS(`
{int : {int : int}} adder = step [
    {int : int} add = n [ rtn step + n; ]
    rtn add;
]
{int : int} total = n [
    if n == 0 [ rtn 0; ]
    rtn adder n 4 + total (n - 1);
]
print total 3;`),
}, func(p *core.Program) *core.Program { return core.MapFunctions(p, applyLambdas) })

// applyLambdas holds a lambda back at its let, and rewrites its body only on reaching the call. The
// parameters then stand for the arguments, so no body is walked twice.
func applyLambdas(f *core.Function) core.Expr {
	uses, applied := map[*core.Var]int{}, map[core.Expr]bool{}
	form.Each(f.Body, func(apply *core.Apply) { applied[apply.Func] = true })
	if len(applied) == 0 {
		return f.Body
	}
	form.Each(f.Body, func(v *core.Var) { uses[v]++ })
	isOnlyApplied := func(v *core.Var) bool { return applied[v] && uses[v] == 1 }
	heldBack := map[core.Expr]*core.Lambda{}
	var s *scan
	s = newScan(func(e core.Expr) core.Expr {
		if apply, ok := e.(*core.Apply); ok && heldBack[apply.Func] != nil {
			s.alias(heldBack[apply.Func].Params, apply.Args)
			return s.expr(inlinedAt(apply.Span(), heldBack[apply.Func].Body))
		}
		return s.inside(e)
	})
	s.bind = func(b *core.Builder, let *core.Let) bool {
		if len(let.Vars) != 1 || !isOnlyApplied(let.Vars[0]) {
			return false
		}
		value := let.Value
		if _, isLambda := value.(*core.Lambda); !isLambda {
			value = b.Open(s.expr(value))
		}
		if lambda, isLambda := value.(*core.Lambda); isLambda {
			heldBack[let.Vars[0]] = lambda
		} else {
			s.let(b, let, value)
		}
		return true
	}
	return s.expr(f.Body)
}
