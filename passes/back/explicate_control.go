package back

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ExplicateControl gives basic blocks.
var ExplicateControl = pass.New(pass.Info{
	Name: "explicate-control", From: core.Fused, To: core.Flow,
	Summary: "Lay each function out as basic blocks",
	Purpose: `
Nested control becomes a flat list of points, each of which runs straight through:

    (let (n.1 int) (if big.1 9 1))       (point start.1 () (if big.1 (jump then.1) (jump else.1)))
    (int+ n.1 1)                     =>  (point then.1 () (jump after.1 9))
                                         (point else.1 () (jump after.1 1))
                                         (point after.1 ((n.1 int)) (int+ n.1 1))

This is static single assignment form. Where paths meet, a point takes parameters, which are easier
to read and to rewrite than the phi nodes that they become in LLVM.`,
	Example: pass.ALBS(`
{bln : int} size = big [
    int n;
    if big [ n = 9; ] else [ n = 1; ]
    rtn n + 1;
]
print size true;`),
}, explicateControl)

func explicateControl(p *core.Program) *core.Program {
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		l := layout{reached: map[*core.Label]bool{}}
		l.begin(core.NewLabel("start"), nil)
		l.expr(f.Body, nil)
		return &core.Blocks{Points: l.points}
	})
}

type layout struct {
	points  []*core.Point
	pending core.Builder // the statements of the last point
	reached map[*core.Label]bool
}

func (l *layout) begin(label *core.Label, params []*core.Var) {
	l.points = append(l.points, &core.Point{Label: label, Params: params})
}

func (l *layout) end(last core.Expr) {
	point := l.points[len(l.points)-1]
	point.Body, l.pending = l.pending.Finish(last), core.Builder{}
	form.At(last.Span(), point)
	if jump, ok := last.(*core.Jump); ok {
		l.reached[jump.Label] = true
	}
}

// expr lays out e, and passes its value to next; or returns it if next is nil.
func (l *layout) expr(e core.Expr, next *core.Point) {
	switch e := e.(type) {
	case *core.Block:
		for _, stmt := range e.Stmts {
			if !l.stmt(stmt) {
				return
			}
		}
		l.expr(e.Result, next)
	case *core.If, *core.Match:
		l.branches(e, next)
	case *core.Join:
		l.expr(e.Body, next)
		if l.reached[e.Point.Label] {
			l.begin(e.Point.Label, e.Point.Params)
			l.expr(e.Point.Body, next)
		}
	default:
		if next == nil || core.Diverges(e) {
			l.end(e)
			return
		}
		values := core.Items(e)
		if _, isTuple := e.(*core.Tuple); !isTuple && !core.IsAtom(e) {
			results, _ := core.FreshVars(next.Params)
			l.pending.Bind(results, e)
			values = core.Uses(results)
		}
		l.end(form.At(e.Span(), &core.Jump{Label: next.Label, Args: values}))
	}
}

// stmt lays out a statement, and reports whether any path gets past it.
func (l *layout) stmt(stmt core.Stmt) (goesOn bool) {
	let, ok := stmt.(*core.Let)
	if !ok || !core.IsControl(let.Value) && !core.Diverges(let.Value) {
		l.pending.Add(stmt)
		return true
	}
	after := &core.Point{Label: core.NewLabel("after"), Params: let.Vars}
	l.expr(let.Value, after)
	if l.reached[after.Label] {
		l.begin(after.Label, after.Params)
	}
	return l.reached[after.Label]
}

func (l *layout) branches(e core.Expr, next *core.Point) {
	var branches []*core.Point
	l.end(core.MapTails(e, func(body core.Expr) core.Expr {
		branches = append(branches, &core.Point{Label: core.NewLabel(branchName(e, len(branches))), Body: body})
		return &core.Jump{Label: branches[len(branches)-1].Label}
	}))
	for _, branch := range branches {
		l.begin(branch.Label, nil)
		l.expr(branch.Body, next)
	}
}

func branchName(e core.Expr, i int) string {
	match, isMatch := e.(*core.Match)
	switch {
	case isMatch && i < len(match.Arms):
		return string(match.Arms[i].Case)
	case !isMatch && i == 0:
		return "then"
	}
	return "else"
}
