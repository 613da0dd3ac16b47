package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// placeDeclarations gives a Place to each declaration that may be used before it has run, for the
// run-time error to name. The others get none, so that moving a line changes few dumps.
func placeDeclarations(p *albs.Program) {
	d := declarationPlacer{lateGlobals: map[string]lateGlobal{}, declaredAhead: map[string]bool{}}
	for _, stmt := range p.Body {
		d.visit(stmt)
		switch stmt := stmt.(type) {
		case *albs.NamedDeclare:
			d.lateGlobals[stmt.Name.Text] = lateGlobal{stmt.Name, &stmt.Place}
		case *albs.NamedLet:
			if d.functionMayHaveRun {
				d.lateGlobals[stmt.Name.Text] = lateGlobal{stmt.Name, &stmt.Place}
			}
		}
	}
}

type declarationPlacer struct {
	lateGlobals        map[string]lateGlobal
	declaredAhead      map[string]bool // local names that were declared without a value
	functionMayHaveRun bool
}

// lateGlobal is a global variable that may get its value after a function has run. It needs its
// place only if a function mentions it.
type lateGlobal struct {
	name  *albs.Name
	place *source.Pos
}

func (d *declarationPlacer) visit(topLevel albs.Stmt) {
	_, inFunction := topLevel.(*albs.NamedDefine)
	form.Each(topLevel, func(n form.Node) {
		isLocal := n != topLevel
		switch n := n.(type) {
		case *albs.Call:
			builtin, isBuiltin := n.Callee.(*albs.Builtin)
			if onlyPrints := isBuiltin && builtin.Op == albs.Print; !inFunction && !onlyPrints {
				d.functionMayHaveRun = true
			}
		case *albs.Name:
			if global, isLate := d.lateGlobals[n.Text]; isLate && inFunction {
				*global.place = global.name.Span().Start
			}
		case *albs.NamedDeclare:
			d.declaredAhead[n.Name.Text] = isLocal
		case *albs.NamedDefine:
			if isLocal && d.declaredAhead[n.Name.Text] {
				n.Place = n.Name.Span().Start
			}
		}
	})
}
