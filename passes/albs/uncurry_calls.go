package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// UncurryCalls makes every call exact.
var UncurryCalls = pass.New(pass.Info{
	Name: "uncurry-calls", From: albs.Typed, To: albs.Uncurried,
	Summary: "Make every call pass exactly the arguments that its function takes",
	Purpose: `
The callee's type says how many arguments it takes. Further ones go to its result, and too few make
a function of the rest:

    (call (global adder) 1 2)  =>  (apply (apply (global adder) 1) 2)
    (call f.1 void)            =>  (apply f.1)
    (call (global add) (call f.1 void))
    =>
    (begin (let (given.1 int) (apply f.1))
      (lambda ((rest.1 int)) int (block (rtn (apply (global add) given.1 rest.1)))))

The callee and the given arguments are evaluated before the lambda is made, and so once only, however
often it is called. A list of functions takes its arguments by apply-each.`,
	Example: pass.ALBS(`
{int int : int} add = a b [ rtn a + b; ]
{int : int} next = add (2 - 1);
print next 41;`),
}, uncurryCalls)

func uncurryCalls(p *albs.Program) *albs.Program {
	return expand(p, func(x *expander, n form.Node) form.Node {
		call, ok := n.(*albs.Call)
		if !ok {
			return n
		}
		callee, t := call.Callee, x.TypeOf(call.Callee)
		for args := call.Args; len(args) > 0; {
			step, _ := albs.CallStepOf(t, len(args))
			given := args[:min(step.Takes, len(step.Func.Params))]
			switch {
			case step.Each:
				callee = &albs.ApplyEach{Funcs: callee, Args: given}
			case len(given) < len(step.Func.Params):
				callee = x.partial(callee, step.Func, given)
			default:
				callee = &albs.Apply{Func: callee, Args: given}
			}
			t, args = step.Result, args[step.Takes:]
		}
		return callee
	})
}

func (x *expander) partial(callee albs.Expr, t *albs.FuncType, args []albs.Expr) albs.Expr {
	s := x.steps()
	if lambda, ok := callee.(*albs.Lambda); ok { // as in (*) 2: it only needs fewer parameters
		for i, arg := range args {
			s.list = append(s.list, &albs.Let{Var: lambda.Params[i], Value: arg})
		}
		return s.then(&albs.Lambda{Params: lambda.Params[len(args):], Result: lambda.Result, Body: lambda.Body})
	}
	call := &albs.Apply{Func: s.name("callee", t, callee)}
	for i, arg := range args {
		call.Args = append(call.Args, s.name("given", t.Params[i], arg))
	}
	rest := newVars("rest", t.Params[len(args):])
	call.Args = slices.Concat(call.Args, uses(rest))
	return s.then(&albs.Lambda{Params: rest, Result: t.Result, Body: block(rtn(call))})
}
