package parser

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
)

// placeDeclarations gives a Place to each declaration of a new program that may be used before it
// has run: a local function that was declared ahead, and a global variable that a function
// mentions, unless it has its value before anything is called.
func placeDeclarations(p *albs.Program) {
	late, ahead, called := map[string]func(){}, map[string]bool{}, false
	mayBeLate := func(name *albs.Name, place *source.Pos) {
		late[name.Text] = func() { *place = name.Span().Start }
	}
	for _, stmt := range p.Body {
		_, isFunction := stmt.(*albs.NamedDefine)
		form.Walk(stmt, func(n form.Node) bool {
			switch n := n.(type) {
			case *albs.Call:
				builtin, ok := n.Callee.(*albs.Builtin)
				called = called || !isFunction && (!ok || builtin.Op != albs.Print)
			case *albs.Name:
				if place := late[n.Text]; isFunction && place != nil {
					place()
				}
			case *albs.NamedDeclare:
				ahead[n.Name.Text] = n != stmt
			case *albs.NamedDefine:
				if ahead[n.Name.Text] && n != stmt {
					n.Place = n.Name.Span().Start
				}
			}
			return true
		})
		switch stmt := stmt.(type) {
		case *albs.NamedDeclare:
			mayBeLate(stmt.Name, &stmt.Place)
		case *albs.NamedLet:
			if called {
				mayBeLate(stmt.Name, &stmt.Place)
			}
		}
	}
}
