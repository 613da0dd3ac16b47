package lcases

import (
	"slices"

	"albsc/lang/form"
	"albsc/lang/source"
)

// A typed program says at which types each polymorphic value is used, and what each function takes.
// So its checker guesses nothing: it works out the type of each expression from those of its parts.
// A type variable is, inside its definition, just a type that equals no other.

var typesAgree = form.NewInvariant(
	"Types agree, and each use of a polymorphic value has a type for each of its variables.",
	func(p *Program, log *source.Log) { checkPolymorphic(p, false, log) })

var typesAndClaimsAgree = form.NewInvariant(
	"Types agree, each use of a value lists the conditions of its signature, and each reason fits its claim.",
	func(p *Program, log *source.Log) { checkPolymorphic(p, true, log) })

// polymorphicChecker stops at the first error, since a typed program has one only if it was edited.
type polymorphicChecker struct {
	*Index
	log         *source.Log
	near        source.Span
	vars        map[*Var]Type
	theorems    []*Theorem
	wantsClaims bool
	found       map[form.Node]Type // the type of each expression, unless it is nil
}

// TypesOf gives the types of the variables and expressions in a typed program. In a definition that
// is not well typed, it gives those before the first error.
func TypesOf(p *Program) map[form.Node]Type {
	c := &polymorphicChecker{Index: NewIndex(Prelude(), p), log: &source.Log{}, vars: map[*Var]Type{}, found: map[form.Node]Type{}}
	form.Each(p, func(d *Definition) {
		defer endChecking()
		c.typeOf(d.Body)
	})
	for v, t := range c.vars {
		c.found[v] = t
	}
	return c.found
}

// endChecking, when deferred, is where a checker stops after an error.
func endChecking() {
	if r := recover(); r != nil && r != (stopChecking{}) {
		panic(r)
	}
}

func checkPolymorphic(p *Program, wantsClaims bool, log *source.Log) {
	defer endChecking()
	c := &polymorphicChecker{Index: NewIndex(Prelude(), p), log: log, vars: map[*Var]Type{}, wantsClaims: wantsClaims}
	for _, part := range slices.Concat(p.Parts, Prelude().Parts) {
		if theorem, ok := part.(*Theorem); ok {
			c.theorems = append(c.theorems, theorem)
		}
	}
	form.Each(p, func(d *Definition) {
		c.near = d.Span()
		c.expect(d.Body, SchemeOf(d.Type).Type)
	})
}

func (c *polymorphicChecker) require(ok bool, format string, args ...any) {
	if ok {
		return
	}
	for i, arg := range args {
		if t, isType := arg.(Type); isType {
			args[i] = Notation(t)
		}
	}
	c.log.Errorf(c.near, format, args...)
	panic(stopChecking{})
}

// at points errors at n, until the function that it returns is called.
func (c *polymorphicChecker) at(n form.Node) (leave func()) {
	outer := c.near
	if _, isUse := n.(*Var); !isUse && !n.Span().IsZero() {
		c.near = n.Span()
	}
	return func() { c.near = outer }
}

func (c *polymorphicChecker) agree(got, want Type) {
	c.require(c.same(got, want), "expected %v, but this is %v", want, got)
}

func (c *polymorphicChecker) expect(e Expr, want Type) {
	defer c.at(e)()
	c.agree(c.typeOf(e), want)
}

func (c *polymorphicChecker) typeOf(e Expr) Type {
	defer c.at(e)()
	t := c.typeOfForm(e)
	if c.found != nil {
		c.found[e] = t
	}
	return t
}

func (c *polymorphicChecker) typeOfForm(e Expr) Type {
	switch e := e.(type) {
	case *Integer:
		return Named(Int)
	case *Decimal:
		return Named(Real)
	case *Character:
		return Named(Char)
	case *Text:
		return StringType
	case *Tuple:
		return c.together(e.Items)
	case *Item:
		return c.item(c.typeOf(e.Tuple), e.Number)
	case *Make:
		if payload := c.payload(e.Type, e.Case, e.Payload != nil); payload != nil {
			c.expect(e.Payload, payload)
		}
		return e.Type
	case *MakeList:
		for _, item := range e.Items {
			c.expect(item, e.Elem)
		}
		return Named(ListOf, e.Elem)
	case *Lambda:
		for i, t := range c.spread(e.Input, len(e.Params)) {
			c.vars[e.Params[i]] = t
		}
		return &Arrow{Input: e.Input, Output: c.typeOf(e.Body)}
	case *Apply:
		function := c.function(c.typeOf(e.Func))
		c.agree(c.together(e.Args), function.Input)
		return function.Output
	case *Partial:
		rest := c.partial(e.Func, e.Args)
		c.agree(e.Missing, rest.Input)
		return rest
	case *Let:
		c.vars[e.Var] = c.typeOf(e.Value)
		return c.typeOf(e.Body)
	case *If:
		c.expect(e.Cond, Named(Bool))
		t := c.typeOf(e.Then)
		c.expect(e.Else, t)
		return t
	case *Where:
		for _, local := range e.Locals {
			c.vars[local.Var] = local.Type
		}
		for _, local := range e.Locals {
			c.expect(local.Body, SchemeOf(local.Type).Type)
		}
		return c.typeOf(e.Body)
	case *Cases:
		return c.cases(e)
	case *Var, *Use, *Global, *Sequence:
		return c.use(e, nil)
	}
	return c.inferredForm(e)
}

