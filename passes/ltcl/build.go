package ltcl

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/ltcl"
)

func withBody(p *ltcl.Program, body ltcl.Expr) *ltcl.Program {
	result := form.Copy(p)
	result.Body = form.At(p.Body.Span(), body)
	return result
}

// withLocals returns the body of a function that declares vars.
func withLocals(vars []*ltcl.Var, body ltcl.Expr) ltcl.Expr {
	if len(vars) == 0 {
		return body
	}
	return &ltcl.Locals{Vars: vars, Body: body}
}

// splitLocals undoes withLocals.
func splitLocals(body ltcl.Expr) ([]*ltcl.Var, ltcl.Expr) {
	if locals, ok := body.(*ltcl.Locals); ok {
		return locals.Vars, locals.Body
	}
	return nil, body
}

// prepend returns e with steps run before it, in one block.
func prepend(steps []ltcl.Expr, e ltcl.Expr) ltcl.Expr {
	if block, ok := e.(*ltcl.Block); ok && len(steps) > 0 {
		return &ltcl.Block{Steps: slices.Concat(steps, block.Steps), Result: block.Result}
	}
	return ltcl.Sequence(steps, e)
}

// withoutAtoms drops the steps of block that do nothing.
func withoutAtoms(block *ltcl.Block) ltcl.Expr {
	steps := slices.DeleteFunc(slices.Clone(block.Steps), func(step ltcl.Expr) bool { return ltcl.IsAtom(step) })
	return &ltcl.Block{Steps: steps, Result: block.Result}
}

// mapUses is form.MapChildren, but what replaces the use of a variable gets n's span. A variable
// has only the span of its declaration.
func mapUses[N form.Node](n N, change func(form.Node) form.Node) N {
	return form.MapChildren(n, func(child form.Node) form.Node {
		changed := change(child)
		if _, isUse := child.(*ltcl.Var); isUse && changed != child {
			return form.At(n.Span(), changed)
		}
		return changed
	})
}
