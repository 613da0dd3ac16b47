package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

var wellFormed = form.NewInvariant(
	"A tuple has two or more items, an or-type a case, a call an argument, a function a parameter, and a match a row.",
	func(p *Program, log *source.Log) {
		proofs, seen := map[*Definition]bool{}, map[form.Node]bool{}
		var check func(form.Node) bool
		check = func(n form.Node) bool {
			if _, isType := n.(Type); isType {
				if seen[n] {
					return false // types share their parts
				}
				seen[n] = true
			}
			if fault := faultOf(n, proofs); fault != "" {
				log.Errorf(n.Span(), "this %s %s", form.Keyword(n), fault)
			}
			form.MapAnnotations(n, func(t form.Node) form.Node {
				form.Walk(t, check)
				return t
			})
			return true
		}
		form.Walk(p, check)
	})

func faultOf(n form.Node, proofs map[*Definition]bool) string {
	atLeast := func(want, have int, what string) string {
		if have < want {
			return "needs " + what
		}
		return ""
	}
	switch n := n.(type) {
	case *Theorem:
		proofs[n.Proof] = true
	case *Definition:
		if n.Type == nil && !proofs[n] {
			return "needs a type"
		}
	case *TupleType:
		return atLeast(2, len(n.Fields), "two or more fields")
	case *OrType:
		return atLeast(1, len(n.Cases), "a case")
	case *Product:
		return atLeast(2, len(n.Items), "two or more items")
	case *Tuple:
		return atLeast(2, len(n.Items), "two or more items")
	case *TuplePattern:
		return atLeast(2, len(n.Items), "two or more items")
	case *Unpack:
		return atLeast(2, len(n.Vars), "two or more variables")
	case *Call:
		return atLeast(1, len(n.Args), "an argument")
	case *Apply:
		return atLeast(1, len(n.Args), "an argument")
	case *Abstraction:
		return atLeast(1, len(n.Params), "a parameter")
	case *Lambda:
		return atLeast(1, len(n.Params), "a parameter")
	case *Cases:
		return atLeast(1, len(n.Rows), "a row")
	case *Partial:
		holes := len(slices.DeleteFunc(slices.Clone(n.Args), func(arg Expr) bool { return !IsHole(arg) }))
		if product, ok := n.Missing.(*Product); holes > 1 && (!ok || len(product.Items) != holes) {
			return "needs a type for each hole"
		}
		return atLeast(1, holes, "a hole")
	case *CasesFunction:
		return atLeast(1, min(len(n.Rows), count[*Subject](n.Params)), "a subject and a row")
	case *Function:
		if count[*Subject](n.Params) > 0 {
			return "needs parameters that are no subject"
		}
	case *Row:
		if count[*Subject](n.Pattern) > 0 {
			return "needs a pattern that is no subject"
		}
	case *Section:
		holes := 0
		form.Walk(n.Body, func(part form.Node) bool {
			if _, ok := part.(*Hole); ok {
				holes++
			}
			return ShowsHoles(part)
		})
		return atLeast(1, holes, "a hole")
	}
	return ""
}

func count[N form.Node](root form.Node) (found int) {
	form.Each(root, func(N) { found++ })
	return found
}

// IsHole reports whether e is an underscore.
func IsHole(e Expr) bool {
	_, ok := e.(*Hole)
	return ok
}

// ShowsHoles reports whether the underscores inside n belong to the Section around it.
func ShowsHoles(n form.Node) bool {
	switch n.(type) {
	case *Operator, *Sequence, *Step, *Tuple, *List, *Prefix, *Postfix, *Change, *NewField:
		return true
	}
	return false
}

var holesAreArguments = form.NewInvariant(
	"An underscore is an argument of a call that may lack some, or belongs to a section.",
	func(p *Program, log *source.Log) { checkHoles(p, false, log) })

func checkHoles(n form.Node, inSection bool, log *source.Log) {
	var args []Expr
	inSection = inSection && ShowsHoles(n)
	switch n := n.(type) {
	case *Section:
		inSection = true
	case *Call:
		args = n.Args
	case *ShortCall:
		args = n.Args
	case *Partial:
		args = n.Args
	}
	form.EachChild(n, func(child form.Node) {
		if hole, ok := child.(*Hole); ok && !inSection && !slices.Contains(args, Expr(hole)) {
			log.Errorf(hole.Span(), "an underscore cannot stand here")
		}
		checkHoles(child, inSection, log)
	})
}

var onlyFunctions = form.NewInvariant(
	"The value of every definition is a lambda or a thunk.",
	func(p *Program, log *source.Log) {
		check := func(n form.Node, body Expr) {
			if !IsFunction(body) {
				log.Errorf(n.Span(), "this definition is neither a lambda nor a thunk")
			}
		}
		form.Each(p, func(d *Definition) { check(d, d.Body) })
		form.Each(p, func(l *Local) { check(l, l.Body) })
	})

// IsFunction reports whether e is a Lambda or a Thunk, which there is nothing to evaluate in.
func IsFunction(e form.Node) bool {
	switch e.(type) {
	case *Lambda, *Thunk:
		return true
	}
	return false
}
