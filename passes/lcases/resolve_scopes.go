package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/pass"
)

// ResolveScopes links each name of a value to what it means.
var ResolveScopes = pass.NewChecking(pass.Info{
	Name: "resolve-scopes", From: lcases.Expanded, To: lcases.Scoped,
	Summary: "Link each name to a variable, a top-level value or a case",
	Purpose: `
An identifier becomes a local variable, a global, or in a pattern a case or a new variable:

    (function n (call double n))  =>  (function (bind n.1) (call (global double) (local n.1)))

The where of a definition moves inside the function that the definition starts with, whose
parameters it sees. Within .change{...} a name may be a field of the old tuple, but only its type can
tell, so both meanings are kept for infer: (old fuel (global fuel)).`,
	Example: pass.Lcases(`
area : Int => Int
  = side => side * other
  where
  other : Int
    = side + 1

main : IO
  = print(area(3))`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return resolveScopes(p, parsedPrelude().parsed, log)
})

func resolveScopes(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	r := &resolver{log: log, globals: declareGlobals(p, prelude, log), locals: map[form.Name][]local{}}
	return form.MapChildren(p, func(part form.Node) form.Node {
		return r.globals.rename(r.resolve(part))
	})
}

type resolver struct {
	log     *source.Log
	globals *globals
	locals  map[form.Name][]local // the innermost last
	bound   []form.Name
	changes int // how many new fields of a .change are around
}

type local struct {
	variable *lcases.Var
	changes  int
	position int // in bound
}

// scoped runs resolve in a scope of its own, which it is told the start of.
func (r *resolver) scoped(resolve func(start int) form.Node) form.Node {
	start := len(r.bound)
	n := resolve(start)
	for _, name := range r.bound[start:] {
		r.locals[name] = r.locals[name][:len(r.locals[name])-1]
	}
	r.bound = r.bound[:start]
	return n
}

func (r *resolver) bind(name form.Name, at source.Span, start int) *lcases.Var {
	if others := r.locals[name]; len(others) > 0 && others[len(others)-1].position >= start {
		r.log.Errorf(at, "%s is bound twice here", lcases.Spell(name)).WithNote(others[len(others)-1].variable.Span(), "first bound here")
	}
	v := form.At(at, lcases.NewVar(string(name)))
	r.locals[name], r.bound = append(r.locals[name], local{v, r.changes, len(r.bound)}), append(r.bound, name)
	return v
}

func (r *resolver) expr(e lcases.Expr) lcases.Expr {
	return form.At(e.Span(), r.resolve(e)).(lcases.Expr)
}

func (r *resolver) resolve(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Identifier:
		return r.identifier(n)
	case *lcases.Prefix:
		return &lcases.Prefix{Case: r.globals.prefix(n.Case, n.Span()), Payload: r.expr(n.Payload)}
	case *lcases.NewField:
		r.changes++
		defer func() { r.changes-- }()
	case *lcases.Function:
		return r.scoped(func(start int) form.Node {
			return &lcases.Function{Params: r.pattern(n.Params, start, false), Body: r.expr(n.Body)}
		})
	case *lcases.CasesFunction:
		return r.scoped(func(start int) form.Node { return r.cases(n, r.pattern(n.Params, start, false)) })
	case *lcases.Row:
		return r.scoped(func(start int) form.Node {
			return &lcases.Row{Pattern: r.pattern(n.Pattern, start, true), Body: r.expr(n.Body)}
		})
	case *lcases.WhereClause:
		return r.where(n, func() lcases.Expr { return r.expr(n.Body) })
	case *lcases.Definition:
		return &lcases.Definition{Name: n.Name, Place: n.Place, Type: n.Type, Body: r.value(n.Body)}
	}
	return form.MapChildren(n, r.resolve)
}

func (r *resolver) identifier(id *lcases.Identifier) (e lcases.Expr) {
	changes := r.changes
	if locals := r.locals[id.Name]; len(locals) > 0 {
		innermost := locals[len(locals)-1]
		e, changes = &lcases.Use{Var: innermost.variable}, changes-innermost.changes
	} else if name := r.globals.value(id.Name); name != "" {
		e = &lcases.Global{Name: name, Place: r.globals.place(name, id.Place)}
	}
	if !r.globals.fields[id.Name] && lcases.Ordinal(id.Name) == 0 {
		changes = 0
	}
	if e == nil && changes == 0 {
		r.globals.reportUnknown(id, r.bound)
		return &lcases.Global{}
	}
	for range changes {
		e = &lcases.OldField{Name: id.Name, Otherwise: e}
	}
	return e
}

// pattern binds the variables of p. Only where it is refutable can a name be a case.
func (r *resolver) pattern(p lcases.Pattern, start int, refutable bool) lcases.Pattern {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *lcases.Identifier:
			if name := r.globals.value(n.Name); refutable && r.globals.plainCases[name] {
				return &lcases.CasePattern{Case: name}
			}
			return &lcases.Bind{Var: r.bind(n.Name, n.Span(), start)}
		case *lcases.CasePattern:
			if r.globals.prefixes[n.Case] == "" {
				r.bind(n.Case, n.Span(), len(r.bound)) // x:xs is one mistake, however often x is used
			}
			return &lcases.CasePattern{Case: r.globals.prefix(n.Case, n.Span()), Payload: n.Payload}
		}
		return n
	})
}

// cases resolves the rows of a function whose parameters are already bound.
func (r *resolver) cases(f *lcases.CasesFunction, params lcases.Pattern) *lcases.CasesFunction {
	resolved := &lcases.CasesFunction{Place: f.Place, Params: params}
	for _, row := range f.Rows {
		resolved.Rows = append(resolved.Rows, form.At(row.Span(), r.resolve(row)).(*lcases.Row))
	}
	return resolved
}

func (r *resolver) where(clause *lcases.WhereClause, body func() lcases.Expr) *lcases.Where {
	return r.scoped(func(start int) form.Node {
		where := &lcases.Where{}
		for _, d := range clause.Definitions {
			where.Locals = append(where.Locals, &lcases.Local{Var: r.bind(d.Name, d.Span(), start), Place: d.Place, Type: d.Type})
		}
		for i, d := range clause.Definitions {
			where.Locals[i].Body = r.value(d.Body)
			form.At(d.Span(), where.Locals[i])
		}
		where.Body = body()
		return form.At(clause.Span(), where)
	}).(*lcases.Where)
}

// value resolves the body of a definition, whose where sees the parameters that it starts with.
func (r *resolver) value(body lcases.Expr) lcases.Expr {
	clause, ok := body.(*lcases.WhereClause)
	if !ok {
		return r.expr(body)
	}
	return form.At(body.Span(), r.scoped(func(start int) form.Node {
		switch f := clause.Body.(type) {
		case *lcases.Function:
			params := r.pattern(f.Params, start, false)
			return &lcases.Function{Params: params, Body: r.where(clause, func() lcases.Expr { return r.expr(f.Body) })}
		case *lcases.CasesFunction:
			params := r.pattern(f.Params, start, false)
			var resolved *lcases.CasesFunction
			where := r.where(clause, func() lcases.Expr { resolved = r.cases(f, params); return nil })
			resolved.Locals = where.Locals
			return resolved
		}
		return r.resolve(clause)
	})).(lcases.Expr)
}
