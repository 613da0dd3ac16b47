package lcases

import "slices"

// inferredForm gives the type of a form that only the languages between the steps of infer have.
func (c *polymorphicChecker) inferredForm(e Expr) Type {
	switch e := e.(type) {
	case *Needs:
		return c.use(e.Value, e.Claims)
	case *Proven:
		claims := make([]*Claim, len(e.Reasons))
		for i, reason := range e.Reasons {
			claims[i] = reason.claim()
			c.reason(reason)
		}
		return c.use(e.Value, claims)
	case *Get:
		n := c.Position(e.Owner, e.Field)
		c.require(n > 0, "%s has no field %s", e.Owner, e.Field)
		return c.item(c.typeOf(e.Tuple), n)
	case *Update:
		return c.update(e)
	case *ShortCall:
		c.require(len(e.Args) < len(e.Takes) || len(e.Args) == len(e.Takes) && slices.ContainsFunc(e.Args, IsHole),
			"this call lacks no argument")
		holes := slices.Repeat([]Expr{&Hole{}}, len(e.Takes)-len(e.Args))
		rest := c.partial(e.Func, slices.Concat(e.Args, holes))
		c.agree(ProductOf(e.Missing()...), rest.Input)
		return rest
	}
	call, ok := e.(*SpreadCall)
	c.require(ok, "this form has no type")
	c.require(call.Count >= 2 && call.Count < len(call.Takes), "this call must give two or more arguments, and not all")
	function := c.function(c.typeOf(call.Func))
	c.agree(ProductOf(call.Takes...), function.Input)
	c.expect(call.Tuple, ProductOf(call.Takes[:call.Count]...))
	return &Arrow{Input: ProductOf(call.Takes[call.Count:]...), Output: function.Output}
}

func (c *polymorphicChecker) update(e *Update) Type {
	t := c.typeOf(e.Tuple)
	c.require(len(c.items(t)) == e.Width && e.Width > 1, "expected a tuple of %d items, but this is %v", e.Width, t)
	c.vars[e.Old] = t
	changed := map[int]bool{0: true}
	for _, f := range e.Fields {
		n := c.Position(e.Owner, f.Name)
		c.require(!changed[n], "%s is no field of %s, or is changed twice", f.Name, e.Owner)
		changed[n] = true
		c.expect(f.Value, c.item(t, n))
	}
	return t
}

func (c *polymorphicChecker) reason(reason Reason) {
	defer c.at(reason)()
	claim := reason.claim()
	_, assumed := reason.(*Assumed)
	c.require(assumed == (len(Variables(claim)) > 0), "a claim is assumed if, and only if, it has type variables")
	switch reason := reason.(type) {
	case *ByTheorem:
		c.require(slices.ContainsFunc(c.theorems, func(d *Theorem) bool {
			if d.Claim.Name != claim.Name || d.Statement() != reason.Theorem {
				return false
			}
			variables := Variables(d.Claim)
			return len(variables) == len(reason.Types) && c.same(Substitute(d.Claim, variables, reason.Types), claim)
		}), "no theorem %s proves %v at these types", reason.Theorem, claim)
	case *ByStructure:
		subject := lastOf(claim.Args)
		name, _ := NameOf(subject)
		c.require(c.items(subject) != nil || c.OrTypes[name] != nil, "%v is about neither a tuple nor an or-type", claim)
	}
}
