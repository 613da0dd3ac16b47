package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
)

// cost says what evaluating an expression may involve.
type cost struct {
	small     bool // it takes a few steps, binds nothing, and uses no lazy variable
	fails     bool
	allocates bool
}

func costOf(e lcases.Expr, lazy map[*lcases.Var]bool) cost {
	const mostNodes = 12
	c, nodes := cost{small: true}, 0
	form.Walk(e, func(n form.Node) bool {
		switch n := n.(type) {
		case lcases.Literal, *lcases.Text, *lcases.Tuple, *lcases.Item:
		case *lcases.Var:
			c.small = c.small && !lazy[n]
		case *lcases.Make:
			c.allocates = c.allocates || n.Payload != nil
		case *lcases.MakeList:
			c.allocates = c.allocates || len(n.Items) > 0
		case *lcases.Prim:
			p := lcases.Primitives[n.Name]
			c.small, c.fails = c.small && p.OnScalars(), c.fails || p.Fails
		default:
			c.small = false
		}
		nodes++
		c.small = c.small && nodes <= mostNodes
		return c.small
	})
	return c
}

// isHarmless reports whether e may be evaluated early, even if its value is never needed.
func isHarmless(e lcases.Expr, lazy map[*lcases.Var]bool) bool {
	c := costOf(e, lazy)
	return c.small && !c.fails
}

// isRepeatable reports whether e may be evaluated at each use, instead of once.
func isRepeatable(e lcases.Expr, lazy map[*lcases.Var]bool) bool {
	c := costOf(e, lazy)
	return c.small && !c.allocates
}
