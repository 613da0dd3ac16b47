package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/ltcl"
	"albsc/lang/source"
	"albsc/passes/internal/scope"
	"albsc/passes/pass"
)

// ResolveScopes links names to variables.
var ResolveScopes = pass.NewChecking(pass.Info{
	Name: "resolve-scopes", From: ltcl.Plain, To: ltcl.Scoped,
	Summary: "List for each use of a name the variables that it could mean",
	Purpose: `
A function has one variable for each name that it declares, wherever in its body it does so. But a
var takes effect only when it runs; a use that comes sooner finds the variable of an enclosing
function. So a use gets a list of candidates, innermost first:

    (var n 1)                          (declare n.1 1)
    (# ()                              (lambda () (locals (n.2)
      (var n (name n)))          =>      (declare n.2 (lookup n n.2 n.1))))

The list ends at a parameter, which is declared from the start. A built-in is an ordinary variable,
which the program begins by declaring if it uses the name. A name with no candidate is only a
warning, since the use may never be reached.`,
	Example: pass.Ltcl(`
var n = 1
def next() { var n = n + 1 }
call println(call next())`),
}, resolveScopes)

func resolveScopes(p *ltcl.Program, log *source.Log) *ltcl.Program {
	r := resolver{log: log, params: map[*ltcl.Var]bool{}}
	named := map[form.Name]bool{}
	form.Each(p, func(use *ltcl.Name) { named[use.Name] = true })
	form.Each(p, func(use *ltcl.Assignment) { named[use.Name] = true })
	var prelude []ltcl.Expr
	for _, name := range ltcl.Builtins {
		if named[name] {
			prelude = append(prelude, &ltcl.Declaration{Name: name, Value: &ltcl.Builtin{Name: name}})
		}
	}
	_, body := r.function(source.Span{}, nil, form.At(p.Body.Span(), prepend(prelude, p.Body)))
	return withBody(p, body)
}

type resolver struct {
	log    *source.Log
	scopes scope.Stack[form.Name, *ltcl.Var] // one for each enclosing function
	params map[*ltcl.Var]bool
	hints  int
}

func (r *resolver) function(span source.Span, names []form.Name, body ltcl.Expr) (params []*ltcl.Var, resolved ltcl.Expr) {
	r.scopes.Enter()
	defer r.scopes.Leave()
	add := func(name form.Name, span source.Span) *ltcl.Var {
		v := form.At(span, ltcl.NewVar(string(name)))
		r.scopes.Bind(name, v)
		return v
	}
	for i, name := range names {
		params = append(params, add(name, span))
		r.params[params[i]] = true
	}
	var locals []*ltcl.Var
	form.Walk(body, func(n form.Node) bool {
		if d, ok := n.(*ltcl.Declaration); ok {
			if _, declared := r.scopes.LookupInnermost(d.Name); !declared {
				locals = append(locals, add(d.Name, d.Span()))
			}
		}
		_, isInner := n.(*ltcl.Anonymous)
		return !isInner
	})
	return params, withLocals(locals, form.At(body.Span(), r.resolve(body).(ltcl.Expr)))
}

func (r *resolver) resolve(n form.Node) form.Node {
	if f, ok := n.(*ltcl.Anonymous); ok {
		params, body := r.function(f.Span(), f.Params, f.Body)
		return &ltcl.Lambda{Params: params, Body: body}
	}
	switch n := form.MapChildren(n, r.resolve).(type) {
	case *ltcl.Name:
		return r.lookup(n.Name, n.Place, n.Span())
	case *ltcl.Assignment:
		return &ltcl.Update{Target: r.lookup(n.Name, n.Place, n.Span()), Value: n.Value}
	case *ltcl.Declaration:
		v, _ := r.scopes.Lookup(n.Name)
		return &ltcl.Declare{Var: v, Value: n.Value}
	default:
		return n
	}
}

func (r *resolver) lookup(name form.Name, place source.Pos, span source.Span) *ltcl.Lookup {
	lookup := &ltcl.Lookup{Place: place, Name: name}
	for v := range r.scopes.Meanings(name) {
		lookup.Candidates = append(lookup.Candidates, v)
		if r.params[v] {
			break
		}
	}
	if len(lookup.Candidates) == 0 {
		r.suggest(r.log.Warnf(span, "nothing declares %s here", name), string(name))
	}
	return lookup
}
