package core

import (
	"slices"

	"albsc/lang/form"
)

// FreeVars lists the variables that nodes use and do not bind, in the order of first use.
func FreeVars(nodes ...form.Node) []*Var {
	var used []*Var
	bound, seen := map[form.Node]bool{}, map[*Var]bool{}
	bind := func(binder form.Node) { bound[binder] = true }
	for _, root := range nodes {
		form.Walk(root, func(n form.Node) bool {
			if v, ok := n.(*Var); !ok {
				form.EachBinder(n, bind)
			} else if !seen[v] {
				seen[v] = true
				used = append(used, v)
			}
			return !IsAtom(n)
		})
	}
	return slices.DeleteFunc(used, func(v *Var) bool { return bound[v] })
}

// Substitute returns root with the given variables replaced.
func Substitute[N form.Node](root N, replacements map[*Var]Expr) N {
	if len(replacements) == 0 {
		return root
	}
	return form.Rewrite(root, func(n form.Node) form.Node {
		if v, ok := n.(*Var); ok && replacements[v] != nil {
			return replacements[v]
		}
		return n
	})
}

// Fresh returns a new variable like v.
func (v *Var) Fresh() *Var {
	fresh := *v
	return &fresh
}

// FreshVars returns new variables like vars, and the substitution from the old to the new.
func FreshVars(vars []*Var) ([]*Var, map[*Var]Expr) {
	fresh, renaming := make([]*Var, len(vars)), make(map[*Var]Expr, len(vars))
	for i, v := range vars {
		fresh[i] = v.Fresh()
		renaming[v] = fresh[i]
	}
	return fresh, renaming
}

// Clone copies root with fresh variables and labels for all that it binds, as it must be before it
// can stand in a second place.
func Clone[N form.Node](root N) N { return form.Clone(root) }
