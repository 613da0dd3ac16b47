package analysis

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	front "albsc/passes/lcases"
)

// use is a name in the expression or binding with some span, by which two trees of a text are matched.
type use struct {
	span source.Span
	name form.Name
}

// lcasesTypes is what inference found out.
type lcasesTypes struct {
	typeOf  map[use]string
	ownerOf map[use]form.Name // the tuple type of a field
}

// inferLcases also notes the type of each expression in x.
func inferLcases(x *index, program form.Node) lcasesTypes {
	found := lcasesTypes{map[use]string{}, map[use]form.Name{}}
	typed := inferAroundErrors(program)
	types := lcases.TypesOf(typed)
	for n, t := range types {
		if v, ok := n.(*lcases.Var); ok {
			found.typeOf[use{v.Span(), form.Name(v.Name)}] = lcases.Notation(t)
		}
	}
	form.Walk(typed, func(n form.Node) bool {
		value := n
		switch n := n.(type) {
		case *lcases.Var:
			return false
		case *lcases.Needs:
			value = n.Value
		case *lcases.Get:
			found.ownerOf[use{n.Span(), n.Field}] = n.Owner
		case *lcases.Update:
			for _, f := range n.Fields {
				found.ownerOf[use{f.Span(), f.Name}] = n.Owner
			}
		}
		// A match has only its keyword for a span, where a reader expects the type of the whole function.
		if t := types[n]; t != nil && n.Span() != x.code.find("cases", wordAt(n.Span().Start, "cases")) {
			notation := lcases.Notation(t)
			if global, ok := value.(*lcases.Global); ok {
				found.typeOf[use{n.Span(), global.Name}] = notation
			}
			x.notes = append(x.notes, Hover{Span: n.Span(), Code: notation})
		}
		return true
	})
	return found
}

// inferAroundErrors puts anyValue in place of each expression that has an error, since inference
// keeps nothing of a definition that has one.
func inferAroundErrors(program form.Node) *lcases.Program {
	untyped, _ := force(program, front.ExpandTypes, front.ResolveScopes, front.DesugarFunctions, front.DesugarUnderscores, front.DesugarApplications)
	var typed form.Node
	var errors source.Diagnostics
	const rounds = 3
	for range rounds {
		untyped = form.Rewrite(untyped, func(n form.Node) form.Node {
			global, isGlobal := n.(*lcases.Global)
			_, isExpr := n.(lcases.Expr)
			_, isVar := n.(*lcases.Var)
			isBlamed := func(e source.Diagnostic) bool { return e.Span == n.Span() }
			if isGlobal && global.Name == "" || isExpr && !isVar && slices.ContainsFunc(errors, isBlamed) {
				return &lcases.Global{Name: anyValue}
			}
			return n
		})
		if typed, errors = force(untyped, front.InferTypes); !errors.HasErrors() {
			break
		}
	}
	return typed.(*lcases.Program)
}
