package lcases

import (
	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/pass"
)

// MemoiseValues spells out evaluation on first use.
var MemoiseValues = pass.New(pass.Info{
	Name: "memoise-values", From: lcases.Trees, To: lcases.Strict,
	Summary: "Turn each value that is still lazy into a function that remembers its result",
	Purpose: `
A top-level or where value becomes a thunk that evaluates it once, and each use runs that thunk:

    (define table @1:1 T E)  =>  (define table (type []FromIO T) (thunk (once table @1:1 E)))
    (global table)           =>  (run (global table))

A where value remembers its result in a cell, made each time the where is entered. A once that is
entered again before it has finished is a value that needs itself, and stops the program. A literal
needs no memory, and another name for a function is just a function that calls it.`,
	Example: pass.Lcases(`
squares : ListOf(Int)s
  = apply(n => n * n)to_all([1, 2, 3])

main : IO
  = print(length(squares + squares))`),
}, memoiseValues)

func memoiseValues(p *lcases.Program) *lcases.Program {
	index := lcases.NewIndex(p)
	p = form.MapChildren(p, func(part form.Node) form.Node { return withoutAlias(part, index) })
	lazy := lazyVars(p)
	p = withStrictSwitches(withDirectMain(p), lazy)
	m := memoiser{lcases.NewIndex(p), lazy}
	return form.Rewrite(p, m.memoise)
}

// withDirectMain makes main a thunk that builds the action and runs it. Only if the program
// mentions main does the action need a definition of its own, to be remembered in.
func withDirectMain(p *lcases.Program) *lcases.Program {
	index := lcases.NewIndex(p)
	main := index.Definitions[lcases.Main]
	if lcases.IsFunction(main.Body) {
		return p
	}
	named, mentioned := lcases.Main, false
	for index.Definitions[named] != nil {
		named += "'"
	}
	p = rewriteEach(p, func(g *lcases.Global) form.Node {
		if g.Name != lcases.Main {
			return g
		}
		mentioned = true
		return &lcases.Global{Name: named}
	})
	result := form.At(p.Span(), &lcases.Program{})
	for _, part := range p.Parts {
		if d, ok := part.(*lcases.Definition); ok && d.Name == lcases.Main {
			action := d.Body
			if mentioned {
				result.Parts = append(result.Parts, form.At(d.Span(), &lcases.Definition{Name: named, Place: d.Place, Type: d.Type, Body: action}))
				action = &lcases.Global{Name: named}
			}
			part = form.At(d.Span(), &lcases.Definition{Name: d.Name, Type: d.Type, Body: &lcases.Thunk{Body: running(action)}})
		}
		result.Parts = append(result.Parts, part)
	}
	return result
}

// running evaluates an action and runs it, without the thunk that it may end in.
func running(action lcases.Expr) lcases.Expr {
	switch e := action.(type) {
	case *lcases.Let:
		return form.At(e.Span(), &lcases.Let{Var: e.Var, Value: e.Value, Body: running(e.Body)})
	case *lcases.Thunk:
		return e.Body
	}
	return &lcases.Run{Thunk: action}
}

// withoutAlias makes a function of a definition that is only another name for one.
func withoutAlias(part form.Node, index *lcases.Index) form.Node {
	const longestChain = 8
	d, ok := part.(*lcases.Definition)
	if !ok {
		return part
	}
	meant := d.Body
	for range longestChain {
		if g, ok := meant.(*lcases.Global); ok {
			meant = index.Definitions[g.Name].Body
		}
	}
	target, ok := meant.(*lcases.Lambda)
	if !ok || meant == d.Body {
		return part
	}
	params := make([]*lcases.Var, len(target.Params))
	for i, param := range target.Params {
		params[i] = lcases.NewVar(param.Name)
	}
	body := &lcases.Lambda{Params: params, Input: target.Input, Body: &lcases.Apply{Func: d.Body, Args: lcases.Operands(params)}}
	return &lcases.Definition{Name: d.Name, Type: d.Type, Body: body}
}

type memoiser struct {
	*lcases.Index
	lazy map[*lcases.Var]bool
}

func (m memoiser) memoise(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Global:
		if !lcases.IsFunction(m.Definitions[n.Name].Body) {
			return &lcases.Run{Thunk: n}
		}
	case *lcases.Definition:
		if !lcases.IsFunction(n.Body) {
			body := n.Body
			if _, isLiteral := body.(lcases.Literal); !isLiteral {
				body = &lcases.Once{Name: n.Name, Place: n.Place, Body: body}
			}
			return &lcases.Definition{Name: n.Name, Type: lcases.Named(lcases.FromIO, n.Type), Body: &lcases.Thunk{Body: body}}
		}
	case *lcases.Where:
		return m.where(n)
	case *lcases.Var:
		return n
	}
	return m.force(n)
}

// force runs the lazy variables directly inside n.
func (m memoiser) force(n form.Node) form.Node {
	return form.MapChildren(n, func(child form.Node) form.Node {
		if v, ok := child.(*lcases.Var); ok && m.lazy[v] {
			return &lcases.Run{Thunk: v}
		}
		return child
	})
}

func (m memoiser) where(e *lcases.Where) lcases.Expr {
	where := form.Copy(m.force(e).(*lcases.Where))
	where.Locals = nil
	var result lcases.Expr = where
	for _, local := range e.Locals {
		if m.lazy[local.Var] {
			cell := lcases.NewVar(local.Var.Name + "-cell")
			result = &lcases.Cell{Var: cell, Type: local.Type, Body: result}
			once := &lcases.Once{Name: form.Name(local.Var.Name), Place: local.Place, Cell: cell, Body: local.Body}
			local = form.At(local.Span(), &lcases.Local{Var: local.Var, Type: lcases.Named(lcases.FromIO, local.Type), Body: &lcases.Thunk{Body: once}})
		}
		where.Locals = append(where.Locals, local)
	}
	return result
}
