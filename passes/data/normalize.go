// Package data takes values apart, until each is one machine word with a name.
package data

import (
	"slices"
	"strings"

	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// Normalize gives A-normal form.
var Normalize = pass.New(pass.Info{
	Name: "normalize", From: core.Lifted, To: core.Normal,
	Summary: "Name every intermediate value",
	Purpose: `
An operand that is not a variable or a literal is bound by a let just before it is needed:

    (int+ (call f 1) (int* n.1 2))
    =>
    (let (result.1 int) (call f 1))
    (let (product.1 int) (int* n.1 2))
    (int+ result.1 product.1)

This is A-normal form. The order of evaluation is now the order of the statements, so later passes
can copy, drop and move operands without thinking about effects. A let may still bind an if: pulling
the rest of the block into its branches is left to explicate-control.`,
	Example: pass.ALBS(`
{int : int} f = n [ rtn (n + 1) * (n - 1); ]
print f 5;`),
}, normalize)

func normalize(p *core.Program) *core.Program {
	n := normalizer{core.NewIndex(p)}
	return core.MapFunctions(p, func(f *core.Function) core.Expr { return n.body(f.Body) })
}

type normalizer struct{ *core.Index }

// body normalizes e into a block of its own.
func (n normalizer) body(e core.Expr) core.Expr {
	var b core.Builder
	return form.At(e.Span(), b.Finish(n.step(&b, e)))
}

// step adds to b all that e does before its last step, and returns that step.
func (n normalizer) step(b *core.Builder, e core.Expr) core.Expr {
	if block, ok := e.(*core.Block); ok {
		for _, stmt := range block.Stmts {
			n.stmt(b, stmt)
		}
		return n.step(b, block.Result)
	}
	operands := len(core.Operands(e)) // they come before a form's other expressions
	return form.MapChildren(e, func(child form.Node) form.Node {
		if operand, ok := child.(core.Expr); ok && operands > 0 {
			operands--
			return n.atom(b, operand)
		}
		return n.branch(child)
	})
}

// branch normalizes code that may not run, and so keeps its statements to itself.
func (n normalizer) branch(child form.Node) form.Node {
	if e, ok := child.(core.Expr); ok {
		return n.body(e)
	}
	return form.MapChildren(child, n.branch)
}

func (n normalizer) atom(b *core.Builder, e core.Expr) core.Expr {
	if e = n.step(b, e); core.IsAtom(e) {
		return e
	}
	return b.Let(nameFor(e), n.TypeOf(e), e)
}

func (n normalizer) stmt(b *core.Builder, stmt core.Stmt) {
	switch s := stmt.(type) {
	case *core.Let:
		b.Add(s.With(s.Vars, n.step(b, s.Value)))
	case *core.Check:
		cond := n.atom(b, s.Cond)
		if slices.ContainsFunc(s.Otherwise.Args, func(arg core.Expr) bool { return !core.IsAtom(arg) }) {
			// The message's values are computed only on failure, and a check has no room for their lets.
			b.Do(form.At(s.Span(), &core.If{Cond: cond, Then: &core.Tuple{}, Else: n.body(s.Otherwise)}))
		} else {
			b.Add(form.At(s.Span(), &core.Check{Cond: cond, Otherwise: s.Otherwise}))
		}
	}
}

var resultNames = map[core.Kind]string{
	core.Add: "sum", core.Sub: "difference", core.Mul: "product", core.Div: "quotient", core.Rem: "remainder",
	core.Neg: "negated", core.Conversion: "converted", core.Not: "not", core.And: "both", core.Or: "either",
	core.Eq: "equal", core.Ne: "unequal", core.Lt: "less", core.Le: "at-most", core.Gt: "greater", core.Ge: "at-least",
	core.AddFits: "fits", core.SubFits: "fits", core.MulFits: "fits",
}

// nameFor names a value after what it is, which keeps dumps readable and their diffs small.
func nameFor(e core.Expr) string {
	switch e := e.(type) {
	case *core.Prim:
		if name, ok := resultNames[e.Op.Kind]; ok {
			return name
		}
		switch {
		case e.Op.Lends || e.Op == core.ListGet:
			return "item"
		case core.ElemOf(e.Op.Result) != nil:
			return form.Keyword(e.Op.Result)
		}
		return e.Op.Name[strings.LastIndex(e.Op.Name, "-")+1:]
	case *core.Call, *core.Apply:
		return "result"
	case *core.Construct:
		return string(e.Case)
	case *core.MakeClosure:
		return "closure"
	case *core.GetGlobal:
		return string(e.Name)
	case *core.If, *core.Match, *core.Join:
		return "chosen"
	}
	return form.Keyword(e)
}
