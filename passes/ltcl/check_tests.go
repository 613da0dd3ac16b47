package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/internal/graph"
	"albsc/passes/pass"
)

// CheckTests warns of tests that can never pass.
var CheckTests = pass.NewChecking(pass.Info{
	Name: "check-tests", From: ltcl.Declared, To: ltcl.Declared, Added: true,
	Summary: "Warn of a test whose value is never a boolean",
	Purpose: `
Only the boolean true passes a test, so a loop like this one never runs:

    (set left.1 3)
    (while left.1 (set left.1 (- left.1 1)))

Each test is traced back to where its value can come from: through blocks and branches, to all that a
variable is set to, and into the function that a call is known to call. If that meets no comparison,
no parameter and no unknown call, the test cannot pass. The program is not changed.`,
	Example: pass.Ltcl(`
var left = 3
while (left) { left = left - 1 }
call println(left)`),
}, checkTests)

func checkTests(p *ltcl.Program, log *source.Log) *ltcl.Program {
	var choices, tests []ltcl.Expr
	form.Each(p, func(e ltcl.Expr) {
		if test := testOf(e); test != nil && !isComparison(test) {
			choices, tests = append(choices, e), append(tests, test)
		}
	})
	if len(tests) == 0 {
		return p
	}
	passable := mayBeTrue(tests, ltcl.Survey(p))
	for i, test := range tests {
		if !passable[test] {
			warnOfTest(log, choices[i], test)
		}
	}
	return p
}

// testOf gives the expression that e chooses by, or nil.
func testOf(e ltcl.Expr) ltcl.Expr {
	switch e := e.(type) {
	case *ltcl.When:
		return e.Cond
	case *ltcl.While:
		return e.Cond
	case *ltcl.If:
		if !isSequence(e) {
			return e.Cond
		}
	}
	return nil
}

// isSequence reports whether e was written a ; b with an a that is run for its effect. Since that
// never passes, it is a way to run one and then the other.
func isSequence(e *ltcl.If) bool {
	_, isOr := e.Then.(*ltcl.Boolean)
	switch e.Cond.(type) {
	case *ltcl.Call, *ltcl.Set, *ltcl.If, *ltcl.When, *ltcl.While:
		return isOr
	}
	return false
}

func isComparison(e ltcl.Expr) bool {
	b, ok := e.(*ltcl.Binary)
	return ok && (b.Op == ltcl.Less || b.Op == ltcl.Greater || b.Op == ltcl.Same)
}

// mayBeTrue says which of tests may give true. Values can flow in a circle, as in x = y and y = x,
// so the expressions of each circle are judged together.
func mayBeTrue(tests []ltcl.Expr, usage map[*ltcl.Var]*ltcl.Usage) map[ltcl.Expr]bool {
	may := map[ltcl.Expr]bool{}
	sources := map[ltcl.Expr][]ltcl.Expr{}
	circles := graph.Components(tests, func(e ltcl.Expr) []ltcl.Expr {
		sources[e], may[e] = sourcesOf(e, usage)
		return sources[e]
	})
	isTrue := func(e ltcl.Expr) bool { return may[e] }
	for _, circle := range circles {
		verdict := slices.ContainsFunc(circle, func(e ltcl.Expr) bool { return may[e] || slices.ContainsFunc(sources[e], isTrue) })
		for _, e := range circle {
			may[e] = verdict
		}
	}
	return may
}

// sourcesOf lists the expressions whose value e may pass on, or says that e may give true by itself.
func sourcesOf(e ltcl.Expr, usage map[*ltcl.Var]*ltcl.Usage) (sources []ltcl.Expr, mayBeTrue bool) {
	switch e := e.(type) {
	case *ltcl.Number, *ltcl.String, *ltcl.Null, *ltcl.Negate, *ltcl.Lambda, *ltcl.Builtin:
		return nil, false
	case *ltcl.Binary:
		return nil, isComparison(e)
	case *ltcl.Block:
		return []ltcl.Expr{e.Result}, false
	case *ltcl.Locals:
		return []ltcl.Expr{e.Body}, false
	case *ltcl.If:
		return []ltcl.Expr{e.Then, e.Else}, false
	case *ltcl.When:
		return []ltcl.Expr{e.Then}, false
	case *ltcl.While:
		return []ltcl.Expr{e.Body}, false
	case *ltcl.Set:
		return []ltcl.Expr{e.Value}, false
	case *ltcl.Var:
		for _, set := range usage[e].Sets {
			sources = append(sources, set.Value)
		}
		_, isLocal := usage[e].Binder.(*ltcl.Locals)
		return sources, !isLocal || len(sources) == 0
	case *ltcl.Call:
		callee := e.Callee
		if v, ok := callee.(*ltcl.Var); ok {
			callee = usage[v].OnlyValue()
		}
		switch callee := callee.(type) {
		case *ltcl.Lambda:
			return []ltcl.Expr{callee.Body}, false
		case *ltcl.Builtin:
			return nil, callee.Name == ltcl.ArrayLookup
		}
	}
	return nil, true
}

func warnOfTest(log *source.Log, choice, test ltcl.Expr) {
	span, subject := test.Span(), "its value"
	if v, ok := test.(*ltcl.Var); ok { // a variable has the span of its declaration
		span, subject = choice.Span(), v.Name
	}
	d := log.Warnf(span, "this test can never pass: %s is never a boolean", subject)
	switch test.(type) {
	case *ltcl.Number:
		d.WithHint("only true passes, and no number does: write 0 < 1 for true, and 1 < 0 for false")
	case *ltcl.Set:
		d.WithHint("= assigns; equality is written a ? b")
	default:
		d.WithHint("only true passes, and it comes from a comparison: a < b, a > b or a ? b")
	}
}
