package albs

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// GroupFunctions binds local functions the way Core does.
var GroupFunctions = pass.New(pass.Info{
	Name: "group-functions", From: albs.Guarded, To: albs.Grouped,
	Summary: "Bind local functions that call each other in one letrec",
	Purpose: `
A function that mentions one defined below it waits, and is bound together with it:

    (declare (odd.1 ...)) (declare (even.1 ...))
    (define even.1 A) (let (n.1 int) 1) (define odd.1 B)
    =>
    (let (n.1 int) 1) (letrec (recursive (even.1 ...) A) (recursive (odd.1 ...) B))

Any other function is a let, or a letrec of its own. Waiting is impossible if a statement in between
uses one of the group. Then each function is a stub that calls the code in a cell; the cell starts
with code that fails, and the definition fills it in. That code is handed the stubs as arguments: to
capture them would make a cycle, which reference counts never free.`,
	Example: pass.ALBS(`
{int : bln} isEven = n [
    {int : bln} odd;
    {int : bln} even = k [ rtn k == 0 | odd (k - 1); ]
    {int : bln} odd = k [ rtn k != 0 & even (k - 1); ]
    rtn even n;
]
print isEven 10;`),
}, groupFunctions)

func groupFunctions(p *albs.Program) *albs.Program {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *albs.Block:
			if slices.ContainsFunc(n.Body, isDefine) {
				return &albs.Block{Body: regroup(n.Body)}
			}
		case *albs.Program:
			return &albs.Program{Body: regroup(n.Body)}
		}
		return n
	})
}

func isDefine(stmt albs.Stmt) bool {
	_, ok := stmt.(*albs.Define)
	return ok
}

// group is a run of statements from the first mention of a function that is not yet defined, up
// to the point where none is awaited any more:
//
//	(define even ...odd...)     mentions odd, which is not defined yet: a group starts, and awaits odd
//	(let n 1)                   uses no member, so it can run before the group is bound
//	(define odd ...even...)     nothing is awaited any more: even and odd are bound together
type group struct {
	stmts     []albs.Stmt
	members   map[*albs.Var]bool // the awaited functions, and those that need them
	awaited   map[*albs.Var]bool // mentioned, but not yet defined
	usedEarly bool               // a statement among them uses a member
}

func newGroup() *group { return &group{members: map[*albs.Var]bool{}, awaited: map[*albs.Var]bool{}} }

// regroup cuts stmts into groups, and binds the functions of each.
func regroup(stmts []albs.Stmt) []albs.Stmt {
	undefined := map[*albs.Var]bool{}
	for _, stmt := range stmts {
		if d, ok := stmt.(*albs.Define); ok {
			undefined[d.Var] = true
		}
	}
	var result []albs.Stmt
	g := newGroup()
	for _, stmt := range stmts {
		if declare, ok := stmt.(*albs.Declare); ok && undefined[declare.Var] {
			continue
		}
		if len(undefined) == 0 {
			result = append(result, stmt)
			continue
		}
		g.add(stmt, undefined)
		if len(g.awaited) == 0 {
			result, g = append(result, g.bind()...), newGroup()
		}
	}
	return result
}

func (g *group) add(stmt albs.Stmt, undefined map[*albs.Var]bool) {
	d, defines := stmt.(*albs.Define)
	code := form.Node(stmt)
	if defines {
		code = d.Lambda
	}
	needsGroup := false
	form.Each(code, func(v *albs.Var) {
		isItself := defines && v == d.Var
		if undefined[v] && !isItself {
			g.awaited[v], g.members[v] = true, true
		}
		needsGroup = needsGroup || g.members[v]
	})
	if !defines {
		g.stmts, g.usedEarly = append(g.stmts, stmt), g.usedEarly || needsGroup
		return
	}
	delete(undefined, d.Var)
	delete(g.awaited, d.Var)
	if needsGroup || g.members[d.Var] {
		g.stmts, g.members[d.Var] = append(g.stmts, d), true
	} else {
		g.stmts = append(g.stmts, form.At(d.Span(), alone(d)))
	}
}

// alone binds a function that needs no other.
func alone(d *albs.Define) albs.Stmt {
	recursive := false
	form.Each(d.Lambda, func(v *albs.Var) { recursive = recursive || v == d.Var })
	if recursive {
		return &albs.LetRec{Functions: []*albs.LocalFunction{{Var: d.Var, Lambda: d.Lambda}}}
	}
	return &albs.Let{Var: d.Var, Value: d.Lambda}
}

// bind returns the group's statements with its definitions replaced.
func (g *group) bind() []albs.Stmt {
	switch {
	case len(g.members) == 0:
		return g.stmts
	case g.usedEarly:
		return g.throughCells()
	}
	letrec := &albs.LetRec{}
	for _, stmt := range g.stmts {
		if d, ok := stmt.(*albs.Define); ok {
			letrec.Functions = append(letrec.Functions, form.At(d.Span(), &albs.LocalFunction{Var: d.Var, Lambda: d.Lambda}))
		}
	}
	return append(slices.DeleteFunc(g.stmts, isDefine), letrec)
}
