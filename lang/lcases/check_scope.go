package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellScoped = form.NewInvariant(
	"Each variable is used in its scope.",
	func(p *Program, log *source.Log) { (&scopeCheck{log: log, visible: map[form.Node]bool{}}).node(p) })

type scopeCheck struct {
	log     *source.Log
	visible map[form.Node]bool
	near    source.Span
}

func (c *scopeCheck) node(n form.Node) {
	if v, ok := n.(*Var); ok {
		if !c.visible[v] {
			c.log.Errorf(c.near, "%s is not in scope here", v.Name)
		}
		return
	}
	outer := c.near
	if !n.Span().IsZero() {
		c.near = n.Span()
	}
	vars, outside := scopeOf(n)
	if outside != nil {
		c.node(outside)
	}
	for _, v := range vars {
		c.visible[v] = true
	}
	form.EachChild(n, func(child form.Node) {
		if child != form.Node(outside) {
			c.node(child)
		}
	})
	for _, v := range vars {
		delete(c.visible, v)
	}
	c.near = outer
}

// scopeOf gives the variables that n binds, and the one child that does not see them, if any.
func scopeOf(n form.Node) (vars []*Var, outside Expr) {
	switch n := n.(type) {
	case *Let:
		return []*Var{n.Var}, n.Value
	case *Unpack:
		return n.Vars, n.Tuple
	case *Update:
		return []*Var{n.Old}, n.Tuple
	case *Function:
		return Bound(n.Params), nil
	case *CasesFunction:
		vars, _ = scopeOf(&Where{Locals: n.Locals})
		return append(vars, Bound(n.Params)...), nil
	case *Row:
		return Bound(n.Pattern), nil
	case *Where:
		for _, local := range n.Locals {
			vars = append(vars, local.Var)
		}
	case *Local, *Bind: // the form around it decides the scope
	default:
		form.EachBinder(n, func(binder form.Node) {
			if v, ok := binder.(*Var); ok {
				vars = append(vars, v)
			}
		})
	}
	return vars, nil
}
