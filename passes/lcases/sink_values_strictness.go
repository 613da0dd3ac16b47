package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
)

// context is the code that runs before some expression: forms with a hole, from the outermost.
type context []func(hole lcases.Expr) lcases.Expr

func (c context) around(e lcases.Expr) lcases.Expr {
	for _, fill := range slices.Backward(c) {
		e = fill(e)
	}
	return e
}

// splitAtUse follows e in the order of evaluation, up to the first use of the value. It adds what runs
// until then to before, and returns the rest; or nil if it meets a branch first. For the value v,
//
//	(let a A (apply f (apply g a) v))
//
// splits into (let a A (let earlier (apply g a) _)) and the rest (apply f earlier v).
func (p placement) splitAtUse(e lcases.Expr, before *context) lcases.Expr {
	if !p.isUsedIn(e) {
		return nil
	}
	// inBody goes on in the body of a binding form, which has no use outside that body.
	inBody := func(body lcases.Expr) lcases.Expr {
		*before = append(*before, func(hole lcases.Expr) lcases.Expr {
			return p.mapUsers(e, func(form.Node) form.Node { return hole }).(lcases.Expr)
		})
		return p.splitAtUse(body, before)
	}
	switch e := e.(type) {
	case *lcases.Var:
		return e
	case *lcases.Let:
		if !p.isUsedIn(e.Value) {
			return inBody(e.Body)
		}
		return p.splitOperands(e, 1, before)
	case *lcases.Unpack:
		if !p.isUsedIn(e.Tuple) {
			return inBody(e.Body)
		}
		return p.splitOperands(e, 1, before)
	case *lcases.Where:
		if !slices.ContainsFunc(e.Locals, func(l *lcases.Local) bool { return p.isUsedIn(l) }) {
			return inBody(e.Body)
		}
		if p.startsWithUse(e.Body) {
			return e
		}
	case *lcases.Join:
		if p.startsWithUse(e.Body) {
			return e
		}
	case *lcases.If:
		return p.splitOperands(e, 1, before)
	case *lcases.Apply, *lcases.Prim, *lcases.Tuple, *lcases.Make, *lcases.MakeList, *lcases.Item, *lcases.Run, *lcases.Fail, *lcases.Jump:
		return p.splitOperands(e, allOperands, before)
	}
	return nil
}

// startsWithUse reports whether e is certain to use the value before it does anything else.
func (p placement) startsWithUse(e lcases.Expr) bool {
	var before context
	return p.splitAtUse(e, &before) != nil && before == nil
}

const allOperands = -1

// splitOperands is splitAtUse for a form whose first few children are certain to run, in order.
func (p placement) splitOperands(e lcases.Expr, certain int, before *context) lcases.Expr {
	reached := false
	rest := form.MapChildren(e, func(child form.Node) form.Node {
		operand, ok := child.(lcases.Expr)
		if reached || certain == 0 || !ok {
			return child
		}
		if certain--; p.canWait(operand) {
			return child
		}
		if !p.isUsedIn(operand) {
			v := form.At(operand.Span(), lcases.NewVar("earlier"))
			*before = append(*before, func(hole lcases.Expr) lcases.Expr { return &lcases.Let{Var: v, Value: operand, Body: hole} })
			return v
		}
		if inner := p.splitAtUse(operand, before); inner != nil {
			reached = true
			return inner
		}
		certain = 0 // this operand may use the value or not, so no later use is sure to be the first
		return child
	})
	if !reached {
		return nil
	}
	return rest
}

// canWait reports whether no one could tell if e were evaluated after the value.
func (p placement) canWait(e lcases.Expr) bool {
	if g, ok := e.(*lcases.Global); ok {
		e = p.Definitions[g.Name].Body
	}
	return lcases.IsFunction(e) || isHarmless(e, p.lazy)
}
