package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// ResolveScopes links each use of a name to its declaration.
var ResolveScopes = pass.NewChecking(pass.Info{
	Name: "resolve-scopes", From: albs.Desugared, To: albs.Resolved, Recovers: true,
	Summary: "Link each use of a name to the declaration that it means",
	Purpose: `
Each local declaration becomes a variable of its own, so no later pass has to think about shadowing.
What the program itself declares becomes a global, which keeps its name:

    (let n int 1)
    (define f ((param x int)) int (block (let n int (+ n x)) (rtn n)))
    =>
    (declare-global n int)
    (set-global n 1)
    (function f ((x.1 int)) int (block (let (n.1 int) (+ (global n) x.1)) (rtn n.1)))

A global function is visible everywhere, and any other name from its declaration on; an initialiser
still sees the outer name. A local function becomes a declare and a define, so one that was declared
ahead differs only in how far apart the two are.`,
	Example: pass.ALBS(`
int n = 1;
{int : int} f = x [ int n = n + x; rtn n; ]
print f 2;`),
}, resolveScopes)

func resolveScopes(p *albs.Program, log *source.Log) *albs.Program {
	r := resolver{scopes: newScopes(p, log)}
	for _, stmt := range p.Body {
		if d, ok := stmt.(*albs.NamedDefine); ok {
			r.declareGlobalFunction(d)
		}
	}
	body := r.statements(p.Body)
	if log.Errors() > r.harmless || r.derailed {
		body = nil // whatever later passes found would only follow from these errors
	}
	return form.At(p.Span(), &albs.Program{Body: body})
}

type resolver struct {
	*scopes
	inFunction bool
}

func (r *resolver) statements(stmts []albs.Stmt) []albs.Stmt {
	var resolved []albs.Stmt
	for _, stmt := range stmts {
		for _, replacement := range r.statement(stmt) {
			resolved = append(resolved, form.At(stmt.Span(), replacement))
		}
	}
	return resolved
}

func (r *resolver) statement(stmt albs.Stmt) []albs.Stmt {
	switch s := stmt.(type) {
	case *albs.NamedDeclare:
		if r.atTop() && r.announcesGlobalFunction(s) {
			return nil
		}
		b := r.declare(s.Name, s.Type)
		b.awaitsValue = true
		if r.atTop() {
			return []albs.Stmt{&albs.DeclareGlobal{Name: b.global(), Type: s.Type, Place: s.Place}}
		}
		return []albs.Stmt{&albs.Declare{Var: b.variable}}
	case *albs.NamedLet:
		value := r.expr(s.Value)
		b := r.declare(s.Name, s.Type)
		if r.atTop() {
			return []albs.Stmt{&albs.DeclareGlobal{Name: b.global(), Type: s.Type, Place: s.Place}, b.assign(value)}
		}
		return []albs.Stmt{&albs.Let{Var: b.variable, Value: value}}
	case *albs.NamedSet:
		b := r.lookUp(s.Name)
		r.derailed = r.derailed || b.typ == nil
		if b.isFunction {
			r.log.Errorf(s.Name.Span(), "the function %s cannot be assigned", s.Name.Text).WithNote(b.name.Span(), "defined here")
		}
		return []albs.Stmt{b.assign(r.expr(s.Value))}
	case *albs.NamedDefine:
		return r.definition(s)
	case *albs.Return:
		if !r.inFunction {
			r.log.Errorf(s.Span(), "rtn stands only inside a function").WithHint("for an exit status, define {: int} main")
		}
	}
	return []albs.Stmt{form.MapChildren(stmt, r.node)}
}

func (r *resolver) definition(d *albs.NamedDefine) []albs.Stmt {
	if r.atTop() {
		params, body := r.function(d)
		return []albs.Stmt{&albs.Function{Name: form.Name(d.Name.Text), Params: params, Result: d.Result, Body: body}}
	}
	var stmts []albs.Stmt
	b := r.declaredAhead(d)
	if b == nil {
		b = r.declare(d.Name, d.Type())
		stmts = append(stmts, &albs.Declare{Var: b.variable})
	}
	b.awaitsValue, b.isFunction = false, true
	params, body := r.function(d)
	return append(stmts, &albs.Define{Var: b.variable, Place: d.Place, Lambda: &albs.Lambda{Params: params, Result: d.Result, Body: body}})
}

// function resolves the parameters and the body of d, which share one scope.
func (r *resolver) function(d *albs.NamedDefine) (params []*albs.Var, body *albs.Block) {
	inner := resolver{scopes: r.scopes, inFunction: true}
	r.Enter()
	defer r.Leave()
	for _, param := range d.Params {
		params = append(params, r.declare(param.Name, param.Type).variable)
	}
	return params, form.At(d.Body.Span(), &albs.Block{Body: inner.statements(d.Body.Body)})
}

func (r *resolver) expr(e albs.Expr) albs.Expr { return form.At(e.Span(), r.node(e).(albs.Expr)) }

func (r *resolver) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *albs.Name:
		return r.use(n)
	case *albs.Block:
		r.Enter()
		defer r.Leave()
		return &albs.Block{Body: r.statements(n.Body)}
	}
	return form.MapChildren(n, r.node)
}
