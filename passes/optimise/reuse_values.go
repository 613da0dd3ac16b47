package optimise

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// ReuseValues is common subexpression elimination.
var ReuseValues = pass.New(pass.Info{
	Name: "reuse-values", From: core.Normal, To: core.Normal, Optimises: true, Added: true,
	Summary: "Use the earlier result of an operation, and what a test has shown, instead of asking again",
	Purpose: `
Each head or tail measures its list and tests it for emptiness, usually just after the program has:

    (let (length.1 int) (list-length xs.1))          (let (length.1 int) (list-length xs.1))
    (let (equal.1 bool) (int= length.1 0))           (let (equal.1 bool) (int= length.1 0))
    (if equal.1 0                                =>  (if equal.1 0
      (let (length.2 int) (list-length xs.1))          (check true ...)
      (let (unequal.1 bool) (int!= length.2 0))
      (check unequal.1 ...)

A table holds the operations that every path to here has done. Inside a branch, and after a check, it
also holds the answer of the test. Only scalars are reused, and never inside a lambda, so no object
lives longer and no closure captures more.`,
	Example: pass.ALBS(`
{<int> : int} first = xs [
    if listLength xs == 0 [ rtn 0; ]
    rtn head xs;
]
print first [7];`),
}, func(p *core.Program) *core.Program {
	return core.MapFunctions(p, func(f *core.Function) core.Expr {
		r := reuser{replaced: map[*core.Var]core.Expr{}, definitions: map[core.Expr]computation{}, known: map[computation]core.Expr{}}
		return r.expr(f.Body)
	})
})

// computation is an operation on its operands, as a key. With no operation it is just its first operand.
type computation struct {
	op       *core.Op
	operands [2]operand
}

// operand is a variable, or else a literal.
type operand struct {
	variable *core.Var
	literal  core.Bits
}

func computationOf(op *core.Op, atoms ...core.Expr) computation {
	c := computation{op: op}
	for i, atom := range atoms {
		if c.operands[i].variable, _ = atom.(*core.Var); c.operands[i].variable == nil {
			c.operands[i].literal = atom.(*core.Const).Bits
		}
	}
	return c
}

func isReusable(op *core.Op) bool {
	return op.Eval != nil || op == core.ListLength || op == core.ArrayLength
}

type reuser struct {
	replaced    map[*core.Var]core.Expr   // the variables whose lets are gone
	definitions map[core.Expr]computation // of the variables that are left
	known       map[computation]core.Expr // the atom that has each value
	learned     []computation             // the keys of known, the newest last
}

func (r *reuser) learn(c computation, atom core.Expr) {
	if r.known[c] == nil {
		r.known[c], r.learned = atom, append(r.learned, c)
	}
}

// forgetAfter leaves a scope, before which so many values were known.
func (r *reuser) forgetAfter(count int) {
	for _, c := range r.learned[count:] {
		delete(r.known, c)
	}
	r.learned = r.learned[:count]
}

var opposites = map[core.Kind]core.Kind{core.Eq: core.Ne, core.Ne: core.Eq}

// assume learns the answer of a test, and so that of its opposite.
func (r *reuser) assume(cond core.Expr, answer bool) {
	r.learn(computationOf(nil, cond), core.Boolean(answer))
	if test, ok := r.definitions[cond]; ok && opposites[test.op.Kind] != "" {
		test.op = opposites[test.op.Kind].On(test.op.Params[0].(core.Scalar))
		r.learn(test, core.Boolean(!answer))
	}
}

func (r *reuser) expr(e core.Expr) core.Expr { return form.At(e.Span(), r.node(e).(core.Expr)) }

func (r *reuser) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *core.Var:
		if atom := r.replaced[n]; atom != nil {
			return r.node(atom)
		}
		return r.lookUp(computationOf(nil, n), n)
	case *core.Prim:
		if n = form.MapChildren(n, r.node); isReusable(n.Op) {
			return r.lookUp(computationOf(n.Op, n.Args...), n)
		}
		return n
	case *core.If:
		cond := r.expr(n.Cond)
		return &core.If{Cond: cond, Then: r.branch(cond, true, n.Then), Else: r.branch(cond, false, n.Else)}
	case *core.Lambda:
		inner := reuser{replaced: r.replaced, definitions: r.definitions, known: map[computation]core.Expr{}}
		return form.MapChildren(n, inner.node)
	case *core.Block:
		defer r.forgetAfter(len(r.learned))
		b := core.Builder{Stmts: make([]core.Stmt, 0, len(n.Stmts))}
		for _, stmt := range n.Stmts {
			r.stmt(&b, form.MapChildren(stmt, r.node))
		}
		return b.Finish(r.expr(n.Result))
	}
	return form.MapChildren(n, r.node)
}

func (r *reuser) lookUp(c computation, otherwise core.Expr) form.Node {
	if atom := r.known[c]; atom != nil {
		return r.node(atom) // of which a test may have shown more since
	}
	return otherwise
}

func (r *reuser) branch(cond core.Expr, answer bool, body core.Expr) core.Expr {
	defer r.forgetAfter(len(r.learned))
	r.assume(cond, answer)
	return r.expr(body)
}

// stmt learns from a statement that is already rewritten, and adds it to b unless it only copies.
func (r *reuser) stmt(b *core.Builder, stmt core.Stmt) {
	switch s := stmt.(type) {
	case *core.Check:
		r.assume(s.Cond, true)
	case *core.Let:
		if len(s.Vars) == 1 && core.IsAtom(s.Value) {
			r.replaced[s.Vars[0]] = s.Value
			return
		}
		if prim, ok := s.Value.(*core.Prim); ok && isReusable(prim.Op) {
			r.definitions[s.Vars[0]] = computationOf(prim.Op, prim.Args...)
			r.learn(r.definitions[s.Vars[0]], s.Vars[0])
		}
	}
	b.Add(stmt)
}
