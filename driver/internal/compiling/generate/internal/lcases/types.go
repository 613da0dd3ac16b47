package lcases

import (
	"slices"
	"strings"

	"albsc/driver/internal/compiling/generate/internal/draw"
)

// typ is a head and its arguments. Two are the same if their texts are.
type typ struct {
	head *head
	args []*typ
	text string
}

// head is a type, a type function or a type variable.
type head struct {
	name     string // with () where each argument goes
	params   []*head
	cases    []member // of an or_type
	fields   []member // of a tuple_type
	variable bool
	opaque   bool // it holds something that cannot be printed or compared
	// theorems holds what the program proves of the type, by the name of the value or operator.
	theorems map[string]*variable
}

// member is a field, or a case. A case that holds nothing has no type.
type member struct {
	name string
	typ  *typ
}

var (
	intType, realType = named("Int"), named("Real")
	charType          = named("Char")
	boolType          = named("Bool", member{name: "false"}, member{name: "true"})
	emptyType         = named("EmptyVal", member{name: "empty_val"})

	first, second = &head{name: "A", variable: true}, &head{name: "B", variable: true}

	product  = &head{name: "x"}
	arrow    = &head{name: "=>", opaque: true}
	fromIO   = &head{name: "()FromIO", opaque: true}
	list     = &head{name: "ListOf()s"}
	possibly = &head{name: "Possibly()", params: []*head{first}, cases: []member{{"the_value", first.of()}, {name: "no_value"}}}
	outcome  = &head{name: "Error()OrResult()", params: []*head{first, second}, cases: []member{{"error", first.of()}, {"result", second.of()}}}
	nonEmpty = &head{
		name: "NonEmptyListOf()s", params: []*head{first},
		fields: []member{{"head", first.of()}, {"tail", list.of(first.of())}},
	}

	stringType, ioType = list.of(charType), fromIO.of(emptyType)
)

func named(name string, cases ...member) *typ { return (&head{name: name, cases: cases}).of() }

func (h *head) of(args ...*typ) *typ {
	t := &typ{h, args, h.name}
	switch h.name {
	case "x", "=>":
		t.text = strings.Join(draw.Map(args, func(arg *typ) string {
			if arg.head.name == "=>" || arg.head.name == "x" && h.name == "x" {
				return "(" + arg.text + ")"
			}
			return arg.text
		}), " "+h.name+" ")
	default:
		for _, arg := range args {
			t.text = strings.Replace(t.text, "()", "("+arg.text+")", 1)
		}
	}
	if t.text == "ListOf(Char)s" {
		t.text = "String"
	}
	return t
}

// tupleOf is the type itself if there is only one.
func tupleOf(parts ...*typ) *typ {
	if len(parts) == 1 {
		return parts[0]
	}
	return product.of(parts...)
}

func (t *typ) is(other *typ) bool { return t.text == other.text }
func (t *typ) last() *typ         { return t.args[len(t.args)-1] }

func (t *typ) contains(wanted func(*head) bool) bool {
	return wanted(t.head) || slices.ContainsFunc(t.args, func(arg *typ) bool { return arg.contains(wanted) })
}

// isData reports whether values of t can be printed and compared.
func (t *typ) isData() bool { return !t.contains(func(h *head) bool { return h.opaque }) }

// inputs are the arguments that a function of type t is written with.
func (t *typ) inputs() []*typ {
	if input := t.args[0]; input.head == product {
		return input.args
	}
	return t.args[:1]
}

// parts are the fields of a tuple of either kind, and nil for any other type.
func (t *typ) parts() []*typ {
	switch {
	case t.head == product:
		return t.args
	case t.head.fields == nil:
		return nil
	}
	return draw.Map(t.head.fields, t.typeOf)
}

func (t *typ) typeOf(m member) *typ {
	given := substitution{}
	for i, param := range t.head.params {
		given[param] = t.args[i]
	}
	return given.apply(m.typ)
}

type substitution map[*head]*typ

func (s substitution) apply(t *typ) *typ {
	switch {
	case s[t.head] != nil:
		return s[t.head]
	case len(t.args) == 0:
		return t
	}
	return t.head.of(draw.Map(t.args, s.apply)...)
}

// match extends s so that it turns pattern, in which variables are free, into t.
func (s substitution) match(variables []*head, pattern, t *typ) bool {
	if slices.Contains(variables, pattern.head) {
		if s[pattern.head] == nil {
			s[pattern.head] = t
		}
		return s[pattern.head].is(t)
	}
	return pattern.head == t.head && slices.EqualFunc(pattern.args, t.args, func(a, b *typ) bool { return s.match(variables, a, b) })
}
