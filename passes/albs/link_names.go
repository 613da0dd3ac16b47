package albs

import (
	"albsc/lang/albs"
	"albsc/lang/form"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// LinkNames looks each name up in the scopes around it.
var LinkNames = pass.NewChecking(pass.Info{
	Name: "link-names", From: albs.Declared, To: albs.Resolved, Recovers: true,
	Summary: "Replace each name by the variable or the global that is in scope there",
	Purpose: `
The pass goes through the program in order, with a stack of the open scopes. A declaration binds its
name in the innermost, and a use takes the nearest binding:

    (let n int 1) (if c (block (let n int n) (do n)) (block))
    =>
    (declare-global n int) (set-global n 1) (if c (block (let (n.1 int) (global n)) (do n.1)) (block))

The global functions are bound before all else, so they are visible above their definitions.`,
	Example: pass.ALBS(`
int n = 1;
if n > 0 [ int n = n + 1; print n; ]`),
}, linkNames)

func linkNames(p *albs.Program, log *source.Log) *albs.Program {
	r := resolver{scopes: &scopes{program: p, log: log, unknown: map[string]bool{}}}
	for _, stmt := range p.Body {
		if d, ok := stmt.(*albs.NamedDefine); ok {
			r.declareGlobalFunction(d)
		}
	}
	body := r.statements(p.Body)
	// After reading an unknown name, the rest of the program still means what it says. After any other
	// error, whatever later passes found would only follow from it.
	if log.Errors() > len(r.unknown) || r.misread {
		body = nil
	}
	return withBody(p, body)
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
		if f := r.definedBelow(s.Name); f != nil && !r.agree(s.Name, s.Type, f.name, f.typ) {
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
		r.misread = r.misread || b.typ == nil
		if b.isFunction {
			r.log.Errorf(s.Name.Span(), "the function %s cannot be assigned", s.Name.Text).WithNote(b.name.Span(), "defined here")
		}
		return []albs.Stmt{b.assign(r.expr(s.Value))}
	case *albs.NamedDefine:
		return []albs.Stmt{r.definition(s)}
	case *albs.Return:
		if !r.inFunction {
			r.log.Errorf(s.Span(), "rtn stands only inside a function").WithHint("for an exit status, define {: int} main")
		}
	}
	return []albs.Stmt{form.MapChildren(stmt, r.node)}
}

func (r *resolver) definition(d *albs.NamedDefine) albs.Stmt {
	b, _ := r.Lookup(d.Name.Text)
	if b.awaitsValue && !r.atTop() {
		r.agree(b.name, b.typ, d.Name, d.Type())
	}
	b.awaitsValue, b.isFunction = false, true
	params, body := r.function(d)
	if r.atTop() {
		return &albs.Function{Name: b.global(), Params: params, Result: d.Result, Body: body}
	}
	return &albs.Define{Var: b.variable, Place: d.Place, Lambda: &albs.Lambda{Params: params, Result: d.Result, Body: body}}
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
