package mono

import (
	"maps"

	"albsc/lang/form"
	"albsc/lang/lcases"
	"albsc/passes/lcases/internal/logic"
)

// frame copies the body of one instance. That of a polymorphic local has the frame around it.
type frame struct {
	*specialiser
	outer    *frame
	types    logic.Env
	in       *instance
	vars     map[*lcases.Var]*lcases.Var
	families map[*lcases.Var]*family
}

// family is a polymorphic local, with the where that its copies go in.
type family struct {
	local  *lcases.Local
	where  *lcases.Where
	home   *frame
	copies map[string]*lcases.Var
}

func (m *specialiser) newFrame(outer *frame, types logic.Env, in *instance) *frame {
	return &frame{m, outer, types, in, map[*lcases.Var]*lcases.Var{}, map[*lcases.Var]*family{}}
}

// at notes that n, a use of the named value, is being worked on.
func (f *frame) at(name form.Name, n form.Node) {
	f.current = use{name: name, span: n.Span(), in: f.in}
	if g, ok := n.(*lcases.Global); ok {
		f.current.place = g.Place
	}
	if f.in.predefined {
		f.current.place = f.in.first.place
	}
}

// ground gives the meanings of types. It leaves no unknown: one that is left is of no interest.
func (f *frame) ground(types ...lcases.Type) []*logic.Term {
	terms := f.Terms(types, f.types)
	for i, t := range terms {
		terms[i] = f.Share(t)
	}
	return terms
}

func (f *frame) expr(e lcases.Expr) lcases.Expr { return form.At(e.Span(), f.node(e)).(lcases.Expr) }

func (f *frame) exprs(es []lcases.Expr) []lcases.Expr {
	copies := make([]lcases.Expr, len(es))
	for i, e := range es {
		copies[i] = f.expr(e)
	}
	return copies
}

// node copies every form, since those of the prelude are shared and must not be given spans.
func (f *frame) node(n form.Node) form.Node {
	switch n := n.(type) {
	case *lcases.Var:
		return f.variable(n)
	case *lcases.Use:
		return f.member(n)
	case *lcases.Global:
		return f.callee(n).value()
	case *lcases.Apply:
		if g, ok := n.Func.(*lcases.Global); ok {
			callee := f.callee(g)
			return callee.call(f.exprs(n.Args)...)
		}
	case *lcases.Sequence:
		return f.sequence(n)
	case *lcases.Where:
		return f.where(n)
	}
	n = form.MapAnnotations(form.MapBinders(form.Copy(n), f.bind), func(t form.Node) form.Node {
		return f.written(f.ground(t.(lcases.Type))[0])
	})
	return form.MapChildren(n, f.node)
}

func (f *frame) bind(n form.Node) form.Node {
	v := n.(*lcases.Var)
	f.vars[v] = form.Copy(v)
	return f.vars[v]
}

func (f *frame) variable(v *lcases.Var) *lcases.Var {
	for ; f != nil; f = f.outer {
		if copied := f.vars[v]; copied != nil {
			return copied
		}
	}
	logic.Stop("%s is polymorphic, and needs types", v.Name)
	return nil
}

func (f *frame) where(e *lcases.Where) lcases.Expr {
	where := &lcases.Where{}
	for _, local := range e.Locals {
		if len(lcases.SchemeOf(local.Type).Vars) > 0 {
			f.families[local.Var] = &family{local, where, f, map[string]*lcases.Var{}}
		} else {
			f.bind(local.Var)
		}
	}
	for _, local := range e.Locals {
		if f.families[local.Var] == nil {
			f.addLocal(where, local, f.vars[local.Var])
		}
	}
	if where.Body = f.expr(e.Body); len(where.Locals) == 0 {
		return where.Body
	}
	return where
}

func (f *frame) addLocal(where *lcases.Where, local *lcases.Local, v *lcases.Var) {
	t := f.written(f.ground(lcases.SchemeOf(local.Type).Type)[0])
	copied := form.At(local.Span(), &lcases.Local{Var: v, Place: local.Place, Type: t})
	where.Locals = append(where.Locals, copied)
	copied.Body = f.expr(local.Body)
}

// member gives the copy of a polymorphic local for the types of one use.
func (f *frame) member(e *lcases.Use) *lcases.Var {
	var fam *family
	for around := f; around != nil && fam == nil; around = around.outer {
		fam = around.families[e.Var]
	}
	if fam == nil {
		return f.variable(e.Var)
	}
	f.at(form.Name(e.Var.Name), e)
	types, scheme := f.ground(e.Types...), lcases.SchemeOf(fam.local.Type)
	key := f.Key(types...)
	if fam.copies[key] == nil {
		fam.copies[key] = form.Copy(e.Var)
		env := maps.Clone(fam.home.types).With(scheme.Vars, types)
		f.solve(f.Goals(scheme.Conditions, env))
		f.newFrame(fam.home, env, f.enter(fam.local, types, f.in.predefined)).addLocal(fam.where, fam.local, fam.copies[key])
	}
	return fam.copies[key]
}

func (f *frame) callee(g *lcases.Global) callee {
	f.at(g.Name, g)
	return f.resolve(g.Name, f.ground(g.Types...))
}

// sequence keeps the operators on actions, whose right side may have to wait, and calls the others.
func (f *frame) sequence(e *lcases.Sequence) lcases.Expr {
	sofar := f.expr(e.First)
	var kept *lcases.Sequence
	for _, step := range e.Steps {
		f.at(step.Operator(), step)
		operator := f.resolve(step.Operator(), f.ground(step.Types...))
		operand := f.expr(step.Operand)
		if operator.primitive != lcases.ThenPrimitive && operator.primitive != lcases.UsePrimitive {
			sofar, kept = form.At(step.Span(), operator.call(sofar, operand)), nil
			continue
		}
		if kept == nil {
			kept = &lcases.Sequence{First: sofar}
			sofar = kept
		}
		kept.Steps = append(kept.Steps, form.At(step.Span(), &lcases.Step{Uses: step.Uses, Operand: operand}))
	}
	return sofar
}
