package lcases

import (
	"slices"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// ExpandPrimitives writes the arithmetic of lcases with Core's operations.
var ExpandPrimitives = pass.New(pass.Info{
	Name: "expand-primitives", From: lcases.Constructed, To: lcases.Unlinked,
	Summary: "Write each primitive on numbers with Core's operations, and check those that can fail",
	Purpose: `
No operation of Core fails by itself, so a check goes before each that can overflow or divide by zero:

    (primitive %int_add @2:12 a.1 b.1)
    =>
    (block (check (long+fits a.1 b.1) (fail @2:12 "integer overflow: ...")) (long+ a.1 b.1))

Core's division rounds toward zero, and that of lcases rounds down, so div and mod also get a
correction. A divisor that is a positive literal needs no check.`,
	Example: pass.Lcases(`
middle : Int^2 => Int
  = (a, b) => div(a + b, 2)

main : (Int)FromIO
  = wrap(middle(3, 8))`),
}, func(p *core.Program) *core.Program { return form.MapChildren(p, expandArithmetic) })

func expandArithmetic(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.PrimitiveCall, *core.Block, *core.If:
		var b core.Builder
		return b.Finish(expandInto(&b, n.(core.Expr)))
	}
	return form.MapChildren(n, expandArithmetic)
}

func expandAlone(e core.Expr) core.Expr { return form.At(e.Span(), expandArithmetic(e)).(core.Expr) }

// expandInto adds the statements that e starts with to b, so that blocks do not nest. It returns
// the rest, which must be evaluated next.
func expandInto(b *core.Builder, e core.Expr) core.Expr {
	switch e := e.(type) {
	case *core.Block:
		for _, stmt := range e.Stmts {
			if let, ok := stmt.(*core.Let); ok {
				b.Add(let.With(let.Vars, expandInto(b, let.Value)))
			} else {
				b.Add(form.MapChildren(stmt, expandArithmetic))
			}
		}
		return expandInto(b, e.Result)
	case *core.If:
		return form.At(e.Span(), &core.If{Cond: expandInto(b, e.Cond), Then: expandAlone(e.Then), Else: expandAlone(e.Else)})
	case *lcases.PrimitiveCall:
		if e.IsArithmetic() {
			return form.At(e.Span(), expandPrimitive(b, e))
		}
	}
	return form.MapChildren(e, expandArithmetic)
}

func expandPrimitive(b *core.Builder, e *lcases.PrimitiveCall) core.Expr {
	args := []core.Expr{expandInto(b, e.Args[0])}
	for _, arg := range e.Args[1:] {
		args = append(args, expandAlone(arg))
	}
	op := plainOperations[e.Name]
	if op != nil && !slices.ContainsFunc(args, isBlock) {
		return op.Of(args...)
	}
	// The operands get names: a guard mentions them twice, and a block is easier to read as statements.
	types, _ := e.Signature()
	for i, arg := range args {
		if !core.IsAtom(arg) {
			args[i] = b.Let("operand", types[i], arg)
		}
	}
	if op != nil {
		return op.Of(args...)
	}
	return guardedOperations[e.Name](guard{b, e}, args[0], args[len(args)-1])
}

func isBlock(e core.Expr) bool {
	_, ok := e.(*core.Block)
	return ok
}
