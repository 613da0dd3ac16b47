package closures

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// SinkLambdas makes a closure no earlier than it is known to be needed.
var SinkLambdas = pass.New(pass.Info{
	Name: "sink-lambdas", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Move each lambda into the one branch that uses it",
	Purpose: `
Local functions are often defined at the top, before the test that ends a recursion. Each would be a
closure that the other branch makes only to free it:

    (let (next.1 ...) (lambda ...))            (if done.1
    (if done.1                                   0
      0                                  =>      (block
      (call walk next.1))                          (let (next.1 ...) (lambda ...))
                                                   (call walk next.1)))

A lambda moves to the innermost branch that has all its uses. It never moves into another lambda or a
join point, which might run many times.`,
	Example: pass.ALBS(`
{int {int : int} : int} sum = n then [
    {int : int} next = total [ rtn then (total + n); ]
    if n == 0 [ rtn then 0; ]
    rtn sum (n - 1) next;
]
{int : int} same = n [ rtn n; ]
print sum 4 same;`),
}, func(p *core.Program) *core.Program { return core.MapFunctions(p, sinkLambdas) })

func sinkLambdas(f *core.Function) core.Expr {
	s := sinker{homes: map[*core.Var]*branch{}, arrivals: map[fork][]core.Stmt{}, moved: map[core.Stmt]bool{}}
	form.Each(f.Body, func(let *core.Let) {
		if _, ok := let.Value.(*core.Lambda); ok {
			s.homes[let.Vars[0]] = nil
		}
	})
	if len(s.homes) > 0 {
		s.place(f.Body, &branch{})
	}
	if len(s.moved) == 0 {
		return f.Body
	}
	return s.move(f.Body).(core.Expr)
}

// fork names a branch: a side of an if, or an arm or the default of a match.
type fork struct {
	node   form.Node
	isElse bool
}

// branch is a node in the tree of a function's branches.
type branch struct {
	fork
	parent  *branch
	depth   int
	repeats bool // it is the body of a lambda or a point
}

func (b *branch) child(f fork, repeats bool) *branch { return &branch{f, b, b.depth + 1, repeats} }

// around gives the innermost branch that holds both a and b.
func around(a, b *branch) *branch {
	for a != b {
		if a.depth < b.depth {
			a, b = b, a
		}
		a = a.parent
	}
	return a
}

type sinker struct {
	homes    map[*core.Var]*branch // of each lambda: the branch around the uses that have been seen
	arrivals map[fork][]core.Stmt  // the last first
	moved    map[core.Stmt]bool
}

// place walks backward, so it has seen every use of a lambda when it comes to the let.
func (s *sinker) place(n form.Node, here *branch) {
	switch n := n.(type) {
	case *core.Var:
		if home, isLambda := s.homes[n]; home != nil {
			s.homes[n] = around(home, here)
		} else if isLambda {
			s.homes[n] = here
		}
		return
	case *core.If:
		s.place(n.Then, here.child(fork{n, false}, false))
		s.place(n.Else, here.child(fork{n, true}, false))
		return
	case *core.Block:
		s.place(n.Result, here)
		for _, stmt := range slices.Backward(n.Stmts) {
			s.place(stmt, here)
		}
		return
	case *core.Let:
		if _, ok := n.Value.(*core.Lambda); ok {
			here = s.sink(n, here)
		}
	case *core.Arm, *core.Default:
		here = here.child(fork{node: n}, false)
	case *core.Lambda, *core.Point:
		here = here.child(fork{}, true)
	}
	form.EachChild(n, func(child form.Node) { s.place(child, here) })
}

// sink gives the branch that let ends up in.
func (s *sinker) sink(let *core.Let, here *branch) *branch {
	home := s.homes[let.Vars[0]]
	for b := home; b != nil && b != here; b = b.parent {
		if b.repeats {
			home = b.parent
		}
	}
	if home == nil || home == here {
		return here
	}
	s.moved[let], s.arrivals[home.fork] = true, append(s.arrivals[home.fork], let)
	return home
}

func (s *sinker) move(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.If:
		return &core.If{Cond: n.Cond, Then: s.enter(fork{n, false}, n.Then), Else: s.enter(fork{n, true}, n.Else)}
	case *core.Arm:
		return &core.Arm{Case: n.Case, Fields: n.Fields, Body: s.enter(fork{node: n}, n.Body)}
	case *core.Default:
		return &core.Default{Body: s.enter(fork{node: n}, n.Body)}
	case *core.Block:
		staying := slices.DeleteFunc(slices.Clone(n.Stmts), func(stmt core.Stmt) bool { return s.moved[stmt] })
		return core.Flatten(form.MapChildren(&core.Block{Stmts: staying, Result: n.Result}, s.move))
	}
	return form.MapChildren(n, s.move)
}

func (s *sinker) enter(f fork, body core.Expr) core.Expr {
	var lets []core.Stmt
	for _, let := range slices.Backward(s.arrivals[f]) {
		lets = append(lets, form.MapChildren(let, s.move))
	}
	return form.At(body.Span(), core.Prepend(lets, form.At(body.Span(), s.move(body).(core.Expr))))
}
