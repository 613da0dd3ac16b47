package debuginfo

import (
	"slices"

	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/ltcl"
	"albsc/lang/source"
)

// Even at -O0, the front ends drop variables and lines that need no code. These rewrites give them
// some, and change nothing that a program prints.

// lineMarker names a variable that is bound only so that its line has code. No source can spell it.
const lineMarker = "this-line"

// keepReturns marks each rtn of a variable in ALBS. A variable has no span but its declaration's.
func keepReturns(program form.Node) form.Node {
	return form.Rewrite(program, func(n form.Node) form.Node {
		block, ok := n.(*albs.Block)
		if !ok {
			return n
		}
		for i, stmt := range block.Body {
			if rtn, ok := stmt.(*albs.Return); ok {
				if v, ok := rtn.Value.(*albs.Var); ok {
					marker := form.At(rtn.Span(), &albs.Let{Var: albs.NewVar(lineMarker, v.Type), Value: v})
					return &albs.Block{Body: slices.Insert(slices.Clone(block.Body), i, albs.Stmt(marker))}
				}
			}
		}
		return n
	})
}

// keepRows is keepReturns for the cases of lcases.
func keepRows(program form.Node) form.Node {
	return form.Rewrite(program, func(n form.Node) form.Node {
		if row, ok := n.(*lcases.Row); ok {
			if _, ok := row.Body.(*lcases.Var); ok {
				anything := &lcases.Make{Type: lcases.Named(lcases.Bool), Case: lcases.True}
				return &lcases.Row{Pattern: row.Pattern, Body: form.At(row.Span(), &lcases.Let{Var: lcases.NewVar(lineMarker), Value: anything, Body: row.Body})}
			}
		}
		return n
	})
}

// opaque is if (true) { e }, which the front end of ltcl does not see through.
func opaque(span source.Span, e ltcl.Expr) ltcl.Expr {
	return form.At(span, &ltcl.If{Cond: &ltcl.Boolean{Value: true}, Then: e, Else: &ltcl.Null{}})
}

// keepResults is keepReturns for ltcl, where a block gives its last value.
func keepResults(program form.Node) form.Node {
	return form.Rewrite(program, func(n form.Node) form.Node {
		switch n.(type) {
		case *ltcl.Block, *ltcl.Locals, *ltcl.If:
			return form.MapChildren(n, func(child form.Node) form.Node {
				if use, ok := child.(*ltcl.Lookup); ok {
					return opaque(use.Span(), use)
				}
				return child
			})
		}
		return n
	})
}

// keepAssignments stops ltcl's front end from putting a variable's value in its place.
func keepAssignments(program form.Node, names naming) form.Node {
	return form.Rewrite(program, func(n form.Node) form.Node {
		if set, ok := n.(*ltcl.Set); ok && names.names[set.Var.Name] {
			switch set.Value.(type) {
			case *ltcl.Lambda, *ltcl.Builtin: // their calls must stay known
			default:
				return &ltcl.Set{Var: set.Var, Value: opaque(set.Span(), set.Value)}
			}
		}
		return n
	})
}
