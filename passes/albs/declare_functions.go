package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/passes/pass"
)

// DeclareFunctions makes it no matter whether a function was declared ahead.
var DeclareFunctions = pass.New(pass.Info{
	Name: "declare-functions", From: albs.Desugared, To: albs.Declared, Recovers: true,
	Summary: "Give each local function a declaration, and each global one none",
	Purpose: `
A function may be declared ahead of its definition, or not. A local one is visible from its
declaration on, so one that has none gets it just before its definition:

    (define half ((param n int)) int ...)
    =>
    (declare half (fn (int) int)) (define half ((param n int)) int ...)

A global function is visible everywhere, so its declaration is dropped. A declaration with the wrong
type is left, for the next pass to report with all the other errors of scope.`,
	Example: pass.ALBS(`
{int : int} quarter;
{int : int} quarter = n [
    {int : int} half = k [ rtn k / 2; ]
    rtn half (half n);
]
print quarter 8;`),
}, declareFunctions)

func declareFunctions(p *albs.Program) *albs.Program {
	var visit func(form.Node) form.Node
	visit = func(n form.Node) form.Node {
		switch n := n.(type) {
		case albs.Expr: // it holds no statement
			return n
		case *albs.Block:
			return &albs.Block{Body: withDeclarations(form.MapChildren(n, visit).Body)}
		}
		return form.MapChildren(n, visit)
	}
	return withBody(p, withoutDeclarations(form.MapChildren(p, visit).Body))
}

// withDeclarations declares each function of a block that has not been declared ahead.
func withDeclarations(stmts []albs.Stmt) (result []albs.Stmt) {
	ahead := map[string]bool{}
	for _, stmt := range stmts {
		switch s := stmt.(type) {
		case *albs.NamedDeclare:
			ahead[s.Name.Text] = true
		case *albs.NamedDefine:
			if !ahead[s.Name.Text] {
				result = append(result, form.At(s.Span(), &albs.NamedDeclare{Name: s.Name, Type: s.Type()}))
			}
			delete(ahead, s.Name.Text)
		}
		result = append(result, stmt)
	}
	return result
}

// withoutDeclarations drops one declaration of each global function, but main, that is defined below
// it with the same type.
func withoutDeclarations(stmts []albs.Stmt) (result []albs.Stmt) {
	below := map[string]albs.Type{}
	for _, stmt := range stmts {
		if d, ok := stmt.(*albs.NamedDefine); ok && d.Name.Text != string(albs.Main) {
			below[d.Name.Text] = d.Type()
		}
	}
	for _, stmt := range stmts {
		switch s := stmt.(type) {
		case *albs.NamedDefine:
			delete(below, s.Name.Text)
		case *albs.NamedDeclare:
			if defined := below[s.Name.Text]; defined != nil && albs.Equal(defined, s.Type) {
				delete(below, s.Name.Text)
				continue
			}
		}
		result = append(result, stmt)
	}
	return result
}
