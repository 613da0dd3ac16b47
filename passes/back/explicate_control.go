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
		g := flowGraph{reached: map[*core.Label]bool{}}
		g.begin(core.NewLabel("start"), nil)
		g.expr(f.Body, nil)
		return &core.Blocks{Points: g.points}
	})
}

// flowGraph is built in the order of the code. Each expression is laid out knowing where its value
// goes next. For (let (n.1 int) (if big.1 9 1)):
//
//  1. stmt makes the point after.1, whose parameter is n.1, and lays the if out to go on there.
//  2. branches ends the current point with the test, and begins a point for each branch.
//  3. expr finds that 9 and 1 are plain values, and ends each point with a jump to after.1.
//  4. stmt begins after.1, since some path has reached it, and the rest of the block follows.
type flowGraph struct {
	points  []*core.Point
	pending core.Builder         // the statements of the last point
	reached map[*core.Label]bool // by some jump so far
}

func (g *flowGraph) begin(label *core.Label, params []*core.Var) {
	g.points = append(g.points, &core.Point{Label: label, Params: params})
}

func (g *flowGraph) end(last core.Expr) {
	point := g.points[len(g.points)-1]
	point.Body, g.pending = g.pending.Finish(last), core.Builder{}
	form.At(last.Span(), point)
	if jump, ok := last.(*core.Jump); ok {
		g.reached[jump.Label] = true
	}
}

// expr lays out e, and passes its value to next; or returns it if next is nil.
func (g *flowGraph) expr(e core.Expr, next *core.Point) {
	switch e := e.(type) {
	case *core.Block:
		for _, stmt := range e.Stmts {
			if !g.stmt(stmt) {
				return
			}
		}
		g.expr(e.Result, next)
	case *core.If, *core.Match:
		g.branches(e, next)
	case *core.Join:
		g.expr(e.Body, next)
		if g.reached[e.Point.Label] {
			g.begin(e.Point.Label, e.Point.Params)
			g.expr(e.Point.Body, next)
		}
	default:
		if next == nil || core.Diverges(e) {
			g.end(e)
			return
		}
		values := core.Items(e)
		if _, isTuple := e.(*core.Tuple); !isTuple && !core.IsAtom(e) {
			results, _ := core.FreshVars(next.Params)
			g.pending.Bind(results, e)
			values = core.Uses(results)
		}
		g.end(form.At(e.Span(), &core.Jump{Label: next.Label, Args: values}))
	}
}

// stmt lays out a statement, and reports whether any path gets past it.
func (g *flowGraph) stmt(stmt core.Stmt) (goesOn bool) {
	let, isLet := stmt.(*core.Let)
	endsPoint := isLet && (core.IsControl(let.Value) || core.Diverges(let.Value))
	if !endsPoint {
		g.pending.Add(stmt)
		return true
	}
	after := &core.Point{Label: core.NewLabel("after"), Params: let.Vars}
	g.expr(let.Value, after)
	if g.reached[after.Label] {
		g.begin(after.Label, after.Params)
	}
	return g.reached[after.Label]
}

// branches lays out an if or a match.
func (g *flowGraph) branches(e core.Expr, next *core.Point) {
	var branches []*core.Point
	i := -1
	g.end(core.MapTails(e, func(body core.Expr) core.Expr {
		i++
		if target := shortcut(body, next); target != nil {
			g.reached[target] = true
			return &core.Jump{Label: target}
		}
		branches = append(branches, &core.Point{Label: core.NewLabel(branchName(e, i)), Body: body})
		return &core.Jump{Label: branches[len(branches)-1].Label}
	}))
	for _, branch := range branches {
		g.begin(branch.Label, nil)
		g.expr(branch.Body, next)
	}
}

// shortcut gives the point that a branch does nothing but go to, if any. It then needs none of its own.
func shortcut(branch core.Expr, next *core.Point) *core.Label {
	if jump, ok := branch.(*core.Jump); ok && len(jump.Args) == 0 {
		return jump.Label
	}
	if next != nil && len(core.Items(branch)) == 0 {
		return next.Label
	}
	return nil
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
