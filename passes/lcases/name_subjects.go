package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// NameSubjects gives a decision tree the variables that it will test.
var NameSubjects = pass.New(pass.Info{
	Name: "name-subjects", From: lcases.Patterns, To: lcases.Subjects,
	Summary: "Evaluate what each match looks at into variables, one for each item of a tuple",
	Purpose: `
A decision tree may test a value on many paths, or on none, yet the value must be evaluated just once.
So it gets a let. A tuple that only the match uses gets one for each item, and is never built:

    (let subject.1 (tuple (apply (global f) a.1) b.1) (cases subject.1 ROWS))
    =>
    (let subject.1 (apply (global f) a.1) (cases (tuple subject.1 b.1) ROWS))

Only if a row has a variable for the whole tuple is it named as a whole. A variable of a where gets
a let too, since its first use may have work to do.`,
	Example: pass.Lcases(`
is_origin : Int^2 => Bool
  = (x, y) => (x + y, y) -> cases
    (0, 0) => true
    ... => false

main : (Bool)FromIO
  = wrap(is_origin(1, 2))`),
}, nameSubjects)

func nameSubjects(p *lcases.Program) *lcases.Program {
	lazy := lazyVars(p)
	return rewriteEach(inlineSubjects(p), func(e *lcases.Cases) form.Node {
		name, values := "subject", []lcases.Expr{e.Value}
		if whole := e.WholeVar(); whole != nil {
			name = whole.Name
		} else if tuple, ok := e.Value.(*lcases.Tuple); ok {
			values = tuple.Items
		}
		var before lcases.Bindings
		var subjects []lcases.Expr
		for _, value := range values {
			if v, ok := value.(*lcases.Var); !ok || lazy[v] || slices.Contains(subjects, value) {
				value = before.Name(name, value)
			}
			subjects = append(subjects, value)
		}
		if before == nil {
			return e
		}
		return before.Around(&lcases.Cases{Place: e.Place, Value: lcases.TupleOf(subjects...), Rows: e.Rows})
	})
}

// inlineSubjects puts the value of a let in the match that is its only use, as in x -> cases.
// A tuple that is written there need then never be built.
func inlineSubjects(p *lcases.Program) *lcases.Program {
	uses := map[*lcases.Var]int{}
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch e := n.(type) {
		case *lcases.Var:
			uses[e]++
		case *lcases.Let:
			if cases, ok := e.Body.(*lcases.Cases); ok && cases.Value == lcases.Expr(e.Var) && uses[e.Var] == 1 {
				return form.At(cases.Span(), &lcases.Cases{Place: cases.Place, Value: e.Value, Rows: cases.Rows})
			}
		}
		return n
	})
}
