package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var distinctParameters = form.NewInvariant(
	"The parameters of a function have different names.",
	func(p *Program, log *source.Log) {
		check := func(f form.Node, params []form.Name) {
			seen := map[form.Name]bool{}
			for _, name := range params {
				if seen[name] {
					log.Errorf(f.Span(), "the parameter %s is repeated", name)
				}
				seen[name] = true
			}
		}
		form.Each(p, func(f *Definition) { check(f, f.Params) })
		form.Each(p, func(f *Anonymous) { check(f, f.Params) })
	})

var capturesNothingAssigned = form.NewInvariant(
	"No variable is both captured by a lambda and the target of a set.",
	func(p *Program, log *source.Log) {
		usage := Survey(p)
		form.Each(p, func(set *Set) {
			if u := usage[set.Var]; u.Captured && u.Sets[0] == set {
				log.Errorf(set.Span(), "%s is assigned here, and a lambda captures it", set.Var.Name).
					WithNote(set.Var.Span(), "it is bound here").
					WithHint("bind it to a box, read it with unbox and assign it with set-box")
			}
		})
	})

var atomicOperands = form.NewInvariant(
	"Every operand, and what an if looks at, is a variable or a constant.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(e Expr) {
			for _, operand := range operands(e) {
				if !IsAtom(operand) {
					log.Errorf(operand.Span(), "an operand of %s must be a variable or a constant", form.Keyword(e)).
						WithHint("bind it with a let first")
				}
			}
		})
	})

func operands(e Expr) []Expr {
	switch e := e.(type) {
	case *Block, *Let, *LetRec, *Lambda:
		return nil
	case *If:
		return []Expr{e.Cond}
	case *Loop:
		return e.Initial
	}
	var all []Expr
	form.EachChild(e, func(child form.Node) { all = append(all, child.(Expr)) })
	return all
}
