package optimise

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// scan rewrites code in the order in which it runs, and propagates copies as it goes, so that a rule
// sees one name for one value:
//
//	(let (pair.1 ...) (tuple n.1 2))        (let (pair.1 ...) (tuple n.1 2))
//	(let (a.1 int) (b.1 int) pair.1)    =>  (int+ n.1 2)
//	(int+ a.1 b.1)
//
// It also drops each check of the literal true.
type scan struct {
	// rule rewrites any expression but an atom or a block. It calls inside to go on into one.
	rule func(core.Expr) core.Expr
	// bind may take over a let, whose value is not yet rewritten, by adding to b and returning true.
	bind    func(b *core.Builder, let *core.Let) bool
	aliases map[*core.Var]core.Expr // the atom that stands for each variable that is gone
	values  map[core.Expr]core.Expr // of the variables that are bound to a tuple, a case or a list
}

func newScan(rule func(core.Expr) core.Expr) *scan {
	return &scan{rule: rule, aliases: map[*core.Var]core.Expr{}, values: map[core.Expr]core.Expr{}}
}

func (s *scan) expr(e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.Const:
		return e
	case *core.Var:
		if alias := s.aliases[e]; alias != nil {
			return s.expr(alias)
		}
		return e
	case *core.Block:
		b := core.Builder{Stmts: make([]core.Stmt, 0, len(e.Stmts))}
		for _, stmt := range e.Stmts {
			s.stmt(&b, stmt)
		}
		result := s.expr(e.Result)
		if result == e.Result && slices.Equal(b.Stmts, e.Stmts) {
			return e
		}
		return form.At(e.Span(), b.Finish(result))
	}
	return form.At(e.Span(), s.rule(e))
}

// inside rewrites the parts of e, and not e itself.
func (s *scan) inside(e core.Expr) core.Expr { return form.MapChildren(e, s.node) }

func (s *scan) node(n form.Node) form.Node {
	if e, ok := n.(core.Expr); ok {
		return s.expr(e)
	}
	return form.MapChildren(n, s.node)
}

func (s *scan) stmt(b *core.Builder, stmt core.Stmt) {
	switch stmt := stmt.(type) {
	case *core.Let:
		if s.bind == nil || !s.bind(b, stmt) {
			s.let(b, stmt, b.Open(s.expr(stmt.Value)))
		}
	case *core.Check:
		if cond, known := s.expr(stmt.Cond).(*core.Const); !known || cond.Bits == 0 {
			b.Add(form.MapChildren(stmt, s.node))
		}
	}
}

// let binds the variables of original to value, which is already rewritten.
func (s *scan) let(b *core.Builder, original *core.Let, value core.Expr) {
	vars := original.Vars
	if tuple, known := s.values[value].(*core.Tuple); known && len(vars) != 1 {
		value = tuple
	}
	tuple, isTuple := value.(*core.Tuple)
	switch {
	case len(vars) == 1 && core.IsAtom(value):
		s.aliases[vars[0]] = value
	case len(vars) != 1 && isTuple:
		s.alias(vars, tuple.Items)
	case len(vars) == 0 && core.IsAtom(value): // it does nothing
	default:
		b.Add(original.With(vars, value))
		switch value.(type) {
		case *core.Tuple, *core.Construct, *core.List:
			s.values[vars[0]] = value
		}
	}
}

func (s *scan) alias(vars []*core.Var, atoms []core.Expr) {
	for i, v := range vars {
		s.aliases[v] = atoms[i]
	}
}
