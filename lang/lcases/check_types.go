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
	c := &checker{log: log, near: p.Span(), known: map[form.Node]*Shape{}, targets: map[*Label]*target{}, builtIns: map[form.Name]*Shape{}}
	defer endChecking()
	c.typeTable = newTypeTable(p, func(format string, args ...any) { c.require(false, format, args...) })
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
	*typeTable
	log     *source.Log
	near    source.Span
	known   map[form.Node]*Shape
	targets map[*Label]*target
	// builtIns has the type of each primitive that has been seen, unless it is polymorphic.
	builtIns map[form.Name]*Shape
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
