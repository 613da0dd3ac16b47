package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/pass"
)

var renameVariables = pass.New(pass.Info{
	Name: "rename-variables", From: ltcl.Named, To: ltcl.Pure,
	Summary: "Turn each set into a let of a new version, and pass versions along where paths meet",
	Purpose: `
The pass keeps the current version of each variable. A set binds a new one, which later reads use; to
set a variable to another is only to note that. Where paths meet, the versions that differ are passed
along: an if gives them as results, and a loop takes them as parameters.

    (if test.1 (set n.1 (* n.1 2)) test.1)      (let n.2 (if test.1 (* n.1 2) n.1))
    (+ n.1 1)                               =>  (+ n.2 1)`,
	Example: doublingExample,
}, renameAll)

func renameAll(p *ltcl.Program) *ltcl.Program {
	r := &renamer{versions: map[*ltcl.Var]ltcl.Expr{}}
	return mapBodies(p, func(body ltcl.Expr) ltcl.Expr {
		if body != p.Body {
			return r.function(body)
		}
		return inBlock(body, func(b *steps, e ltcl.Expr) ltcl.Expr {
			r.effect(b, e)
			return &ltcl.Null{}
		})
	})
}

// A context says what becomes of the value of an expression.
type context uint8

const (
	forEffect context = iota // it is dropped
	forValue                 // the code that follows uses it
	inTail                   // the function returns it, so no assignment matters afterwards
)

type renamer struct {
	versions map[*ltcl.Var]ltcl.Expr // the atom that holds each variable's value by now, if not the variable itself
	changes  []change                // to versions, so that a branch can be undone
}

// change records the version that a set replaced, or with none that a let bound the variable.
type change struct {
	variable *ltcl.Var
	old      ltcl.Expr
}

func (r *renamer) version(v *ltcl.Var) ltcl.Expr {
	if version := r.versions[v]; version != nil {
		return version
	}
	return v
}

func (r *renamer) set(v *ltcl.Var, version ltcl.Expr) {
	r.changes = append(r.changes, change{v, r.version(v)})
	r.versions[v] = version
}

// undo takes back the changes since mark. It returns the variables from before then that were set, and their last versions.
func (r *renamer) undo(mark int) (assigned []*ltcl.Var, last map[*ltcl.Var]ltcl.Expr) {
	last, seen := map[*ltcl.Var]ltcl.Expr{}, map[*ltcl.Var]bool{}
	for _, c := range r.changes[mark:] {
		if c.old != nil && !seen[c.variable] {
			assigned, last[c.variable] = append(assigned, c.variable), r.versions[c.variable]
		}
		seen[c.variable] = true
	}
	for _, c := range slices.Backward(r.changes[mark:]) {
		r.versions[c.variable] = c.old
	}
	r.changes = r.changes[:mark]
	return assigned, last
}

func (r *renamer) function(body ltcl.Expr) ltcl.Expr {
	defer r.undo(len(r.changes))
	var b steps
	last := r.step(&b, body, inTail)
	if b.endsInLoop() && ltcl.IsAtom(last) {
		return form.At(body.Span(), b.finish(last))
	}
	return form.At(body.Span(), ltcl.Sequence(b, last))
}

// step adds to b all that e does before its last step, and returns that step.
func (r *renamer) step(b *steps, e ltcl.Expr, c context) ltcl.Expr {
	switch e := e.(type) {
	case *ltcl.Var:
		return r.version(e)
	case *ltcl.Block:
		for _, step := range e.Steps {
			r.effect(b, step)
		}
		return form.At(e.Result.Span(), r.step(b, e.Result, c))
	case *ltcl.Let:
		v := e.Vars[0]
		r.versions[v] = r.atom(b, e.Value, v.Name, e.Span())
		r.changes = append(r.changes, change{variable: v})
		return r.versions[v]
	case *ltcl.Set:
		r.set(e.Var, r.atom(b, e.Value, e.Var.Name, e.Span()))
		return r.versions[e.Var]
	case *ltcl.LetRec:
		return mapLocalBodies(e, r.function)
	case *ltcl.Lambda:
		return &ltcl.Lambda{Params: e.Params, Body: r.function(e.Body)}
	case *ltcl.If:
		return r.choice(b, e, c)
	case *ltcl.While:
		return r.loop(b, e, c)
	}
	return form.MapChildren(e, func(atom form.Node) form.Node { return r.step(b, atom.(ltcl.Expr), forValue) })
}

func (r *renamer) effect(b *steps, e ltcl.Expr) { b.add(e.Span(), r.step(b, e, forEffect)) }

// atom adds e to b, and returns a variable or a constant that holds its value for good.
func (r *renamer) atom(b *steps, e ltcl.Expr, name string, span source.Span) ltcl.Expr {
	last := form.At(e.Span(), r.step(b, e, forValue))
	if ltcl.IsAtom(last) {
		return last
	}
	return b.name(span, name, last)
}
