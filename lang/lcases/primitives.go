package lcases

import "albsc/lang/form"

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
	declare(total, of(text), empty, "put")
	// Reading gives the empty string at the end of the input. A line keeps its end.
	declare(total, of(empty), text, "next_char", "next_line", "rest_of_input", "file_error")
	declare(total, of(text), text, "load")
	declare(total, of(text, text), empty, "save")
	return all
}
