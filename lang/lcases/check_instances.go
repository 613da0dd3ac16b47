package lcases

import (
	"albsc/lang/form"
	"albsc/lang/source"
)

var wellTypedWithPrelude = form.NewInvariant(
	"Types agree, main is an action, and the types of the prelude are known without being declared.",
	TypeCheckWithPrelude)

// TypeCheckWithPrelude is TypeCheck for a program that leaves the prelude's types undeclared.
func TypeCheckWithPrelude(p *Program, log *source.Log) {
	TypeCheck(form.At(p.Span(), &Program{Parts: append(PreludeTypes(p), p.Parts...)}), log)
}

var derivedAtTopLevel = form.NewInvariant(
	"A derived function is the whole value of a top-level definition.",
	func(p *Program, log *source.Log) {
		form.Each(p, func(d *Definition) {
			form.Each(d.Body, func(e Expr) {
				switch e.(type) {
				case *DeriveEqual, *DeriveLess, *DeriveWrite, *DeriveItem, *DeriveChange:
					if e != d.Body {
						log.Errorf(e.Span(), "a %s must have a definition of its own", form.Keyword(e))
					}
				}
			})
		})
	})

func (c *checker) function(input, output *Shape) *Shape {
	return c.intern(FunctionShape, "", nil, input, output)
}

// binary gives the type of a function of two arguments.
func (c *checker) binary(first, second, output *Shape) *Shape {
	return c.function(c.intern(TupleShape, "", nil, first, second), output)
}

func (c *checker) builtIn(e *BuiltIn) *Shape {
	c.require(e.Name != ThenPrimitive && e.Name != UsePrimitive, "on actions this operator can only stand in a sequence")
	if len(e.Types) == 0 && c.builtIns[e.Name] != nil {
		return c.builtIns[e.Name]
	}
	t := e.Type()
	c.require(t != nil && e.Name != WritePrimitive, "no primitive %s takes %d types", e.Name, len(e.Types))
	if len(e.Types) == 0 {
		c.builtIns[e.Name] = c.of(t)
	}
	return c.of(t)
}

// derived checks a function that follows from the structure of a type.
func (c *checker) derived(e Expr) *Shape {
	truth, text := c.of(Named(Bool)), c.of(StringType)
	comparison := func(t *Shape) *Shape { return c.binary(t, t, truth) }
	writer := func(t *Shape) *Shape { return c.binary(t, text, text) }
	switch e := e.(type) {
	case *DeriveEqual:
		return c.variants(e.Input, e.Variants, comparison, false)
	case *DeriveLess:
		return c.variants(e.Input, e.Variants, comparison, true)
	case *DeriveWrite:
		c.expect(e.Append, writer(text))
		return c.variants(e.Input, e.Variants, writer, false)
	case *DeriveItem:
		return c.function(c.whole(e.Input), c.item(c.whole(e.Input), e.Number))
	case *DeriveChange:
		tuple := c.items(c.whole(e.Input), 2)[0]
		c.items(tuple, e.Size)
		c.agree(c.function(c.whole(e.Input), tuple), c.binary(tuple, c.item(tuple, e.Number), tuple))
		return c.function(c.whole(e.Input), tuple)
	}
	c.require(false, "a ground program has no %s", form.Keyword(e))
	return nil
}

// variants checks those of a derived function, whose type for values of t is typeFor(t).
func (c *checker) variants(input Type, variants []*Variant, typeFor func(t *Shape) *Shape, breaksTies bool) *Shape {
	t := c.items(c.whole(input), 2)[0]
	c.agree(c.whole(input), typeFor(t).Parts[0])
	c.require(t.Kind == TupleShape || t.Kind == OrShape, "nothing can be derived for %s", t)
	cases, payloads := []*Case{{Name: TupleCase}}, map[form.Name]*Shape{TupleCase: t}
	if t.Kind == OrShape {
		cases, payloads = c.OrTypes[t.Name].Cases, t.Payloads
	}
	c.require(len(variants) == len(cases), "%s has %d variants", t, len(cases))
	for i, v := range variants {
		c.require(v.Case == cases[i].Name, "variant %d of %s is %s", i+1, t, cases[i].Name)
		c.require(v.Case != TupleCase || t.Kind == TupleShape, "only a tuple has the variant %s", TupleCase)
		c.require((payloads[v.Case] == nil) == (len(v.Parts) == 0), "the variant %s needs parts just if it has a payload", v.Case)
		parts, ties := []*Shape{payloads[v.Case]}, 0
		if len(v.Parts) > 1 {
			parts = c.items(payloads[v.Case], len(v.Parts))
		}
		if breaksTies {
			ties = max(len(v.Parts)-1, 0)
		}
		c.require(len(v.Ties) == ties, "the variant %s needs %d functions for ties", v.Case, ties)
		for j, function := range v.Parts {
			c.expect(function, typeFor(parts[j]))
		}
		for j, function := range v.Ties {
			c.expect(function, typeFor(parts[j]))
		}
	}
	return typeFor(t)
}