func (c *polymorphicChecker) together(items []Expr) Type {
	types := make([]Type, len(items))
	for i, item := range items {
		types[i] = c.typeOf(item)
	}
	return ProductOf(types...)
}

// spread undoes ProductOf.
func (c *polymorphicChecker) spread(t Type, n int) []Type {
	if n == 1 {
		return []Type{t}
	}
	items := c.items(t)
	c.require(len(items) == n, "expected a tuple of %d items, but this is %v", n, t)
	return items
}

func (c *polymorphicChecker) item(tuple Type, n int) Type {
	items := c.items(tuple)
	c.require(n >= 1 && n <= len(items), "%v has no item %d", tuple, n)
	return items[n-1]
}

func (c *polymorphicChecker) function(t Type) *Arrow {
	arrow, ok := t.(*Arrow)
	c.require(ok, "expected a function, but this is %v", t)
	return arrow
}

// partial gives the type of f as a function of the holes among its arguments.
func (c *polymorphicChecker) partial(f Expr, args []Expr) *Arrow {
	function := c.function(c.typeOf(f))
	var missing []Type
	for i, t := range c.spread(function.Input, len(args)) {
		if IsHole(args[i]) {
			missing = append(missing, t)
		} else {
			c.expect(args[i], t)
		}
	}
	return &Arrow{Input: ProductOf(missing...), Output: function.Output}
}

// payload checks that the or-type t has the given case, with a payload or without.
func (c *polymorphicChecker) payload(t Type, name form.Name, present bool) Type {
	typeName, args := NameOf(t)
	owner := c.Owners[name]
	c.require(owner != nil && owner.Name == typeName && len(owner.Params) == len(args), "%v has no case %s", t, name)
	payload := c.Cases[name].Payload
	c.require(present || payload == nil, "the case %s has a payload", name)
	c.require(!present || payload != nil, "the case %s has no payload", name)
	if payload == nil {
		return nil
	}
	return Substitute(payload, owner.Params, args)
}

func (c *polymorphicChecker) cases(e *Cases) (result Type) {
	value := c.typeOf(e.Value)
	for _, row := range e.Rows {
		if c.pattern(row.Pattern, value); result == nil {
			result = c.typeOf(row.Body)
		} else {
			c.expect(row.Body, result)
		}
	}
	return result
}

func (c *polymorphicChecker) pattern(p Pattern, value Type) {
	defer c.at(p)()
	switch p := p.(type) {
	case *Bind:
		c.vars[p.Var] = value
	case Literal:
		c.expect(p, value)
	case *TextPattern:
		c.agree(StringType, value)
	case *CasePattern:
		if payload := c.payload(value, p.Case, p.Payload != nil); payload != nil {
			c.pattern(p.Payload, payload)
		}
	case *TuplePattern:
		for i, t := range c.spread(value, len(p.Items)) {
			c.pattern(p.Items[i], t)
		}
	case *ListPattern:
		element := c.item(c.payload(value, Cons, true), 1)
		for _, item := range p.Items {
			c.pattern(item, element)
		}
	}
}

// use gives the type of a use of a value, or of a sequence, that lists the given claims.
func (c *polymorphicChecker) use(e Expr, claims []*Claim) Type {
	switch e := e.(type) {
	case *Var:
		return c.instance(form.Name(e.Name), SchemeOf(c.vars[e]), nil, claims)
	case *Use:
		return c.instance(form.Name(e.Var.Name), SchemeOf(c.vars[e.Var]), e.Types, claims)
	case *Global:
		return c.instance(e.Name, c.schemeOf(e.Name), e.Types, claims)
	}
	sequence, ok := e.(*Sequence)
	c.require(ok, "only a use of a value or a sequence has claims")
	t := c.typeOf(sequence.First)
	for _, step := range sequence.Steps {
		operator := c.function(c.instance(step.Operator(), c.schemeOf(step.Operator()), step.Types, claims))
		operands := c.spread(operator.Input, 2)
		c.agree(t, operands[0])
		c.expect(step.Operand, operands[1])
		t = operator.Output
	}
	return t
}

func (c *polymorphicChecker) schemeOf(name form.Name) *Scheme {
	if d := c.Methods[name]; d != nil {
		return d.Scheme()
	}
	if d := c.Definitions[name]; d != nil {
		return SchemeOf(d.Type)
	}
	scheme := PrimitiveScheme(name)
	c.require(scheme != nil, "no value is named %s", name)
	return scheme
}

// instance gives the type of a value where its variables stand for the given types.
func (c *polymorphicChecker) instance(name form.Name, scheme *Scheme, types []Type, claims []*Claim) Type {
	c.require(len(types) == len(scheme.Vars), "%s has %d type variables, but is given %d types", name, len(scheme.Vars), len(types))
	if c.wantsClaims {
		for _, condition := range scheme.Conditions {
			wanted := Substitute(condition, scheme.Vars, types)
			listed := slices.ContainsFunc(claims, func(claim *Claim) bool { return c.same(claim, wanted) })
			c.require(listed, "this use of %s does not list the claim %v", name, wanted)
		}
	}
	if len(types) == 0 {
		return scheme.Type
	}
	return Substitute(scheme.Type, scheme.Vars, types)
}
