package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// steps collects the steps of a block.
type steps []ltcl.Expr

// A stepper adds to b all that e does before its last step, and returns that step.
type stepper func(b *steps, e ltcl.Expr) ltcl.Expr

// add appends step, unless it does nothing.
func (b *steps) add(span source.Span, step ltcl.Expr) {
	if !ltcl.IsAtom(step) {
		*b = append(*b, form.At(span, step))
	}
}

// name binds a fresh variable to value.
func (b *steps) name(span source.Span, name string, value ltcl.Expr) *ltcl.Var {
	v := form.At(span, ltcl.NewVar(name))
	b.add(span, ltcl.Bind(v, value))
	return v
}

// open moves the steps of block into b, and returns its last.
func (b *steps) open(block *ltcl.Block, step stepper) ltcl.Expr {
	for _, e := range block.Steps {
		b.add(e.Span(), step(b, e))
	}
	return form.At(block.Result.Span(), step(b, block.Result))
}

// finish gives the steps, and then atoms as their values. It does not name values only to give them.
func (b steps) finish(atoms ...ltcl.Expr) ltcl.Expr {
	if last := len(b) - 1; last >= 0 {
		if let, ok := b[last].(*ltcl.Let); ok && slices.Equal(uses(let.Vars), atoms) {
			return ltcl.Sequence(b[:last], let.Value)
		}
	}
	if len(atoms) == 1 {
		return ltcl.Sequence(b, atoms[0])
	}
	return ltcl.Sequence(b, &ltcl.Values{Items: atoms})
}

func (b steps) endsInLoop() (isLoop bool) {
	if len(b) > 0 {
		if let, ok := b[len(b)-1].(*ltcl.Let); ok {
			_, isLoop = let.Value.(*ltcl.Loop)
		}
	}
	return isLoop
}

// inBlock gives e a block of its own to add steps to.
func inBlock(e ltcl.Expr, step stepper) ltcl.Expr {
	var b steps
	last := step(&b, e)
	return form.At(e.Span(), ltcl.Sequence(b, last))
}

// mapBodies changes the body of p and of each of its functions.
func mapBodies(p *ltcl.Program, change func(ltcl.Expr) ltcl.Expr) *ltcl.Program {
	return form.MapChildren(p, func(n form.Node) form.Node { return mapBody(n, change) })
}

// mapLocalBodies changes the body of each function of group.
func mapLocalBodies(group *ltcl.LetRec, change func(ltcl.Expr) ltcl.Expr) *ltcl.LetRec {
	return form.MapChildren(group, func(f form.Node) form.Node {
		return form.MapChildren(f, func(lambda form.Node) form.Node {
			return form.MapChildren(lambda, func(body form.Node) form.Node { return change(body.(ltcl.Expr)) })
		})
	})
}

func mapBody(n form.Node, change func(ltcl.Expr) ltcl.Expr) form.Node {
	if body, ok := n.(ltcl.Expr); ok {
		return change(body)
	}
	return form.MapChildren(n, func(body form.Node) form.Node { return change(body.(ltcl.Expr)) })
}

func uses(vars []*ltcl.Var) []ltcl.Expr {
	atoms := make([]ltcl.Expr, len(vars))
	for i, v := range vars {
		atoms[i] = v
	}
	return atoms
}
