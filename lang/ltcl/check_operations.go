package ltcl

import "albsc/lang/form"

// operation checks a form that gives one value. Errors about a variable point at shown.
func (c *checker) operation(e Expr, shown form.Node) {
	switch e := e.(type) {
	case *Var:
		switch c.meaning(shown, e).(type) {
		case *Box:
			c.require(shown, false, "%s is a box, which only unbox and set-box can use", e.Name)
		case *NewIdentity:
			c.require(shown, false, "%s is an identity, which only a closure can use", e.Name)
		}
	case *Closure:
		c.require(e, c.isIdentity(e.Identity), "an identity is the variable of a new-identity, or a number that is not positive")
		c.operand(e, e.Code)
		return
	case *NewIdentity:
		c.require(e, false, "a new-identity can only be what a let binds to one variable")
	case *Lambda:
		c.function(e, e.Params, e.Body)
		return
	case *Unbox:
		c.box(e, e.Box)
		return
	case *SetBox:
		c.box(e, e.Box)
		c.operand(e, e.Value)
		return
	case *Let, *LetRec:
		c.require(e, false, "a %s can only be a step of a block, with something after it", form.Keyword(e))
		return
	case *Locals:
		c.require(e, false, "locals can only be the whole body of a function or of the program")
		return
	case *Box:
		c.require(e, false, "a box can only be what a let binds to one variable")
	case *Set:
		_, isFunction := c.scope[e.Var].(*LocalFunction)
		c.require(e, !isFunction, "%s is bound by a letrec, and cannot be set", e.Var.Name)
	case *GetGlobal:
		c.require(e, c.globals[e.Name], "no global is named %s", e.Name)
	case *SetGlobal:
		c.require(e, c.globals[e.Name], "no global is named %s", e.Name)
	case *FunctionRef:
		c.require(e, c.functions[e.Name] != nil, "no function is named %s", e.Name)
	case *Builtin:
		c.require(e, Arity(e.Name) > 0, "no built-in is named %s", e.Name)
	case *CallBuiltin:
		c.require(e, Arity(e.Name) > 0, "no built-in is named %s", e.Name)
		if Arity(e.Name) > 0 && (e.Name != Println || len(e.Args) > 0) {
			c.arguments(e, Arity(e.Name), e.Args)
		}
	case *CallKnown:
		c.knownCall(e)
	}
	form.EachChild(e, func(child form.Node) { c.operand(e, child.(Expr)) })
}

func (c *checker) meaning(user form.Node, v *Var) form.Node {
	c.require(user, c.scope[v] != nil, "%s is not in scope here", v.Name)
	return c.scope[v]
}

func (c *checker) box(user Expr, v *Var) {
	if meaning := c.meaning(user, v); meaning != nil {
		_, isBox := meaning.(*Box)
		c.require(user, isBox, "%s is not a box: no let binds it to one", v.Name)
	}
}

func (c *checker) isIdentity(e Expr) bool {
	if n, ok := e.(*Number); ok {
		return n.Value <= 0
	}
	v, _ := e.(*Var)
	_, ok := c.scope[v].(*NewIdentity)
	return ok
}

func (c *checker) knownCall(call *CallKnown) {
	if ref, ok := call.Callee.(*FunctionRef); ok {
		if f := c.functions[ref.Name]; f != nil {
			c.arguments(call, len(f.Params), call.Args)
		}
		return
	}
	v, _ := call.Callee.(*Var)
	if f, ok := c.scope[v].(*LocalFunction); ok {
		c.arguments(call, len(f.Lambda.Params), call.Args)
	} else {
		c.require(call, false, "a known function is a function-ref, or a variable that a letrec binds")
	}
}

func (c *checker) arguments(call Expr, want int, args []Expr) {
	c.require(call, len(args) == want, "this call has %d arguments, but its function takes %d", len(args), want)
}
