package albs

import (
	"albsc/lang/core"
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellScoped = form.NewInvariant(
	"Each variable and global is declared once and used in scope, a define follows its declare in one block, "+
		"and rtn is inside a function.",
	func(p *Program, log *source.Log) {
		c := scopeChecker{log: log, globals: map[form.Name]Stmt{}, visible: map[*Var]bool{}}
		for _, stmt := range p.Body {
			c.declareGlobal(stmt)
		}
		c.scope(p, p.Span())
	})

type scopeChecker struct {
	log        *source.Log
	globals    map[form.Name]Stmt
	visible    map[*Var]bool // false once its scope has ended
	bound      []*Var        // those that are visible, innermost last
	inFunction bool
}

func (c *scopeChecker) declareGlobal(stmt Stmt) {
	var name form.Name
	switch stmt := stmt.(type) {
	case *DeclareGlobal:
		name = stmt.Name
	case *Function:
		name = stmt.Name
		if name == Main && !IsMainType(stmt.Type()) {
			c.log.Errorf(stmt.Span(), "main cannot have the type %s", Spell(stmt.Type()))
		}
	default:
		return
	}
	if first := c.globals[name]; first != nil {
		c.log.Errorf(stmt.Span(), "the global %s is declared twice", name).WithNote(first.Span(), "first declared here")
	} else if name == core.Entry {
		c.log.Errorf(stmt.Span(), "the name %s is kept for the compiler", name)
	}
	c.globals[name] = stmt
}

func (c *scopeChecker) bind(binder form.Node) {
	v := binder.(*Var)
	if _, seen := c.visible[v]; seen {
		c.log.Errorf(v.Span(), "%s is bound twice", v.Name)
	}
	c.visible[v], c.bound = true, append(c.bound, v)
}

// scope checks the parts of n, and then forgets what they bound.
func (c *scopeChecker) scope(n form.Node, near source.Span) {
	outer := len(c.bound)
	form.EachBinder(n, c.bind)
	undefined := map[*Var]bool{}
	form.EachChild(n, func(child form.Node) {
		switch child := child.(type) {
		case *Declare:
			undefined[child.Var] = true
		case *Define:
			if !undefined[child.Var] || !Equal(child.Var.Type, child.Lambda.Type()) {
				c.log.Errorf(child.Span(), "%s must be declared with this type earlier in the block, and defined once", child.Var.Name)
			}
			delete(undefined, child.Var)
		case *Function, *DeclareGlobal:
			if _, atTop := n.(*Program); !atTop {
				c.log.Errorf(child.Span(), "a %s stands only in the program itself", form.Keyword(child))
			}
		}
		c.node(child, near)
	})
	for _, v := range c.bound[outer:] {
		c.visible[v] = false
	}
	c.bound = c.bound[:outer]
}

func (c *scopeChecker) node(n form.Node, near source.Span) {
	if v := varOf(n); v != nil {
		if !c.visible[v] {
			c.log.Errorf(near, "%s is not in scope here", v.Name)
		}
		return
	}
	near = n.Span()
	switch n := n.(type) {
	case *Function, *Lambda:
		outer := c.inFunction
		c.inFunction = true
		c.scope(n, near)
		c.inFunction = outer
		return
	case *Block, *Begin:
		c.scope(n, near)
		return
	case *LetRec:
		for _, f := range n.Functions {
			c.bind(f.Var)
		}
		for _, f := range n.Functions {
			c.node(f.Lambda, near)
		}
		return
	case *Return:
		if !c.inFunction {
			c.log.Errorf(near, "rtn stands only inside a function")
		}
	case *Global:
		if c.globals[n.Name] == nil {
			c.log.Errorf(near, "no global is named %s", n.Name)
		}
	case *SetGlobal:
		c.requireVariable(n.Name, near)
	case *GuardedGlobal:
		c.requireVariable(n.Name, near)
	}
	form.EachChild(n, func(child form.Node) { c.node(child, near) })
	form.EachBinder(n, c.bind)
}

func (c *scopeChecker) requireVariable(name form.Name, at source.Span) {
	if _, ok := c.globals[name].(*DeclareGlobal); !ok {
		c.log.Errorf(at, "no global variable is named %s", name)
	}
}
