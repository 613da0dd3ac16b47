package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// This file is the part of remove-assignments that deals with the places where paths meet.

// path is one branch of a choice.
type path struct {
	steps    steps
	last     ltcl.Expr // gives its value, unless that is dropped
	assigned []*ltcl.Var
	versions map[*ltcl.Var]ltcl.Expr // of assigned, at its end
}

// follow renames a branch, and leaves the versions as they were. If code is nil, the branch only
// gives cond.
func (r *renamer) follow(code, cond ltcl.Expr, d demand) *path {
	p, mark := &path{last: cond}, r.versions.Mark()
	switch {
	case code == nil:
	case d == dropped:
		r.effect(&p.steps, code)
	default:
		p.last = r.step(&p.steps, code, d)
	}
	p.assigned, p.versions = r.versions.ReplacedSince(mark)
	r.versions.Undo(mark)
	return p
}

// choice renames an if, or with no otherwise a when.
func (r *renamer) choice(b *steps, cond, then, otherwise ltcl.Expr, d demand, span source.Span) ltcl.Expr {
	yes, no := r.follow(then, cond, d), r.follow(otherwise, cond, d)
	merged := slices.Concat(yes.assigned, slices.DeleteFunc(no.assigned, func(v *ltcl.Var) bool { return yes.versions[v] != nil }))
	if d == returned || d == used && len(merged) == 0 {
		return form.At(span, &ltcl.If{Cond: cond, Then: ltcl.Sequence(yes.steps, yes.last), Else: ltcl.Sequence(no.steps, no.last)})
	}
	return r.meet(b, merged, d, span, &ltcl.If{Cond: cond, Then: r.finish(yes, merged, d), Else: r.finish(no, merged, d)})
}

// finish ends a branch with its versions of merged, and then its own value if that is used.
func (r *renamer) finish(p *path, merged []*ltcl.Var, d demand) ltcl.Expr {
	results := r.current(merged)
	for i, v := range merged {
		if p.versions[v] != nil {
			results[i] = p.versions[v]
		}
	}
	if d != dropped {
		if !ltcl.IsAtom(p.last) {
			value := ltcl.NewVar("value")
			p.steps.add(p.last.Span(), ltcl.Bind(value, p.last))
			p.last = value
		}
		results = append(results, p.last)
	}
	// Naming results only to give them would make a chain of choices drift to the right.
	if last := len(p.steps) - 1; last >= 0 {
		if let, ok := p.steps[last].(*ltcl.Let); ok && slices.Equal(uses(let.Vars), results) {
			return ltcl.Sequence(p.steps[:last], let.Value)
		}
	}
	return ltcl.Sequence(p.steps, values(results))
}

// meet binds what e gives: new versions of merged, and then the value if that is used.
func (r *renamer) meet(b *steps, merged []*ltcl.Var, d demand, span source.Span, e ltcl.Expr) (value ltcl.Expr) {
	results := r.renew(merged)
	value = &ltcl.Null{}
	if d != dropped {
		results = append(results, ltcl.NewVar("value"))
		value = results[len(merged)]
	}
	b.add(span, &ltcl.Let{Vars: results, Value: e})
	return value
}

func (r *renamer) loop(b *steps, e *ltcl.While, d demand) ltcl.Expr {
	carried := r.assignedIn(e)
	loop, mark := &ltcl.Loop{Initial: r.current(carried)}, r.versions.Mark()
	loop.Params = r.renew(carried)
	var head, body steps
	cond := r.atom(&head, e.Cond, "test", e.Span())
	results := r.current(carried)
	var again []ltcl.Expr
	if d == dropped {
		r.effect(&body, e.Body)
	} else { // the body's last value is one more thing to carry round
		last := ltcl.NewVar("last")
		loop.Params, loop.Initial, results = append(loop.Params, last), append(loop.Initial, &ltcl.Null{}), append(results, last)
		again = append(again, r.atom(&body, e.Body, last.Name, e.Body.Span()))
	}
	again = append(r.current(carried), again...)
	r.versions.Undo(mark)
	loop.Body = ltcl.Sequence(head, &ltcl.If{Cond: cond, Then: ltcl.Sequence(body, &ltcl.Again{Args: again}), Else: values(results)})
	return r.meet(b, carried, d, e.Span(), loop)
}

// assignedIn lists the variables from outside that loop assigns.
func (r *renamer) assignedIn(loop *ltcl.While) (vars []*ltcl.Var) {
	seen := map[*ltcl.Var]bool{}
	form.Each(loop, func(set *ltcl.Set) {
		if r.versions.Get(set.Var) != nil && !seen[set.Var] {
			seen[set.Var], vars = true, append(vars, set.Var)
		}
	})
	return vars
}

func (r *renamer) current(vars []*ltcl.Var) []ltcl.Expr {
	atoms := make([]ltcl.Expr, len(vars))
	for i, v := range vars {
		atoms[i] = r.versions.Get(v)
	}
	return atoms
}

// renew gives each of vars a fresh version.
func (r *renamer) renew(vars []*ltcl.Var) []*ltcl.Var {
	fresh := make([]*ltcl.Var, len(vars))
	for i, v := range vars {
		fresh[i] = form.Copy(v)
		r.versions.Set(v, fresh[i])
	}
	return fresh
}

func values(atoms []ltcl.Expr) ltcl.Expr {
	if len(atoms) == 1 {
		return atoms[0]
	}
	return &ltcl.Values{Items: atoms}
}
