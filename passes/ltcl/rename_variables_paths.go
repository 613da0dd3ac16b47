package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// path is one branch of an if.
type path struct {
	steps    steps
	last     ltcl.Expr // gives its value, unless that is dropped
	assigned []*ltcl.Var
	versions map[*ltcl.Var]ltcl.Expr // of assigned, at its end
}

// follow renames a branch, and leaves the versions as they were.
func (r *renamer) follow(code ltcl.Expr, c context) *path {
	p, mark := &path{}, len(r.changes)
	if p.last = form.At(code.Span(), r.step(&p.steps, code, c)); c == forEffect {
		p.steps.add(code.Span(), p.last)
	}
	p.assigned, p.versions = r.undo(mark)
	return p
}

func (r *renamer) choice(b *steps, e *ltcl.If, c context) ltcl.Expr {
	cond, yes, no := r.step(b, e.Cond, forValue), r.follow(e.Then, c), r.follow(e.Else, c)
	onlyInNo := slices.DeleteFunc(no.assigned, func(v *ltcl.Var) bool { return yes.versions[v] != nil })
	merged := slices.Concat(yes.assigned, onlyInNo)
	if givesOnlyItsValue := c == inTail || c == forValue && len(merged) == 0; givesOnlyItsValue {
		return &ltcl.If{Cond: cond, Then: ltcl.Sequence(yes.steps, yes.last), Else: ltcl.Sequence(no.steps, no.last)}
	}
	return r.meet(b, merged, c, e.Span(), &ltcl.If{Cond: cond, Then: r.finish(yes, merged, c), Else: r.finish(no, merged, c)})
}

// finish ends a branch with its versions of merged, and then its own value if that is used.
func (r *renamer) finish(p *path, merged []*ltcl.Var, c context) ltcl.Expr {
	results := r.current(merged)
	for i, v := range merged {
		if p.versions[v] != nil {
			results[i] = p.versions[v]
		}
	}
	if c != forEffect {
		if !ltcl.IsAtom(p.last) {
			p.last = p.steps.name(p.last.Span(), "value", p.last)
		}
		results = append(results, p.last)
	}
	return p.steps.finish(results...)
}

// meet binds what e gives: new versions of merged, and then the value if that is used.
func (r *renamer) meet(b *steps, merged []*ltcl.Var, c context, span source.Span, e ltcl.Expr) (value ltcl.Expr) {
	results := r.renew(merged)
	value = &ltcl.Null{}
	if c != forEffect {
		results = append(results, ltcl.NewVar("value"))
		value = results[len(merged)]
	}
	b.add(span, &ltcl.Let{Vars: results, Value: e})
	return value
}

func (r *renamer) loop(b *steps, e *ltcl.While, c context) ltcl.Expr {
	carried := assignedIn(e)
	loop, mark := &ltcl.Loop{Initial: r.current(carried)}, len(r.changes)
	loop.Params = r.renew(carried)
	var head, body steps
	cond := r.atom(&head, e.Cond, "test", e.Span())
	results := r.current(carried)
	var again []ltcl.Expr
	if c == forEffect {
		r.effect(&body, e.Body)
	} else { // the body's last value is one more thing to carry round
		last := ltcl.NewVar("last")
		loop.Params, loop.Initial, results = append(loop.Params, last), append(loop.Initial, &ltcl.Null{}), append(results, last)
		again = append(again, r.atom(&body, e.Body, last.Name, e.Body.Span()))
	}
	again = append(r.current(carried), again...)
	r.undo(mark)
	loop.Body = ltcl.Sequence(head, &ltcl.If{Cond: cond, Then: ltcl.Sequence(body, &ltcl.Again{Args: again}), Else: steps{}.finish(results...)})
	return r.meet(b, carried, c, e.Span(), loop)
}

// assignedIn lists the variables from outside that loop assigns.
func assignedIn(loop *ltcl.While) (vars []*ltcl.Var) {
	seen := map[form.Node]bool{}
	form.Each(loop, func(n form.Node) {
		switch n := n.(type) {
		case *ltcl.Let, *ltcl.Lambda:
			form.EachBinder(n, func(inner form.Node) { seen[inner] = true })
		case *ltcl.Set:
			if !seen[n.Var] {
				seen[n.Var], vars = true, append(vars, n.Var)
			}
		}
	})
	return vars
}

func (r *renamer) current(vars []*ltcl.Var) (atoms []ltcl.Expr) {
	for _, v := range vars {
		atoms = append(atoms, r.version(v))
	}
	return atoms
}

// renew gives each of vars a fresh version.
func (r *renamer) renew(vars []*ltcl.Var) (fresh []*ltcl.Var) {
	for i, v := range vars {
		fresh = append(fresh, form.Copy(v))
		r.set(v, fresh[i])
	}
	return fresh
}
