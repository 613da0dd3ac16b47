package lcases

import (
	"slices"
	"strings"

	"albsc/lang/form"
	"albsc/lang/source"
)

// The types that are built in, and those of the prelude that literals and primitives stand on.
const (
	Int      form.Name = "Int"
	Real     form.Name = "Real"
	Char     form.Name = "Char"
	FromIO   form.Name = "[]FromIO"
	Bool     form.Name = "Bool"
	EmptyVal form.Name = "EmptyVal"
	ListOf   form.Name = "ListOf[]s"
	NonEmpty form.Name = "NonEmptyListOf[]s"
)

// The cases of those types.
const (
	False      form.Name = "false"
	True       form.Name = "true"
	EmptyValue form.Name = "empty_val"
	Nil        form.Name = "empty_l"
	Cons       form.Name = "non_empty_l"
)

// MaxTypeSize is how many parts a type may have when it is written out in full.
const MaxTypeSize = 20_000

// Type is a type as it is written.
type Type interface {
	form.Annotation
	setSpan(source.Span)
}

// typeForm keeps a span of its own, because form.At leaves annotations alone.
type typeForm struct {
	form.Form
	written source.Span
}

func (*typeForm) IsAnnotation()              {}
func (t *typeForm) setSpan(span source.Span) { t.written = span }

// Span implements form.Node.
func (t *typeForm) Span() source.Span {
	if t.written.IsZero() {
		return t.Form.Span()
	}
	return t.written
}

// Written records where the new type t stands in the source.
func Written[T Type](span source.Span, t T) T {
	t.setSpan(span)
	return t
}

// The forms of types.
type (
	// TypeName is a type without arguments, or a type variable.
	TypeName struct {
		typeForm `form:"type-name"`
		Name     form.Name `form:"-"`
	}
	// Applied gives arguments to a declared type, or to a variable that stands for a type function.
	Applied struct {
		typeForm `form:"type"`
		Name     form.Name
		Args     []Type `form:"splice"`
	}
	// Product is the type of a tuple.
	Product struct {
		typeForm `form:"x"`
		Items    []Type `form:"splice"`
	}
	// Arrow is the type of a function. A function of several arguments has a Product as its Input.
	Arrow struct {
		typeForm `form:"=>"`
		Input    Type
		Output   Type
	}
	// TypeFunction is a type with gaps, such as Possibly().
	TypeFunction struct {
		typeForm `form:"type-function"`
		Arity    int
		Body     Type
	}
	// Gap stands for an argument of the nearest TypeFunction, counted from 1.
	Gap struct {
		typeForm `form:"gap"`
		Number   int
	}
	// Scheme is the type of a polymorphic value. A variable that is in its Conditions but not among
	// its Vars is decided by them.
	Scheme struct {
		typeForm   `form:"for-all"`
		Vars       []form.Name
		Conditions []*Claim
		Type       Type
	}
	// Claim says that a proposition holds for some types.
	Claim struct {
		typeForm `form:"claim"`
		Name     form.Name
		Args     []Type `form:"splice"`
	}
)

// Word implements form.Word.
func (t *TypeName) Word() string { return string(t.Name) }

// ParseWord implements form.Word.
func (*TypeName) ParseWord(word string) (form.Node, bool) {
	return &TypeName{Name: form.Name(word)}, word[0] >= 'A' && word[0] <= 'Z'
}

// Named gives the type of that name with the given arguments, if any.
func Named(name form.Name, args ...Type) Type {
	if len(args) == 0 {
		return &TypeName{Name: name}
	}
	return &Applied{Name: name, Args: args}
}

// NameOf undoes Named. The name is empty for any other form.
func NameOf(t Type) (form.Name, []Type) {
	switch t := t.(type) {
	case *TypeName:
		return t.Name, nil
	case *Applied:
		return t.Name, t.Args
	}
	return "", nil
}

// ProductOf puts types side by side: it is the type itself if there is one.
func ProductOf(items ...Type) Type {
	if len(items) == 1 {
		return items[0]
	}
	return &Product{Items: items}
}

// SchemeOf sees any type as a scheme.
func SchemeOf(t Type) *Scheme {
	if scheme, ok := t.(*Scheme); ok {
		return scheme
	}
	return &Scheme{Type: t}
}

// IsVariable reports whether name is a type variable's: a capital, and digits if the compiler made it.
func IsVariable(name form.Name) bool {
	stem := strings.TrimRight(string(name), "0123456789")
	return len(stem) == 1 && stem[0] >= 'A' && stem[0] <= 'Z'
}

// Variables lists the type variables in t, in the order that they first appear.
func Variables(t Type) []form.Name {
	var found []form.Name
	form.Each(t, func(part Type) {
		if name, _ := NameOf(part); IsVariable(name) && !slices.Contains(found, name) {
			found = append(found, name)
		}
	})
	return found
}

// Substitute replaces the variables params in t by args, and applies the type functions among them.
func Substitute(t Type, params []form.Name, args []Type) Type {
	return form.Rewrite(t, func(n form.Node) form.Node {
		name, given := NameOf(n.(Type))
		i := slices.Index(params, name)
		if i < 0 {
			return n
		}
		if function, ok := args[i].(*TypeFunction); ok && len(given) == function.Arity {
			return fill(function.Body, given)
		}
		if head, _ := NameOf(args[i]); len(given) > 0 {
			return Named(head, given...)
		}
		return args[i]
	})
}

func fill(body Type, args []Type) Type {
	switch t := body.(type) {
	case *TypeFunction:
		return t
	case *Gap:
		if t.Number >= 1 && t.Number <= len(args) {
			return args[t.Number-1]
		}
	}
	return form.MapChildren(body, func(n form.Node) form.Node { return fill(n.(Type), args) })
}

// Annotations lists the types and claims that stand anywhere in root.
func Annotations(root form.Node) (types []Type) {
	form.Walk(root, func(n form.Node) bool {
		form.MapAnnotations(n, func(t form.Node) form.Node {
			types = append(types, t.(Type))
			return t
		})
		return true
	})
	return types
}

// TypesIn lists the names of the types that root mentions.
func TypesIn(root form.Node) (names []form.Name) {
	for _, whole := range Annotations(root) {
		form.Each(whole, func(t Type) {
			name, _ := NameOf(t)
			names = append(names, name)
		})
	}
	return names
}
