package albs

import (
	"slices"
	"strings"

	"albsc/lang/albs"
	"albsc/lang/core"
	"albsc/lang/form"
)

// expander serves the passes that replace a form by longer code. It keeps the helper functions that
// such code calls, so that a program has just those that it uses, once for each type.
type expander struct {
	albs.Globals
	names     core.Names
	functions map[form.Name]bool
	helpers   map[string]form.Name
	added     []albs.Stmt
}

// expand rewrites p by rule, innermost forms first, and adds the helpers that the rule asked for.
func expand(p *albs.Program, rule func(*expander, form.Node) form.Node) *albs.Program {
	x := newExpander(p)
	p = form.Rewrite(p, func(n form.Node) form.Node { return rule(x, n) })
	return withBody(p, slices.Concat(p.Body, x.added))
}

func newExpander(p *albs.Program) *expander {
	x := &expander{Globals: albs.GlobalsOf(p), names: core.Names{}, functions: map[form.Name]bool{}, helpers: map[string]form.Name{}}
	for name := range x.Globals {
		x.names[name] = 1
	}
	for _, stmt := range p.Body {
		if f, ok := stmt.(*albs.Function); ok {
			x.functions[f.Name] = true
		}
	}
	return x
}

func (x *expander) steps() *steps { return &steps{expander: x} }

// isAtom reports whether e is free to repeat, move or drop.
func (x *expander) isAtom(e albs.Expr) bool {
	switch e := e.(type) {
	case *albs.Var, *albs.Literal:
		return true
	case *albs.Global:
		return x.functions[e.Name]
	}
	return false
}

// caller makes a call of one helper.
type caller func(args ...albs.Expr) albs.Expr

// helper defines a global function, unless one of that key exists. Its name is the key up to any @.
func (x *expander) helper(key string, params []*albs.Var, result albs.Type, body func(self caller) *albs.Block) caller {
	call := func(args ...albs.Expr) albs.Expr {
		return &albs.Apply{Func: &albs.Global{Name: x.helpers[key]}, Args: args}
	}
	if x.helpers[key] == "" {
		wanted, _, _ := strings.Cut(key, "@")
		f := &albs.Function{Name: x.names.Fresh(form.Name(wanted)), Params: params, Result: result}
		x.helpers[key], x.Globals[f.Name] = f.Name, f.Type()
		f.Body = body(call)
		x.added = append(x.added, f)
	}
	return call
}

var compactTypes = strings.NewReplacer(" : ", ":", ": ", ":", " ", ",")

// instance names the helper that does a job at the type t: print/<int>.
func instance(job string, t albs.Type) string { return job + "/" + compactTypes.Replace(albs.Spell(t)) }
