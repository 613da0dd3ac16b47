package ltcl

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellFormed = form.NewInvariant(
	"Names and variables are used in scope, a binding is a step of a block, a box is used only through "+
		"the variable of its let, and each place gets as many values as it takes.",
	func(p *Program, log *source.Log) {
		c := &checker{log: log, globals: map[form.Name]bool{}, functions: map[form.Name]*Function{}, bound: map[*Var]bool{}}
		for _, g := range p.Globals {
			c.require(g, !c.globals[g.Name], "the global %s is declared twice", g.Name)
			c.globals[g.Name] = true
		}
		for _, f := range p.Functions {
			c.require(f, c.functions[f.Name] == nil, "the function %s is declared twice", f.Name)
			c.functions[f.Name] = f
		}
		c.scope = map[*Var]form.Node{}
		for _, f := range p.Functions {
			c.function(f, f.Params, f.Body)
		}
		c.function(p, nil, p.Body)
	})

type checker struct {
	log       *source.Log
	globals   map[form.Name]bool
	functions map[form.Name]*Function
	bound     map[*Var]bool
	scope     map[*Var]form.Node // a *Box, a *NewIdentity, a *LocalFunction, or else the variable itself
	visible   []*Var             // the keys of scope, oldest first
}

// position says what an expression must give, and to what.
type position struct {
	parent form.Node // where an error about a variable is shown, since a use has no span
	values int
	loop   *Loop // whose tail position this is, if any
}

func (c *checker) require(n form.Node, ok bool, format string, args ...any) {
	if !ok {
		c.log.Errorf(n.Span(), format, args...)
	}
}

func (c *checker) bind(v *Var, meaning form.Node) {
	c.require(v, !c.bound[v], "%s is bound twice", v.Name)
	c.bound[v], c.scope[v], c.visible = true, meaning, append(c.visible, v)
}

// within runs check with vars in scope. What check binds goes out of scope with them.
func (c *checker) within(vars []*Var, check func()) {
	outer := len(c.visible)
	for _, v := range vars {
		c.bind(v, v)
	}
	check()
	for _, v := range c.visible[outer:] {
		delete(c.scope, v)
	}
	c.visible = c.visible[:outer]
}

func (c *checker) function(f form.Node, params []*Var, body Expr) {
	if locals, ok := body.(*Locals); ok {
		c.within(params, func() { c.within(locals.Vars, func() { c.operand(locals, locals.Body) }) })
	} else {
		c.within(params, func() { c.operand(f, body) })
	}
}

func (c *checker) operand(parent form.Node, e Expr) { c.expr(e, position{parent: parent, values: 1}) }

func (c *checker) operands(parent form.Node, es []Expr) {
	for _, e := range es {
		c.operand(parent, e)
	}
}

func (c *checker) expr(e Expr, at position) {
	shown := form.Node(e)
	if _, isUse := e.(*Var); isUse {
		shown = at.parent
	}
	inner := position{e, at.values, at.loop}
	switch e := e.(type) {
	case *Block:
		c.within(nil, func() {
			for _, step := range e.Steps {
				c.step(e, step)
			}
			c.expr(e.Result, inner)
		})
	case *If:
		c.operand(e, e.Cond)
		c.expr(e.Then, inner)
		c.expr(e.Else, inner)
	case *Loop:
		c.require(e, len(e.Initial) == len(e.Params), "a loop needs one first value for each parameter")
		c.operands(e, e.Initial)
		c.within(e.Params, func() { c.expr(e.Body, position{e, at.values, e}) })
	case *Again:
		c.require(e, at.loop != nil, "again stands only in tail position of a loop")
		c.require(e, at.loop == nil || len(e.Args) == len(at.loop.Params), "again needs one value for each parameter of its loop")
		c.operands(e, e.Args)
	case *Values:
		c.require(e, len(e.Items) == at.values, "this gives %d values where %d are taken", len(e.Items), at.values)
		c.operands(e, e.Items)
	default:
		c.require(shown, at.values == 1, "this gives one value where %d are taken", at.values)
		c.operation(e, shown)
	}
}

func (c *checker) step(block *Block, step Expr) {
	switch step := step.(type) {
	case *Let:
		if box, ok := step.Value.(*Box); ok && len(step.Vars) == 1 {
			c.operand(box, box.Value)
			c.bind(step.Vars[0], box)
			return
		}
		if identity, ok := step.Value.(*NewIdentity); ok && len(step.Vars) == 1 {
			c.bind(step.Vars[0], identity)
			return
		}
		c.expr(step.Value, position{parent: step, values: len(step.Vars)})
		for _, v := range step.Vars {
			c.bind(v, v)
		}
	case *LetRec:
		for _, f := range step.Functions {
			c.bind(f.Var, f)
		}
		for _, f := range step.Functions {
			c.operand(f, f.Lambda)
		}
	default:
		c.operand(block, step)
	}
}
