package lcases

func (c *checker) operation(e Expr) *Shape {
	switch e := e.(type) {
	case *Var:
		c.require(c.known[e].Kind != CellShape, "only a once can use the cell %s", e.Name)
		return c.known[e]
	case *Integer:
		return c.intern(ScalarShape, Int, nil)
	case *Decimal:
		return c.intern(ScalarShape, Real, nil)
	case *Character:
		return c.intern(ScalarShape, Char, nil)
	case *Text:
		return c.of(StringType)
	case *Global:
		c.require(c.Definitions[e.Name] != nil && len(e.Types) == 0, "no value without type variables is named %s", e.Name)
		return c.known[c.Definitions[e.Name]]
	case *Tuple:
		return c.together(e.Items)
	case *Item:
		return c.item(c.operand(e.Tuple), e.Number)
	case *Make:
		shape := c.whole(e.Type)
		if payload := c.payload(shape, e.Case, e.Payload != nil); payload != nil {
			c.expect(e.Payload, payload)
		}
		return shape
	case *MakeList:
		for _, item := range e.Items {
			c.expect(item, c.of(e.Elem))
		}
		return c.whole(Named(ListOf, e.Elem))
	case *Lambda:
		c.bind(e.Params, c.whole(e.Input))
		return c.function(c.of(e.Input), c.operand(e.Body))
	case *Apply:
		function := c.ofKind(e.Func, FunctionShape, "a function")
		c.agree(c.together(e.Args), function.Parts[0])
		return function.Parts[1]
	case *Prim:
		return c.primitive(e)
	case *Fail:
		c.expect(e.Message, c.of(StringType))
		return c.whole(e.Type)
	case *Thunk:
		return c.intern(ThunkShape, FromIO, nil, c.operand(e.Body))
	case *Run:
		return c.ofKind(e.Thunk, ThunkShape, "an action").Parts[0]
	case *Sequence:
		return c.sequence(e)
	case *Once:
		shape := c.operand(e.Body)
		if e.Cell != nil {
			c.agree(c.known[e.Cell], c.intern(CellShape, "Cell[]", nil, shape))
		}
		return shape
	case *BuiltIn:
		return c.builtIn(e)
	}
	return c.derived(e)
}

func (c *checker) item(tuple *Shape, number int) *Shape {
	c.require(tuple.Kind == TupleShape, "expected a tuple, but this is %s", tuple)
	c.require(number >= 1 && number <= len(tuple.Parts), "%s has no item %d", tuple, number)
	return tuple.Parts[number-1]
}

// whole is of, for a type that must have no gap.
func (c *checker) whole(t Type) *Shape {
	shape := c.of(t)
	c.require(shape.Kind != argumentShape, "a gap is no type")
	return shape
}

func (c *checker) primitive(e *Prim) *Shape {
	p := Primitives[e.Name]
	c.require(p != nil && len(p.Params) == len(e.Args), "no primitive %s takes %d operands", e.Name, len(e.Args))
	for i, arg := range e.Args {
		c.expect(arg, c.of(p.Params[i]))
	}
	return c.of(p.Result)
}

func (c *checker) sequence(e *Sequence) *Shape {
	action := c.ofKind(e.First, ThunkShape, "an action")
	for _, step := range e.Steps {
		next := c.operand(step.Operand)
		if step.Uses {
			c.require(next.Kind == FunctionShape && next.Parts[0] == action.Parts[0], "%s cannot use the result of %s", next, action)
			next = next.Parts[1]
		}
		c.require(next.Kind == ThunkShape, "expected an action, but this is %s", next)
		action = next
	}
	return action
}
