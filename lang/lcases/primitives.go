package lcases

import (
	"slices"

	"albsc/lang/form"
)

// Primitive is an operation that the prelude cannot define. Those on input and output act at
// once, so the prelude calls them only inside actions.
type Primitive struct {
	Params []Type
	Result Type
	Fails  bool
}

// The primitives that become forms of their own, because they are polymorphic.
const (
	FailPrimitive  form.Name = "%fail"
	ThunkPrimitive form.Name = "%action" // does not evaluate its argument
	RunPrimitive   form.Name = "%run"
	ThenPrimitive  form.Name = "%then"
	UsePrimitive   form.Name = "%use"
	// WritePrimitive puts the form that a value has inside another in front of a String.
	WritePrimitive form.Name = "%write"
)

// StringType is the type of text.
var StringType = Named(ListOf, Named(Char))

// Primitives lists the operations that a Prim may name.
var Primitives = declarePrimitives()

func declarePrimitives() map[form.Name]*Primitive {
	integer, decimal, char := Named(Int), Named(Real), Named(Char)
	truth, empty, text := Named(Bool), Named(EmptyVal), StringType
	all := map[form.Name]*Primitive{}
	declare := func(fails bool, params []Type, result Type, names ...form.Name) {
		for _, name := range names {
			all["%"+name] = &Primitive{params, result, fails}
		}
	}
	const total, partial = false, true
	of := func(params ...Type) []Type { return params }
	for prefix, t := range map[form.Name]Type{"int_": integer, "real_": decimal, "char_": char} {
		declare(total, of(t, t), truth, prefix+"eq", prefix+"ne", prefix+"lt", prefix+"le", prefix+"gt", prefix+"ge")
	}
	declare(partial, of(integer, integer), integer, "int_add", "int_sub", "int_mul", "int_div", "int_mod")
	// These wrap, and give 0 for a divisor that is not positive.
	declare(total, of(integer, integer), integer, "plus", "minus", "quotient", "remainder")
	declare(total, of(decimal, decimal), decimal, "real_add", "real_sub", "real_mul", "real_div", "real_pow")
	declare(total, of(decimal), decimal, "real_sqrt", "real_sin", "real_cos", "real_tan", "real_asin", "real_acos",
		"real_atan", "real_exp", "real_log", "real_log10", "real_fabs", "real_floor", "real_ceil", "real_rint")
	declare(total, of(integer), decimal, "int_to_real")
	declare(partial, of(decimal), integer, "real_to_int")
	declare(total, of(char), integer, "char_to_int")
	declare(total, of(integer), char, "int_to_char")
	declare(total, of(decimal), text, "real_to_string")
	declare(total, of(text), decimal, "string_to_real")
	declare(total, of(text), empty, "put", "put_line")
	// Reading gives the empty string at the end of the input. A line keeps its end.
	declare(total, of(empty), text, "next_char", "next_line", "rest_of_input", "file_error")
	declare(total, of(text), text, "load")
	declare(total, of(text, text), empty, "save")
	return all
}

// PrimitiveScheme gives the type that the prelude sees a primitive at, and nil for any other name.
func PrimitiveScheme(name form.Name) *Scheme {
	if p := Primitives[name]; p != nil {
		return &Scheme{Type: &Arrow{Input: ProductOf(p.Params...), Output: p.Result}}
	}
	a, b := Named("A"), Named("B")
	function := func(output Type, inputs ...Type) *Scheme {
		t := &Arrow{Input: ProductOf(inputs...), Output: output}
		return &Scheme{Vars: Variables(t), Type: t}
	}
	switch name {
	case FailPrimitive:
		return function(a, StringType)
	case ThunkPrimitive:
		return function(Named(FromIO, a), a)
	case RunPrimitive:
		return function(a, Named(FromIO, a))
	case ThenPrimitive:
		return function(Named(FromIO, b), Named(FromIO, a), Named(FromIO, b))
	case UsePrimitive:
		return function(Named(FromIO, b), Named(FromIO, a), &Arrow{Input: a, Output: Named(FromIO, b)})
	case WritePrimitive:
		return function(StringType, a, StringType)
	}
	return nil
}

// Failing lists the names in the prelude, at any stage, that lead to a primitive that can fail. The
// value of a proposition is among them if any of its proofs is.
func Failing(prelude *Program) map[form.Name]bool {
	users := map[form.Name][]form.Name{}
	form.Each(prelude, func(d *Definition) {
		for _, name := range Mentions(d) {
			users[name] = append(users[name], d.Name)
		}
	})
	failing := map[form.Name]bool{}
	var mark func(form.Name)
	mark = func(name form.Name) {
		if !failing[name] {
			failing[name] = true
			for _, user := range users[name] {
				mark(user)
			}
		}
	}
	mark(FailPrimitive)
	for name, p := range Primitives {
		if p.Fails {
			mark(name)
		}
	}
	return failing
}

// Mentions lists the names of values that d uses.
func Mentions(d *Definition) (names []form.Name) {
	form.Walk(d, func(n form.Node) bool {
		switch n := n.(type) {
		case *Identifier:
			names = append(names, n.Name)
		case *Global:
			names = append(names, n.Name)
		}
		return true
	})
	return names
}

// OnScalars reports whether p computes a number, a character or a truth value from such values.
func (p *Primitive) OnScalars() bool {
	return !slices.ContainsFunc(append(slices.Clone(p.Params), p.Result), func(t Type) bool {
		name, _ := NameOf(t)
		return name == ListOf || name == EmptyVal
	})
}
