package recursion

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
)

// withoutProgress finds where f calls itself with its own parameters, before it can have had any
// effect. The new call has the same inputs, so it takes the same path, to the same call.
func (g *Graph) withoutProgress(f *Function) []Call {
	if !slices.Contains(f.callees, f) {
		return nil
	}
	s := repeatSearch{
		Graph: g, f: f, changedAt: map[*core.Label]bool{},
		copies: map[*core.Var]*core.Var{}, fields: map[*core.Var]field{},
	}
	s.visit(f.Body, true)
	return s.calls
}

// repeatSearch goes through a function in the order that it runs.
type repeatSearch struct {
	*Graph
	f         *Function
	changed   bool                 // some path to here has an effect
	changedAt map[*core.Label]bool // the same, for each join point
	// A front end may copy a parameter, or take it apart and put it together again.
	copies map[*core.Var]*core.Var
	fields map[*core.Var]field
	calls  []Call
}

// field says where a variable came from: it is the field at index of whole, whose case is named by
// of. That is empty for a tuple.
type field struct {
	whole *core.Var
	of    form.Name
	index int
}

func (s *repeatSearch) visit(n form.Node, isTail bool) {
	switch n := n.(type) {
	case *core.Var, *core.Const, *core.Lambda, *core.LetRec, *core.Fail:
	case *core.Check:
		s.visit(n.Cond, false)
	case *core.Let:
		s.visit(n.Value, false)
		if len(n.Vars) == 1 {
			s.copies[n.Vars[0]] = s.original(n.Value)
		} else {
			s.noteFields(n.Vars, s.original(n.Value), "")
		}
	case *core.Block:
		for _, stmt := range n.Stmts {
			s.visit(stmt, false)
		}
		s.visit(n.Result, isTail)
	case *core.If:
		s.visit(n.Cond, false)
		s.visitEither([]core.Expr{n.Then, n.Else}, isTail)
	case *core.Match:
		s.visit(n.Value, false)
		whole := s.original(n.Value)
		for _, arm := range n.Arms {
			s.noteFields(arm.Fields, whole, arm.Case)
		}
		s.visitEither(branches(n), isTail)
	case *core.Join:
		s.visit(n.Body, isTail)
		afterBody := s.changed
		s.visitPoint(n.Point, isTail)
		s.changed = s.changed || afterBody
	default:
		form.EachChild(n, func(operand form.Node) { s.visit(operand, false) })
		s.perform(n, isTail)
	}
}

// visitPoint starts over if the point turns out to be a loop with an effect, which then comes before
// every call in its next round.
func (s *repeatSearch) visitPoint(point *core.Point, isTail bool) {
	found, changedBefore := len(s.calls), s.changedAt[point.Label]
	s.changed = changedBefore
	s.visit(point.Body, isTail)
	if s.changedAt[point.Label] && !changedBefore {
		s.calls = s.calls[:found]
		s.visitPoint(point, isTail)
	}
}

func (s *repeatSearch) visitEither(branches []core.Expr, isTail bool) {
	before, after := s.changed, s.changed
	for _, branch := range branches {
		s.changed = before
		s.visit(branch, isTail)
		after = after || s.changed
	}
	s.changed = after
}

// perform takes the step that n stands for, once its operands have been visited.
func (s *repeatSearch) perform(n form.Node, isTail bool) {
	isParam := func(arg core.Expr, param *core.Var) bool { return s.original(arg) == param }
	if callee, args := s.callee(n); callee == s.f && !s.changed && slices.EqualFunc(args, s.f.Params, isParam) {
		s.calls = append(s.calls, Call{s.f, s.f, n.Span(), isTail})
	}
	if jump, ok := n.(*core.Jump); ok && s.changed {
		s.changedAt[jump.Label] = true
	}
	s.changed = s.changed || s.f.possible(s.effectOf(n)) != noEffect
}

func (s *repeatSearch) noteFields(vars []*core.Var, whole *core.Var, of form.Name) {
	for i, v := range vars {
		s.fields[v] = field{whole, of, i}
	}
}

// original gives the earliest variable whose value e is sure to have, or nil.
func (s *repeatSearch) original(e core.Expr) *core.Var {
	switch e := e.(type) {
	case *core.Var:
		if v := s.copies[e]; v != nil {
			return v
		}
		return e
	case *core.Tuple:
		return s.reassembled(e.Items, "")
	case *core.Construct:
		return s.reassembled(e.Args, e.Case)
	case *core.Block:
		return s.original(e.Result)
	case *core.Match:
		if ways := branches(e); len(ways) == 1 {
			return s.original(ways[0])
		}
	}
	return nil
}

// reassembled gives the variable that parts are all the fields of, in order, or nil.
func (s *repeatSearch) reassembled(parts []core.Expr, of form.Name) (whole *core.Var) {
	for i, part := range parts {
		f := s.fields[s.original(part)]
		if i == 0 {
			whole = f.whole
		}
		if f != (field{whole, of, i}) {
			return nil
		}
	}
	return whole
}
