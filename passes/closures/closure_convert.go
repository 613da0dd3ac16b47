package closures

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ClosureConvert makes closures explicit.
var ClosureConvert = pass.New(pass.Info{
	Name: "closure-convert", From: core.Normal, To: core.Closures,
	Summary: "Turn each lambda into top-level code and a record of what it captures",
	Purpose: `
A lambda may outlive the variables around it, so it takes copies of those that it uses. Its body
becomes a top-level function that is given the closure, and opens it:

    (lambda ((n.1 int)) int (int+ step.1 n.1))
    =>
    (make-closure adder/add step.1)
    (function adder/add ((self.1 (fn (int) int)) (n.1 int)) int
      (block (open-closure self.1 (step.1 int)) (int+ step.1 n.1)))

and (apply f.1 4) becomes (call-closure f.1 4). Closures are flat: each holds all that it needs,
even what only a lambda inside it uses. Converting the inner lambdas first gets that for free, since
their make-closure forms mention what they capture.`,
	Example: pass.ALBS(`
{int : {int : int}} adder = step [
    {int : int} add = n [ rtn step + n; ]
    rtn add;
]
print adder 3 4;`),
}, closureConvert)

func closureConvert(p *core.Program) *core.Program {
	c := converter{names: core.FunctionNames(p), lambdaNames: map[core.Expr]string{}}
	for _, f := range p.Functions {
		c.owner = f.Name
		f = form.MapChildren(f, c.convert)
		c.functions = append(c.functions, f)
	}
	return p.WithFunctions(c.functions)
}

type converter struct {
	names       core.Names
	owner       form.Name
	lambdaNames map[core.Expr]string // of the variable that each lambda is bound to
	functions   []*core.Function
}

func (c *converter) convert(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Let:
		if _, ok := n.Value.(*core.Lambda); ok {
			c.lambdaNames[n.Value] = n.Vars[0].Name
		}
	case *core.Apply:
		return &core.CallClosure{Closure: n.Func, Args: n.Args}
	case *core.Lambda:
		name, named := c.lambdaNames[n]
		if !named {
			name = "lambda"
		}
		return c.closure(c.names.Fresh(c.owner+"/"+form.Name(name)), form.MapChildren(n, c.convert))
	}
	return form.MapChildren(n, c.convert)
}

// closure adds the function code for lambda, and gives the make-closure that replaces the lambda.
func (c *converter) closure(code form.Name, lambda *core.Lambda) core.Expr {
	captured := core.FreeVars(lambda)
	copies, renaming := core.FreshVars(captured)
	self := core.NewVar("self", lambda.Type())
	body := core.Substitute(lambda.Body, renaming)
	if len(captured) > 0 {
		body = core.Prepend([]core.Stmt{&core.OpenClosure{Closure: self, Vars: copies}}, body)
	}
	c.functions = append(c.functions, form.At(lambda.Span(), &core.Function{
		Name: code, Params: append([]*core.Var{self}, lambda.Params...), Result: lambda.Result, Body: body,
	}))
	return &core.MakeClosure{Code: code, Captured: core.Uses(captured)}
}
