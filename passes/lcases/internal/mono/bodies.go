package mono

import (
	"maps"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// copier copies the body of one instance. That of a polymorphic local sees the variables of outer.
type copier struct {
	*instantiator
	outer       *copier
	types       logic.Env
	in          *instance
	vars        map[*lcases.Var]*lcases.Var // the copy of each
	polymorphic map[*lcases.Var]*polymorphicLocal
}

// polymorphicLocal is a where value that is copied for each list of types, into the same where.
type polymorphicLocal struct {
	local  *lcases.Local
	where  *lcases.Where          // the copy of its where
	home   *copier                // the one that made that copy
	copies map[string]*lcases.Var // by the Key of their types
}

func (m *instantiator) newCopier(outer *copier, types logic.Env, in *instance) *copier {
	return &copier{m, outer, types, in, map[*lcases.Var]*lcases.Var{}, map[*lcases.Var]*polymorphicLocal{}}
}

// enterUse makes n, a use of the named value, the current one. Predefined code fails at the place of its caller.
func (c *copier) enterUse(name form.Name, n form.Node) {
	c.current = use{name: name, span: n.Span(), in: c.in}
	if g, ok := n.(*lcases.Global); ok {
		c.current.place = g.Place
	}
	if c.in.predefined {
		c.current.place = c.in.firstUse.place
	}
}

// ground puts the instance's types in place of the variables. A type that nothing has decided cannot
// matter, and becomes EmptyVal.
func (c *copier) ground(types []lcases.Type) []*logic.Term {
	terms := c.Terms(types, c.types)
	for i, t := range terms {
		terms[i] = c.Share(t)
	}
	return terms
}

func (c *copier) expr(e lcases.Expr) lcases.Expr { return form.At(e.Span(), c.node(e)).(lcases.Expr) }

// node copies every form, since those of the prelude are shared and must not be given spans.
func (c *copier) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Var:
		return c.variable(n)
	case *lcases.Use:
		return c.localInstance(n)
	case *lcases.Global:
		c.enterUse(n.Name, n)
		return c.resolve(n.Name, c.ground(n.Types)...)
	case *lcases.Sequence:
		return c.sequence(n)
	case *lcases.Where:
		return c.where(n)
	}
	n = form.MapAnnotations(form.MapBinders(form.Copy(n), c.bind), func(t form.Node) form.Node {
		return c.written(c.Term(t.(lcases.Type), c.types))
	})
	return form.MapChildren(n, c.node)
}

func (c *copier) bind(n form.Node) form.Node {
	v := n.(*lcases.Var)
	c.vars[v] = form.Copy(v)
	return c.vars[v]
}

func (c *copier) variable(v *lcases.Var) *lcases.Var {
	for ; c != nil; c = c.outer {
		if copied := c.vars[v]; copied != nil {
			return copied
		}
	}
	logic.Stop("%s is polymorphic, and needs types", v.Name)
	return nil
}

func (c *copier) where(e *lcases.Where) lcases.Expr {
	where := &lcases.Where{}
	for _, local := range e.Locals {
		if len(lcases.SchemeOf(local.Type).Vars) > 0 {
			c.polymorphic[local.Var] = &polymorphicLocal{local, where, c, map[string]*lcases.Var{}}
		} else {
			c.bind(local.Var)
		}
	}
	for _, local := range e.Locals {
		if c.polymorphic[local.Var] == nil {
			c.addLocal(where, local, c.vars[local.Var])
		}
	}
	where.Body = c.expr(e.Body) // which may add copies of the polymorphic locals
	if len(where.Locals) == 0 {
		return where.Body
	}
	return where
}

func (c *copier) addLocal(where *lcases.Where, local *lcases.Local, v *lcases.Var) {
	t := c.written(c.Term(lcases.SchemeOf(local.Type).Type, c.types))
	copied := form.At(local.Span(), &lcases.Local{Var: v, Place: local.Place, Type: t})
	where.Locals = append(where.Locals, copied)
	copied.Body = c.expr(local.Body)
}

// localInstance gives the copy of a polymorphic local for the types of one use.
func (c *copier) localInstance(e *lcases.Use) *lcases.Var {
	var poly *polymorphicLocal
	for around := c; around != nil && poly == nil; around = around.outer {
		poly = around.polymorphic[e.Var]
	}
	if poly == nil {
		return c.variable(e.Var)
	}
	c.enterUse(form.Name(e.Var.Name), e)
	types, scheme := c.ground(e.Types), lcases.SchemeOf(poly.local.Type)
	key := c.Key(types...)
	if poly.copies[key] == nil {
		poly.copies[key] = form.Copy(e.Var)
		env := maps.Clone(poly.home.types).With(scheme.Vars, types)
		c.solve(c.Goals(scheme.Conditions, env))
		in := c.newInstance(poly.local, types, c.in.predefined)
		c.newCopier(poly.home, env, in).addLocal(poly.where, poly.local, poly.copies[key])
	}
	return poly.copies[key]
}

// sequence keeps the operators on actions, whose right side may have to wait, and calls the others.
func (c *copier) sequence(e *lcases.Sequence) lcases.Expr {
	left := c.expr(e.First)
	var kept *lcases.Sequence // the same as left, while that ends in operators on actions
	for _, step := range e.Steps {
		c.enterUse(step.Operator(), step)
		operator := c.resolve(step.Operator(), c.ground(step.Types)...)
		operand := c.expr(step.Operand)
		if _, onActions := operator.(*lcases.BuiltIn); !onActions {
			left, kept = form.At(step.Span(), &lcases.Apply{Func: operator, Args: []lcases.Expr{left, operand}}), nil
			continue
		}
		if kept == nil {
			kept = &lcases.Sequence{First: left}
			left = kept
		}
		kept.Steps = append(kept.Steps, form.At(step.Span(), &lcases.Step{Uses: step.Uses, Operand: operand}))
	}
	return left
}
