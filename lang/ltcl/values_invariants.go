package ltcl

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

var declaresValue = form.NewInvariant(
	"The first data type is value, with a case for each type of ltcl.",
	func(p *core.Program, log *source.Log) {
		if ClosureArity(p) < 0 {
			log.Errorf(p.Span(), "the program must begin with %s", form.Brief(DeclareValue(0))).
				WithHint("a closure's code may take any number of values")
		}
	})

var simpleOperands = form.NewInvariant(
	"An operand of an operation is a variable, or a tag around variables and literals.",
	func(p *core.Program, log *source.Log) {
		form.Each(p, func(e *Operation) {
			for _, operand := range e.Args {
				if !IsSimple(operand) {
					log.Errorf(operand.Span(), "an operand of %s must be a variable or a tagged literal", e.Name).
						WithHint("bind it with a let first")
				}
			}
		})
	})

var marksMutableGlobals = form.NewInvariant(
	"A global is mutable if it is set in two places, or in a function or a loop.",
	func(p *core.Program, log *source.Log) {
		reassigned := Reassigned(p)
		for _, g := range p.Globals {
			if reassigned[g.Name] && !g.Mutable {
				log.Errorf(g.Span(), "%s may be set more than once, so it must be mutable", g.Name)
			}
		}
	})

var checksOnce = form.NewInvariant(
	"No match looks at a variable that a let has checked, or has bound to a word with its tag.",
	func(p *core.Program, log *source.Log) {
		known := map[core.Expr]bool{}
		var visit func(form.Node)
		visit = func(n form.Node) {
			if m, ok := n.(*core.Match); ok && known[m.Value] {
				log.Errorf(m.Span(), "the case of %s is already known here", m.Value.(*core.Var).Name)
			}
			form.EachChild(n, visit)
			switch n := n.(type) {
			case *core.Let:
				if v := revealedBy(n); v != nil {
					known[v] = true
				}
			case *core.Block:
				for _, stmt := range n.Stmts {
					if let, ok := stmt.(*core.Let); ok {
						delete(known, revealedBy(let))
					}
				}
			}
		}
		visit(p)
	})

// revealedBy gives the variable whose case is known after let, or nil.
func revealedBy(let *core.Let) *core.Var {
	if tagged, ok := let.Value.(*core.Construct); ok && tagged.Data == ValueData && len(tagged.Args) <= 1 {
		return let.Vars[0]
	}
	checked, _ := AsCheck(let.Value)
	return checked
}
