package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellTyped = form.NewInvariant(
	"Types agree, main is an action, and the types Bool, EmptyVal and ListOf[]s are declared as in the prelude.",
	func(p *Program, log *source.Log) { TypeCheck(p, log) })

// Typing is what the checker finds out about a ground program.
type Typing struct {
	*Index
	// Shapes has the shape of every variable, definition and expression that gives a value.
	Shapes map[form.Node]*Shape
	// String and Empty are the shapes of text and of EmptyVal.
	String, Empty *Shape
}

// Main is the name of the action that a program runs.
const Main form.Name = "main"

// MaxCases is how many cases an or-type may have.
const MaxCases = 65_000

// foundations are the declarations that literals, tests and primitives rely on.
var foundations = []Part{
	&OrType{Name: Bool, Cases: []*Case{{Name: False}, {Name: True}}},
	&OrType{Name: EmptyVal, Cases: []*Case{{Name: EmptyValue}}},
	&OrType{Name: ListOf, Params: []form.Name{"A"}, Cases: []*Case{{Name: Nil}, {Name: Cons, Payload: Named(NonEmpty, Named("A"))}}},
	&TupleType{Name: NonEmpty, Params: []form.Name{"A"}, Fields: []*Field{
		{Name: "head", Type: Named("A")}, {Name: "tail", Type: Named(ListOf, Named("A"))},
	}},
}

// TypeCheck gives the types in a well-scoped ground program, or nil after logging an error.
func TypeCheck(p *Program, log *source.Log) (typing *Typing) {
	c := &checker{log: log, near: p.Span(), known: map[form.Node]*Shape{}, targets: map[*Label]*target{}}
	defer func() {
		if r := recover(); r != nil && r != (stopChecking{}) {
			panic(r)
		}
	}()
	c.shapes = newShapes(p, func(format string, args ...any) { c.require(false, format, args...) })
	c.declarations(p)
	for _, part := range p.Parts {
		if d, ok := part.(*Definition); ok {
			c.enter(d)
			c.known[d] = c.of(d.Type)
		}
	}
	c.near = p.Span()
	main := c.Definitions[Main]
	c.require(main != nil && c.known[main].Kind == ThunkShape, "the program needs an action named main")
	for _, part := range p.Parts {
		if d, ok := part.(*Definition); ok {
			c.enter(d)
			c.expect(d.Body, c.known[d])
		}
	}
	return &Typing{c.Index, c.known, c.of(StringType), c.of(Named(EmptyVal))}
}

// checker stops at the first error, since a ground program has one only if it was edited.
type checker struct {
	*shapes
	log     *source.Log
	near    source.Span
	known   map[form.Node]*Shape
	targets map[*Label]*target
	// operandDepth counts the enclosing positions that are not tail positions.
	operandDepth int
}

type stopChecking struct{}

func (c *checker) require(ok bool, format string, args ...any) {
	if !ok {
		c.log.Errorf(c.near, format, args...)
		panic(stopChecking{})
	}
}

func (c *checker) enter(n form.Node) {
	if _, isUse := n.(*Var); !isUse && !n.Span().IsZero() {
		c.near = n.Span()
	}
}

func (c *checker) declarations(p *Program) {
	declared := map[[2]form.Name]Part{}
	declare := func(kind, name form.Name, part Part) {
		c.require(declared[[2]form.Name{kind, name}] == nil, "the %s %s is declared twice", kind, name)
		declared[[2]form.Name{kind, name}] = part
	}
	for _, part := range p.Parts {
		c.enter(part)
		name := part.DefinedName()
		if _, isValue := part.(*Definition); isValue {
			declare("value", name, part)
			continue
		}
		_, builtIn := (&Index{}).Arity(name)
		c.require(!builtIn && !IsVariable(name) && name != "", "a type cannot be named %s", name)
		declare("type", name, part)
		if d, ok := part.(*OrType); ok {
			c.require(len(d.Cases) <= MaxCases, "a type has at most %d cases", MaxCases)
			for _, each := range d.Cases {
				declare("case", each.Name, part)
			}
		}
	}
	c.near = p.Span()
	for _, wanted := range foundations {
		found := declared[[2]form.Name{"type", wanted.DefinedName()}]
		c.require(found != nil && form.Print(found) == form.Print(wanted), "the program must declare %s", form.Brief(wanted))
	}
}

func (c *checker) agree(got, want *Shape) {
	c.require(got == want, "expected %v, but this is %v", want, got)
}

func (c *checker) expect(e Expr, want *Shape) {
	got, near := c.operand(e), c.near
	c.enter(e)
	c.agree(got, want)
	c.near = near
}

// operand checks e where it is not in tail position.
func (c *checker) operand(e Expr) *Shape {
	c.operandDepth++
	shape := c.tail(e)
	c.operandDepth--
	c.require(shape != nil, "a value is needed here, but every branch is a no-match")
	return shape
}

// tail checks e and gives its shape: nil if it ends in jumps and failed matches alone.
func (c *checker) tail(e Expr) *Shape {
	near := c.near
	c.enter(e)
	shape := c.control(e)
	c.known[e], c.near = shape, near
	return shape
}

// together gives the shape of values side by side.
func (c *checker) together(items []Expr) *Shape {
	parts := make([]*Shape, len(items))
	for i, item := range items {
		parts[i] = c.operand(item)
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return c.intern(TupleShape, "", nil, parts...)
}

func (c *checker) ofKind(e Expr, kind Kind, what string) *Shape {
	shape := c.operand(e)
	c.require(shape.Kind == kind, "expected %s, but this is %s", what, shape)
	return shape
}

// items gives the n items of a tuple.
func (c *checker) items(tuple *Shape, n int) []*Shape {
	c.require(tuple.Kind == TupleShape && len(tuple.Parts) == n, "expected a tuple of %d items, but this is %s", n, tuple)
	return tuple.Parts
}

// bind gives one variable the whole of a shape, or several its items.
func (c *checker) bind(vars []*Var, whole *Shape) {
	parts := []*Shape{whole}
	if len(vars) > 1 {
		parts = c.items(whole, len(vars))
	}
	for i, v := range vars {
		c.require(c.known[v] == nil, "%s is bound twice", v.Name)
		c.known[v] = parts[i]
	}
}

// payload checks that an or-type has the given case, with a payload or without.
func (c *checker) payload(shape *Shape, name form.Name, present bool) *Shape {
	payload, ok := shape.Payloads[name]
	c.require(ok, "%s has no case %s", shape, name)
	c.require(present || payload == nil, "the case %s has a payload", name)
	c.require(!present || payload != nil, "the case %s has no payload", name)
	return payload
}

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
		tuple := c.ofKind(e.Tuple, TupleShape, "a tuple")
		c.require(e.Number >= 1 && e.Number <= len(tuple.Parts), "%s has no item %d", tuple, e.Number)
		return tuple.Parts[e.Number-1]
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
		return c.intern(FunctionShape, "", nil, c.of(e.Input), c.operand(e.Body))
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
	}
	once, ok := e.(*Once)
	c.require(ok, "a ground program has no %s", form.Keyword(e))
	shape := c.operand(once.Body)
	if once.Cell != nil {
		c.agree(c.known[once.Cell], c.intern(CellShape, "Cell[]", nil, shape))
	}
	return shape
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
