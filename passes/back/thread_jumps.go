package back

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/internal/flat"
	"albsc/passes/pass"
)

// ThreadJumps does for the x86 back end what LLVM does by itself.
var ThreadJumps = pass.New(pass.Info{
	Name: "thread-jumps", From: core.Linked, To: core.Linked, Optimises: true,
	Summary: "Branch on a bool where it is made, in place of passing it to a point that only tests it",
	Purpose: `
The two ways through an "and" or an "or" meet at a point that takes their bool, and often only tests
it. Each jump there can make the test itself:

    (point right.1 () (jump after.1 less.1))
    (point after.1 ((both.1 bool)) (if both.1 (jump then.1) (jump else.1)))
    =>
    (point right.1 () (if less.1 (jump then.1) (jump else.1)))

The comparison is then beside its branch, so select-x86 makes no bool at all, and a test of a literal
is a plain jump. The pass goes backwards, so a chain of such points goes in one round.`,
	Example: pass.ALBS(`
int n = listLength input;
if n > 1 & n < 5 [ print n; ]`),
}, func(p *core.MachineProgram) *core.MachineProgram {
	out := form.Copy(p)
	out.Functions = make([]*core.Function, len(p.Functions))
	for i, f := range p.Functions {
		out.Functions[i] = threadJumps(f)
	}
	return out
})

// boolTest is all that a point does with its parameter.
type boolTest struct {
	branch *core.If
	likely *core.Prim // the hint on the way there, or nil
}

func threadJumps(f *core.Function) *core.Function {
	points := f.Body.(*core.Blocks).Points
	if !slices.ContainsFunc(points, takesBool) {
		return f
	}
	uses := map[*core.Var]int{}
	for e := range flat.Operations(f) {
		form.Each(e, func(v *core.Var) { uses[v]++ })
	}
	tests, jumpedTo := map[*core.Label]*boolTest{}, map[*core.Label]bool{}
	var kept []*core.Point
	for _, point := range slices.Backward(points) {
		stmts, end := flat.Open(point)
		if jump, ok := end.(*core.Jump); ok {
			if jumpedTo[jump.Label] = true; tests[jump.Label] != nil {
				point = form.Copy(point)
				point.Body = form.At(point.Span(), core.Prepend(tests[jump.Label].after(stmts, jump.Args[0], uses)))
			}
		}
		if test := testIn(point, uses); test != nil && !jumpedTo[point.Label] { // the head of a loop stays
			tests[point.Label] = test
		} else {
			kept = append(kept, point)
		}
	}
	slices.Reverse(kept)
	return f.WithBody(&core.Blocks{Points: kept})
}

func takesBool(point *core.Point) bool {
	return len(point.Params) == 1 && point.Params[0].Type == core.Bool
}

// testIn gives nil unless the point does nothing but copy its parameter, call it likely and branch on it.
func testIn(point *core.Point, uses map[*core.Var]int) *boolTest {
	stmts, end := flat.Open(point)
	branch, branches := end.(*core.If)
	if !branches || !takesBool(point) {
		return nil
	}
	test, tested := &boolTest{branch: branch}, point.Params[0]
	for _, stmt := range stmts {
		let := stmt.(*core.Let)
		value := let.Value
		if prim, ok := value.(*core.Prim); ok && prim.Op.Name == "likely" {
			test.likely, value = prim, prim.Args[0]
		}
		if value != tested || uses[tested] != 1 || len(let.Vars) != 1 {
			return nil
		}
		tested = let.Vars[0]
	}
	if branch.Cond != tested || uses[tested] != 1 {
		return nil
	}
	return test
}

// after makes the test of cond, at the end of stmts.
func (t *boolTest) after(stmts []core.Stmt, cond core.Expr, uses map[*core.Var]int) ([]core.Stmt, core.Expr) {
	if t.likely != nil {
		hinted := core.NewVar("likely", core.Bool)
		stmts = append(slices.Clip(stmts), form.At(t.likely.Span(), &core.Let{Vars: []*core.Var{hinted}, Value: t.likely.Op.Of(cond)}))
		cond, uses[hinted] = hinted, 1
	}
	return stmts, form.At(t.branch.Span(), &core.If{Cond: cond, Then: form.Copy(t.branch.Then), Else: form.Copy(t.branch.Else)})
}
