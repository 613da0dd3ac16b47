package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// DesugarFunctions separates taking arguments from matching them.
var DesugarFunctions = pass.New(pass.Info{
	Name: "desugar-functions", From: lcases.Scoped, To: lcases.Plain,
	Summary: "Give every function plain parameters, and make matching an expression",
	Purpose: `
Each cases among the parameters becomes a variable, and the rows match those variables:

    (cases-function (items (bind a.1) (subject)) ROW...)
    =>
    (lambda (a.1 subject.1) (cases subject.1 ROW...))

A parameter that is itself a tuple is matched in the same way, by a single row. So there is one
construct that looks inside values, and one pass to compile it.`,
	Example: pass.Lcases(`
repeat : String x Int => String
  = (word, cases)
    0 => ""
    n => word + repeat(word, n - 1)

main : IO
  = print(repeat("la", 3))`),
}, desugarFunctions)

func desugarFunctions(p *lcases.Program) *lcases.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch f := n.(type) {
		case *lcases.Function:
			return abstract(f.Params, func([]*lcases.Var) lcases.Expr { return f.Body })
		case *lcases.CasesFunction:
			return abstract(f.Params, func(subjects []*lcases.Var) lcases.Expr {
				cases := &lcases.Cases{Place: f.Place, Value: lcases.TupleOf(lcases.Operands(subjects)...), Rows: f.Rows}
				form.At(subjects[0].Span(), cases) // a warning about it points at the word cases
				if len(f.Locals) == 0 {
					return cases
				}
				return &lcases.Where{Locals: f.Locals, Body: cases}
			})
		}
		return n
	})
}

// abstract makes a function of params. It tells body which variables the subjects among them became.
func abstract(params lcases.Pattern, body func(subjects []*lcases.Var) lcases.Expr) lcases.Expr {
	var subjects []*lcases.Var
	params = form.Rewrite(params, func(n form.Node) form.Node {
		if _, ok := n.(*lcases.Subject); !ok {
			return n
		}
		subjects = append(subjects, form.At(n.Span(), lcases.NewVar("subject")))
		return &lcases.Bind{Var: subjects[len(subjects)-1]}
	})
	items := []lcases.Pattern{params}
	if tuple, ok := params.(*lcases.TuplePattern); ok {
		items = tuple.Items
	}
	f := &lcases.Abstraction{Body: body(subjects)}
	for _, item := range items {
		v := form.At(item.Span(), lcases.NewVar("unused"))
		switch item := item.(type) {
		case *lcases.Bind:
			v = item.Var
		case *lcases.Wildcard:
		default:
			v.Name = "tuple"
			f.Body = &lcases.Cases{Value: v, Rows: []*lcases.Row{{Pattern: item, Body: f.Body}}}
		}
		f.Params = append(f.Params, v)
	}
	return f
}
