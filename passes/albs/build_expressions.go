package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// BuildExpressions leaves no statement but those that Core has.
var BuildExpressions = pass.New(pass.Info{
	Name: "build-expressions", From: albs.Exiting, To: core.Core,
	Summary: "Build one expression from each function, by moving what follows an if into its branches",
	Purpose: `
Core has no rtn and no assignment: a function is the expression that it gives. What follows an if
moves into the branch that goes on, and an if that assigns gives the values instead:

    (if c.1 (block (rtn 0)) (block)) (rtn 1)               =>  (if c.1 0 1)
    (if c.1 (block (set d.1 1)) (block (set d.1 2))) ...   =>  (let (d.1 int) (if c.1 1 2)) ...

Where several branches go on and others return, they jump to a join point, so no code is ever
copied. The top-level statements become the function program-start.`,
	Example: pass.ALBS(`
{int : int} clamp = n [
    if n < 0 [ rtn 0; ]
    int result;
    if n > 9 [ result = 9; ] else [ result = n; ]
    rtn result;
]
print clamp 12;`),
}, buildExpressions)

// continuation is all that is left to do: statements and then another continuation, or else an exit.
// Each statement is translated with its continuation, so that an if can put that where it is needed.
type continuation struct {
	stmts []albs.Stmt
	then  *continuation
	// exit makes the last expression, which is small enough to repeat in every branch.
	exit func() core.Expr
}

// givingVoid is the continuation in which nothing is left. A void call before it is a tail call.
var givingVoid = &continuation{exit: func() core.Expr { return &core.Tuple{} }}

// before returns the continuation that starts with stmts.
func (k *continuation) before(stmts []albs.Stmt) *continuation {
	if len(stmts) == 0 {
		return k
	}
	if last, ok := stmts[0].(*albs.Return); ok && albs.IsVoid(last.Value) {
		return givingVoid
	}
	return &continuation{stmts: stmts, then: k}
}

// run gives the expression that does all of k.
func (t *translator) run(k *continuation) core.Expr {
	var b core.Builder
	for k.exit == nil {
		stmt := k.stmts[0]
		k = k.then.before(k.stmts[1:])
		if last := t.statement(&b, stmt, k); last != nil {
			return b.Finish(form.At(stmt.Span(), last))
		}
	}
	return finishWith(&b, k.exit())
}

// finishWith is b.Finish, except that it gives the value itself where b has only just named it.
func finishWith(b *core.Builder, result core.Expr) core.Expr {
	if last := len(b.Stmts) - 1; last >= 0 {
		if let, ok := b.Stmts[last].(*core.Let); ok && len(let.Vars) == 1 && let.Vars[0] == result {
			b.Stmts, result = b.Stmts[:last], let.Value
		}
	}
	return b.Finish(result)
}

// statement adds stmt to b. If it has also dealt with the rest, it returns the result of it all.
func (t *translator) statement(b *core.Builder, stmt albs.Stmt, rest *continuation) core.Expr {
	switch s := stmt.(type) {
	case *albs.Return:
		return t.open(b, s.Value)
	case *albs.Exit:
		return t.open(b, s.Status)
	case *albs.Fail:
		return t.failure(s)
	case *albs.If:
		return t.conditional(b, s, rest)
	case *albs.Do:
		if rest == givingVoid && t.TypeOf(s.Value) == albs.Void {
			return t.open(b, s.Value)
		}
	}
	t.step(b, stmt)
	return nil
}

// conditional puts rest in the branches of s if that copies no code. Otherwise the branches jump to
// rest, if some of them return, or else they give the values that they assign, and rest follows.
func (t *translator) conditional(b *core.Builder, s *albs.If, rest *continuation) core.Expr {
	_, blocks := s.Chain()
	goingOn := slices.DeleteFunc(blocks, func(block *albs.Block) bool { return t.outcomes.Of(block).Stops })
	outcome := t.outcomes.Of(s)
	onlyOneGoesOn := outcome.MayReturn && len(goingOn) == 1
	if rest.exit != nil || outcome.Stops || onlyOneGoesOn {
		return t.branches(s, rest)
	}
	var assigned []*albs.Var
	for _, target := range outcome.Assigns {
		if target.Var != nil {
			assigned = append(assigned, target.Var)
		}
	}
	values := func() []core.Expr { return t.exprs(uses(assigned)) }
	if outcome.MayReturn {
		label := core.NewLabel("rest")
		body := t.branches(s, &continuation{exit: func() core.Expr { return &core.Jump{Label: label, Args: values()} }})
		params := t.bind(assigned...)
		return &core.Join{Body: body, Point: &core.Point{Label: label, Params: params, Body: t.run(rest)}}
	}
	giving := givingVoid
	if len(assigned) > 0 {
		giving = &continuation{exit: func() core.Expr { return core.TupleOfValues(values()...) }}
	}
	value := t.branches(s, giving)
	b.Bind(t.bind(assigned...), value)
	return nil
}

// branches ends each block of s in the same continuation.
func (t *translator) branches(s albs.Branch, rest *continuation) core.Expr {
	if block, ok := s.(*albs.Block); ok {
		return form.At(block.Span(), t.run(rest.before(block.Body)))
	}
	chain := s.(*albs.If)
	return form.At(s.Span(), &core.If{Cond: t.expr(chain.Cond), Then: t.branches(chain.Then, rest), Else: t.branches(chain.Else, rest)})
}
