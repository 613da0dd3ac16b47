package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/lang/source"
	"albsc/passes/internal/scope"
	"albsc/passes/pass"
)

// LinkNames links each name of a value to what it means.
var LinkNames = pass.NewChecking(pass.Info{
	Name: "link-names", From: lcases.Declared, To: lcases.Scoped,
	Summary: "Replace each identifier by the variable, top-level value or case that it means",
	Purpose: `
The innermost variable of that name wins, and then a top-level value. In a pattern, a name that is
no case binds a variable:

    (function n (call double n))  =>  (function (bind n.1) (call (global double) (local n.1)))

The where of a definition moves inside the function that the definition starts with, whose
parameters it sees. Within .change{...} a name may be a field of the old tuple, but only its type can
tell, so both meanings are kept for infer: (old fuel (global fuel)).`,
	Example: pass.Lcases(`
n : Int
  = 1

next : Int => Int
  = n => n + 1

main : IO
  = print(next(n))`),
}, func(p *lcases.Program, log *source.Log) *lcases.Program {
	return linkNames(p, lcases.Prelude(), log)
})

func linkNames(p, prelude *lcases.Program, log *source.Log) *lcases.Program {
	r := &resolver{log: log, globals: globalsOf(prelude, p), predefined: globalsOf(prelude), inPrelude: len(prelude.Parts) == 0}
	return form.MapChildren(p, r.resolve)
}

type resolver struct {
	log *source.Log
	// globals has the top-level names of the program and the prelude, and predefined those of the prelude.
	globals, predefined globalNames
	inPrelude           bool
	locals              scope.Stack[form.Name, local]
	changes             int // how many new fields of a .change are around
}

type local struct {
	variable *lcases.Var
	changes  int // how many were around its binding
}

func (r *resolver) bind(name form.Name, at source.Span) *lcases.Var {
	if other, ok := r.locals.LookupInnermost(name); ok {
		r.log.Errorf(at, "%s is bound twice here", lcases.Spell(name)).WithNote(other.variable.Span(), "first bound here")
	}
	v := form.At(at, lcases.NewVar(string(name)))
	r.locals.Bind(name, local{v, r.changes})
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
		return &lcases.Prefix{Case: r.prefix(n.Case, n.Span()), Payload: r.expr(n.Payload)}
	case *lcases.NewField:
		r.changes++
		defer func() { r.changes-- }()
	case *lcases.Function:
		r.locals.Enter()
		defer r.locals.Leave()
		return &lcases.Function{Params: r.pattern(n.Params, false), Body: r.expr(n.Body)}
	case *lcases.CasesFunction:
		r.locals.Enter()
		defer r.locals.Leave()
		return r.cases(n, r.pattern(n.Params, false))
	case *lcases.Row:
		r.locals.Enter()
		defer r.locals.Leave()
		return &lcases.Row{Pattern: r.pattern(n.Pattern, true), Body: r.expr(n.Body)}
	case *lcases.WhereClause:
		return r.where(n, func() lcases.Expr { return r.expr(n.Body) })
	case *lcases.Definition:
		return &lcases.Definition{Name: n.Name, Place: n.Place, Type: n.Type, Body: r.value(n.Body)}
	}
	return form.MapChildren(n, r.resolve)
}

func (r *resolver) identifier(id *lcases.Identifier) (e lcases.Expr) {
	changes := r.changes
	if innermost, ok := r.locals.Lookup(id.Name); ok {
		e, changes = &lcases.Use{Var: innermost.variable}, changes-innermost.changes
	} else if name := r.globals.values[id.Name]; r.predefined.values[name] != "" {
		e = &lcases.Global{Name: name, Place: id.Place} // only a predefined value fails at its caller's place
	} else if name != "" {
		e = &lcases.Global{Name: name}
	} else if r.inPrelude && lcases.PrimitiveScheme(id.Name) != nil {
		e = &lcases.Global{Name: id.Name}
	}
	// Each change between here and the variable's binding may have a field of that name.
	if !r.globals.fields[id.Name] && lcases.Ordinal(id.Name) == 0 {
		changes = 0
	}
	if e == nil && changes == 0 {
		r.reportUnknown(id)
		return &lcases.Global{}
	}
	for range changes {
		e = &lcases.OldField{Name: id.Name, Otherwise: e}
	}
	return e
}

// pattern binds the variables of p. Only where it is refutable can a name be a case.
func (r *resolver) pattern(p lcases.Pattern, refutable bool) lcases.Pattern {
	return form.Rewrite(p, func(n form.Node) form.Node {
		switch n := n.(type) {
		case *lcases.Identifier:
			if name := r.globals.values[n.Name]; refutable && r.globals.plainCases[name] {
				return &lcases.CasePattern{Case: name}
			}
			return &lcases.Bind{Var: r.bind(n.Name, n.Span())}
		case *lcases.CasePattern:
			if r.globals.prefixes[n.Case] == "" {
				// x:xs is one mistake, however often x is used.
				r.locals.Bind(n.Case, local{variable: form.At(n.Span(), lcases.NewVar(string(n.Case)))})
			}
			return &lcases.CasePattern{Case: r.prefix(n.Case, n.Span()), Payload: n.Payload}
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
	r.locals.Enter()
	defer r.locals.Leave()
	where := &lcases.Where{}
	for _, d := range clause.Definitions {
		where.Locals = append(where.Locals, &lcases.Local{Var: r.bind(d.Name, d.Span()), Place: d.Place, Type: d.Type})
	}
	for i, d := range clause.Definitions {
		where.Locals[i].Body = r.value(d.Body)
		form.At(d.Span(), where.Locals[i])
	}
	where.Body = body()
	return form.At(clause.Span(), where)
}

// value resolves the body of a definition, whose where sees the parameters that it starts with.
func (r *resolver) value(body lcases.Expr) lcases.Expr {
	clause, ok := body.(*lcases.WhereClause)
	if !ok {
		return r.expr(body)
	}
	return form.At(body.Span(), r.valueWithWhere(clause))
}

func (r *resolver) valueWithWhere(clause *lcases.WhereClause) lcases.Expr {
	r.locals.Enter()
	defer r.locals.Leave()
	switch f := clause.Body.(type) {
	case *lcases.Function:
		params := r.pattern(f.Params, false)
		return &lcases.Function{Params: params, Body: r.where(clause, func() lcases.Expr { return r.expr(f.Body) })}
	case *lcases.CasesFunction:
		params := r.pattern(f.Params, false)
		var resolved *lcases.CasesFunction
		where := r.where(clause, func() lcases.Expr { resolved = r.cases(f, params); return nil })
		resolved.Locals = where.Locals
		return resolved
	}
	return r.expr(clause)
}
